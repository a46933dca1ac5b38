import assert from "node:assert/strict";
import { go, m, site } from "@chymyst/core";
import { WorkerPool } from "@chymyst/pools";
import * as tasks from "../pool-tasks.ts";
import { type Race, type Suite, scaled, type Trial } from "../suite.ts";

const TINY = scaled(10_000);
const CALLS = scaled(2_000);
const RANGES = 40;
const WIDTH = scaled(50_000);
const WORKERS = 2;

const module = new URL("../pool-tasks.js", import.meta.url);

type Export = "add" | "addBoxed";
type Sum = ReturnType<(typeof tasks)[Export]>;

interface Adder {
  add(a: number, b: number): Promise<Sum>;
  close(): Promise<void>;
}

const adders: Record<string, (name: Export) => Adder | Promise<Adder>> = {
  chymyst(name) {
    const pool = new WorkerPool<typeof tasks>(module, { size: WORKERS });
    return { add: (a, b) => pool.run(name, { a, b }), close: () => pool.close() };
  },
  async piscina(name) {
    const { Piscina } = await import("piscina");
    const pool = new Piscina({ filename: module.href, name, minThreads: WORKERS, maxThreads: WORKERS });
    return { add: (a, b) => pool.run({ a, b }), close: () => pool.destroy() };
  },
  async tinypool(name) {
    const { Tinypool } = await import("tinypool");
    const pool = new Tinypool({ filename: module.href, name, minThreads: WORKERS, maxThreads: WORKERS });
    return { add: (a, b) => pool.run({ a, b }), close: () => pool.destroy() };
  },
};

/** Each pool, doing the same work with the same export. */
function adding(name: Export, operations: number, work: (adder: Adder) => Promise<Sum[]>): Race["contestants"] {
  const trial = (adder: Adder): Trial => ({
    operations,
    close: adder.close,
    async run() {
      const sums = await work(adder);
      assert(sums.length === operations && sums.every((sum, n) => (typeof sum === "number" ? sum : sum.sum) === n + 1));
    },
  });
  return Object.fromEntries(Object.entries(adders).map(([pool, make]) => [pool, async () => trial(await make(name))]));
}

function burst({ add }: Adder): Promise<Sum[]> {
  return Promise.all(Array.from({ length: TINY }, (_, n) => add(n, 1)));
}

function primesBelow(limit: number): number {
  const composite = new Uint8Array(limit);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (composite[n]) continue;
    count++;
    for (let multiple = n * n; multiple < limit; multiple += n) composite[multiple] = 1;
  }
  return count;
}

function primes(bodyFor: (found: (count: number) => void) => (range: tasks.Range) => unknown): Trial {
  const range = m<tasks.Range>("range");
  const found = m<number>("found");
  const total = m.static(0, "total");
  const counting = site(
    go([range], bodyFor(found)),
    go([total, found], (sum, count) => total(sum + count)),
  );
  const expected = primesBelow(RANGES * WIDTH);
  return {
    operations: RANGES,
    async run() {
      const before = total.value;
      for (let n = 0; n < RANGES; n++) range({ from: n * WIDTH, to: (n + 1) * WIDTH });
      await counting.idle();
      assert.equal(total.value - before, expected);
    },
  };
}

export default [
  {
    name: "CPU-bound reactions: the primes below 2,000,000, in 40 ranges",
    ratios: [{ of: "2 workers", to: ["one thread"], goal: 1.7 }],
    contestants: {
      "2 workers"() {
        const pool = new WorkerPool<typeof tasks>(module, { size: WORKERS });
        return { ...primes((found) => pool.body("countPrimes", { found })), close: () => pool.close() };
      },
      "one thread": () => primes((found) => (range) => tasks.countPrimes(range, { found })),
    },
  },
  {
    name: "10,000 tiny tasks at once, on 2 workers",
    ratios: [
      { of: "chymyst", to: ["piscina"], goal: 10 },
      { of: "chymyst", to: ["tinypool"] },
    ],
    contestants: adding("add", TINY, burst),
  },
  {
    // A number comes back through shared memory, and an object in a message of its own.
    name: "10,000 tiny tasks at once, each returning an object",
    ratios: [{ of: "chymyst", to: ["piscina", "tinypool"] }],
    contestants: adding("addBoxed", TINY, burst),
  },
  {
    name: "Tiny tasks one after another, on 2 workers",
    ratios: [{ of: "chymyst", to: ["piscina", "tinypool"] }],
    contestants: adding("add", CALLS, async ({ add }) => {
      const sums: Sum[] = [];
      for (let n = 0; n < CALLS; n++) sums.push(await add(n, 1));
      return sums;
    }),
  },
] satisfies Suite;
