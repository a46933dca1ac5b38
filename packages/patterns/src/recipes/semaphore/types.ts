/// <reference lib="esnext.disposable" />
import type { Call, WaitOptions } from "@chymyst/core";

export interface SemaphoreOptions {
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface Semaphore {
  /** Waits for permits, and resolves to the way to give them back. */
  acquire(options?: AcquireOptions): Promise<Release>;
  /** Waits for permits, and holds them until the task has ended. The options limit the wait, not the task. */
  run<T>(task: () => T, options?: AcquireOptions): Promise<Awaited<T>>;
  /** Takes permits only if they are free, nobody is waiting, and it is not paused. */
  tryAcquire(options?: Pick<AcquireOptions, "weight">): Release | undefined;
  /** Resolves when no permit is held and nobody is waiting, so it also waits for tasks that tasks add. */
  idle(options?: WaitOptions): Promise<void>;
  /** Changes the size. Holders keep their permits, and a waiter that now needs more than there are rejects in its turn. */
  resize(size: number): void;
  /** Lets nobody in until `resume`. Holders go on. */
  pause(): void;
  resume(): void;
  readonly size: number;
  /** How many permits are taken. */
  readonly held: number;
  /** How many permits are free, paused or not. */
  readonly available: number;
  /** How many callers have yet to be let in. */
  readonly waiting: number;
  readonly paused: boolean;
}

export interface AcquireOptions extends WaitOptions {
  /** How many permits to take at once. Default: 1. */
  weight?: number | undefined;
  /** Higher goes first. Default: 0. */
  priority?: number | undefined;
}

/** Gives the permits back, when called or at the end of a `using` block. Only the first time counts. */
export interface Release extends Disposable {
  (): void;
}

/** Not a molecule, since the getters must read it at any moment. Each change comes with an emit. */
export interface Permits {
  size: number;
  held: number;
  paused: boolean;
}

export interface Claim {
  readonly weight: number;
  readonly priority: number;
}

export interface Door {
  enter(claim: Claim, options?: WaitOptions): Promise<void>;
  tryEnter(claim: Claim): boolean;
  leave(weight: number): void;
}

export interface Line extends Door {
  join(call: Call<unknown, void>, claim: Claim): void;
  /** Lets in whoever now fits. */
  advance(): void;
  length(): number;
}

export interface Doors extends Pick<Semaphore, "idle"> {
  /** For callers that are all alike. */
  readonly queue: Door;
  /** Refers every caller to the line, from now on. */
  line(): Line;
  isReferred(): boolean;
  waiting(): number;
}
