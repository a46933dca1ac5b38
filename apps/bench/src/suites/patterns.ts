import assert from "node:assert/strict";
import { type Race, type Suite, scaled, type Trial } from "../suite.ts";

const WORKERS = 100;
const TURNS = scaled(500);
const TASKS = scaled(20_000);
const SENDERS = 4;
const EACH = scaled(25_000);
const CAPACITY = 16;

type Run = (task: () => Promise<void>) => Promise<unknown>;

/** Each library's way to run tasks, `size` at a time. */
const limiters: Record<string, (size: number) => Promise<Run>> = {
  chymyst: async (size) => (await import("@chymyst/patterns")).semaphore(size).run,
  async "async-sema"(size) {
    const sema = new (await import("async-sema")).Sema(size, { capacity: WORKERS });
    return async (task) => {
      await sema.acquire();
      try {
        return await task();
      } finally {
        sema.release();
      }
    };
  },
  async "async-mutex"(size) {
    const { Mutex, Semaphore } = await import("async-mutex");
    const lock = size === 1 ? new Mutex() : new Semaphore(size);
    return (task) => lock.runExclusive(task);
  },
  "p-limit": async (size) => (await import("p-limit")).default(size),
  async "p-queue"(size) {
    const queue = new (await import("p-queue")).default({ concurrency: size });
    return (task) => queue.add(task);
  },
};

/** `callers` callers at once, each of which runs `turns` tasks, one after another. */
function limited(name: string, goal: number, size: number, callers: number, turns: number): Race {
  const trial = (run: Run): Trial => ({
    operations: callers * turns,
    async run() {
      const seen = { running: 0, most: 0, ended: 0 };
      const task = async (): Promise<void> => {
        seen.most = Math.max(seen.most, ++seen.running);
        await null;
        seen.running--;
        seen.ended++;
      };
      const caller = async (): Promise<void> => {
        for (let turn = 0; turn < turns; turn++) await run(task);
      };
      await Promise.all(Array.from({ length: callers }, turns === 1 ? () => run(task) : caller));
      assert.deepEqual(seen, { running: 0, most: size, ended: callers * turns });
    },
  });
  const names = Object.keys(limiters);
  return {
    name,
    ratios: [
      { of: "chymyst", to: names.slice(1), goal },
      { of: "chymyst", to: ["async-mutex", "p-limit", "p-queue"] },
    ],
    contestants: Object.fromEntries(names.map((name) => [name, async () => trial(await limiters[name]!(size))])),
  };
}

/** `carry` resolves to the sum that each receiver got. */
function carrying(carry: () => Promise<readonly number[]>): Trial {
  return {
    operations: SENDERS * EACH,
    async run() {
      const total = (await carry()).reduce((a, b) => a + b);
      assert.equal(total, (SENDERS * EACH * (EACH + 1)) / 2);
    },
  };
}

/** Senders and receivers that are async functions. `read` gets the number out of what `receive` resolves to. */
function awaiting<Got>(
  open: () => { send: (n: number) => Promise<unknown>; receive: () => Promise<Got> },
  read: (got: Got) => number | undefined,
): Trial {
  return carrying(() => {
    const { send, receive } = open();
    const sender = async (): Promise<number> => {
      for (let n = 1; n <= EACH; n++) await send(n);
      return 0;
    };
    const receiver = async (): Promise<number> => {
      let sum = 0;
      for (let n = 1; n <= EACH; n++) sum += read(await receive())!;
      return sum;
    };
    return Promise.all([sender, receiver].flatMap((party) => Array.from({ length: SENDERS }, party)));
  });
}

export default [
  limited("`semaphore(1).run`, 100 contending tasks", 1.1, 1, WORKERS, TURNS),
  limited("20,000 tasks through `semaphore(8).run`", 1, 8, TASKS, 1),
  {
    name: "`channel(16)`, 4 senders and 4 receivers",
    ratios: [
      { of: "chymyst", to: ["@thi.ng/csp", "Effect", "web streams"], goal: 1 },
      { of: "chymyst", to: ["Effect"] },
      { of: "chymyst", to: ["web streams"] },
    ],
    contestants: {
      async chymyst() {
        const { channel } = await import("@chymyst/patterns");
        return awaiting(() => channel<number>(CAPACITY), Number);
      },
      async "@thi.ng/csp"() {
        const { channel } = await import("@thi.ng/csp");
        return awaiting(() => {
          const numbers = channel<number>(CAPACITY);
          return { send: (n) => numbers.write(n), receive: () => numbers.read() };
        }, Number);
      },
      async Effect() {
        const { Effect, Queue } = await import("effect");
        const program = Effect.gen(function* () {
          const numbers = yield* Queue.bounded<number>(CAPACITY);
          const sender = Effect.gen(function* () {
            for (let n = 1; n <= EACH; n++) yield* Queue.offer(numbers, n);
            return 0;
          });
          const receiver = Effect.gen(function* () {
            let sum = 0;
            for (let n = 1; n <= EACH; n++) sum += yield* Queue.take(numbers);
            return sum;
          });
          const parties = [sender, receiver].flatMap((party) => Array.from({ length: SENDERS }, () => party));
          return yield* Effect.all(parties, { concurrency: "unbounded" });
        });
        return carrying(() => Effect.runPromise(program));
      },
      "web streams": () =>
        awaiting(
          () => {
            const { readable, writable } = new TransformStream<number, number>({}, {}, { highWaterMark: CAPACITY });
            const [writer, reader] = [writable.getWriter(), readable.getReader()];
            return { send: (n) => writer.write(n), receive: () => reader.read() };
          },
          ({ value }) => value,
        ),
    },
  },
] satisfies Suite;
