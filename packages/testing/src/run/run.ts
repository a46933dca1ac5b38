// What goes into a run, and what comes out.
import type { Freedom } from "../freedom.ts";
import type { Scenario } from "../scenario.ts";
import type { Decision } from "./choice.ts";
import type { Failure } from "./failure.ts";
import type { Findings } from "./findings.ts";
import type { Breach } from "./invariants.ts";
import type { Observer } from "./observer.ts";
import type { Outside } from "./watch.ts";

/** A scenario, and the schedules that it is tried under. */
export interface Subject {
  readonly scenario: Scenario;
  readonly freedom: Freedom;
  readonly findings: Findings;
  /** Has the last word on a run that has come to rest with no failure. */
  readonly atRest?: (() => Failure | undefined) | undefined;
}

/** What a run may note on the side, at a cost. */
export interface Extras {
  readonly watch?: boolean;
  readonly observer?: Observer | undefined;
  /** Asks the invariants inside every step, and not only inside those that overlap. */
  readonly pries?: boolean;
  /** Ends the run after this task. */
  readonly lastTurn?: number | undefined;
}

/** What is known of a run that is over. */
export interface Run {
  readonly decisions: readonly Decision[];
  /** How many of the decisions the chooser made. The rest came late, and were fair. */
  readonly asked: number;
  /** The number of its last task. A task has one step, and those that overlap with it. */
  readonly turn: number;
  readonly steps: number;
  /** The steps, and the inline bodies inside them. */
  readonly moves: number;
  readonly failure: Failure | undefined;
  /** The invariants that were false for a moment inside a task. */
  readonly glimpses: readonly Breach[];
  /** The real timers and I/O that it left pending. Undefined if there may be some, but it was not watched. */
  readonly outside: readonly Outside[] | undefined;
  /** Whether it used a site that was made outside it, or by another copy of the core. */
  readonly strayed: boolean;
}
