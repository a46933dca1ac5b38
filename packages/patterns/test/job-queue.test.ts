// What `jobQueue` refuses, and its times on a fake clock. Its main suite, for both kinds of site, is in @chymyst/redis.
import { site } from "@chymyst/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { jobQueue } from "../src/index.ts";

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const nothing = () => {};
const stranger = jobQueue("stranger", nothing);
const refusal = (text) => expect.objectContaining({ code: "BAD_ARGUMENT", message: expect.stringContaining(text) });

function open(handle, options) {
  const errors = [];
  const queue = jobQueue("mail", handle, options);
  return { queue, errors, mailer: site({ onError: ({ cause }) => errors.push(cause) }, ...queue.reactions) };
}

/** A handler that notes the time of each attempt, in tens: when a busy engine yields, a fake millisecond passes. */
function timed(then = nothing) {
  const times = [];
  return { times, handle: (data) => times.push(Date.now() - (Date.now() % 10)) && then(data) };
}

test.each([
  [["", nothing], "The name"],
  [["mail"], "The handler"],
  ...[
    [null, "for options"],
    [{ attempts: 3 }, "attempts (string). Pass only concurrency"],
    [{ concurrency: 0 }, "concurrency is 0"],
    [{ groupConcurrency: "2" }, "groupConcurrency is 2 (string)"],
    [{ rate: 10 }, "{ limit, interval }"],
    [{ rate: { max: 1, duration: 1 } }, "only limit, interval"],
    [{ rate: { limit: 1.5, interval: 1 } }, "rate.limit"],
    [{ rate: { limit: 1 } }, "rate.interval"],
    [{ retry: { attempts: 0 } }, "retry.attempts"],
    [{ retry: { attempts: 2, backoff: 1 } }, "backoff"],
    [{ timeout: 0 }, "timeout is 0"],
    [{ keepDone: -1 }, "keepDone"],
    [{ keepFailed: Number.NaN }, "keepFailed"],
    [{ onFailed: true }, "onFailed"],
    [{ childQueues: ["stranger"] }, "childQueues"],
    [{ childQueues: [jobQueue("mail", nothing)] }, "A second queue's name"],
  ].map(([options, text]) => [["mail", nothing, options], text]),
])("jobQueue refuses bad arguments (%#)", (args, text) => {
  expect(() => jobQueue(...args)).toThrow(refusal(text));
});

test.each([
  [(q) => q.add(1, { jobId: "a" }), "only id, delay"],
  [(q) => q.add(1, "a"), "for options"],
  [(q) => q.add(1, { id: "" }), "id is"],
  [(q) => q.add(1, { id: Object.create(null) }), "id is an object"],
  [(q) => q.add(1, { delay: Infinity }), "delay"],
  [(q) => q.add(1, { priority: Number.NaN }), "priority"],
  [(q) => q.add(1, { group: null }), "group"],
  [(q) => q.add(1, { children: [{ queue: "mail" }] }), "what child() returns"],
  [(q) => q.add(1, { children: [stranger.child(1)] }), "childQueues"],
  [(q) => q.add(1, { id: 1, children: [q.child(2, { children: [q.child(3, { id: 1 })] })] }), "wait for itself"],
  [(q) => q.pause("60"), "a pause is 60 (string)"],
  [(q) => q.pause(Number.NaN), "a pause is NaN"],
  [(q) => q.pause(-1), "a pause is -1"],
  [(q) => q.cancel(), "The id"],
  [(q) => q.retry({}), "The id"],
  [(q) => q.result(), "The id"],
  [(q) => q.counts(), "The site"],
  [(q) => q.failed({}), "The site"],
  [(q) => q.repeat("r", 1), "for options"],
  [(q) => q.repeat("r", 1, {}), "either { every } or { next }"],
  [(q) => q.repeat("r", 1, { every: 1, next: nothing }), "either"],
  [(q) => q.repeat("r", 1, { every: 0 }), "every is 0"],
  [(q) => q.repeat("r", 1, { next: "0 9 * * *" }), "next is"],
  [(q) => q.repeat("r", 1, { next: (now) => now }), "a later Date"],
  [(q) => q.repeat("r", 1, { next: async () => 5 }), "a later Date"],
])("%s is refused, and emits nothing", async (use, text) => {
  const { queue, mailer } = open(nothing);
  const events = [];
  mailer.subscribe((event) => events.push(event));
  await expect(async () => use(queue)).rejects.toThrow(refusal(text));
  expect(events).toEqual([]);
});

test("delays grow by the factor up to maxDelay, and jitter only shortens them", async () => {
  const gaps = async (retry) => {
    const { times, handle } = timed(() => Promise.reject(new Error("no")));
    open(handle, { retry: { attempts: 5, delay: 1000, factor: 2, maxDelay: 5000, ...retry } }).queue.add(1);
    await vi.advanceTimersByTimeAsync(20_000);
    return times.slice(1).map((time, n) => time - times[n]);
  };
  const full = await gaps({});
  expect(full).toEqual([1000, 2000, 4000, 5000]);
  const shares = (await gaps({ jitter: 0.5 })).map((gap, n) => gap / full[n]);
  expect([new Set(shares).size, shares.every((share) => share >= 0.5 && share <= 1)]).toEqual([4, true]);
  expect(await gaps({ when: () => null.retry })).toEqual([]);
});

test("the rate's window slides, and wastes no time on long jobs", async () => {
  const { times, handle } = timed(() => new Promise(nothing));
  const { queue } = open(handle, { rate: { limit: 2, interval: 100 } });
  queue.add(0);
  await vi.advanceTimersByTimeAsync(30);
  for (const n of [1, 2, 3, 4]) queue.add(n);
  await vi.advanceTimersByTimeAsync(1000);
  expect(times).toEqual([0, 30, 100, 130, 200]);
});

test.each([
  [(q) => q.pause(100), (q) => q.pause(10), 100],
  [(q) => q.pause(100), (q) => q.pause(100), 150],
  [(q) => q.pause(100), (q) => q.resume(), 50],
  [(q) => q.pause(100), (q) => q.pause(), undefined],
  [(q) => q.pause(), (q) => q.pause(10), undefined],
])("after %s, and 50 ms later %s, a job starts at %s", async (first, second, start) => {
  const { times, handle } = timed();
  const { queue } = open(handle);
  first(queue);
  queue.add(1);
  await vi.advanceTimersByTimeAsync(50);
  second(queue);
  await vi.advanceTimersByTimeAsync(1000);
  expect(times[0]).toBe(start);
});

test("a result is kept for a minute, and a failed job for keepFailed", async () => {
  const { queue, mailer } = open((data) => data || Promise.reject(new Error("no")), { keepFailed: 100_000 });
  for (const id of [0, 1]) queue.add(id, { id });
  const after = async (ms) => {
    await vi.advanceTimersByTimeAsync(ms);
    const { done, failed } = await queue.counts(mailer);
    return [done, failed];
  };
  expect([await after(59_990), await after(20)]).toEqual([
    [1, 1],
    [0, 1],
  ]);
  const forgotten = queue.result(1).catch(({ code }) => code);
  expect([await after(40_000), await forgotten, vi.getTimerCount()]).toEqual([[0, 0], "UNKNOWN_JOB", 0]);
});

test("to declare a repeat again keeps its times, unless they have changed", async () => {
  const { times, handle } = timed();
  const { queue } = open(handle);
  const multipleOf = (step) => ({ next: (date) => (Math.floor(date / step) + 1) * step });
  for (const timing of [
    { every: 100 },
    { every: 100 },
    { every: 40 },
    multipleOf(200),
    multipleOf(200),
    multipleOf(50),
  ]) {
    queue.repeat("r", 1, timing);
    await vi.advanceTimersByTimeAsync(70);
  }
  expect(times).toEqual([100, 180, 400]);
});

test("an interval does not drift, and of the turns that it misses one is made up for", async () => {
  const { times, handle } = timed();
  open(handle).queue.repeat("r", 1, { every: 100 });
  for (const stall of [0, 130, 0, 450, 0]) {
    vi.advanceTimersByTime(stall); // no body runs meanwhile
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(times).toEqual([100, 230, 300, 400, 880, 900, 1000]);
});

test("a next() that throws is reported, and the repeat goes on once it is declared again", async () => {
  const { times, handle } = timed();
  const { queue, errors } = open(handle);
  queue.repeat("r", 1, { next: (date) => (date < 100 ? 100 : null.next) });
  await vi.advanceTimersByTimeAsync(500);
  queue.repeat("r", 1, { next: (date) => (date < 600 ? 600 : null) });
  await vi.advanceTimersByTimeAsync(500);
  expect([times, errors]).toEqual([[100, 600], [expect.any(TypeError)]]);
});

test("a repeat whose function no worker has is told of once, and goes on when one has", async () => {
  const { times, handle } = timed();
  const { queue, mailer } = open(handle);
  const declare = mailer.molecules.find(({ name }) => name === "mail.declare");
  declare({ id: "r", job: { id: "r", data: 1, repeated: true }, due: 100 }); // as from another process
  await vi.advanceTimersByTimeAsync(100_000);
  expect(await queue.failed(mailer)).toMatchObject([{ data: 1, error: refusal("every process that runs jobs") }]);
  queue.repeat("r", 1, { next: (date) => (date < 101_000 ? 101_000 : null) });
  await vi.advanceTimersByTimeAsync(5000);
  expect(times).toEqual([101_000]);
});

test("a job that is cancelled in the tick of its add never starts", async () => {
  const { times, handle } = timed();
  const { queue, mailer } = open(handle);
  queue.add(1, { id: 1 });
  queue.cancel(1);
  await mailer.idle();
  expect(times).toEqual([]);
});

test("a parent hears of a child whose queue is on no site", async () => {
  const { queue } = open((_, { children }) => children[0].reason.code, { childQueues: [stranger] });
  queue.add(1, { id: 1, children: [stranger.child(1)] });
  expect(await queue.result(1)).toBe("UNBOUND");
});
