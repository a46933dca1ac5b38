/// <reference lib="esnext.disposable" />
import type { Call, WaitOptions } from "@chymyst/core";

export interface ResourcePoolOptions<T> {
  /** If it fails, so does the caller that it was for. The signal aborts at `hookTimeout` or `close`. */
  create: (signal: AbortSignal) => T | PromiseLike<T>;
  /** A failure goes to `errorLog()`. */
  destroy: (thing: T) => unknown;
  /** Asked before a thing is lent again. One that gives false, or fails, is destroyed, and the caller gets another. */
  validate?: ((thing: T, signal: AbortSignal) => boolean | PromiseLike<boolean>) | undefined;
  /** The most things at once, counting those that are being made or destroyed. */
  max: number;
  /** A thing that has been spare for so many milliseconds is destroyed. Default: never. */
  idleTimeout?: number | undefined;
  /** After so many milliseconds, a `create`, `validate` or `destroy` counts as failed. Default: 30,000. */
  hookTimeout?: number | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface ResourcePool<T> extends AsyncDisposable {
  /** Lends a thing to the task until that has ended. The options limit the wait, not the task. */
  run<R>(task: (thing: T) => R, options?: WaitOptions): Promise<Awaited<R>>;
  acquire(options?: WaitOptions): Promise<Lease<T>>;
  /** Rejects waiting and later callers with CLOSED. Resolves once every thing has come back and been destroyed. */
  close(options?: WaitOptions): Promise<void>;
  /** How many things there are, counting those that are being made or destroyed. */
  readonly size: number;
  /** How many are spare. */
  readonly available: number;
  /** How many callers wait, but for those whose thing is being validated. */
  readonly waiting: number;
}

/** A thing on loan. The end of a `using` block releases it. Only the first `release` or `discard` counts. */
export interface Lease<T> extends Disposable {
  readonly value: T;
  release(): void;
  /** Has it destroyed, and not lent again. */
  discard(): void;
}

export interface Spare<T> {
  readonly thing: T;
  /** Higher came back later. */
  readonly turn: number;
}

/** A caller that has been let in, and has yet to get a thing. */
export interface Want<T> {
  readonly call: Call<void, T>;
  /** Whether a thing is being made for it. */
  readonly ordered: boolean;
}

/** The chemistry of one pool, as its methods need it. */
export interface Lender<T> {
  acquire(options?: WaitOptions): Promise<Awaited<T>>;
  release(loan: { thing: T; broken: boolean }): void;
  close(options?: WaitOptions): Promise<void>;
  counts(): Pick<ResourcePool<T>, "size" | "available" | "waiting">;
}
