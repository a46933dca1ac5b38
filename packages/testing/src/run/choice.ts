// A schedule is a list of choices. All that the searches know of a run is in this file.
import type { Molecule } from "@chymyst/core";
import type { Runnable } from "@chymyst/core/seams";

interface Keyed {
  /** A hash of the steps that led to it, so it has the same key in a run that only orders other steps differently. */
  readonly key: number;
}

interface Pending extends Keyed {
  /** Counts up as actions are made. */
  readonly birth: number;
  /** For the chooser's own use. */
  priority: number | undefined;
}

export interface Body extends Pending {
  readonly kind: "body";
  readonly job: Runnable;
  /** The body of the same site and pool that must start next. */
  next: Body | undefined;
}

export interface Pause extends Pending {
  readonly kind: "pause";
  readonly label: string | undefined;
  readonly resume: () => void;
}

export interface Timer extends Pending {
  readonly kind: "timer";
  readonly delay: number;
  readonly deadline: number;
  readonly timeoutOf: Molecule | undefined;
  readonly fire: () => void;
}

/** What one step does. */
export type Action = Body | Pause | Timer;

/**
 * The engine starts bodies in a microtask, so they may run before promises that are already resolved have gone on.
 * Wherever it could, there is a choice: let the promises `settle` first, or `rush` a body in.
 */
export type Option = Action | (Keyed & ({ readonly kind: "settle" | "match" } | { kind: "rush"; body: Body }));

/**
 * Gives the index of the option to take. Always taking 0 is fair: nothing waits forever. That is done without asking
 * in the second half of a run's steps, so that a loop which polls is not taken for a livelock.
 */
export type Chooser = (options: readonly Option[]) => number;

/** One choice, as it was made. */
export interface Decision {
  readonly index: number;
  readonly option: Option;
  readonly count: number;
  /** Set if it was to `settle`, and no callback turned out to be pending. To rush would have made no difference. */
  idle: boolean;
}

/** Two 32-bit numbers, hashed into one. */
export function mix(a: number, b: number): number {
  let hash = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
