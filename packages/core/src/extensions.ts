import type { Molecule } from "./declare/molecule.ts";
import type { ReactionError } from "./errors.ts";
import type { Clock } from "./run/clock.ts";
import type { Job } from "./run/pool.ts";
import type { Site } from "./site.ts";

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
  /** Gets what would be printed and kept in `errorLog()`. */
  log?(error: ReactionError): void;
  /**
   * Replaces "oldest first": wherever matching has a choice, it tries the candidates in the order that this gives,
   * and reads no further than it needs. Every candidate must be given.
   */
  readonly order?: (<T>(candidates: T[]) => Iterable<T>) | undefined;
}

/** Hooks on every site of the process. */
export interface Extension {
  /** Sees each new site before its static molecules are emitted, and may give it a runtime. The first given wins. */
  site?(site: Site): Runtime | undefined;
  /** Sees each blocking emit, in the caller's async context, and returns the promise that the caller gets. */
  call?(reply: Promise<unknown>, molecule: Molecule, value: unknown): Promise<unknown>;
  /** Hears that the event loop is about to run bodies, which are those of the sites that have no runtime. */
  wake?(): void;
  /** Wraps each run of bodies and listeners, so that an async context can be kept from them. Must call `run` at once. */
  detach?(run: () => void): void;
}

export let extensions: readonly Extension[] = [];

/** Adds an extension, and returns the way to remove it. */
export function extend(extension: Extension): () => void {
  extensions = [...extensions, extension];
  return () => {
    extensions = extensions.filter((other) => other !== extension);
  };
}

/** Calls `run` inside every extension's `detach`. */
export function detached(run: () => void): void {
  if (extensions.length === 0) run();
  else extensions.reduce(wrap, run)();
}

function wrap(run: () => void, extension: Extension): () => void {
  return extension.detach ? () => extension.detach?.(run) : run;
}
