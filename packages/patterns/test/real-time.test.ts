// What fake timers would hide: an event loop that is busy, and the mock timers of another runner.
import { mock } from "node:test";
import { expect, test } from "vitest";
import { batch, debounce, rateLimit } from "../src/index.ts";

function busy(ms) {
  for (const end = performance.now() + ms; performance.now() < end; );
}

test.each([
  ["run", (rate, task) => rate.run(task)],
  ["run with a key", (rate, task) => rate.run(task, { key: "a" })],
])("a rate limit holds for the moments at which tasks start, behind a busy caller (%s)", async (_, start) => {
  const rate = rateLimit({ limit: 2, interval: 20 });
  const starts = await Promise.all(
    Array.from({ length: 8 }, () => {
      busy(10);
      return start(rate, () => performance.now());
    }),
  );
  expect(Math.min(...starts.slice(2).map((time, n) => time - starts[n]))).toBeGreaterThanOrEqual(20);
});

test("behind a busy caller, wait dates a slot from when its caller is next to go on, not from the reply", async () => {
  const rate = rateLimit({ limit: 2, interval: 20 });
  const waits = Array.from({ length: 8 }, () => {
    busy(10);
    return rate.wait().then(() => performance.now());
  });
  const burstEnded = performance.now();
  const starts = await Promise.all(waits);
  const justBefore = [burstEnded, ...starts];
  expect(Math.min(...starts.slice(2).map((time, n) => time - justBefore[n]))).toBeGreaterThanOrEqual(20);
});

test("a busy caller's burst stays one batch", async () => {
  const { add } = batch((values) => values.map(() => values.length), { delay: 0 });
  expect(await Promise.all([1, 2, 3].map((value) => busy(2) ?? add(value)))).toEqual([3, 3, 3]);
});

test.each([
  ["rateLimit", () => rateLimit({ limit: 1, interval: 1000 }).run, [0, 1, 2]],
  ["batch", () => batch((tasks) => tasks.map((task) => task()), { delay: 2000 }).add, [2, 2, 2]],
  ["debounce", () => debounce({ delay: 3000 }).run.bind(undefined, "key"), [3, 3, 3]],
])("%s keeps time under the mock timers of node:test", async (_, make, expected) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  try {
    const run = make();
    const starts = [];
    let second = 0;
    for (const _ of expected) run(() => second).then((start) => starts.push(start));
    while (second < 10) {
      for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
      second++;
      mock.timers.tick(1000);
    }
    expect(starts).toEqual(expected);
  } finally {
    mock.timers.reset();
  }
});
