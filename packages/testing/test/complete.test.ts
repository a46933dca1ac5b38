// `complete: true` is a promise. Each scenario here can fail for real, so its search must fail, or not be complete.
import assert from "node:assert/strict";
import nodeCrypto, { randomBytes } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { inspect } from "node:util";
import { b, go, m, site } from "@chymyst/core";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf, textOf } from "./failure.ts";

const boom = new Error("boom");
const fail = () => {
  throw boom;
};

/** The error of an exhaustive search. A random one must fail too, and the replay must fail alike. */
async function found(scenario) {
  const error = await failureOf(scenario, { exhaustive: true });
  expect((await failureOf(scenario)).code).toBe(error.code);
  expect((await failureOf(scenario, { replay: error.replay })).message).toBe(error.message);
  return error;
}

const cleared = async (scenario, options = {}) =>
  expect((await explore(scenario, { exhaustive: true, ...options })).reasons).toEqual([]);

describe("a rejection", () => {
  test("that is handled in a later task fails the run", async () => {
    const error = await found(async ({ pause }) => {
      const [a, c] = [pause(), pause().then(fail)];
      try {
        await a;
        await c;
      } catch {}
    });
    expect([error.cause, textOf(error).at(-1)]).toEqual([boom, "pause(2) ends"]);
  });

  test("of a call does so too, and the trace ends there", async () => {
    const error = await found(async ({ sleep }) => {
      const ask = b("ask");
      site(go([ask], fail));
      const answer = ask();
      await sleep(5);
      await answer.catch(() => {});
    });
    expect(textOf(error).at(-1)).toBe("ask rejects with Error: boom");
  });

  test("that is handled later in the same task does not", () =>
    cleared(async ({ pause }) => {
      await pause();
      const rejected = Promise.reject(boom);
      await new Promise((resolve) => process.nextTick(resolve));
      await rejected.catch(() => {});
    }));
});

describe("time passes", () => {
  const lease = (wait, work) => async (controls) => {
    let valid = true;
    controls.clock.after(15, () => (valid = false));
    await wait(controls);
    if (!valid) return;
    await work(controls);
    assert.ok(valid);
  };
  const body = () => {
    const ask = b("ask");
    site(go([ask], ({ reply }) => reply()));
    return ask();
  };

  test.each([
    ["in a pause", ({ pause }) => pause()],
    ["before a body starts", body],
    ["when a timer is late", ({ sleep }) => sleep(1)],
    ["in a pause after which the clock is read", ({ pause, clock }) => pause().then(clock.now)],
  ])("%s, but not with idle timers", async (_, wait) => {
    const scenario = lease(wait, ({ sleep }) => sleep(10));
    expect((await found(scenario)).message).toContain('unless you pass { timers: "idle" }');
    await cleared(scenario, { timers: "idle" });
  });

  test("on the clock, with no timer pending", () =>
    found(async ({ pause, clock }) => {
      const start = clock.now();
      await pause();
      assert.ok(clock.now() - start < 60_000);
    }));

  test("up to the moment before a deadline that the program looks at", () =>
    found(async ({ pause, sleep, clock }) => {
      let valid = true;
      clock.after(15, () => (valid = false));
      await pause();
      if (clock.now() < 15) await sleep(10).then(() => assert.ok(valid));
    }));

  test("by an amount that only a later timer shows to matter", () =>
    found(async ({ pause, sleep }) => {
      const log = [];
      const chain = sleep(10).then(() => log.push("link") && sleep(5).then(() => log.push("chain")));
      const lone = pause().then(() => log.push("pause") && sleep(12).then(() => log.push("lone")));
      await Promise.all([chain, lone]);
      assert.notDeepEqual(log, ["pause", "link", "chain", "lone"]);
    }));

  test("in just the ways that real time can", async () => {
    const orders = new Set();
    await cleared(async ({ pause, sleep }) => {
      const log = [];
      const after = (delay, name) => sleep(delay).then(() => log.push(name));
      await Promise.all([
        after(10, "x"),
        after(15, "y"),
        pause().then(() => Promise.all([after(1, "p"), after(8, "q")])),
      ]);
      orders.add(log.join(""));
    });
    // For x before p, the pause takes 9 or more, so q is due after y.
    expect([...orders].sort()).toEqual(["pqxy", "pxqy", "pxyq", "xpyq", "xypq"]);
  });

  test("but a program that has read the clock can count on it", () =>
    cleared(async ({ pause, sleep, clock }) => {
      let valid = true;
      clock.after(15, () => (valid = false));
      await pause();
      if (clock.now() + 10 < 15) await sleep(10).then(() => assert.ok(valid));
    }));

  test("and to peek at the clock changes no schedule", async () => {
    const scenario = (look) =>
      lease(
        ({ pause, clock }) => pause().then(() => look(clock)),
        ({ sleep }) => sleep(10),
      );
    const { replay } = await failureOf(
      scenario(() => {}),
      { exhaustive: true },
    );
    expect(
      (
        await failureOf(
          scenario((clock) => clock.peek()),
          { replay },
        )
      ).code,
    ).toBe("FAILED");
  });
});

describe("what the schedule does not control is a reason", () => {
  const outside = new Promise(() => {});
  const raced =
    (begin, end) =>
    async ({ pause }) => {
      let handle;
      try {
        await Promise.race([pause(), new Promise((_, reject) => (handle = begin(reject)))]);
      } finally {
        end?.(handle);
      }
    };
  const kept = setTimeout;

  test.each([
    ["a real timer", raced((reject) => setTimeout(reject, 50), clearTimeout)],
    ["a real timer", raced((reject) => kept(reject, 50), clearTimeout)],
    ["a real timer", raced((reject) => setInterval(reject, 50), clearInterval)],
    ["a real timer", raced(() => setTimeout(() => {}, 50).unref())],
    ["a real timer", raced(() => delay(50, 0, { ref: false }))],
    ["setImmediate()", raced((reject) => setImmediate(reject), clearImmediate)],
    ["AbortSignal.timeout()", raced(() => AbortSignal.timeout(50))],
    ["Math.random()", () => Math.random()],
    ["Date", () => Date.now()],
    ["Date", () => new Date()],
    ["performance.now()", () => performance.now()],
    ["process.hrtime()", () => process.hrtime.bigint()],
    ["process.uptime()", () => process.uptime()],
  ])("%s, with its line (%#)", async (what, scenario) => {
    const { complete, reasons } = await explore(scenario, { exhaustive: true });
    expect(complete).toBe(false);
    expect(reasons[0]).toContain(`A run used ${what} at ${import.meta.filename}:`);
  });

  test.each([
    ["the randomness of crypto", () => crypto.randomUUID()],
    ["the randomness of crypto", () => crypto.getRandomValues(new Uint8Array(1))],
    ["the randomness of crypto", () => nodeCrypto.randomInt(6)],
    ["the randomness of crypto", () => randomBytes(1)],
    ["Atomics.waitAsync()", () => void Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 1)],
    ["WebAssembly.compile()", () => void WebAssembly.compile(Buffer.from("\0asm\x01\0\0\0"))],
  ])("%s, even if the schedule owns the globals (%#)", async (what, scenario) => {
    for (const globals of [false, true]) {
      const { reasons } = await explore(scenario, { exhaustive: true, globals });
      expect(reasons).toEqual([expect.stringContaining(`A run used ${what} at ${import.meta.filename}:`)]);
    }
  });

  test("a promise from outside, unless it has settled", async () => {
    const { reasons } = await explore(({ pause }) => Promise.race([pause(), outside]), { exhaustive: true });
    expect(reasons).toEqual([expect.stringContaining("a pending promise from outside")]);
    const ready = Promise.resolve();
    await cleared(({ pause }) => ready.then(pause));
  });

  test("a site of a second copy of the core, but not that copy alone", async () => {
    const stdin = { contents: 'export * from "@chymyst/core"', resolveDir: import.meta.dirname };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false, globalName: "core" }).outputFiles;
    const other = new Function(`${text}; return core`)();
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const counter = (options) => {
      const add = other.m("add");
      other.site(
        options,
        other.go([add], () => {}),
      );
      return add;
    };
    for (const scenario of [() => counter({})(), counter({}), counter({ pool: other.inlinePool })]) {
      expect((await explore(scenario, { exhaustive: true })).reasons[0]).toContain("a second copy of @chymyst/core");
    }
    await cleared(({ pause }) => pause());
  });

  test("but not what a test runner does to assert", () => cleared(() => expect(new Date(0)).toEqual(new Date(0))));

  test("and the reasons show when the result is printed", async () => {
    const result = await explore(() => Math.random(), { exhaustive: true });
    expect([inspect(result), JSON.stringify(result)]).toEqual(Array(2).fill(expect.stringContaining("Math.random()")));
    expect({ ...result }).toEqual({ runs: 1, complete: false });
  });
});

describe("pauses may end in one task", () => {
  test.each([2, 3])("%i of them", async (tasks) => {
    const error = await found(async ({ pause }) => {
      let n = 0;
      const cachedGet = async () => n;
      await Promise.all(Array.from({ length: tasks }, () => pause().then(async () => (n = (await cachedGet()) + 1))));
      assert.ok(n > 1);
    });
    expect(textOf(error).filter((text) => text.endsWith("(in the same task)")).length).toBe(tasks - 1);
  });

  test("with the body of one between the callbacks of the next", () =>
    found(async ({ pause }) => {
      let inside = false;
      const look = m("look");
      site(go([look], () => assert.ok(!inside)));
      pause().then(() => void look());
      await pause();
      inside = true;
      await null;
      inside = false;
    }));
});

describe("an invariant is asked inside steps that overlap", () => {
  const guarded = (start) => (controls) => {
    let inside = 0;
    controls.invariant("one inside", () => inside <= 1);
    start(controls, async (ticks = 0) => {
      for (let tick = 0; tick < ticks; tick++) await null;
      inside++;
      await null;
      inside--;
    });
  };
  const bodies = (ticks) => (_, visit) => {
    const enter = m("enter");
    site(go([enter], visit));
    for (const _ of [1, 2]) enter(ticks);
  };

  test.each([
    ["two bodies", bodies(0)],
    ["two bodies, after an await", bodies(2)],
    ["two pauses", ({ pause }, visit) => [1, 2].map(() => pause().then(visit))],
  ])("of %s", async (_, start) => {
    expect((await found(guarded(start))).message).toMatch(/^FAILED: The invariant "one inside" does not hold/);
  });

  test("unless it is false for a moment in any step, as when a caller counts itself in after its reply", () =>
    cleared(async ({ pause, invariant }) => {
      const [token, take] = [m("token"), b("take")];
      site(go([token, take], (_, { reply }) => reply()));
      let holders = 0;
      for (const _ of [1, 2]) token();
      invariant("two tokens", ({ soup, held }) => soup(token).length + held(token).length + holders === 2);
      await Promise.all([1, 2].map(() => pause().then(() => take().then(() => holders++))));
    }));
});

test.each([
  [
    "an abort listener",
    () => {
      const controller = new AbortController();
      controller.signal.addEventListener("abort", fail);
      controller.abort();
    },
  ],
  ["a tick", () => process.nextTick(fail)],
  ["a microtask", () => queueMicrotask(fail)],
])("%s that throws fails the run, with a trace and a replay", async (_, crash) => {
  const error = await found(async ({ pause }) => {
    const first = await Promise.race(["a", "b"].map((name) => pause(name).then(() => name)));
    if (first === "b") crash();
  });
  expect([error.code, error.cause, textOf(error).at(-1)]).toEqual(["FAILED", boom, 'pause("b") ends']);
});

test("after a timer, ticks come before promises, and after a pause they come after, as in Node", () =>
  cleared(async ({ clock, pause }) => {
    const order = (done) => {
      const log = [];
      Promise.resolve().then(() => log.push("promise") === 2 && done(log));
      process.nextTick(() => log.push("tick") === 2 && done(log));
    };
    assert.deepEqual(await new Promise((done) => clock.after(1, () => order(done))), ["tick", "promise"]);
    assert.deepEqual(await pause().then(() => new Promise(order)), ["promise", "tick"]);
  }));
