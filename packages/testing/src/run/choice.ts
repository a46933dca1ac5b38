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
  /** Set for `setImmediate`. Those keep their order, take no time, and have a task each. */
  readonly immediate: boolean;
  readonly resume: () => void;
}

export interface Timer extends Pending {
  readonly kind: "timer";
  readonly delay: number;
  readonly deadline: number;
  readonly timeoutOf: Molecule | undefined;
  readonly fire: () => void;
  /** Set if it does not keep the run alive once the scenario has ended. */
  background: boolean;
}

/** What one step does. */
export type Action = Body | Pause | Timer;

/** The options of one choice are all actions, or all from one line of this list. */
export type Option = Action | (Keyed & Detail);

type Detail =
  // The engine starts bodies in a microtask, so one may `rush` in before promises that are resolved have gone on.
  | ({ readonly kind: "settle" } | { readonly kind: "rush"; readonly body: Body })
  // Two replies may come in one task, so a pause may `join` those that have just ended.
  | ({ readonly kind: "alone" } | { readonly kind: "join"; readonly pause: Pause })
  // Which timer is the next, where that depends on how long earlier steps took.
  | { readonly kind: "due"; readonly timer: Timer }
  | { readonly kind: Among };

/** A choice of a number: of a candidate, a value, a remote call's fate, a `Math.random()`, or the length of pauses. */
export type Among = "match" | "value" | "fault" | "chance" | "lapse";

/** `Math.random()` is a choice among so many equal ranges, beginning with the one above 0.5. */
export const CHANCES = 256;

export function isAction(option: Option): option is Action {
  return "birth" in option;
}

/** Whether only a `fine` schedule has this choice. */
export function isFine({ kind }: Option): boolean {
  return kind === "alone" || kind === "join" || kind === "due" || kind === "lapse";
}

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
  /** The number of the task in which it was made. The scenario starts in task 0. */
  readonly turn: number;
  /**
   * Set if it was to `settle` or to stay `alone`, and no callback turned out to be pending for another step to overlap
   * with. Then the other options would have made no difference.
   */
  idle: boolean;
}

/** Two 32-bit numbers, hashed into one. */
export function mix(a: number, b: number): number {
  let hash = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
