import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { criticalSection, keyedLock, mutex, rwLock, semaphore } from "../src/index.ts";
import { ascending, deferred, inState, insideInlineBody, play, quiet, scripts, wasCancelled, watch } from "./stage.ts";

/**
 * The promise of every lock. `enter(wish, task, options)` runs a task under it. `fits(wish, inside)` says whether a
 * wish may join those inside, and `queues(a, b)` whether two wishes stand in one queue.
 */
function keepsItsPromise(wishes, make, fits, queues = () => true) {
  const actions = fc.oneof(fc.record({ wish: wishes }), fc.record({ finish: fc.nat(5), badly: fc.boolean() }));
  return fc.assert(
    fc.asyncProperty(scripts(actions), async (script) => {
      const enter = make();
      const calls = [];
      const inside = () => calls.filter((call) => call.inside);
      const finish = (call, badly) => (badly ? call?.end.reject("failed") : call?.end.resolve(calls.indexOf(call)));
      const act = (action, options) => {
        if (!("wish" in action)) return finish(inside()[action.finish % inside().length], action.badly);
        const { wish } = action;
        const task = async () => {
          call.fitted = fits(
            wish,
            inside().map((other) => other.wish),
          );
          call.passed = calls.slice(calls.indexOf(call)).some((later) => later.entered && queues(wish, later.wish));
          call.inside = call.entered = true;
          return call.end.promise.finally(() => (call.inside = false));
        };
        const call = Object.assign(watch(enter(wish, task, options)), { wish, end: deferred() });
        calls.push(call);
      };
      const nobodyIsStuck = () => {
        const waiting = inState(calls, "pending").filter((call) => !call.entered);
        const held = inside().map(({ wish }) => wish);
        for (const [index, { wish }] of waiting.entries()) {
          const behind = waiting.slice(0, index).some((earlier) => queues(wish, earlier.wish));
          expect(behind || !fits(wish, held)).toBe(true);
        }
      };
      await play(script, act, nobodyIsStuck);
      while (inside().length > 0) {
        for (const call of inside()) finish(call);
        await quiet();
        nobodyIsStuck();
      }
      for (const [index, call] of calls.entries()) {
        if (!call.entered) expect(wasCancelled(call)).toBe(true);
        else {
          expect(call).toMatchObject({ fitted: true, passed: false });
          expect([index, "failed"]).toContain(call.value ?? call.error);
        }
      }
      expect(vi.getTimerCount()).toBe(0);
    }),
  );
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const alone = (_, inside) => inside.length === 0;
const holding = (acquire) => async (wish, task, options) => {
  const release = await acquire(wish, options);
  try {
    return await task();
  } finally {
    release();
    release();
  }
};

describe("under random cancellation, there is exclusion, order of arrival, and nobody stuck", () => {
  const weights = fc.integer({ min: 1, max: 4 });
  const withinFour = (weight, inside) => weight + sum(inside) <= 4;

  test("semaphore.run", () => {
    const make = (lock = semaphore(4)) => {
      return (weight, task, options) => lock.run(task, { ...options, weight });
    };
    return keepsItsPromise(weights, make, withinFour);
  });

  test("semaphore.acquire, with each release called twice", () => {
    const make = (lock = semaphore(4)) => holding((weight, options) => lock.acquire({ ...options, weight }));
    return keepsItsPromise(weights, make, withinFour);
  });

  test("mutex", () => {
    const make = (lock = mutex()) => {
      return (_, task, options) => lock.run(task, options);
    };
    return keepsItsPromise(fc.constant(1), make, alone);
  });

  test("criticalSection, with each end called twice", () => {
    const make = (begin = criticalSection()) => holding((_, options) => begin(options));
    return keepsItsPromise(fc.constant(1), make, alone);
  });

  test("rwLock", () => {
    const make = (lock = rwLock()) => {
      return (side, task, options) => lock[side](task, options);
    };
    const fits = (side, inside) => inside.length === 0 || ![side, ...inside].includes("write");
    return keepsItsPromise(fc.constantFrom("read", "read", "write"), make, fits);
  });

  test("keyedLock", () => {
    const overlap = (a, b) => a.some((key) => b.includes(key));
    const keys = fc.array(fc.constantFrom("a", "b", Number.NaN, undefined), { maxLength: 3 });
    return keepsItsPromise(
      keys,
      () => keyedLock().run,
      (wish, inside) => !overlap(wish, inside.flat()),
      overlap,
    );
  });
});

test("tryAcquire never takes too much, passes a waiter or loses a permit, wherever it is called", () =>
  fc.assert(
    fc.asyncProperty(
      scripts(fc.tuple(fc.constantFrom("try", "acquire", "release"), fc.integer({ min: 1, max: 3 }))),
      async (script) => {
        const lock = semaphore(3);
        const held = [];
        const loads = [];
        const hold = (weight, release) => {
          if (!release) return;
          held.push({ weight, release });
          loads.push(sum(held.map(({ weight }) => weight)));
        };
        const calls = [];
        await play(
          script,
          ([verb, weight], options) => {
            if (verb === "try") hold(weight, lock.tryAcquire({ weight }));
            else if (verb === "release") held.shift()?.release();
            else calls.push(watch(lock.acquire({ ...options, weight }).then((release) => hold(weight, release))));
          },
          () => {
            const release = lock.tryAcquire();
            const available = inState(calls, "pending").length === 0 && sum(held.map(({ weight }) => weight)) < 3;
            expect(!!release).toBe(available);
            release?.();
          },
        );
        while (held.length > 0) {
          held.shift().release();
          await quiet();
        }
        expect(ascending(loads).at(-1) ?? 0).toBeLessThanOrEqual(3);
        expect(lock.tryAcquire({ weight: 3 })).toBeTypeOf("function");
        expect(lock.tryAcquire()).toBeUndefined();
      },
    ),
  ));

test("tryAcquire inside an inline body takes a free lock, once, and may give it back there", () => {
  const lock = mutex();
  insideInlineBody(() => {
    const release = lock.tryAcquire();
    expect(lock.tryAcquire()).toBeUndefined();
    release();
  });
  expect(lock.tryAcquire()).toBeTypeOf("function");
  expect(lock.tryAcquire()).toBeUndefined();
});

test("a release works with using", async () => {
  const lock = mutex();
  {
    using _release = await lock.acquire();
    expect(lock.tryAcquire()).toBeUndefined();
  }
  expect(lock.tryAcquire()).toBeTypeOf("function");
});

test("an old end does not end a later entry", async () => {
  const begin = criticalSection();
  const end = await begin();
  end();
  await begin();
  const third = watch(begin());
  end();
  await quiet();
  expect(third.state).toBe("pending");
});

test("a semaphore may be as large as a memory budget, or unlimited", async () => {
  const bytes = semaphore(2 ** 40);
  const release = await bytes.acquire({ weight: 2 ** 40 - 1 });
  expect(bytes.tryAcquire({ weight: 2 })).toBeUndefined();
  release();
  expect(await bytes.run(() => "all", { weight: 2 ** 40 })).toBe("all");
  expect(await semaphore(Infinity).run(() => "any", { weight: 2 ** 40 })).toBe("any");
});

test("keyedLock takes a string as one key, and a set as several", async () => {
  const lock = keyedLock();
  lock.run(new Set(["ab", "c"]), () => deferred().promise);
  const calls = ["a", "ab", "c"].map((key) => watch(lock.run(key, () => {})));
  await quiet();
  expect(calls.map(({ state }) => state)).toEqual(["fulfilled", "pending", "pending"]);
});

test.each([
  ["the keys of a Map", () => new Map([["a", 1]]).keys()],
  ["a Set of another realm", () => runInNewContext('new Set(["a"])')],
  ["an iterable", () => ({ [Symbol.iterator]: () => ["a"].values() })],
])("keyedLock takes %s as the keys in it", async (_, keys) => {
  const lock = keyedLock();
  lock.run(keys(), () => deferred().promise);
  const calls = ["a", "b"].map((key) => watch(lock.run(key, () => {})));
  await quiet();
  expect(calls.map(({ state }) => state)).toEqual(["pending", "fulfilled"]);
});

test.each([[() => new Map()], [() => Buffer.from("a")]])("%s is a key of its own", async (make) => {
  const [lock, key] = [keyedLock(), make()];
  lock.run(key, () => deferred().promise);
  const calls = [key, make()].map((key) => watch(lock.run(key, () => {})));
  await quiet();
  expect(calls.map(({ state }) => state)).toEqual(["pending", "fulfilled"]);
});
