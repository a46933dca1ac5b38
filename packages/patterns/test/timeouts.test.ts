// A timeout says what its call was waiting for, in words that need no knowledge of the recipe's chemistry.
import { expect, test, vi } from "vitest";
import * as p from "../src/index.ts";
import { never, quiet, watch } from "./stage.ts";

const name = "mine";
const soon = { timeout: 1 };
const things = { create: () => ({}), destroy() {}, max: 1, name };

/** Starts what stands in the way, and then the call that times out. */
async function behind(...calls) {
  for (const call of calls.slice(0, -1)) {
    watch(call());
    await quiet();
  }
  return calls.at(-1)();
}
const taken = (run, options) =>
  behind(
    () => run(never),
    () => run(never, { ...soon, ...options }),
  );

const waits = {
  allDone: () => p.allDone(1, { name }).wait(soon),
  barrier: () => p.barrier(2, { name }).wait(soon),
  "batch, not yet full": () => p.batch(never, { size: 2, name }).add(1, soon),
  "batch, being handled": () => p.batch(never, { size: 1, name }).add(1, soon),
  "batch.flush": ({ add, flush } = p.batch(never, { size: 2, name })) => add(1) && flush(soon),
  "channel.receive": () => p.channel(0, { name }).receive(soon),
  "channel.receive, buffered": () => p.channel(1, { name }).receive(soon),
  "channel.send": () => p.channel(0, { name }).send(1, soon),
  "channel.send, buffered": ({ send } = p.channel(1, { name })) => send(1) && send(2, soon),
  criticalSection: (begin = p.criticalSection({ name })) => begin() && begin(soon),
  debounce: () => p.debounce({ delay: 9, name }).run(1, never, soon),
  "debounce.flush": ({ run, flush } = p.debounce({ delay: 9, name })) => run(1, never) && flush(soon),
  exchanger: () => p.exchanger({ name }).exchange(1, soon),
  firstResult: () => p.firstResult([never], { ...soon, name }),
  forkJoin: () => p.forkJoin(1, { split() {}, solve: never, join: never, name }, soon),
  keyedLock: () => taken(p.keyedLock({ name }).run.bind(undefined, 1)),
  "mailbox.ask": () => p.mailbox({ name }).ask(1, soon),
  "mailbox.ask, received": ({ ask, receive } = p.mailbox({ name })) => receive() && ask(1, soon),
  "mailbox.receive": () => p.mailbox({ name }).receive(undefined, soon),
  mapReduce: () => p.mapReduce([1], { map: never, reduce: Math.max, initial: 0, concurrency: 1, name }, soon),
  mutex: () => taken(p.mutex({ name }).run),
  "mutex.idle": ({ run, idle } = p.mutex({ name })) => run(never) && idle(soon),
  pairUp: () => p.pairUp({ name }).left(1, soon),
  parallelAnd: () => p.parallelAnd([never], { ...soon, name }),
  parallelOr: () => p.parallelOr([never], { ...soon, name }),
  rateLimit: () => taken(p.rateLimit({ limit: 1, interval: 99, name }).run),
  "rateLimit, behind another": ({ wait } = p.rateLimit({ limit: 1, interval: 99, name })) =>
    behind(wait, wait, () => wait(soon)),
  rendezvous: () => p.rendezvous(2, { name }).wait(soon),
  "resourcePool, exhausted": () => taken(p.resourcePool(things).run),
  "resourcePool, creating": () => p.resourcePool({ ...things, create: never }).acquire(soon),
  "resourcePool, hookTimeout": () => p.resourcePool({ ...things, create: never, hookTimeout: 1 }).acquire(),
  "resourcePool.close": ({ acquire, close } = p.resourcePool(things)) => behind(acquire, () => close(soon)),
  "rwLock.read": ({ read, write } = p.rwLock({ name })) => write(never) && read(never, soon),
  "rwLock.write, behind a reader": ({ read, write } = p.rwLock({ name })) => read(never) && write(never, soon),
  "rwLock.write, behind a writer": () => taken(p.rwLock({ name }).write),
  select: () => p.select([p.channel(0, { name })], soon),
  "semaphore with priorities": () => taken(p.semaphore(1, { name }).run, { priority: 1 }),
  singleFlight: () => p.singleFlight({ name }).run(1, never, soon),
  workList: () => p.workList([1, 2], { work: never, concurrency: 1, name }, soon),
};

test("a timeout has the recipe's name, and says what the call was waiting for", async () => {
  const reasons = {};
  const opening = /^TIMEOUT: "mine\.\w+" had no reply from "mine" within 1 ms\. /;
  for (const [kind, wait] of Object.entries(waits)) {
    const call = watch(wait());
    for (let round = 0; round < 5 && call.state === "pending"; round++) {
      await quiet();
      await vi.advanceTimersByTimeAsync(1);
    }
    expect(call.error?.message, kind).toMatch(opening);
    reasons[kind] = call.error.message.replace(opening, "");
  }
  expect(
    Object.entries(reasons)
      .map((entry) => entry.join(": "))
      .join("\n"),
  ).toMatchInlineSnapshot(`
    "allDone: "finish" lacks work remaining(0).
    barrier: "let a batch through" lacks mine.wait × 2.
    batch, not yet full: "handle a full batch" lacks mine.add × 2. "handle a batch that is due" lacks the end of the delay. "flush" lacks mine.flush.
    batch, being handled: The body of "handle a full batch" has it, and has not ended.
    batch.flush: The body of "flush" has it, and has not ended.
    channel.receive: "take from the buffer" lacks a buffered value. "hand over" lacks mine.send. "refuse" lacks the end of the channel.
    channel.receive, buffered: "take from the buffer" lacks a buffered value. "refuse" lacks the end of the channel.
    channel.send: "buffer a value" lacks free space. "hand over" lacks mine.receive. "hand to a select" lacks mine.select.
    channel.send, buffered: "buffer a value" lacks free space.
    criticalSection: "enter" lacks mine.release.
    debounce: "run once the key is quiet" lacks after(a burst of calls(by itsKey), …). "run early" lacks a flush.
    debounce.flush: "finish flushing" lacks none(running task) (1 held by bodies).
    exchanger: "swap with a partner" lacks mine.exchange.
    firstResult: "succeed" lacks a task that has succeeded. "give up" lacks upTo(failed task, Infinity).
    forkJoin: "finish" lacks the result of the whole problem. "give up" lacks a failure.
    keyedLock: "take the lock" lacks orElse(lock(by itsKey)) (1 held by bodies).
    mailbox.ask: "deliver a letter" lacks mine.receive.
    mailbox.ask, received: The body of "deliver a letter" deferred it, and nothing has answered.
    mailbox.receive: "deliver a letter" lacks mine.ask.
    mapReduce: "finish" lacks the sum of all results(by place) and the end of the source(by place). "give up" lacks a failure.
    mutex: "take a permit" lacks mine.release. "wait in line for permits" lacks a weight, priority, pause or resize.
    mutex.idle: "become idle" lacks a moment with no holder or waiter.
    pairUp: "make a pair" lacks mine.right.
    parallelAnd: "answer early" lacks a task that decides it. "answer after all tasks" lacks upTo(ended task, Infinity).
    parallelOr: "answer early" lacks a task that decides it. "answer after all tasks" lacks upTo(ended task, Infinity).
    rateLimit: The body of "wait until the rate limit allows" deferred it, and nothing has answered.
    rateLimit, behind another: "wait until the rate limit allows" lacks none(earlier caller at the limit(by itsKey)).
    rendezvous: "meet" lacks mine.wait × 2. "let a latecomer in" lacks borrow(past meeting).
    resourcePool, exhausted: "find or create a resource" lacks room in the pool. "reuse a resource" lacks a released resource.
    resourcePool, creating: The body of "find or create a resource" deferred it, and nothing has answered.
    resourcePool, hookTimeout: The body of "mine.create" has it, and has not ended.
    resourcePool.close: "finish closing" lacks resources(0).
    rwLock.read: "start reading" lacks a lock that no writer holds or awaits.
    rwLock.write, behind a reader: The body of "wait for the readers to end" deferred it, and nothing has answered.
    rwLock.write, behind a writer: "wait for the readers to end" lacks a lock that no writer holds or awaits.
    select: "take from the buffer" lacks a buffered value. "hand to a select" lacks mine.send. "refuse" lacks the end of all its channels(by caller).
    semaphore with priorities: The body of "wait in line for permits" deferred it, and nothing has answered.
    singleFlight: "share the outcome" lacks the end of the task(by itsKey).
    workList: "finish" lacks items in progress(0) and none(waiting item). "give up" lacks a failure."
  `);
});
