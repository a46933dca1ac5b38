// Each recipe that is an object with methods, against a model of a few lines.
import { channel, keyedLock, mutex, rwLock, semaphore } from "@chymyst/patterns";
import fc from "fast-check";
import { expect, test } from "vitest";
import { linearizable } from "../src/index.ts";

const effort = { programs: 40, runs: 25 };
const patience = fc.constantFrom({}, { timeout: 10 });

const buffer = (capacity, claimed = capacity) => ({
  model(until) {
    const items = [];
    let isClosed = false;
    return {
      send(value) {
        if (isClosed) throw new Error("closed");
        until(items.length < claimed);
        items.push(value);
      },
      receive() {
        until(items.length > 0 || isClosed);
        if (items.length === 0) throw new Error("closed");
        return items.shift();
      },
      close: () => void (isClosed = true),
    };
  },
  subject: () => channel(capacity),
  operations: (task) => ({ send: [fc.nat(), patience], receive: [patience], ...(task === 0 && { close: [] }) }),
});

test.each([1, 2, Infinity])("a channel of capacity %d is a bounded queue", (capacity) =>
  linearizable(buffer(capacity), effort),
);

test.each([1, 3])("and one of 2 is no queue of %i", (claimed) =>
  expect(linearizable(buffer(2, claimed), effort)).rejects.toThrow("No order of these calls"),
);

/** Each task gives back what it took last, if anything. */
const permits = (size, make, heaviest) => ({
  model(until) {
    const held = [[], [], []];
    const free = () => held.flat().reduce((left, weight) => left - weight, size);
    return {
      acquire: (task, weight) => until(weight <= free()) ?? void held[task].push(weight),
      tryAcquire: (task) => free() > 0 && held[task].push(1) > 0,
      release: (task) => void held[task].pop(),
    };
  },
  subject() {
    const [gate, held] = [make(), [[], [], []]];
    return {
      acquire: async (task, weight, wait) => void held[task].push(await gate.acquire({ weight, ...wait })),
      tryAcquire(task) {
        const release = gate.tryAcquire();
        return !!release && held[task].push(release) > 0;
      },
      release: (task) => void held[task].pop()?.(),
    };
  },
  operations: (task) => ({
    acquire: [fc.constant(task), fc.integer({ min: 1, max: heaviest }), patience],
    release: [fc.constant(task)],
    // Behind a heavier caller, it rightly refuses a permit that is free.
    ...(heaviest === 1 && { tryAcquire: [fc.constant(task)] }),
  }),
});

test.each([
  ["a mutex", permits(1, () => mutex(), 1)],
  ["a semaphore", permits(2, () => semaphore(2), 1)],
  ["a semaphore with weights", permits(3, () => semaphore(3), 3)],
])("%s is a count of permits", (_, specification) => linearizable(specification, { ...effort, calls: 4 }));

/** Two accounts, whose every read and write is a wait. `guards` gives the lock for reading, and that for writing. */
const bank = (guards) => ({
  model() {
    const balances = { a: 0, b: 0 };
    return {
      deposit: (key) => ++balances[key],
      move: (from, to) => [--balances[from], ++balances[to]],
      total: () => balances.a + balances.b,
    };
  },
  subject({ pause }) {
    const [reading, writing] = guards();
    const balances = { a: 0, b: 0 };
    const add = async (key, amount) => {
      const before = balances[key];
      await pause();
      return (balances[key] = before + amount);
    };
    return {
      deposit: (key, wait) => writing([key], () => add(key, 1), wait),
      move: (from, to, wait) => writing([from, to], async () => [await add(from, -1), await add(to, 1)], wait),
      total: (wait) => reading(["a", "b"], async () => balances.a + (await pause().then(() => balances.b)), wait),
    };
  },
  operations: {
    deposit: [fc.constantFrom("a", "b"), patience],
    move: [fc.constantFrom("a", "b"), fc.constantFrom("a", "b"), patience],
    total: [patience],
  },
});

const anyKeys = (run) => (_, task, wait) => run(task, wait);
const twice = (guard) => [guard, guard];

test.each([
  ["a mutex", () => twice(anyKeys(mutex().run))],
  ["a keyed lock", () => twice(keyedLock().run)],
  ["a read-write lock", ({ read, write } = rwLock()) => [read, write].map(anyKeys)],
])("%s makes a bank atomic", (_, guards) => linearizable(bank(guards), effort));

test.each([
  ["a semaphore of two", () => twice(anyKeys(semaphore(2).run))],
  ["a read lock", () => twice(anyKeys(rwLock().read))],
])("%s does not", (_, guards) => expect(linearizable(bank(guards), effort)).rejects.toThrow("No order of these calls"));
