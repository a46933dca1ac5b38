import fc from "fast-check";
import { expect, test } from "vitest";
import { mutex, semaphore } from "../src/index.ts";
import { deferred, inState, insideInlineBody, never, play, quiet, scripts, wasCancelled, watch } from "./stage.ts";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const claims = fc.record({ weight: fc.constantFrom(1, 1, 1, 2, 3), priority: fc.constantFrom(0, 0, 0, 1, -1, 0.5) });
const actions = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ claim: {} }) },
  { weight: 3, arbitrary: fc.record({ claim: claims }) },
  { weight: 5, arbitrary: fc.record({ finish: fc.nat(3) }) },
  { weight: 2, arbitrary: fc.record({ verb: fc.constantFrom("pause", "resume", "resume", "idle") }) },
  fc.record({ resize: fc.constantFrom(1, 2, 3, 4, Infinity) }),
);

test("under any priorities, pauses, sizes and cancellations, the counts are true and the first in line does not fit", () =>
  fc.assert(
    fc.asyncProperty(scripts(actions), async (script) => {
      const lock = semaphore(3);
      const [calls, idlers] = [[], []];
      const inside = () => calls.filter((call) => call.inside);
      const act = (action, options) => {
        if (action.claim) {
          const task = () => {
            call.inside = call.entered = true;
            return call.end.promise.finally(() => (call.inside = false));
          };
          const call = watch(lock.run(task, { ...options, ...action.claim }));
          calls.push(Object.assign(call, { weight: 1, priority: 0, ...action.claim, end: deferred() }));
        } else if (action.resize) lock.resize(action.resize);
        else if (action.verb === "idle") idlers.push(watch(lock.idle(options)));
        else if (action.verb) lock[action.verb]();
        else inside()[action.finish % inside().length]?.end.resolve();
      };
      const atRest = () => {
        const line = inState(calls, "pending").filter(({ entered }) => !entered);
        const held = sum(inside().map(({ weight }) => weight));
        expect([lock.held, lock.waiting, lock.available]).toEqual([held, line.length, Math.max(lock.size - held, 0)]);
        const [first] = line.toSorted((a, b) => b.priority - a.priority);
        if (first && !lock.paused) expect(held + first.weight).toBeGreaterThan(lock.size);
        if (held + line.length === 0) expect(inState(idlers, "pending")).toEqual([]);
      };
      await play(script, act, atRest);
      lock.resume();
      await quiet();
      while (inside().length > 0) {
        for (const call of inside()) call.end.resolve();
        await quiet();
        atRest();
      }
      for (const call of calls)
        expect(call.entered || wasCancelled(call) || call.error.code === "BAD_ARGUMENT").toBe(true);
    }),
  ));

test("callers go in by priority, and then by arrival, also those that waited before the first priority was given", () =>
  fc.assert(
    fc.asyncProperty(fc.array(claims), async (wishes) => {
      const lock = semaphore(3);
      const releases = [lock.tryAcquire(), lock.tryAcquire(), lock.tryAcquire()];
      const order = [];
      const calls = wishes.map((wish, id) => lock.run(() => order.push(id), wish));
      for (const release of releases) release();
      await Promise.all(calls);
      expect(order).toEqual([...wishes.keys()].sort((a, b) => wishes[b].priority - wishes[a].priority));
    }),
  ));

test("an urgent caller that fits passes a heavy one that does not, and an ordinary one does not", async () => {
  const lock = semaphore(2);
  lock.run(never);
  const calls = [{ weight: 2 }, {}, { priority: 1 }].map((options) => watch(lock.acquire(options)));
  await quiet();
  expect(calls.map(({ state }) => state)).toEqual(["pending", "pending", "fulfilled"]);
});

test("an urgent caller that comes while a heavy one is being looked at goes in", async () => {
  const lock = semaphore(2);
  const calls = [];
  lock.run(never);
  insideInlineBody(() => calls.push(watch(lock.acquire({ weight: 2 })), watch(lock.acquire({ priority: 1 }))));
  await quiet();
  expect(calls.map(({ state }) => state)).toEqual(["pending", "fulfilled"]);
});

test("while it is paused nobody goes in, by any way, and holders go on", async () => {
  const lock = semaphore(2);
  const release = await lock.acquire();
  lock.pause();
  const call = watch(lock.run(() => "in"));
  release();
  await quiet();
  expect([call.state, lock.tryAcquire(), lock.paused, lock.available]).toEqual(["pending", undefined, true, 2]);
  lock.resume();
  await quiet();
  expect(call.value).toBe("in");
});

test("resize lets waiters in at once, or waits for holders to leave", async () => {
  const lock = mutex();
  const ends = [deferred(), deferred(), deferred()];
  for (const { promise } of ends) lock.run(() => promise);
  lock.resize(2);
  expect([lock.held, lock.waiting]).toEqual([2, 1]);
  lock.resize(1);
  ends[0].resolve();
  await quiet();
  expect([lock.held, lock.waiting, lock.available]).toEqual([1, 1, 0]);
  expect(() => lock.resize(0)).toThrow(/^BAD_ARGUMENT: size is 0/);
});

test("a waiter that a resize has made too heavy rejects, and holds nobody up", async () => {
  const lock = semaphore(3);
  const release = await lock.acquire();
  const heavy = watch(lock.acquire({ weight: 3 }));
  const light = lock.run(() => "in");
  lock.resize(2);
  expect(await light).toBe("in");
  expect(heavy.error.message).toContain("from 1 to 2");
  release();
});

test.each([1, 3, Infinity])("idle waits for the tasks that tasks add, at a size of %d", async (size) => {
  const lock = semaphore(size);
  let ended = 0;
  const task = (depth) => async () => {
    await null;
    if (depth > 0) for (const _ of [0, 1]) lock.run(task(depth - 1));
    ended++;
  };
  await lock.idle();
  lock.run(task(4));
  await lock.idle();
  expect(ended).toBe(31);
});

test("idle waits for the waiters of a paused semaphore, until they leave", async () => {
  const lock = mutex();
  const controller = new AbortController();
  lock.pause();
  watch(lock.run(never, controller));
  const idle = watch(lock.idle());
  await quiet();
  expect(idle.state).toBe("pending");
  controller.abort();
  await quiet();
  expect(idle.state).toBe("fulfilled");
});

test("idle is not fooled by calls that have yet to react", async () => {
  const lock = mutex();
  const idlers = [];
  insideInlineBody(() => {
    idlers.push(watch(lock.idle()));
    lock.tryAcquire()();
  });
  await quiet();
  insideInlineBody(() => {
    lock.run(never);
    idlers.push(watch(lock.idle()));
  });
  await quiet();
  expect(idlers.map(({ state }) => state)).toEqual(["fulfilled", "pending"]);
});

test.each([Number.NaN, Infinity, "1", null])("a priority of %o is BAD_ARGUMENT", (priority) =>
  expect(mutex().run(never, { priority })).rejects.toThrow(/^BAD_ARGUMENT: priority is/),
);
