import assert from "node:assert/strict";
import * as timers from "node:timers";
import { setTimeout as delay, setInterval as every, scheduler, setImmediate as soon } from "node:timers/promises";
import { promisify } from "node:util";
import { b, go, site } from "@chymyst/core";
import { FixedPool } from "@chymyst/pools";
import { afterEach, describe, expect, test, vi } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf, textOf } from "./failure.ts";

const HOUR = 3_600_000;
const globals = { globals: true };
const cleared = async (scenario, options = {}) =>
  expect((await explore(scenario, { exhaustive: true, ...globals, ...options })).reasons).toEqual([]);
const ownable = () => [
  ...[setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, clearImmediate, timers.setTimeout],
  ...[delay, soon, every, scheduler.wait, Date, Date.now, performance.now, AbortSignal.timeout, Math.random],
];

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("under { globals: true }", () => {
  test.each([
    ["setTimeout", () => new Promise((resolve) => setTimeout(resolve, HOUR))],
    ["node:timers", () => new Promise((resolve) => timers.setTimeout(resolve, HOUR))],
    ["node:timers/promises", () => delay(HOUR)],
    ["promisify", () => promisify(setTimeout)(HOUR)],
    ["scheduler.wait", () => scheduler.wait(HOUR)],
    [
      "AbortSignal.timeout",
      () => new Promise((resolve) => AbortSignal.timeout(HOUR).addEventListener("abort", resolve)),
    ],
    [
      "setInterval",
      () =>
        new Promise((resolve) => {
          let beats = 0;
          const timer = setInterval(() => ++beats === 4 && resolve(clearInterval(timer)), HOUR / 4);
        }),
    ],
    [
      "the setInterval of promises",
      async () => {
        let beats = 0;
        for await (const beat of every(HOUR / 2, 1)) if ((beats += beat) === 2) break;
      },
    ],
  ])("%s waits in virtual time, which every clock shows", (_, wait) =>
    cleared(async ({ clock }) => {
      const read = () => [
        Date.now(),
        Date.parse(new Date().toISOString()),
        Date.parse(Date()),
        performance.now(),
        Number(process.hrtime.bigint()) / 1e6,
        process.uptime() * 1000,
        clock.now(),
      ];
      const before = read();
      await wait();
      assert.deepEqual(
        read().map((time, index) => time - before[index]),
        Array(7).fill(HOUR),
      );
    }),
  );

  test("a timer takes arguments, and can be cleared by its number, refreshed and aborted", () =>
    cleared(async () => {
      clearTimeout(Number(setTimeout(assert.fail, 1)));
      clearImmediate(setImmediate(assert.fail));
      assert.throws(() => setTimeout("code"), { code: "ERR_INVALID_ARG_TYPE" });
      await assert.rejects(delay(9, 0, { signal: AbortSignal.timeout(5) }), { name: "AbortError" });
      const value = await new Promise((resolve) => {
        const timer = setTimeout(resolve, 10, "value");
        setTimeout(() => timer.refresh(), 7);
      });
      assert.deepEqual(
        [value, performance.now(), new Date(5).getTime(), new Date() instanceof Date],
        ["value", 22, 5, true],
      );
    }));

  test("immediates keep their order, and a timer falls anywhere among them", async () => {
    const orders = new Set();
    await cleared(async () => {
      const log = [];
      setImmediate(() => log.push("a"));
      await Promise.all([soon("b"), delay(0, "t")].map(async (letter) => log.push(await letter)));
      orders.add(log.join(""));
    });
    expect([...orders].sort()).toEqual(["abt", "atb", "tab"]);
  });

  test("a timer that is unref'd keeps no run alive, and a pool's watchdog is silent", async () => {
    const warn = vi.spyOn(console, "warn");
    await cleared(() => void setInterval(assert.fail, 5).unref());
    await cleared(() => {
      const ask = b("ask");
      site(
        { pool: new FixedPool(1) },
        go([ask], async ({ reply }) => reply(await delay(HOUR))),
      );
      return Promise.all([ask(), ask()]);
    });
    expect(warn).not.toHaveBeenCalled();
  });

  test("Math.random is the schedule's: it is searched and replayed, but never completely", async () => {
    const gamble = () => assert.ok(Math.abs(Math.random() - 0.3) > 0.02);
    const error = await failureOf(gamble, globals);
    expect(textOf(error)[0]).toMatch(/^start → picks 0\.[23]/);
    expect((await failureOf(gamble, { replay: error.replay })).message).toBe(error.message);
    expect((await explore(gamble, { ...globals, exhaustive: true })).reasons).toEqual([
      expect.stringContaining("Math.random()"),
    ]);
    await explore(() => assert.equal(new Set(Array.from({ length: 50 }, Math.random)).size, 50), {
      ...globals,
      runs: 20,
    });
  });

  test("all is put back, after a failure and after searches that overlap, and other code keeps real time", async () => {
    const before = ownable();
    const searches = Promise.all([
      failureOf(() => delay(5).then(assert.fail), globals),
      explore(() => delay(HOUR), globals),
    ]);
    expect(await delay(1, Math.abs(Date.now() - performance.timeOrigin - performance.now()) < HOUR)).toBe(true);
    await searches;
    expect(ownable().filter((global, index) => global !== before[index])).toEqual([]);
  });

  test("fake timers are put back too", async () => {
    vi.useFakeTimers();
    const before = ownable();
    await cleared(() => new Promise((resolve) => setTimeout(resolve, HOUR)));
    expect([vi.getTimerCount(), ownable().filter((global, index) => global !== before[index])]).toEqual([0, []]);
  });
});

describe("pick", () => {
  test("gives each value, and a failure shrinks towards the first", async () => {
    const seen = [];
    await cleared(({ pick }) => seen.push(pick(["a", "b"]) + pick([1, 2, 3])));
    expect(seen.sort()).toEqual(["a1", "a2", "a3", "b1", "b2", "b3"]);
    expect(textOf(await failureOf(({ pick }) => assert.ok(pick([1, 2, 3, 4, 5, 6]) < 3)))).toEqual(["start → picks 3"]);
  });
});

describe("remote", () => {
  test("makes each method of a fake client a wait, so a read and a write come apart", async () => {
    const error = await failureOf(async ({ remote }) => {
      const store = remote(new Map([["n", 0]]), { name: "store" });
      await Promise.all([1, 2].map(async () => store.set("n", (await store.get("n")) + 1)));
      assert.equal(await store.get("n"), 2);
    });
    expect(textOf(error)[0]).toBe(`start → pause("store.get('n')") × 2`);
  });

  test("with fails, a call may be lost before its effect or after it", async () => {
    const outcomes = [];
    await cleared(async ({ remote }) => {
      let charges = 0;
      const charge = remote(async () => ++charges, { name: "charge", fails: (call) => `${call} failed` });
      outcomes.push([await charge().catch(String), charges]);
    });
    expect(outcomes).toEqual([
      [1, 1],
      ["charge failed", 0],
      ["charge failed", 1],
    ]);
  });

  test("passes on the target's own errors and fields, even if it is frozen", () =>
    cleared(async ({ remote }) => {
      const client = await remote(Object.freeze({ port: 80, get: () => assert.fail("no such key") }));
      assert.equal(client.port, 80);
      await assert.rejects(client.get(), /no such key/);
    }));
});

test.each([
  ({ pick }) => pick([]),
  ({ pick }) => pick("ab"),
  ({ remote }) => remote("client"),
  ({ remote }) => remote({}, { fails: 0.5 }),
  ({ remote }) => remote({}, { fail: true }),
  ({ touch }) => touch(),
])("a control refuses a bad argument: %#", async (scenario) => {
  expect((await failureOf(scenario)).cause.code).toBe("BAD_ARGUMENT");
});
