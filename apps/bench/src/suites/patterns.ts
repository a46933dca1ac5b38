import assert from "node:assert/strict";
import { awaiting, CAPACITY, carrying, cspChannel, EACH, SENDERS } from "../carrying.ts";
import { type Race, type Suite, scaled, type Trial } from "../suite.ts";

const WORKERS = 100;
const TURNS = scaled(500);
const TASKS = scaled(20_000);
const POOL = 8;
const PAGE = 100;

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

/** 100 callers share 8 things. `run` lends one to a task. */
async function pooling(open: (create: () => Promise<Thing>) => Lender): Promise<Trial> {
  const turns = scaled(100);
  let made = 0;
  const { run, close } = open(async () => ({ id: made++, busy: false }));
  // All are made before the timing begins.
  const untilFull = async (): Promise<void> => {
    while (made < POOL) await new Promise(setImmediate);
  };
  await Promise.all(Array.from({ length: POOL }, () => run(untilFull)));
  return {
    operations: WORKERS * turns,
    close,
    async run() {
      let ended = 0;
      const task = async (thing: Thing): Promise<void> => {
        assert.ok(!thing.busy);
        thing.busy = true;
        await null;
        thing.busy = false;
        ended++;
      };
      const caller = async (): Promise<void> => {
        for (let turn = 0; turn < turns; turn++) await run(task);
      };
      await Promise.all(Array.from({ length: WORKERS }, caller));
      assert.deepEqual([made, ended], [POOL, WORKERS * turns]);
    },
  };
}

interface Thing {
  readonly id: number;
  busy: boolean;
}

interface Lender {
  run(task: (thing: Thing) => Promise<void>): Promise<unknown>;
  close(): Promise<void>;
}

const destroy = async (): Promise<void> => {};

/** Doubles some numbers, 8 at a time, and reads the results in order. */
function mapping(map: (numbers: number[], double: (n: number) => Promise<number>) => AsyncIterable<number>): Trial {
  const numbers = Array.from({ length: TASKS }, (_, n) => n);
  const double = async (n: number): Promise<number> => {
    await null;
    return 2 * n;
  };
  return {
    operations: TASKS,
    async run() {
      let inPlace = 0;
      for await (const doubled of map(numbers, double)) if (doubled === 2 * inPlace) inPlace++;
      assert.equal(inPlace, TASKS);
    },
  };
}

/** Requests, one after another. Each makes a loader with a cache, and asks it for 1,000 keys twice over, in one tick. */
function loading(
  open: (fetch: (keys: readonly number[]) => Promise<number[]>) => (key: number) => Promise<number>,
): Trial {
  const [requests, keys] = [scaled(20), 10 * PAGE];
  return {
    operations: requests * 2 * keys,
    async run() {
      for (let request = 0; request < requests; request++) {
        const sizes: number[] = [];
        const load = open(async (some) => {
          sizes.push(some.length);
          return some.map((key) => -key);
        });
        const rows = await Promise.all(Array.from({ length: 2 * keys }, (_, n) => load(n % keys)));
        assert.ok(rows.every((row, n) => row === -(n % keys)));
        assert.deepEqual(sizes, Array(keys / PAGE).fill(PAGE));
      }
    },
  };
}

export default [
  limited("`semaphore(1).run`, 100 contending tasks", 1.1, 1, WORKERS, TURNS),
  limited("20,000 tasks through `semaphore(8).run`", 1.5, 8, TASKS, 1),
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
      "@thi.ng/csp": cspChannel,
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
  {
    name: "`resourcePool` of 8, 100 contending tasks",
    ratios: [{ of: "chymyst", to: ["generic-pool", "tarn"], goal: 1 }],
    contestants: {
      async chymyst() {
        const { resourcePool } = await import("@chymyst/patterns");
        return pooling((create) => resourcePool({ create, destroy, max: POOL }));
      },
      async "generic-pool"() {
        const { createPool } = await import("generic-pool");
        return pooling((create) => {
          const pool = createPool({ create, destroy }, { max: POOL });
          return { run: (task) => pool.use(task), close: () => pool.drain().then(() => pool.clear()) };
        });
      },
      async tarn() {
        const { Pool } = await import("tarn");
        return pooling((create) => {
          const pool = new Pool<Thing>({ create, destroy, min: 0, max: POOL });
          return {
            async run(task) {
              const thing = await pool.acquire().promise;
              try {
                return await task(thing);
              } finally {
                pool.release(thing);
              }
            },
            close: async () => void (await pool.destroy()),
          };
        });
      },
    },
  },
  {
    name: "`mapConcurrent`, 20,000 items, 8 at a time, in order",
    ratios: [{ of: "chymyst", to: ["p-map"], goal: 1 }],
    contestants: {
      async chymyst() {
        const { mapConcurrent } = await import("@chymyst/patterns");
        return mapping((numbers, double) => mapConcurrent(numbers, double, { concurrency: POOL }));
      },
      async "p-map"() {
        const { pMapIterable } = await import("p-map");
        return mapping((numbers, double) => pMapIterable(numbers, double, { concurrency: POOL }));
      },
    },
  },
  {
    name: "`batch` with a cache, 2,000 loads of 1,000 keys, in batches of 100",
    ratios: [{ of: "chymyst", to: ["dataloader"], goal: 1 }],
    contestants: {
      async chymyst() {
        const { batch } = await import("@chymyst/patterns");
        // As in the cookbook's page on loaders.
        return loading((fetch) => {
          const cache = new Map<number, Promise<number>>();
          const handle = (keys: number[]): Promise<number[]> =>
            fetch(keys).catch((error) => {
              for (const key of keys) cache.delete(key);
              throw error;
            });
          const { add } = batch(handle, { size: PAGE, delay: 0 });
          return (key) => {
            if (!cache.has(key)) cache.set(key, add(key));
            return cache.get(key)!;
          };
        });
      },
      async dataloader() {
        const { default: DataLoader } = await import("dataloader");
        return loading((fetch) => {
          const loader = new DataLoader(fetch, { maxBatchSize: PAGE });
          return (key) => loader.load(key);
        });
      },
    },
  },
] satisfies Suite;
