import type { Reaction } from "../declare/reaction.ts";

/**
 * Decides when a body runs. A pool only gives leave: the engine then runs the body on its own queue, so no pool can
 * cause re-entry, overflow the stack or starve the event loop.
 */
export interface Pool {
  /**
   * Gets each match as it is made, in order. The pool must start or refuse the job, now or later.
   * To throw is to refuse it.
   */
  submit(job: Job): void;
}

/** A match: a reaction, and the inputs that it has consumed. */
export interface Job {
  readonly reaction: Reaction;
  /** The input values (not the calls). */
  readonly inputs: readonly unknown[];
  readonly pool: Pool;
  /** Lets the body run. Bodies run in the order started, and never inside this call. */
  start(options?: StartOptions): void;
  /** Fails the job as if its body had thrown the error, with no retry. */
  refuse(error: unknown): void;
}

/** How a pool follows a job that it starts. */
export interface StartOptions {
  /** Called once, when the job has ended, well or badly. That is after its last attempt. */
  onEnd?: (() => void) | undefined;
  /** Wraps each attempt. It must call `body`, and return its result or a promise that settles with it. */
  around?: ((body: () => unknown) => unknown) | undefined;
}

/** The pool of a site that is given none: every body starts soon, in a microtask. */
export const defaultPool: Pool = { submit: (job) => job.start() };

/**
 * Runs bodies before the outermost emit returns, so no timeout or abort can come between a match and its body.
 * For short bodies that call no user code and come to an end.
 */
export const inlinePool: Pool = { submit: (job) => job.start() };
