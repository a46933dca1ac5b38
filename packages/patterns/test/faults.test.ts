// The kinds of fault that users of other libraries report, each tried on every recipe that could have it.
// Lost permits, lost values and cancelled calls that count are the subject of each recipe's property.
import { AsyncLocalStorage } from "node:async_hooks";
import { errorLog } from "@chymyst/core";
import { extend } from "@chymyst/core/seams";
import { describe, expect, test, vi } from "vitest";
import * as p from "../src/index.ts";
import { never, quiet, sleep, watch } from "./stage.ts";

const adding = { reduce: (a, b) => a + b, initial: 0, concurrency: 1 };
const leaf = { split: () => undefined, solve: () => 1, join: () => 1 };
let keys = 0;
const things = { create: () => ({}), destroy() {}, max: 1 };

/** Each makes a function that runs a task through one instance of a recipe. */
const runners = {
  mutex: () => p.mutex().run,
  semaphore: () => p.semaphore(2).run,
  "semaphore with priorities":
    ({ run } = p.semaphore(2)) =>
    (task, options) =>
      run(task, { ...options, priority: 1 }),
  resourcePool: () => p.resourcePool(things).run,
  debounce:
    ({ run } = p.debounce({ delay: 2 })) =>
    (task, options) =>
      run(keys++, task, options),
  workList: () => (work, options) => p.workList([1, 2], { work, concurrency: 1 }, options),
  "rwLock.read": () => p.rwLock().read,
  "rwLock.write": () => p.rwLock().write,
  keyedLock: () => p.keyedLock().run.bind(undefined, ["a", "b"]),
  rateLimit: () => p.rateLimit({ limit: 1, interval: 5 }).run,
  singleFlight:
    ({ run } = p.singleFlight()) =>
    (task, options) =>
      run(keys++, task, options),
  firstResult: () => (task, options) => p.firstResult([task], options),
  parallelOr: () => (task, options) => p.parallelOr([task], options),
  parallelAnd: () => (task, options) => p.parallelAnd([task], options),
  mapReduce: () => (map, options) => p.mapReduce([1, 2], { ...adding, map }, options),
  forkJoin: () => (solve, options) => p.forkJoin(1, { ...leaf, solve }, options),
};

async function letTimePass(calls) {
  while (calls.some(({ state }) => state === "pending")) await vi.advanceTimersByTimeAsync(5);
}

describe.each(Object.entries(runners))("%s", (_, make) => {
  test("runs each task in its own caller's async context", async () => {
    const context = new AsyncLocalStorage();
    const run = make();
    const seen = new Set();
    const task = (id) => async () => {
      seen.add(`${id} in ${context.getStore()}`);
      await sleep(1);
    };
    await letTimePass([0, 1, 2, 3].map((id) => watch(context.run(id, run, task(id)))));
    context.disable();
    expect([...seen].sort()).toEqual(["0 in 0", "1 in 1", "2 in 2", "3 in 3"]);
  });

  test("tells a task's failure to its caller alone, even after that has left", async () => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    const run = make();
    const failing = () => sleep(3).then(() => Promise.reject("failed"));
    const calls = [watch(run(failing, { timeout: 1 })), watch(run(failing)), watch(run(failing))];
    await letTimePass(calls);
    await vi.runAllTimersAsync();
    await quiet();
    process.off("unhandledRejection", unhandled);
    expect(calls.slice(1).map(({ error }) => error.errors?.[0] ?? error)).toEqual(["failed", "failed"]);
    expect([unhandled.mock.calls, errorLog()]).toEqual([[], []]);
  });

  test("starts no task for an aborted signal or bad options, and refuses what is not a task", async () => {
    const run = make();
    const task = vi.fn();
    await expect(run(task, { signal: AbortSignal.abort("aborted") })).rejects.toBe("aborted");
    await expect(run(task, { timeout: -1 })).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
    await expect(run(Promise.resolve())).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
    await quiet();
    expect(task).not.toHaveBeenCalled();
  });
});

const taken = (run) => {
  run(never);
  return (options) => run(never, options);
};

/** Each makes a call that would wait for ever. */
const waits = {
  allDone: () => p.allDone(1).wait,
  barrier: () => p.barrier(9).wait,
  batch: () => p.batch(never, { delay: 1000 }).add.bind(undefined, 1),
  "channel.send": () => p.channel(0).send.bind(undefined, 1),
  "channel.receive": () => p.channel(1).receive,
  select: () => p.select.bind(undefined, [p.channel(0), p.channel(1)]),
  criticalSection: (begin = p.criticalSection()) => begin() && begin,
  debounce: () => p.debounce({ delay: 1000 }).run.bind(undefined, "key", never),
  resourcePool: () => taken(p.resourcePool(things).run),
  "semaphore with priorities": () => taken(runners["semaphore with priorities"](p.mutex())),
  "semaphore.idle": (lock = p.mutex()) => lock.run(never) && lock.idle,
  workList: () => p.workList.bind(undefined, [1], { work: never, concurrency: 1 }),
  exchanger: () => p.exchanger().exchange.bind(undefined, 1),
  firstResult: () => p.firstResult.bind(undefined, [never]),
  forkJoin: () => p.forkJoin.bind(undefined, 1, { ...leaf, solve: never }),
  keyedLock: () => taken(runners.keyedLock()),
  "mailbox.ask": () => p.mailbox().ask.bind(undefined, 1),
  "mailbox.receive": () => p.mailbox().receive.bind(undefined, undefined),
  mapReduce: () => p.mapReduce.bind(undefined, [1], { ...adding, map: never }),
  mutex: () => taken(p.mutex().run),
  pairUp: () => p.pairUp().left.bind(undefined, 1),
  parallelOr: () => p.parallelOr.bind(undefined, [never]),
  rateLimit: () => taken(p.rateLimit({ limit: 1, interval: 1e12 }).run),
  rendezvous: () => p.rendezvous(9).wait,
  rwLock: (lock = p.rwLock()) => lock.read(never) && lock.write.bind(undefined, never),
  singleFlight: () => p.singleFlight().run.bind(undefined, "key", never),
};

describe.each(Object.entries(waits))("%s", (_, make) => {
  test("times out, aborts, and then leaves no timer", async () => {
    const wait = make();
    const controller = new AbortController();
    const late = watch(wait({ timeout: 10 }));
    await quiet();
    vi.advanceTimersByTime(10);
    const aborted = watch(wait({ signal: controller.signal, timeout: 1e6 }));
    await quiet();
    controller.abort("aborted");
    await quiet();
    expect([late.error.name, aborted.error, vi.getTimerCount()]).toEqual(["TimeoutError", "aborted", 0]);
  });
});

describe("nothing is kept of", () => {
  const ROUNDS = 300;
  const abandoned = (wait) => async (signal, abort) => {
    const call = watch(wait({ signal }));
    await quiet();
    abort("aborted");
    await quiet();
    expect(call.error).toBe("aborted");
  };
  /** Each makes one round, which gets a new signal. That also serves as a key. */
  const loops = {
    "selects over a channel that never speaks": ([silent, busy] = [p.channel(), p.channel(1)]) => {
      return (signal) => busy.send(signal).then(() => p.select([silent, busy], { signal }));
    },
    "the keys that keyedLock has seen": ({ run } = p.keyedLock()) => {
      return (key) => run([key, "shared"], () => {});
    },
    "the keys that rateLimit has seen": ({ wait } = p.rateLimit({ limit: 1, interval: 5 })) => {
      return (key) => Promise.all([wait({ key }), wait({ key }), vi.advanceTimersByTimeAsync(10)]);
    },
    "the keys that debounce has seen": ({ run } = p.debounce({ delay: 5 })) => {
      return (key) => Promise.all([run(key, () => key), vi.advanceTimersByTimeAsync(5)]);
    },
    "the keys that singleFlight has seen": ({ run } = p.singleFlight()) => {
      return (key) => run(key, () => key);
    },
    ...Object.fromEntries(
      Object.entries(waits).map(([name, make]) => [`the calls that have left ${name}`, () => abandoned(make())]),
    ),
  };

  test.each(Object.entries(loops))("%s", async (_, make) => {
    const sites = [];
    const stopWatching = extend({ site: (made) => void sites.push(made) });
    const round = make();
    stopWatching();
    const signals = [];
    const once = (controller) => {
      signals.push(new WeakRef(controller.signal));
      return round(controller.signal, (reason) => controller.abort(reason));
    };
    for (let n = 0; n < ROUNDS; n++) await once(new AbortController());
    await quiet();
    gc();
    expect(signals.filter((signal) => signal.deref()).length).toBeLessThan(10);
    expect(sites.flatMap((site) => site.molecules.flatMap((molecule) => site.soup(molecule))).length).toBeLessThan(10);
    await once(new AbortController());
  });
});

describe.each([-1, 1.5, Number.NaN, "2", null, 2n])("a size of %o is BAD_ARGUMENT at once", (size) => {
  test.each(
    Object.entries({
      allDone: p.allDone,
      barrier: p.barrier,
      batch: (size) => p.batch(never, { size }),
      channel: p.channel,
      rateLimit: (limit) => p.rateLimit({ limit, interval: 1 }),
      mapConcurrent: (concurrency) => p.mapConcurrent([], never, { concurrency }),
      resourcePool: (max) => p.resourcePool({ ...things, max }),
      rendezvous: p.rendezvous,
      semaphore: p.semaphore,
      tryAcquire: (weight) => p.semaphore(3).tryAcquire({ weight }),
    }),
  )("%s throws", (_, make) => expect(() => make(size)).toThrow(/^BAD_ARGUMENT/));

  test.each(
    Object.entries({
      acquire: (weight) => p.semaphore(3).acquire({ weight }),
      run: (weight) => p.semaphore(3).run(never, { weight }),
      mapReduce: (concurrency) => p.mapReduce([1], { ...adding, map: never, concurrency }),
      rateLimit: (weight) => p.rateLimit({ limit: 3, interval: 1 }).wait({ weight }),
      workList: (concurrency) => p.workList([], { work: never, concurrency }),
      forkJoin: (concurrency) => p.forkJoin(1, { ...leaf, concurrency }),
    }),
  )("%s rejects", (_, call) => expect(call(size)).rejects.toMatchObject({ code: "BAD_ARGUMENT" }));
});

test.each([
  [() => p.semaphore(3).acquire({ weight: 4 }), "weight is 4 (number). Pass a whole number from 1 to 3."],
  [() => p.mutex().run(never, { weight: 2 }), "weight is 2"],
  [() => p.semaphore(0), "size is 0"],
  [() => p.barrier(0), "is 0"],
  [() => p.batch(never, {}), "{ size }, { delay } or both"],
  [() => p.batch(never, { delay: -1 }), "delay is -1"],
  [() => p.rateLimit({ limit: 1, interval: "1s" }), "interval is 1s (string)"],
  [() => p.rateLimit(5), "limit is undefined"],
  [() => p.rateLimit({ limit: 2, interval: 1 }).run(never, { weight: 3 }), "from 1 to 2"],
  [() => p.channel(0, { overflow: "dropOldest" }), "capacity is 0"],
  [() => p.channel(1, { overflow: "drop" }), '"dropOldest"'],
  [() => p.debounce(100), "delay is undefined"],
  [() => p.debounce({ delay: 5, maxDelay: 1 }), "maxDelay is 1"],
  [() => p.resourcePool({ ...things, destroy: undefined }), "destroy is undefined"],
  [() => p.resourcePool({ ...things, idleTimeout: "1s" }), "idleTimeout is 1s"],
  [() => p.workList("/home", { work: never, concurrency: 1 }), "seeds is /home"],
  [() => p.workList([1], { work: never, key: async () => 1, concurrency: 1 }), "not async"],
  [() => p.mapConcurrent(5, never, { concurrency: 1 }), "source is 5"],
  [() => p.select([]), "list of channels"],
  [() => p.select(p.channel()), "list of channels"],
  [() => p.select([p.channel(), {}]), 'The case "1" of select() is no channel (object)'],
  [() => p.select({ a: p.channel(), b: undefined }), 'The case "b" of select() is undefined. Leave it out'],
  [() => p.debounce({ delay: 5, maxWait: 9 }), "is maxWait (string). Pass only delay, maxDelay and name."],
  [() => p.resourcePool({ ...things, idleTimeoutMillis: 5 }), "is idleTimeoutMillis (string). Pass only create,"],
  [() => p.resourcePool({ ...things, min: 1 }), "An option of resourcePool() is min"],
  [() => p.workList([1], { work: never, concurrency: 1, signal: AbortSignal.abort() }), "is the third argument"],
  [() => p.mapConcurrent([1], never, { concurrency: 1, timeout: 5 }), "AbortSignal.timeout(ms)"],
  [() => p.mailbox().receive({ timeout: 5 }), "got no test"],
  [() => p.mapReduce(5, { ...adding, map: never }), "source is 5"],
  [() => p.mapReduce([1], { ...adding, map: never, reduce: async () => 0 }), "not async"],
  [() => p.mapReduce([1], { concurrency: 1, map: never, reduce: Math.max }), "initial is undefined"],
  [() => p.semaphore(2).tryAcquire(2), "Pass { weight }"],
  [() => p.forkJoin(1, { ...leaf, split: () => 5 }), "split gave no list"],
])("what could only hang or mislead is BAD_ARGUMENT: %s", async (call, message) => {
  await expect((async () => call())()).rejects.toMatchObject({
    code: "BAD_ARGUMENT",
    message: expect.stringContaining(message),
  });
});

test("the recipes that have always let other options ride along still do", async () => {
  const extra = { region: "eu" };
  await p.rateLimit({ limit: 1, interval: 1, ...extra }).wait(extra);
  expect(await p.batch((values) => values, { size: 1, ...extra }).add(1, extra)).toBe(1);
  expect(await p.forkJoin(1, { ...leaf, ...extra })).toBe(1);
  expect(await p.mapReduce([1], { ...adding, map: Number, ...extra })).toBe(1);
  expect(await [extra].map(p.mutex)[0].run(() => 1, extra)).toBe(1);
  expect([3, 4].map(p.semaphore).map(({ size }) => size)).toEqual([3, 4]);
});
