import { ChymystError } from "@chymyst/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listen, open, poolOf, shared, tasks, until, warm } from "./harness.ts";

const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

describe("a worker that dies", () => {
  test.each([
    ["exit", { message: expect.stringContaining("code 3") }],
    ["crash", { message: "stray" }],
    ["hog", { code: "ERR_WORKER_OUT_OF_MEMORY" }],
  ])("by %s fails its one task; the others of the batch each run once", async (how, cause) => {
    const pool = await warm(poolOf(1, { resourceLimits: { maxOldGenerationSizeMb: 32 } }));
    const runs = shared(100);
    const outcomes = await Promise.allSettled(Array.from(runs, (_, n) => pool.run("tally", runs, n, n === 50 && how)));
    const died = { reason: { code: "WORKER_DIED", message: expect.stringContaining('"tally"'), cause } };
    expect(outcomes).toMatchObject(Array.from(runs, (_, n) => (n === 50 ? died : { value: n })));
    expect(new Set(runs)).toEqual(new Set([1]));
  });

  test("in any mix of exits, throws and aborts, no task runs twice or has another's outcome", async () => {
    const pool = poolOf(2);
    const fate = fc.oneof(
      { arbitrary: fc.constantFrom("return", "return", "return", "throw"), weight: 60 },
      { arbitrary: fc.constantFrom("exit", "abort", "abort", "spin"), weight: 3 },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fate, { maxLength: 80, size: "max" }), async (fates) => {
        const runs = shared(fates.length);
        const outcomes = fates.map((fate, n) => {
          const stop = new AbortController();
          if (fate === "abort") setImmediate(() => stop.abort({ code: "stopped" }));
          if (fate === "spin") until(() => runs[n]).then(() => stop.abort({ code: "stopped" }));
          const task = pool.with({ signal: stop.signal }).run("tally", runs, n, fate);
          return task.catch((error) => error.code ?? error.message);
        });
        for (const [n, outcome] of (await Promise.all(outcomes)).entries()) {
          const allowed = { return: [n], throw: ["thrown"], exit: ["WORKER_DIED"], spin: ["stopped"] }[fates[n]];
          expect(allowed ?? [n, "stopped"]).toContain(outcome);
          expect(allowed ? [1] : [0, 1]).toContain(runs[n]);
        }
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) },
    );
  });

  test("while idle is reported, and fails nothing", async () => {
    const warning = listen("warn");
    const pool = poolOf(1);
    const gate = shared();
    await pool.run("evaluate", "setInterval(() => { if (args[0][0]) throw new Error('forgotten timer'); })", gate);
    open(gate);
    expect(await warning).toMatch(/^WORKER_DIED: .*forgotten timer/);
    expect(await pool.run("add", 1, 1)).toBe(2);
  });

  test("before every first task does not make the pool start workers for ever", async () => {
    listen("warn");
    const pool = poolOf(1, {}, moduleOf("process.nextTick(() => process.exit()); export const f = () => {}"));
    const outcomes = await Promise.allSettled([pool.run("f"), pool.run("f")]);
    for (const { reason } of outcomes) expect(["WORKER_DIED", "MODULE_FAILED"]).toContain(reason.code);
  });
});

describe("errors", () => {
  const thrownBy = (code) =>
    poolOf(1)
      .run("evaluate", code)
      .then(expect.unreachable, (error) => error);

  test("keep their class, name, code, cause, fields and stack", async () => {
    const error = await thrownBy(`
      class ParseError extends RangeError { name = "ParseError"; line = 3; get code() { return "E_PARSE"; } }
      (function deepInWorker() { throw new ParseError("bad", { cause: Object.assign(new TypeError("root"), { code: 7 }) }); })()`);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ name: "ParseError", message: "bad", code: "E_PARSE", line: 3 });
    expect(error.stack).toContain("deepInWorker");
    expect(error.cause).toBeInstanceOf(TypeError);
    expect(error.cause).toMatchObject({ message: "root", code: 7 });
  });

  test("arrive even with parts that cannot be cloned or read, and with cycles", async () => {
    const error = await thrownBy(`
      const error = new AggregateError([Object.assign(new Error("one"), { code: 1 }), new DOMException("two", "AbortError")], "many");
      Object.defineProperty(error, "trap", { enumerable: true, get() { throw 1; } });
      throw Object.assign(error, { cause: error, request: { url: "/x", retry() {} }, tag: Symbol("tag") });`);
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.cause).toBe(error);
    expect(error.errors).toMatchObject([{ code: 1 }, { name: "AbortError", message: "two" }]);
    expect(error).toMatchObject({ request: { url: "/x", retry: "[function retry]" }, tag: "Symbol(tag)" });
  });

  test("that are not errors arrive as they were", async () => {
    expect(await Promise.all(["throw undefined", "throw { a: [1] }"].map(thrownBy))).toEqual([undefined, { a: [1] }]);
  });
});

describe("what cannot be cloned", () => {
  test("as an argument fails its own task, and no neighbour", async () => {
    const pool = await warm(poolOf(1));
    const getter = Object.defineProperty({}, "x", { enumerable: true, get: () => JSON.parse("{") });
    const values = [1, () => {}, 2, Symbol(), 3, { deep: { er: [{ f() {} }] } }, 4, getter, 5, new Proxy({}, {}), 6];
    const outcomes = await Promise.all(values.map((value) => pool.run("echo", value).catch(({ code }) => code)));
    expect(outcomes).toEqual(values.map((value) => (typeof value === "number" ? value : "NOT_CLONEABLE")));
  });

  test("as a result fails its own task, on whichever side that shows", async () => {
    const pool = await warm(poolOf(1));
    const nested = "let list = null; for (let n = 0; n < args[0]; n++) list = [list]; return list";
    const runs = [pool.run("uncloneable"), pool.run("evaluate", nested, 5000), pool.run("evaluate", nested, 1e6)];
    const outcomes = await Promise.all([...runs, pool.run("add", 1, 1)].map((run) => run.catch(({ code }) => code)));
    expect(outcomes).toEqual(["NOT_CLONEABLE", "NOT_CLONEABLE", "NOT_CLONEABLE", 2]);
  });
});

describe("what is missing", () => {
  test.each(["nope", "notAFunction"])("the export %s rejects with its name", async (name) => {
    const error = await poolOf(1)
      .run(name)
      .catch((error) => error);
    expect(error).toBeInstanceOf(ChymystError);
    expect(error).toMatchObject({ code: "NO_EXPORT", message: expect.stringContaining(`"${name}". Use one of: add,`) });
  });

  test.each([
    ["does not exist", new URL("missing.js", tasks).href, "Cannot find module"],
    ["does not parse", moduleOf("export {"), "Unexpected end"],
    ["throws", moduleOf("throw new Error('at load')"), "at load"],
    ["exits", moduleOf("process.exit(4)"), "code 4"],
    ["awaits for ever", moduleOf("await new Promise(() => {})"), "exited"],
  ])("a module that %s rejects every task with its name, and is not tried for ever", async (_, url, cause) => {
    const pool = poolOf(2, {}, url);
    let started = 0;
    const count = () => started++;
    process.on("worker", count);
    const outcomes = await Promise.allSettled(Array.from({ length: 50 }, () => pool.run("f")));
    process.off("worker", count);
    for (const { reason } of outcomes) {
      expect(reason.code).toBe("MODULE_FAILED");
      expect(reason.message).toContain(url);
      expect(reason.message).toContain(cause);
    }
    expect([started, pool.workers]).toEqual([2, 0]);
  });
});
