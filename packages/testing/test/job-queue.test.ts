// The `jobQueue` recipe, under many schedules.
import assert from "node:assert/strict";
import { site } from "@chymyst/core";
import { jobQueue } from "@chymyst/patterns";
import { expect, test } from "vitest";
import { explore } from "../src/index.ts";

const settled = (promise) => promise.catch((error) => error.code ?? error.message);

test("every schedule of an add, its twin and a cancel ends well, and the search is complete", async () => {
  const outcomes = new Set();
  const { complete } = await explore(
    async ({ pause }) => {
      let runs = 0;
      const queue = jobQueue("mail", () => pause("send").then(() => ++runs), { keepDone: Infinity });
      const mailer = site(...queue.reactions);
      for (const _ of [1, 2]) queue.add("hello", { id: 1 });
      await pause("think");
      queue.cancel(1);
      await mailer.idle();
      outcomes.add(`${runs} ${await settled(queue.result(1))}`);
    },
    { exhaustive: true },
  );
  expect([complete, [...outcomes].sort()]).toEqual([true, ["0 CANCELLED", "1 1", "1 CANCELLED"]]);
});

test("the search is complete for a job that is delayed, and fails for good", async () => {
  const scenario = async () => {
    const queue = jobQueue("mail", () => Promise.reject(new Error("no")), { retry: { attempts: 2, delay: 10 } });
    const mailer = site(...queue.reactions);
    queue.add("hello", { id: 1, delay: 5 });
    await mailer.idle();
    assert.equal((await queue.failed(mailer))[0].attempts, 2);
  };
  expect(await explore(scenario, { exhaustive: true })).toMatchObject({ complete: true });
});

test.each([
  ["oldest", {}],
  ["any", {}],
  ["oldest", { rate: { limit: 2, interval: 100 } }],
])("in %s order, with %j, the limits hold and every job ends once", async (order, limits) => {
  const scenario = async ({ pause, clock, invariant }) => {
    const [running, starts] = [[], []];
    const handle = async ({ group, fails }, { attempt, signal, children }) => {
      running.push(group);
      starts.push(clock.now());
      await pause("work");
      running.splice(running.indexOf(group), 1);
      signal.throwIfAborted();
      if (attempt <= fails) throw new Error("no");
      return children.map(({ status }) => status).join() || "ok";
    };
    const retry = { attempts: 2, delay: 10, jitter: 0.5 };
    const queue = jobQueue("mail", handle, {
      ...limits,
      concurrency: 2,
      groupConcurrency: 1,
      retry,
      keepDone: Infinity,
    });
    const mailer = site(...queue.reactions);
    invariant("two at once, one of each group", () => running.length <= 2 && new Set(running).size === running.length);
    const job = (group, fails, options) => [
      { group, fails },
      { group, ...options },
    ];

    queue.add(...job("a", 0, { id: "parent", children: [queue.child(...job("b", 1)), queue.child(...job("a", 2))] }));
    queue.add(...job("c", 1, { id: "doomed", delay: 5 }));
    queue.add(...job("c", 0, { priority: 1 }));
    await pause("think");
    queue.cancel("doomed");
    await mailer.idle();

    assert.equal(await queue.result("parent"), "fulfilled,rejected");
    const doomed = await settled(queue.result("doomed"));
    const { done, failed, ...rest } = await queue.counts(mailer);
    assert.deepEqual([done, failed, Object.values(rest).some(Boolean)], [{ ok: 4, CANCELLED: 3 }[doomed], 1, false]);
    assert.equal((await queue.failed(mailer))[0].error.message, "no");
    const left = mailer.molecules.filter((molecule) => mailer.counts(molecule).waiting > 0).map(({ name }) => name);
    assert.deepEqual(
      left.filter((name) => !/entry|done|failed|ticket/.test(name)),
      [],
    );
    if (limits.rate) for (let n = 2; n < starts.length; n++) assert(starts[n] - starts[n - 2] >= 100);
  };
  expect((await explore(scenario, { order, runs: 150 })).runs).toBe(150);
});

test("with globals, a function's times are virtual too", async () => {
  const scenario = async () => {
    const [times, start] = [[], Date.now()];
    const queue = jobQueue("digest", () => times.push(Math.floor((Date.now() - start) / 100)));
    const digests = site(...queue.reactions);
    queue.repeat("cron", null, { next: (date) => [start + 5000, start + 60_000].find((time) => time > date) });
    await digests.idle();
    assert.deepEqual(times, [50, 600]);
  };
  expect((await explore(scenario, { timers: "idle", globals: true, runs: 20 })).runs).toBeGreaterThan(0);
});

test("timeouts and repeats go by virtual time, and a failing schedule can be replayed", async () => {
  const scenario = async ({ sleep, clock }) => {
    const times = [];
    const handle = (_, { signal }) => times.push(clock.now()) && sleep(1e9, { signal });
    const queue = jobQueue("digest", handle, { timeout: 60_000 });
    const digests = site(...queue.reactions);
    queue.repeat("daily", null, { every: 86_400_000 });
    await sleep(2.5 * 86_400_000);
    queue.stopRepeat("daily");
    await digests.idle();
    throw new Error(`${times} ${(await queue.failed(digests)).map(({ error }) => error.code)}`);
  };
  const first = await explore(scenario, { timers: "idle" }).catch((error) => error);
  const again = await explore(scenario, { replay: first.replay }).catch((error) => error);
  expect([first, again].map(({ cause }) => cause.message)).toEqual(Array(2).fill("86400000,172800000 TIMEOUT,TIMEOUT"));
});
