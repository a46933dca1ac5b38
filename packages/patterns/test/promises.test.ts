// A promise may be an item, a value or a result. None outlasts a timeout that it should not, or rejects unheard.
import { errorLog } from "@chymyst/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as p from "../src/index.ts";
import { never, quiet, sleep, watch } from "./stage.ts";

const unhandled = vi.fn();
beforeEach(() => void process.on("unhandledRejection", unhandled.mockClear()));
afterEach(() => void process.off("unhandledRejection", unhandled));

const rejectsAfter = (ms) => sleep(ms).then(() => Promise.reject("failed"));
const adding = { map: (n) => n, reduce: (a, b) => a + b, initial: 0, concurrency: 1 };

async function outcomeOf(promise) {
  const outcome = watch(promise);
  for (let ms = 0; ms < 50; ms += 10) {
    await quiet();
    await vi.advanceTimersByTimeAsync(10);
  }
  await quiet();
  expect([unhandled.mock.calls, errorLog()]).toEqual([[], []]);
  return outcome.error?.name ?? outcome.error ?? outcome.state;
}

const answerers = {
  "a result of batch": (result, options) => p.batch((ids) => ids.map(result), { size: 1 }).add(1, options),
  "the sum of mapReduce": (result, options) => p.mapReduce([1], { ...adding, reduce: () => result() }, options),
  "a reply in a mailbox"(result, options) {
    const box = p.mailbox();
    box.receive().then((letter) => letter.reply(result()));
    return box.ask(1, options);
  },
};

test.each(Object.entries(answerers))(
  "the options limit the wait for %s, whose late failure is dropped",
  async (_, ask) => {
    expect(await outcomeOf(ask(never, { timeout: 20 }))).toBe("TimeoutError");
    expect(await outcomeOf(ask(() => rejectsAfter(30), { timeout: 20 }))).toBe("TimeoutError");
    expect(await outcomeOf(ask(() => rejectsAfter(5), { timeout: 20 }))).toBe("failed");
  },
);

test("results of the wrong number are all dropped", async () => {
  const { add } = p.batch(() => [rejectsAfter(1), rejectsAfter(1)], { size: 1 });
  expect(await outcomeOf(add(1))).toBe("ChymystError");
});

test("a letter that was answered with a promise cannot be answered again", async () => {
  const box = p.mailbox();
  box.ask(1);
  const letter = await box.receive();
  expect([letter.reply(never()), letter.waiting]).toEqual([true, false]);
  expect(() => letter.fail("again")).toThrow(/^DOUBLE_REPLY/);
});

/** Each gets a promise that rejects long before the slow one lets anybody await it. */
const takers = {
  mapReduce: (slow, early) => p.mapReduce([slow, early], adding),
  "mapReduce of a set": (slow, early) => p.mapReduce(new Set([slow, early]), adding),
  async mapConcurrent(slow, early) {
    for await (const _ of p.mapConcurrent([slow, early], String, { concurrency: 1 }));
  },
  forkJoin(slow, early) {
    const split = (problem) => (problem === "all" ? [slow, early] : undefined);
    return p.forkJoin("all", { split, solve: (part) => part, join: String, concurrency: 1 });
  },
  workList: (slow, early) => p.workList([slow, early], { work: (item) => item, concurrency: 1 }),
  batch(slow, early) {
    const { add } = p.batch((values) => values, { size: 2 });
    slow.then(add);
    return add(early);
  },
  channel(slow, early, { send, receive } = p.channel(1)) {
    send(early);
    return slow.then(() => receive());
  },
  exchanger(slow, early, { exchange } = p.exchanger()) {
    exchange(early);
    return slow.then(exchange);
  },
  pairUp(slow, early, { left, right } = p.pairUp()) {
    left(early);
    return slow.then(right);
  },
};

test.each(Object.entries(takers))("%s gives an early rejection to its caller alone", async (_, take) => {
  expect(await outcomeOf(take(sleep(30), rejectsAfter(1)))).toBe("failed");
});
