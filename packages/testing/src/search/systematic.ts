import type { Chooser } from "../run/choice.ts";
import type { Observer } from "../run/observer.ts";
import type { Run } from "../run/run.ts";

/** A search that goes through the tree of choices, by running the scenario again for each leaf. */
export interface Systematic {
  /** Whether there are schedules left to try. */
  readonly more: boolean;
  /** Every schedule with up to so many departures has been tried. */
  readonly bound: number | undefined;
  /** A low estimate of how many schedules, tried or not, need no fine choice. */
  readonly plain: number;
  /** Begins a run. */
  chooser(): Chooser;
  /** What must follow that run. */
  readonly observer?: Observer | undefined;
  /** Whether the run met the same choices as those before it, as far as they had the same path. */
  repeats(run: Run): boolean;
  /** There will be at most `room` more runs. */
  learn(run: Run, room: number): void;
}
