import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SHARE_ENV } from "node:worker_threads";
import { WorkerPool } from "@chymyst/pools";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listen, node, poolOf, tasks, turn, until } from "./harness.ts";
import { project, scratch } from "./project.ts";

const evaluate = (pool, expression) => pool.run("evaluate", `return ${expression}`);

test("a module sees what it would in a plain Worker, after the process's --import and --require", async () => {
  const folder = project({
    "early.js": "globalThis.imported = true;",
    "early.cjs": "globalThis.required = true;",
    "look.js": `
      import { parentPort, workerData } from "node:worker_threads";
      const seen = { globals: Object.getOwnPropertyNames(globalThis).sort(), workerData, dirname: typeof __dirname };
      export const look = () => seen;
      parentPort.postMessage(seen);`,
    "main.js": `
      import { once } from "node:events";
      import { Worker } from "node:worker_threads";
      import { WorkerPool } from "@chymyst/pools";
      const url = new URL("./look.js", import.meta.url);
      const [plain] = await once(new Worker(url), "message");
      console.log(JSON.stringify([plain, await new WorkerPool(url).run("look")]));`,
  });
  const early = ["--import", pathToFileURL(join(folder, "early.js")).href, "--require", join(folder, "early.cjs")];
  const [plain, pooled] = JSON.parse((await node(...early, join(folder, "main.js"))).stdout);
  expect(pooled).toEqual(plain);
  expect(pooled).toMatchObject({ dirname: "undefined", globals: expect.arrayContaining(["imported", "required"]) });
});

test("a task's stack does not hold the text of the workers' program", async () => {
  const { stack } = await evaluate(poolOf(1), "null.field").catch((error) => error);
  expect(stack).toContain("tasks.js");
  expect(stack).not.toContain("data:");
});

describe("each worker, and each that takes a dead one's place,", () => {
  async function twice(options, expression) {
    const pool = poolOf(1, options);
    const first = await evaluate(pool, expression);
    await expect(evaluate(pool, "process.exit()")).rejects.toMatchObject({ code: "WORKER_DIED" });
    expect(await evaluate(pool, expression)).toEqual(first);
    return first;
  }

  test.each([[new Map([["n", 1n]])], [0]])("gets the workerData %o", async (workerData) => {
    expect(await twice({ workerData }, 'process.getBuiltinModule("worker_threads").workerData')).toEqual(workerData);
  });

  test("gets env and no other variable", async () => {
    expect(await twice({ env: { ONLY: "this" } }, "{ ...process.env }")).toEqual({ ONLY: "this" });
  });

  test("gets execArgv", async () => {
    const execArgv = ["--import", "data:text/javascript,globalThis.early = 1"];
    expect(await twice({ execArgv }, "[process.execArgv, early]")).toEqual([execArgv, 1]);
  });
});

test("SHARE_ENV shares the variables", async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const pool = poolOf(1, { env: SHARE_ENV });
  await pool.run("add", 1, 1);
  vi.stubEnv("SET_LATER", "yes");
  expect(await evaluate(pool, "process.env.SET_LATER")).toBe("yes");
});

test.each([
  { env: "A=1" },
  { env: null },
  { env: new Map() },
  { env: Symbol() },
  { execArgv: "-r" },
  { execArgv: [1] },
])("%o is BAD_ARGUMENT", (options) =>
  expect(() => new WorkerPool(tasks, options)).toThrow(`BAD_ARGUMENT: ${Object.keys(options)} is`),
);

test.each([
  ["a function for workerData", () => ({ workerData: () => {} }), /^NOT_CLONEABLE: workerData/],
  ["a port for workerData", () => ({ workerData: new MessageChannel().port1 }), /^NOT_CLONEABLE: workerData/],
  [
    "a flag of V8",
    () => ({ execArgv: ["--max-old-space-size=10"] }),
    /^BAD_ARGUMENT: .*--max-old-space-size.*resourceLimits/,
  ],
])("with %s, each task is refused", async (_, options, message) => {
  const pool = poolOf(2, options());
  await Promise.all([1, 2, 3].map((n) => expect(pool.run("add", n, n)).rejects.toThrow(message)));
});

test("a stopped worker counts until it has exited, and the pool says what it waits for", async () => {
  const folder = scratch();
  const begun = () => readdirSync(folder).length;
  // Each child leaves a file, and lives for as long as there is no file "go".
  const child = `fs.writeFileSync(String(process.pid), ""); setInterval(() => fs.existsSync("go") && process.exit(), 5)`;
  const stuck = `process.getBuiltinModule("child_process").spawnSync(process.execPath, ["-e", args[0]], { cwd: args[1] })`;
  const warning = listen("warn");
  const pool = poolOf(1, { warnAfter: 1 });
  const controller = new AbortController();
  const stopped = pool.with({ signal: controller.signal }).run("evaluate", stuck, child, folder);
  const next = pool.run("add", 1, 2);
  try {
    await until(() => begun() === 1);
    controller.abort("enough");
    await expect(stopped).rejects.toBe("enough");
    expect(await warning).toMatch(/^LIKELY_DEADLOCK: .* 1 of its workers cannot exit.*"add".*spawnSync/);
    await turn();
    expect([pool.workers, pool.running, pool.queued]).toEqual([1, 0, 1]);
  } finally {
    writeFileSync(join(folder, "go"), "");
  }
  expect(await next).toBe(3);
  expect(pool.workers).toBe(1);
});

describe("a limit that has no effect is named", () => {
  const warnings = (resourceLimits) => {
    const { spy } = listen("warn");
    new WorkerPool(tasks, { resourceLimits });
    return spy.mock.calls.map(([text]) => /^LIMIT_IGNORED: The (\w+) .* since (\S+)/.exec(text).slice(1).join(" "));
  };

  test.each([
    ["", []],
    ["--max-old-space-size=500", ["maxOldGenerationSizeMb --max-old-space-size"]],
    ["--no-warnings --max_old_space_size=500", ["maxOldGenerationSizeMb --max-old-space-size"]],
    ["--max-old-space-size=500 --max-old-space-size=0", []],
    ["--max-semi-space-size=64", ["maxYoungGenerationSizeMb --max-semi-space-size"]],
  ])("under NODE_OPTIONS=%s", (flags, expected) => {
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv("NODE_OPTIONS", flags);
    expect(warnings({ maxOldGenerationSizeMb: 64, maxYoungGenerationSizeMb: 12, stackSizeMb: 2 })).toEqual(expected);
  });

  test("if it is not a number", () => expect(warnings({ stackSizeMb: "2" })).toEqual(["stackSizeMb it"]));

  test("under a flag of the command, which does override it", async () => {
    const code = `
      const pool = new (require("@chymyst/pools").WorkerPool)("${tasks}", { resourceLimits: { maxOldGenerationSizeMb: 64 } });
      pool.run("evaluate", 'return process.getBuiltinModule("v8").getHeapStatistics().heap_size_limit').then(console.log);`;
    const { stdout, stderr } = await node("--max-old-space-size=500", "--eval", code);
    expect(stderr).toMatch(/^LIMIT_IGNORED: .*--max-old-space-size/);
    expect(Number(stdout)).toBeGreaterThan(500 * 2 ** 20);
  });
});
