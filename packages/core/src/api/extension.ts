// What other packages plug into the engine.

import type { ReactionError } from "./errors.ts";
import type { Molecule, WaitOptions } from "./input.ts";
import type { Job } from "./reaction.ts";
import type { Clock, Site } from "./site.ts";

/** A job that its pool has started. */
export interface Runnable extends Job {
  /** Runs one attempt of the body, up to its first `await`. It never throws. */
  run(): void;
  /** For a runtime that stops early: tells the pool, once and for all, that the job has ended, though its body has not. */
  abandon(): void;
}

/** Takes the place of the event loop for one site. */
export interface Runtime {
  readonly clock: Clock;
  /** Must see that `job.run()` is called once, and not from inside this call. Jobs on `inlinePool` do not come here. */
  enqueue(job: Runnable): void;
  /** From 0 up to 1, for the jitter of a retry. Without it there is none, so that runs repeat. */
  random?(): number;
  /** Gets what would be printed and kept in `errorLog()`. */
  log?(error: ReactionError): void;
  /**
   * Replaces "oldest first": wherever matching has a choice, it tries the candidates in the order that this gives,
   * and reads no further than it needs. Every candidate must be given. A reaction with `lowestFirst` keeps its order.
   */
  readonly order?: (<T>(candidates: T[]) => Iterable<T>) | undefined;
}

/** Hooks on every site of the process. */
export interface Extension {
  /** Sees each new site before its static molecules are emitted, and may give it a runtime. The first given wins. */
  site?(site: Site): Runtime | undefined;
  /** Sees each blocking emit, in the caller's async context, and returns the promise that the caller gets. */
  call?(reply: Promise<unknown>, molecule: Molecule, value: unknown, wait?: WaitOptions): Promise<unknown>;
  /** Hears of each `tryEmit` before it is decided. One that fails leaves no event, though it has read the soup. */
  tried?(molecule: Molecule): void;
  /** Hears of each offer of a `choose`, before any is emitted. Whether a later one is emitted depends on the soup. */
  offered?(molecule: Molecule): void;
  /** Hears that the event loop is about to run bodies, which are those of the sites that have no runtime. */
  wake?(): void;
  /** Wraps each run of bodies and listeners, so that an async context can be kept from them. Must call `run` at once. */
  detach?(run: () => void): void;
}

/** Where a bound molecule's emits go. */
export interface Port {
  /** For a plain or static molecule. */
  emit(value: unknown): void;
  /** For a blocking molecule. What it throws becomes the call's rejection. */
  call(value: unknown, options: WaitOptions | undefined): Promise<unknown>;
  /** For a static molecule: the last value emitted. */
  readonly value: unknown;
}
