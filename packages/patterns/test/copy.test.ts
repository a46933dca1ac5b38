// The built package, as users get it: its command, the copies that it writes, and what an import bundles.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import * as patterns from "../src/index.ts";

const names = Object.keys(patterns).sort();
const sources = fs.readdirSync("src/recipes", { recursive: true }).filter((file) => file.endsWith(".ts"));
const files = sources.filter((file) => dirname(file) === ".");
const sourceOf = (file) => fs.readFileSync(`src/recipes/${file}`, "utf8");
const partsOf = (file) => sources.filter((part) => `${dirname(part)}.ts` === file);
const scratch = fs.mkdtempSync(join(tmpdir(), "patterns-"));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** A project that has installed the core, and nothing else. */
function emptyProject() {
  const root = fs.mkdtempSync(join(scratch, "project-"));
  fs.writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  fs.mkdirSync(join(root, "node_modules/@chymyst"), { recursive: true });
  fs.symlinkSync(fs.realpathSync("node_modules/@chymyst/core"), join(root, "node_modules/@chymyst/core"), "junction");
  return root;
}

const command = (cwd, ...args) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd, encoding: "utf8" });
const written = (root) => fs.readdirSync(root).filter((name) => /\.[jt]s$/.test(name));

/** For each recipe, an expression that uses it, and its value. */
const uses = {
  allDone: ["allDone(1).doneAndWait().then(() => 1)", 1],
  barrier: ["(({ wait }) => Promise.all([wait(), wait()]))(barrier(2))", [null, null]],
  batch: ["batch((all) => all.map((n) => n + 1), { delay: 1 }).add(1)", 2],
  channel: ["((c) => c.send(3).then(() => c.receive()))(channel(1))", 3],
  criticalSection: ["criticalSection()().then((end) => typeof end)", "function"],
  debounce: ["debounce({ delay: 1 }).run('key', () => 4)", 4],
  exchanger: ["(({ exchange }) => Promise.all([exchange(1), exchange(2)]))(exchanger())", [2, 1]],
  firstResult: ["firstResult([() => Promise.reject(1), () => 2])", 2],
  forkJoin: [
    "forkJoin(4, { split: (n) => n > 1 ? [1, n - 1] : undefined, solve: () => 2, join: ([a, b]) => a * b })",
    16,
  ],
  jobQueue: [
    "import('@chymyst/core').then(({ site }, q = jobQueue('q', (n) => n + 1)) => (site(...q.reactions), q.add(13, { id: 1 }), q.result(1)))",
    14,
  ],
  keyedLock: ["keyedLock().run(['a', 'b'], () => 5)", 5],
  mailbox: ["((box) => (box.receive().then((l) => l.reply(l.value + 1)), box.ask(5)))(mailbox())", 6],
  mapConcurrent: ["mapConcurrent([3], (n) => n * n, { concurrency: 2 }).next().then(({ value }) => value)", 9],
  mapReduce: ["mapReduce([1, 2], { map: (n) => n * n, reduce: (a, b) => a + b, initial: 0, concurrency: 2 })", 5],
  mutex: ["mutex().run(() => 7)", 7],
  pairUp: ["(({ left, right }) => Promise.all([left(1), right(2)]))(pairUp())", [2, 1]],
  parallelAnd: ["parallelAnd([() => true, () => false])", false],
  parallelOr: ["parallelOr([() => false, () => true])", true],
  rateLimit: ["rateLimit({ limit: 1, interval: 1e9 }).run(() => 8)", 8],
  rendezvous: ["rendezvous(1).wait().then(() => 9)", 9],
  resourcePool: ["resourcePool({ create: () => 14, destroy() {}, max: 1 }).run((thing) => thing)", 14],
  rwLock: ["rwLock().write(() => 10)", 10],
  select: ["((c) => (c.send(11), select([channel(), c])))(channel()).then(({ value }) => value)", 11],
  semaphore: ["semaphore(2).run(() => 12, { weight: 2 })", 12],
  singleFlight: ["singleFlight().run('key', () => 13)", 13],
  workList: ["workList([1], { work: (n, add) => add(3 - n), concurrency: 1 }).then(({ size }) => size)", 2],
};

function expectCopiesToRun(root) {
  const script = `
    for (const file of ${JSON.stringify(files)}) Object.assign(globalThis, await import("./" + file.replace(/ts$/, "js")));
    console.log(JSON.stringify(await Promise.all([${names.map((name) => uses[name][0])}])));`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root });
  expect(JSON.parse(printed)).toEqual(names.map((name) => uses[name][1]));
}

test("every recipe, copied as TypeScript, is its source in one file, compiles strictly and runs", () => {
  const root = emptyProject();
  expect(command(root, "add", ...names).status).toBe(0);
  expect(fs.readdirSync(root).sort()).toEqual([...files, "node_modules", "package.json"].sort());
  for (const file of files) {
    const copy = fs.readFileSync(join(root, file), "utf8");
    if (partsOf(file).length === 0) expect(copy).toBe(sourceOf(file));
    // One that has parts is joined, and keeps every comment.
    for (const part of [file, ...partsOf(file)]) {
      for (const comment of sourceOf(part).match(/(?<=^ *)(\/\/|\/?\*+) .*/gm) ?? []) expect(copy).toContain(comment);
    }
  }
  // The package's entry compiles against the copies, so they export all that their sources do.
  fs.writeFileSync(
    join(root, "index.ts"),
    fs.readFileSync("src/index.ts", "utf8").replaceAll(/recipes\/(.*)\.ts/g, "$1.js"),
  );
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--strict", "--noUnusedLocals", "--declaration", "--module", "nodenext", "--target", "es2022"];
  expect(spawnSync(process.execPath, [tsc, ...flags, "index.ts"], { cwd: root, encoding: "utf8" }).stdout).toBe("");
  expectCopiesToRun(root);
});

test("every recipe, copied as JavaScript, opens with its chemistry, imports only the core and runs", () => {
  const root = emptyProject();
  expect(command(root, "add", "--js", ...names).status).toBe(0);
  expect(written(root)).toHaveLength(files.length);
  for (const file of written(root)) {
    const code = fs.readFileSync(join(root, file), "utf8");
    expect(code).toMatch(/^(import \{[^}]*\} from "@chymyst\/core(\/seams)?";\n)+\n\/\*\*(\n \*.*)+→/);
    expect(code).not.toMatch(/ from "(?!@chymyst\/core)/);
  }
  expectCopiesToRun(root);
});

test("list shows every recipe, with a sentence", () => {
  const lines = command(scratch, "list").stdout.trim().split("\n");
  expect(lines.map((line) => line.match(/^(\w+) +[A-Z].+\.$/)[1]).sort()).toEqual(names);
});

test("add overwrites only with --force, and writes nothing if it must refuse any", () => {
  const root = emptyProject();
  fs.writeFileSync(join(root, "barrier.ts"), "mine");
  const refused = command(root, "add", "mutex", "barrier");
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringMatching(/^FILE_EXISTS: barrier\.ts .*--force/)]);
  expect([written(root), fs.readFileSync(join(root, "barrier.ts"), "utf8")]).toEqual([["barrier.ts"], "mine"]);
  expect(command(root, "add", "barrier", "--force").status).toBe(0);
  expect(fs.readFileSync(join(root, "barrier.ts"), "utf8")).toContain("export function barrier");
});

test("add makes its folder, and takes a name in any spelling", () => {
  const root = emptyProject();
  command(root, "add", "RW-lock", "rwLock", "--dir", "src/my locks");
  expect(written(join(root, "src/my locks"))).toEqual(["rw-lock.ts"]);
});

test.each([
  [["add", "barrier", "../package"], /^UNKNOWN_RECIPE: .*list/],
  [["add"], /^BAD_ARGUMENT: add got no recipe/],
  [["add", "barrier", "--jsx"], /^BAD_ARGUMENT: Unknown option '--jsx'/],
  [["remove"], /^BAD_ARGUMENT: There is no command "remove"/],
  [["add", "barrier", "--dir", "package.json"], /^E[A-Z]+: .*Pass --dir/],
])("%j fails with a cure and no stack", (args, message) => {
  const root = emptyProject();
  const { status, stderr } = command(root, ...args);
  expect([status, stderr, written(root)]).toEqual([1, expect.stringMatching(message), []]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(names)("importing %s bundles no other recipe", (name) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from "./dist/index.js"`, resolveDir: process.cwd() },
    external: ["@chymyst/core"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const own = files
    .map((file) => [file, ...partsOf(file)].map(sourceOf).join("\n"))
    .find((source) => source.match(`export .*function ${name}\\b`));
  const declared = [...outputFiles[0].text.matchAll(/^(?:async function|function|class|var) ([a-zA-Z_]+)/gm)];
  expect(declared.map(([, found]) => found)).toContain(name);
  for (const [, found] of declared)
    expect(own).toMatch(new RegExp(`^(export )?(async )?(function|class|const|let) ${found}\\b`, "m"));
});

test.each(files)("the cookbook shows the chemistry that %s has", (file) => {
  const folder = "../../docs/cookbook";
  const pages = fs.readdirSync(folder).map((page) => fs.readFileSync(join(folder, page), "utf8"));
  const shown = pages
    .filter((page) => page.includes(`/recipes/${file})`))
    .flatMap((page) => [...page.matchAll(/```text\n(.*?)\n```/gs)].map(([, block]) => block));
  const linked = partsOf(file).filter((part) => pages.some((page) => page.includes(`/recipes/${part})`)));
  const stated = [
    ...[file, ...linked]
      .map(sourceOf)
      .join("\n")
      .matchAll(/^ \* {5}(.*→.*)/gm),
  ];
  expect(shown.join("\n")).toBe(stated.map(([, reaction]) => reaction).join("\n"));
});
