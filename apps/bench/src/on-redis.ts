// What the races against BullMQ share.
import assert from "node:assert/strict";
import { startRedis } from "../../../scripts/redis-server.ts";
import type { Race } from "./suite.ts";

/** The default here, and within the range that BullMQ advises for asynchronous work. */
export const CONCURRENCY = 100;
/** BullMQ is given its jobs in bulk, and keeps none that are done, which is its quickest. */
const BULK = 1000;

export const url = (): string => process.env.BENCH_REDIS_URL!;
export const connection = (): { host: string; port: number } => ({
  host: "127.0.0.1",
  port: Number(new URL(url()).port),
});
export const ownName = (): string => `bench${process.pid}`;

export function server(settings: string[], prepare?: (url: string) => Promise<void>): NonNullable<Race["setUp"]> {
  return async () => {
    const { url, stop } = await startRedis(settings);
    await prepare?.(url);
    return { env: { BENCH_REDIS_URL: url }, tearDown: stop };
  };
}

export function bulks<T>(count: number, make: (n: number) => T): T[][] {
  const all = Array.from({ length: count }, (_, n) => make(n));
  return Array.from({ length: Math.ceil(count / BULK) }, (_, index) => all.slice(index * BULK, (index + 1) * BULK));
}

/** Checks that each run saw every number below `count` once. */
export function tally(count: number): { add(n: number): void; check(): void } {
  let seen: number[] = [];
  return {
    add: (n) => seen.push(n),
    check() {
      assert.deepEqual([seen.length, new Set(seen.filter((n) => n >= 0 && n < count)).size], [count, count]);
      seen = [];
    },
  };
}

/** Resolves when a worker has had `count` more jobs confirmed as done. */
export function completions(worker: import("bullmq").Worker, count: number): Promise<void> {
  return new Promise((resolve) => {
    worker.on("completed", () => {
      if (--count > 0) return;
      worker.removeAllListeners("completed");
      resolve();
    });
  });
}
