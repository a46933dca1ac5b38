import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { pbkdf2, randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { promisify } from "node:util";
import { setFlagsFromString } from "node:v8";
import { gzip, gzipSync } from "node:zlib";
import { b, errorLog, go, inlinePool, m, site } from "@chymyst/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf } from "./failure.ts";

// While V8 compiles a closure in the background it keeps it alive, which the test of memory would take for a leak.
setFlagsFromString("--no-maglev");

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const HOUR = 3_600_000;
const timers = () => process.getActiveResourcesInfo().filter((type) => type === "Timeout").length;

function echo(before = () => {}) {
  const ask = b("ask");
  site(go([ask], async ({ value, reply }) => reply((await before()) ?? value)));
  return ask;
}

describe("UNCONTROLLED", () => {
  test.each([
    ["a real timer", () => new Promise((resolve) => setTimeout(resolve, HOUR))],
    ["a real timer", () => delay(HOUR)],
    ["a real timer", () => echo(() => delay(HOUR))(1, { timeout: 5 }).catch(() => {})],
    ["a real timer", ({ pause }) => Promise.race([pause(), delay(HOUR)])],
    ["setImmediate()", () => new Promise((resolve) => setImmediate(resolve))],
    ["AbortSignal.timeout()", () => echo(() => new Promise(() => {}))(1, { signal: AbortSignal.timeout(HOUR) })],
    ["I/O (FSREQPROMISE)", () => readFile("package.json")],
    ["I/O (PBKDF2REQUEST)", () => promisify(pbkdf2)("word", "salt", 1, 8, "sha256")],
    ["I/O (ZLIB)", () => promisify(gzip)("text")],
  ])("names %s, and leaves no timer behind (%#)", async (what, scenario) => {
    const before = timers();
    for (const exhaustive of [false, true]) {
      const error = await failureOf(scenario, { exhaustive });
      expect(error.code).toBe("UNCONTROLLED");
      expect(error.message).toContain(`\n  ${what}`);
    }
    expect(timers()).toBeLessThanOrEqual(before);
  });

  test("says where the timer was set, also if only some schedules set it", async () => {
    let waits = 0;
    const scenario = async ({ pause }) => {
      const first = await Promise.race([1, 2, 3, 4, 5, 6].map((n) => pause().then(() => n)));
      if (first === 6) await new Promise((resolve) => setTimeout(resolve, ++waits));
    };
    const error = await failureOf(scenario, { seed: 1 });
    expect(error.runs).toBeGreaterThan(1);
    expect(error.message).toMatch(/^UNCONTROLLED: .*\n {2}a real timer\n {4}begun at .*isolation\.test\.ts:\d+/);
  });

  test("is not for what is over, nor for a timer from before the search", async () => {
    let timer;
    const outside = new Promise((resolve) => (timer = setTimeout(resolve, HOUR)));
    const harmless = () => {
      clearTimeout(setTimeout(() => {}, HOUR));
      setTimeout(() => {}, HOUR).unref();
      randomBytes(4);
      gzipSync("text");
    };
    await explore(harmless, { runs: 3 });
    const error = await failureOf(() => harmless() ?? outside);
    clearTimeout(timer);
    expect(error.message).toMatch(/^DEADLOCK: .* outside the scenario looks the same/);
  });

  test("is a warning for a site made outside the scenario, and no such search is complete", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const [poke, take] = [m(), b()];
    const outside = site(
      go([poke], () => {}),
      go([take], { pool: inlinePool }, ({ reply }) => reply()),
    );
    const scenarios = [() => take(), () => poke() ?? outside.idle(), () => echo()(1)];
    const complete = [];
    for (const scenario of scenarios) {
      await explore(scenario, { runs: 3 });
      complete.push((await explore(scenario, { exhaustive: true })).complete);
    }
    expect(complete).toEqual([false, false, true]);
    expect(warn.mock.calls).toEqual(Array(4).fill([expect.stringMatching(/^UNCONTROLLED: .* made outside it/)]));
  });

  test("is not for a stream, which goes on by ticks within one step", async () => {
    const ask = () => echo(async () => (await Readable.from(["a", "b"]).toArray()).join(""));
    await explore(async () => assert.equal(await ask()(0, { timeout: 1 }), "ab"), { timers: "idle", runs: 20 });
  });
});

describe("nothing leaks", () => {
  test("into the error log, the console or the process", async () => {
    const printed = vi.spyOn(console, "error");
    const { emit, nextTick } = process;
    await failureOf(({ pause }) => {
      const poke = m("poke");
      site(go([poke], () => assert.fail("in a body")));
      poke();
      pause().then(() => assert.fail("in a task"));
    });
    expect([errorLog(), printed.mock.calls, process.emit, process.nextTick]).toEqual([[], [], emit, nextTick]);
  });

  test("into sites and searches that run meanwhile", async () => {
    let searching = true;
    const racy =
      (mended) =>
      async ({ pause }) => {
        const ask = echo(pause);
        assert.ok((await Promise.race([ask(1), ask(2)])) === 1 || mended);
      };
    const ordinary = (async () => {
      let rounds = 0;
      for (; searching; rounds++)
        expect(await echo(() => new Promise((resolve) => setImmediate(resolve)))(rounds, { timeout: HOUR })).toBe(
          rounds,
        );
      return rounds;
    })();
    const alone = await failureOf(racy(false));
    const [passed, failed] = await Promise.all([explore(racy(true), { runs: 100 }), failureOf(racy(false))]);
    searching = false;
    expect([passed.runs, failed.message]).toEqual([100, alone.message]);
    expect(await ordinary).toBeGreaterThan(50);
  });

  test("from a run that failed: what it left pending never runs", async () => {
    let late = 0;
    await failureOf(({ pause, sleep }) => {
      for (const wait of [pause(), sleep(1), echo(pause)()]) wait.then(() => late++);
      throw new Error("at once");
    });
    await explore(({ sleep }) => sleep(5), { runs: 3 });
    expect(late).toBe(0);
  });

  test("through a site that is kept: a later run may not use it, but a later test may", async () => {
    let ask;
    const scenario = () => (ask ??= echo())(1);
    await explore(scenario, { runs: 1 });
    expect(await ask(2, { timeout: HOUR })).toBe(2);
    expect((await failureOf(scenario)).message).toMatch(/^NOT_REPEATABLE: The site "site" was made in an earlier run/);
  });

  test("from the emitter's async context into a body", async () => {
    const storage = new AsyncLocalStorage();
    await explore(
      async () =>
        assert.equal(
          await storage.run(
            "emitter",
            echo(() => storage.getStore()),
            "none",
          ),
          "none",
        ),
      { runs: 50 },
    );
    storage.disable();
  });

  test("into memory: the sites of past runs are collected", async () => {
    const sites = [];
    await explore(
      ({ pause }) => {
        const [ask, never] = [b("ask"), m("never")];
        sites.push(new WeakRef(site(go([ask, never], () => {}))));
        ask();
        return pause();
      },
      { runs: 50 },
    );
    await new Promise(setImmediate);
    globalThis.gc();
    expect(sites.filter((site) => site.deref()).length).toBeLessThan(3);
  });
});

test("a search runs under fake timers", async () => {
  vi.useFakeTimers();
  expect(await explore(({ sleep }) => echo(() => sleep(HOUR))(), { runs: 10 })).toMatchObject({ runs: 10 });
});
