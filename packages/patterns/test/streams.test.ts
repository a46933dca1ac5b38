import { getEventListeners } from "node:events";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mapConcurrent, workList } from "../src/index.ts";
import { deferred, never, quiet, sleep, watch } from "./stage.ts";

const bounds = fc.constantFrom(1, 2, 3, Infinity);

async function settled(promise) {
  const outcome = watch(promise);
  while (outcome.state === "pending") await vi.advanceTimersToNextTimerAsync();
  return outcome;
}

async function collect(results, into = []) {
  for await (const result of results) into.push(result);
  return into;
}

test("mapConcurrent gives each result once, in order if asked, reads no further than its bound, and closes its source", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(9), { maxLength: 12 }),
      fc.record({ concurrency: bounds, ordered: fc.boolean() }),
      fc.record({
        isAsync: fc.boolean(),
        failing: fc.option(fc.nat(15)),
        leaving: fc.option(fc.nat(15)),
        pace: fc.nat(5),
      }),
      async (delays, options, { isAsync, failing, leaving, pace }) => {
        const [got, ended] = [[], []];
        const source = { ahead: 0, closed: false };
        function* read() {
          try {
            for (const id of delays.keys()) {
              source.ahead = Math.max(source.ahead, id - got.length);
              yield id;
            }
          } finally {
            source.closed = true;
          }
        }
        async function* readAsync() {
          yield* read();
        }
        const map = async (id) => {
          await sleep(delays[id]);
          ended.push(id);
          if (id === failing) throw "failed";
          return id;
        };
        const reader = async () => {
          for await (const id of mapConcurrent(isAsync ? readAsync() : read(), map, options)) {
            if (got.push(id) - 1 === leaving) break;
            await sleep(pace);
          }
        };
        const { error } = await settled(reader());
        await vi.runAllTimersAsync();
        const order = options.ordered ? [...delays.keys()] : ended;
        const due = order.includes(failing) ? order.slice(0, order.indexOf(failing)) : order;
        const hasLeft = leaving !== null && leaving < due.length;
        expect(got).toEqual(hasLeft ? due.slice(0, leaving + 1) : due);
        expect(error).toBe(!hasLeft && order.includes(failing) ? "failed" : undefined);
        if (!hasLeft && !error) expect(got).toHaveLength(delays.length);
        expect(source.closed).toBe(true);
        expect(source.ahead).toBeLessThanOrEqual(options.concurrency);
      },
    ),
  ));

test("mapConcurrent starts nothing until it is read, and then as many as it may", async () => {
  const map = vi.fn(never);
  const results = mapConcurrent(Array(9).keys(), map, { concurrency: 4 });
  await quiet();
  expect(map).toHaveBeenCalledTimes(0);
  results.next();
  await quiet();
  expect(map).toHaveBeenCalledTimes(4);
});

test("an abort reaches a reader that waits, and the maps", async () => {
  const controller = new AbortController();
  const map = vi.fn(never);
  const reading = watch(collect(mapConcurrent([1, 2, 3], map, { concurrency: 2, signal: controller.signal })));
  await quiet();
  controller.abort("aborted");
  await quiet();
  expect([reading.error, ...map.mock.calls.map(([, { reason }]) => reason)]).toEqual(Array(3).fill("aborted"));
  await expect(collect(mapConcurrent([1], map, { concurrency: 1, signal: controller.signal }))).rejects.toBe("aborted");
  expect(map).toHaveBeenCalledTimes(2);
});

test.each([true, false])("a failure of the source comes after the results before it (ordered: %s)", async (ordered) => {
  function* broken() {
    yield* [1, Promise.resolve(2)];
    throw "failed";
  }
  const got = [];
  await expect(collect(mapConcurrent(broken(), String, { concurrency: 5, ordered }), got)).rejects.toBe("failed");
  expect(got).toEqual(["1", "2"]);
});

test("calls of next that overlap are answered in order, and a failure is told once", async () => {
  const map = (ms) => sleep(ms).then(() => (ms === 1 ? Promise.reject("failed") : ms));
  const results = mapConcurrent([9, 5, 1, 2], map, { concurrency: 4 });
  const { value } = await settled(Promise.allSettled([1, 2, 3, 4].map(() => results.next())));
  expect(value.map(({ value, reason }) => reason ?? value.value ?? value.done)).toEqual([9, 5, "failed", true]);
});

test("an abort between two reads is told at the next, and a good end aborts no map and keeps no listener", async () => {
  const controller = new AbortController();
  const options = { concurrency: 2, signal: controller.signal };
  const [signal] = await collect(mapConcurrent([1], (_, signal) => signal, options));
  expect([signal.aborted, getEventListeners(controller.signal, "abort")]).toEqual([false, []]);
  const results = mapConcurrent([1, 2], String, options);
  await results.next();
  await quiet();
  controller.abort("aborted");
  await expect(results.next()).rejects.toBe("aborted");
  expect((await results.next()).done).toBe(true);
});

test("mapConcurrent asks an async source for one item at a time", async () => {
  const asked = [];
  const next = () => asked[asked.push(deferred()) - 1].promise;
  mapConcurrent({ [Symbol.asyncIterator]: () => ({ next }) }, never, { concurrency: 3 }).next();
  for (const count of [1, 2, 3, 3]) {
    await quiet();
    expect(asked).toHaveLength(count);
    asked.at(-1).resolve({ value: count });
  }
});

test("workList works once on all that can be reached, within its bound, and ends only then", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 }),
      fc.array(fc.nat(7), { maxLength: 3 }),
      bounds,
      async (links, seeds, concurrency) => {
        const reached = new Set(seeds);
        for (const node of reached) for (const link of links[node]) reached.add(link);
        const seen = { running: 0, most: 0, ended: 0 };
        const work = async ({ node }, add) => {
          seen.most = Math.max(seen.most, ++seen.running);
          for (const link of links[node]) await sleep(link).then(() => add({ node: link }));
          seen.running--;
          seen.ended++;
          return -node;
        };
        const items = seeds.map((node) => ({ node })).values();
        const { value } = await settled(workList(items, { work, key: ({ node }) => node, concurrency }));
        expect(new Map([...value].map(([{ node }, result]) => [node, result]))).toEqual(
          new Map([...reached].map((node) => [node, -node])),
        );
        expect([seen.ended, seen.most <= concurrency]).toEqual([reached.size, true]);
      },
    ),
  ));

test("a failure of the work, a key or the seeds rejects the list, aborts its work, and starts no more", async () => {
  const fail = () => {
    throw "failed";
  };
  const work = vi.fn((n) => (n === 2 ? fail() : never()));
  await expect(workList([1, 2, 3], { work, concurrency: 2 })).rejects.toBe("failed");
  await expect(workList([1], { work, key: fail, concurrency: 2 })).rejects.toBe("failed");
  await expect(workList({ [Symbol.iterator]: fail }, { work, concurrency: 2 })).rejects.toBe("failed");
  await quiet();
  expect(work.mock.calls.map(([, , { reason }]) => reason)).toEqual(["failed", "failed"]);
});

test("an add after the end is CLOSED, and undefined is an item like any other", async () => {
  const results = await workList([undefined], { work: (_, add) => add, concurrency: 1 });
  expect(() => results.get(undefined)("late")).toThrow(/^CLOSED/);
});

test("an endless list lets the event loop abort it", async () => {
  const controller = new AbortController();
  setImmediate(() => controller.abort("enough"));
  await expect(workList([0], { work: (n, add) => add(n + 1), concurrency: 3 }, controller)).rejects.toBe("enough");
});
