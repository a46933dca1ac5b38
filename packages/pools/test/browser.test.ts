// The functions given to `page.evaluate` run in Chromium, where the bundle is the global `chymyst`.
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";
import { project, serve } from "./project.ts";

const tasks = `
  export const add = (a, b) => a + b;
  const data = workerData;
  export const given = () => data;
  export const size = (buffer) => buffer.byteLength;
  export const spin = () => { for (;;); };
  export const quit = () => close();
  export const crash = () => new Promise(() => setTimeout(() => { throw new Error("stray"); }));
  export const fail = () => { throw Object.assign(new RangeError("no", { cause: new Error("root") }), { code: "E_NO" }); };
  export const block = (gate) => Atomics.wait(gate, 0, 0);
  export const open = (gate) => { Atomics.store(gate, 0, 1); Atomics.notify(gate, 0); };
  export async function spell({ value, reply }, { found, ask }) { for (const letter of value) found(letter); reply(await ask(value)); }`;

const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

let browser;
let bundle;
beforeAll(async () => {
  browser = await launchChromium();
  const stdin = { contents: 'export * from "@chymyst/core"; export * from "@chymyst/pools";', resolveDir: "." };
  bundle = await build({ stdin, bundle: true, minify: true, globalName: "chymyst", platform: "browser", write: false });
});
afterAll(() => browser?.close());

async function inPage(headers, script) {
  const files = { "index.html": '<script src="bundle.js"></script>', "bundle.js": bundle.outputFiles[0].text };
  const page = await browser.newPage();
  await page.goto(await serve(project({ ...files, "tasks.js": tasks }), headers), { timeout: 0 });
  return page.evaluate(script).finally(() => page.close());
}

describe.each([
  ["an ordinary page", {}],
  ["a cross-origin isolated page", ISOLATED],
])("Web Workers on %s", (_, headers) => {
  test("run tasks and bodies, and take transfers", async () => {
    const seen = await inPage(headers, async () => {
      const { b, go, m, site, withPool, WorkerPool } = chymyst;
      return withPool(new WorkerPool("tasks.js", { size: 2 }), async (pool) => {
        const sums = await Promise.all(Array.from({ length: 500 }, (_, n) => pool.run("add", n, 1)));
        const buffer = new ArrayBuffer(8);
        const sizes = [await pool.with({ transfer: [buffer] }).run("size", buffer), buffer.byteLength];
        const [spell, found, ask] = [b(), m(), b()];
        const speller = site(
          go([spell], pool.body("spell", { found, ask })),
          go([ask], ({ value, reply }) => reply(value.length)),
          go([found, m()], () => {}),
        );
        const length = await spell("abc");
        return [crossOriginIsolated, sums.every((sum, n) => sum === n + 1), sizes, length, speller.soup(found)];
      });
    });
    expect(seen).toEqual([headers === ISOLATED, true, [8, 0], 3, ["a", "b", "c"]]);
  });

  test("fail only the task at fault", async () => {
    const seen = await inPage(headers, async () => {
      const pool = new chymyst.WorkerPool("tasks.js", { size: 1 });
      const faults = [
        () => pool.run("quit"),
        () => pool.run("crash"),
        () => pool.with({ timeout: 100 }).run("spin"),
        () => pool.run("nope"),
        () => pool.run("add", document.body),
        () => new chymyst.WorkerPool("missing.js").run("add"),
        () => pool.run("fail").catch((error) => [error instanceof RangeError, error.code, error.cause.message].join()),
      ];
      const outcomes = [];
      for (const fault of faults) {
        await Promise.all(Array.from({ length: 50 }, () => pool.run("add", 0, 0)));
        const three = [pool.run("add", 0, 1), fault().catch(({ code }) => code), pool.run("add", 1, 1)];
        outcomes.push((await Promise.all(three)).join(" "));
      }
      return outcomes;
    });
    const codes = ["WORKER_DIED", "WORKER_DIED", "TIMEOUT", "NO_EXPORT", "NOT_CLONEABLE", "MODULE_FAILED"];
    expect(seen).toEqual([...codes, "true,E_NO,root"].map((code) => `1 ${code} 2`));
  });
});

test("a Web Worker has workerData as a global, before its module loads", async () => {
  const seen = await inPage({}, () => {
    const given = (workerData) => new chymyst.WorkerPool("tasks.js", { workerData }).run("given");
    return Promise.all([given({ n: 1 }), given(() => {}).catch(({ code }) => code)]);
  });
  expect(seen).toEqual([{ n: 1 }, "NOT_CLONEABLE"]);
});

test("a Web Worker takes over the tasks that wait behind a long one", async () => {
  const outcomes = await inPage(ISOLATED, async () => {
    const pool = new chymyst.WorkerPool("tasks.js", { size: 2 });
    const tiny = (length) => Array.from({ length }, () => pool.run("add", 1, 1));
    await Promise.all(tiny(1000));
    const gate = new Int32Array(new SharedArrayBuffer(4));
    return (await Promise.all([pool.run("block", gate), pool.run("open", gate), ...tiny(50)])).length;
  });
  expect(outcomes).toBe(52);
});

test("a policy that forbids the workers gives an error that names the cure, and one with blob: works", async () => {
  const add = () => new chymyst.WorkerPool("tasks.js").run("add", 1, 2).catch(({ message }) => message);
  const policy = (sources) => ({ "content-security-policy": `worker-src ${sources}` });
  expect(await inPage(policy("'self'"), add)).toMatch(/^MODULE_FAILED: .*worker-src blob:/);
  expect(await inPage(policy("blob: 'self'"), add)).toBe(3);
});

test("with no async context, a BlockingPool follows a body through its marked waits, and warns after others", async () => {
  const seen = await inPage({}, async () => {
    const { b, BlockingPool, blockingIdle, go, site } = chymyst;
    const nested = (pool, pause) => {
      const depth = b("depth");
      site(
        { pool },
        go([depth], async ({ value, reply }) => {
          await pause();
          if (value > 0) await depth(0);
          reply(value === 0 ? 0 : 1 + (await depth(value - 1)));
        }),
      );
      return depth(200);
    };
    const depth = await nested(new BlockingPool(1), () => blockingIdle(() => scheduler.yield()));
    const warning = new Promise((resolve) => {
      console.warn = resolve;
    });
    nested(new BlockingPool(1, { warnAfter: 1 }), () => scheduler.yield());
    return [depth, await warning];
  });
  expect(seen).toEqual([200, expect.stringMatching(/^LIKELY_DEADLOCK: .*"depth".*blockingIdle/)]);
});
