// Reactions, and the pools that say when their bodies run.
import type { InputDescription, Inputs, SeenBy } from "./input.ts";

/** What `guard` returns. */
export interface Guard {
  readonly inputs: Inputs;
}

/** The optional second argument of `go`. */
export interface ReactionOptions<I extends Inputs> {
  /** Shows in errors, logs and pictures. Default: the inputs, in chemical notation. */
  name?: string;
  /** One condition on all inputs, or several that must all hold. */
  when?: ((...values: SeenBy<I>) => boolean) | readonly Guard[];
  /** Default: the site's pool. */
  pool?: Pool;
  /** Runs a failed body again, on the same inputs. `true` is 3 attempts. */
  retry?: boolean | RetryOptions;
}

/** How often a failed body runs again, and how soon. */
export interface RetryOptions {
  /** It counts the first run, and may be `Infinity`. */
  attempts: number;
  /** Milliseconds before the second attempt. Default: 0. */
  delay?: number | undefined;
  /** Multiplies the delay after each failure. Default: 1. */
  factor?: number | undefined;
  /** No delay is longer than this. */
  maxDelay?: number | undefined;
  /** From 0 to 1: each delay is shortened at random, by up to this share of it. */
  jitter?: number | undefined;
  /** Whether an error is worth another attempt. If this throws, it is not, and `onError` is told. */
  when?: ((error: unknown) => boolean) | undefined;
}

/** One guard of a reaction, as tools see it. */
export interface GuardDescription {
  /** The positions, among the reaction's inputs, of the values that the test takes. */
  readonly inputs: readonly number[];
  readonly test: (...values: unknown[]) => boolean;
}

/** An immutable value, made by `go`. It does nothing until it is given to a site. */
export interface Reaction {
  readonly name: string;
  readonly inputs: readonly InputDescription[];
  readonly guards: readonly GuardDescription[];
  readonly body: (...values: unknown[]) => unknown;
  readonly pool: Pool | undefined;
  readonly retry: Readonly<RetryOptions & { delay: number; factor: number }>;
  /** Its name and inputs, in chemical notation. */
  toString(): string;
}

/** What a body can know of its own run. */
export interface CurrentMatch {
  /** 1, unless this is a retry. */
  readonly attempt: number;
  /** Aborts if the match stops being this body's own. That happens only at a site that processes share. */
  readonly signal: AbortSignal;
}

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
