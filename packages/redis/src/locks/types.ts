/// <reference lib="esnext.disposable" preserve="true" />
import type { ReactionError, WaitOptions, Warning } from "@chymyst/core";
import type { ServerOptions } from "../server/options.ts";

/** The argument of `redisLocks`. */
export interface RedisLocksOptions extends ServerOptions {
  /** Processes that open the same name share its locks. */
  name: string;
  /** For how many milliseconds this process may be silent before what it holds goes to others. Default: 30,000. */
  lease?: number | undefined;
  /** Hears of each lease that is lost, and of long outages. Default: print it and keep it in `errorLog()`. */
  onError?: ((error: ReactionError) => void) | undefined;
}

/** Locks that all processes share, each known by its name. One costs nothing, here or in Redis, while nobody uses it. */
export interface RedisLocks extends AsyncDisposable {
  /** What `redisLocks()` found doubtful but not wrong. */
  readonly warnings: readonly Warning[];
  /** Lets one caller in at a time, first come, first served. */
  mutex(name: string): RedisSemaphore;
  /** Shares out `size` permits, strictly first come, first served. */
  semaphore(name: string, size: number): RedisSemaphore;
  /** Lets at most `limit` callers through in any `interval` milliseconds, first come, first served. */
  rateLimit(name: string, options: { limit: number; interval: number }): RedisRateLimit;
  /**
   * Rejects those that wait with CLOSED, lets the holders end, and disconnects. On a timeout or abort it disconnects
   * at once: the holders' signals abort, and their permits come back when the lease ends.
   */
  close(options?: WaitOptions): Promise<void>;
}

export interface RedisSemaphore {
  /** Waits for permits, and resolves to the way to give them back. */
  acquire(options?: RedisAcquireOptions): Promise<RedisRelease>;
  /** Waits for permits, and holds them until the task has ended. The options limit the wait, not the task. */
  run<T>(task: (hold: Hold) => T, options?: RedisAcquireOptions): Promise<Awaited<T>>;
  /** Takes permits only if they are free and nobody is waiting. The options limit the wait for the server's answer. */
  tryAcquire(options?: RedisAcquireOptions): Promise<RedisRelease | undefined>;
}

export interface RedisAcquireOptions extends WaitOptions {
  /** How many permits to take at once. Default: 1. */
  weight?: number | undefined;
}

/** What a holder knows of its permits. */
export interface Hold {
  /** Greater than that of each earlier holder. Let the guarded resource refuse a number below one that it has seen. */
  readonly fence: number;
  /** Aborts with LEASE_LOST once the permits may have gone to another. */
  readonly signal: AbortSignal;
}

/** Gives the permits back, when called or at the end of a `using` block. Only the first time counts. */
export interface RedisRelease extends Hold, Disposable, AsyncDisposable {
  /** Resolves once they can go to the next caller, or the lease is over. It never rejects. */
  (): Promise<void>;
}

export interface RedisRateLimit {
  /** Waits for a slot, and uses it. */
  wait(options?: WaitOptions): Promise<void>;
  /** Waits for a slot, then runs the task. The options limit the wait, not the task. */
  run<T>(task: () => T, options?: WaitOptions): Promise<Awaited<T>>;
}
