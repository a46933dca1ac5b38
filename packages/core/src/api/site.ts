// A site, and what it tells.

import type { ReactionError } from "./errors.ts";
import type { B, M, Molecule } from "./input.ts";
import type { Job, Pool, Reaction } from "./reaction.ts";

/** The optional first argument of `site`. */
export interface SiteOptions {
  /** Shows in errors, logs and pictures. */
  name?: string;
  /** For the reactions that have no pool of their own. */
  pool?: Pool;
  /** Gets each failure that no blocking caller received. Default: print it and keep it in `errorLog()`. */
  onError?: (error: ReactionError) => void;
}

/** A soup, and the reactions that consume from it. */
export interface Site extends AsyncDisposable {
  readonly name: string;
  readonly reactions: readonly Reaction[];
  /** The inputs of its reactions, each once. */
  readonly molecules: readonly Molecule[];
  /** What `site()` found doubtful but not wrong. */
  readonly warnings: readonly Warning[];
  /** The clock of its timeouts, its retry delays and `after`. */
  readonly clock: Clock;
  /** A snapshot of the values waiting in the soup, by molecule, oldest first. */
  soup<T, R>(molecule: M<T> | B<T, R>): T[];
  soup(molecule: Molecule): unknown[];
  /** How many copies are in the soup, ripe or not, and how many are held by bodies that have not ended. O(1). */
  counts(molecule: Molecule): Counts;
  /** Resolves once no body of this site is queued or running, and time alone will not start one. */
  idle(): Promise<void>;
  /** Makes no more matches, rejects waiting callers with CLOSED, and resolves when begun reactions have ended. */
  close(): Promise<void>;
  /** Tells of each emit, match, start, end, failure and withdrawal. Returns the way to stop. */
  subscribe(listener: (event: SiteEvent) => void): () => void;
  /** The reactions and the soup, in chemical notation. */
  toString(): string;
}

/** What `site.counts` gives. */
export interface Counts {
  readonly waiting: number;
  readonly held: number;
}

/** Something doubtful but not wrong: NEVER_FIRES, LONE_KEY, SAME_NAME or LONG_SEARCH. */
export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** Time, as a site sees it. Timed chemistry that uses `site.clock` also runs under a test's virtual time. */
export interface Clock {
  /** Milliseconds since some fixed moment. It never goes back. */
  now(): number;
  /**
   * Calls back once, after `delay` milliseconds, however many; never for `Infinity`. Returns the way to cancel.
   * The engine passes `timeoutOf` when the timer is a call's timeout, and `background` when nothing waits for the
   * timer, so that it must not keep the process alive.
   */
  after(delay: number, callback: () => void, timeoutOf?: Molecule, background?: boolean): () => void;
}

/** What `site.subscribe` tells, in the order in which it happened. */
export type SiteEvent =
  /** `from` is the job, of any site, whose body emitted it. That is known only before the body's first `await`. */
  | { readonly type: "emit"; readonly molecule: Molecule; readonly value: unknown; readonly from: Job | undefined }
  /** Each match has one end, failed or not. It has one start for each attempt, and none if its pool refuses it. */
  | { readonly type: "match" | "start" | "end"; readonly job: Job }
  /** Told whether a caller or `onError` gets the error. There is no job when a guard or a listener threw. */
  | { readonly type: "failure"; readonly error: unknown; readonly job: Job | undefined }
  /** A call left the soup, by timeout, abort or close, or because another offer of its `choose` was taken. */
  | { readonly type: "withdrawal"; readonly molecule: Molecule; readonly value: unknown; readonly reason: unknown };
