import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { forkJoin, mapReduce } from "../src/index.ts";
import { deferred, never, quiet, sleep, watch } from "./stage.ts";

/** Counts the calls that are running. Each takes some time, and the one numbered `failing` fails. */
function meter(delays, failing) {
  const gauge = { started: 0, running: 0, most: 0 };
  gauge.work = async (result) => {
    const number = gauge.started++;
    gauge.most = Math.max(gauge.most, ++gauge.running);
    await sleep(delays[number % delays.length]);
    gauge.running--;
    if (number === failing) throw "failed";
    return result;
  };
  return gauge;
}

/** Lets time pass until the job is over, and checks that it starts nothing after that. */
async function finish(promise, gauge) {
  const outcome = watch(promise);
  while (outcome.state === "pending") await vi.advanceTimersToNextTimerAsync();
  const { started } = gauge;
  await vi.runAllTimersAsync();
  await quiet();
  expect(gauge.started).toBe(started);
  return outcome;
}

const conditions = fc.record({
  concurrency: fc.integer({ min: 1, max: 4 }),
  delays: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
  failing: fc.option(fc.nat(30)),
  timeout: fc.option(fc.nat(100), { nil: undefined, freq: 2 }),
});

function expectOutcome(outcome, value, gauge, { failing, timeout, concurrency }) {
  if (timeout !== undefined && outcome.error?.name === "TimeoutError") expect(outcome.value).toBeUndefined();
  else if (failing !== null && failing < gauge.started) expect(outcome.error).toBe("failed");
  else expect(outcome).toMatchObject({ state: "fulfilled", value });
  expect(gauge.most).toBeLessThanOrEqual(concurrency);
}

test("mapReduce keeps order and its bound, reads no item early, and closes its source", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat()), fc.boolean(), conditions, async (items, isAsync, given) => {
      const gauge = meter(given.delays, given.failing);
      const source = { early: false, closed: false };
      function* read() {
        try {
          for (const item of items) {
            source.early ||= gauge.running >= given.concurrency;
            yield item;
          }
        } finally {
          source.closed = true;
        }
      }
      async function* readAsync() {
        yield* read();
      }
      const plan = { map: gauge.work, reduce: (all, n) => [...all, n], initial: [], concurrency: given.concurrency };
      const outcome = await finish(mapReduce(isAsync ? readAsync() : read(), plan, { timeout: given.timeout }), gauge);
      expectOutcome(outcome, items, gauge, given);
      expect(source).toEqual({ early: false, closed: source.closed || gauge.started > 0 });
    }),
  ));

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, fc.nat(), fc.array(tie("tree"), { maxLength: 3 })),
}));

test("forkJoin rebuilds any tree in order, within its bound", () =>
  fc.assert(
    fc.asyncProperty(tree, conditions, async (problem, given) => {
      const gauge = meter(given.delays, given.failing);
      const split = (node) => gauge.work(Array.isArray(node) ? node : undefined);
      const plan = { split, solve: gauge.work, join: gauge.work, concurrency: given.concurrency };
      expectOutcome(await finish(forkJoin(problem, plan, { timeout: given.timeout }), gauge), problem, gauge, given);
    }),
  ));

const adding = { reduce: (a, b) => a + b, initial: 0 };

test("one slow item does not hold up the others' maps", async () => {
  const slow = deferred();
  const lastStarted = deferred();
  const map = (n) => {
    if (n === 99) lastStarted.resolve();
    return n === 0 ? slow.promise : 1;
  };
  const total = mapReduce(Array(100).keys(), { ...adding, map, concurrency: 2 });
  await lastStarted.promise;
  slow.resolve(1);
  expect(await total).toBe(100);
});

test("a failure of the source or of reduce rejects the job, and aborts its maps", async () => {
  const fail = () => {
    throw "failed";
  };
  const signals = [];
  const map = (n, signal) => signals.push(signal) && (n === 1 ? n : never());
  function* broken() {
    yield 2;
    fail();
  }
  await expect(mapReduce(broken(), { ...adding, map, concurrency: 2 })).rejects.toBe("failed");
  await expect(mapReduce([1, 2], { ...adding, map, reduce: fail, concurrency: 2 })).rejects.toBe("failed");
  expect(new Set(signals.map(({ reason }) => reason))).toEqual(new Set(["failed"]));
});

test("endless jobs with no await of their own still let the event loop abort them", async () => {
  const controller = new AbortController();
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  const jobs = [
    mapReduce(endless, { ...adding, map: (n) => n, concurrency: 3 }, controller),
    forkJoin(0, { split: (n) => [n], solve: never, join: never }, controller),
  ];
  setImmediate(() => controller.abort("enough"));
  expect((await Promise.allSettled(jobs)).map(({ reason }) => reason)).toEqual(["enough", "enough"]);
});

test("forkJoin goes 20,000 deep on one slot", async () => {
  const plan = { split: (n) => (n > 0 ? [n - 1] : undefined), solve: () => 0, join: ([n]) => n + 1, concurrency: 1 };
  expect(await forkJoin(20_000, plan)).toBe(20_000);
});
