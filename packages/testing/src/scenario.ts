import type { B, Clock, Job, M, Reaction } from "@chymyst/core";

/** A test that makes its own sites, uses them, and throws if they misbehave. It is run many times. */
export type Scenario = (controls: Controls) => unknown;

/** What a scenario gets. Its functions also work when destructured. */
export interface Controls {
  /** Stands for any real wait, such as I/O: the schedule says when it ends. The label shows in traces. */
  readonly pause: (label?: string) => Promise<void>;
  /** Waits for so many milliseconds of virtual time. On an abort it rejects with `signal.reason`. */
  readonly sleep: (delay: number, options?: { signal?: AbortSignal | undefined }) => Promise<void>;
  /** Virtual time, from 0. It is also the clock of each site of the run. */
  readonly clock: Clock;
  /** States what must hold after every step from now on. The run fails if `holds` throws or returns false. */
  readonly invariant: (name: string, holds: (state: State) => boolean | void) => void;
}

/** All the sites of a run, between two steps. */
export interface State {
  /** The values that wait in the soup, oldest first. */
  readonly soup: <T, R>(molecule: M<T> | B<T, R>) => T[];
  /** The values consumed by reactions that have not ended. */
  readonly held: <T, R>(molecule: M<T> | B<T, R>) => T[];
  /** The matches that have not ended, whether or not their bodies have started: of one reaction, or of all. */
  readonly running: (reaction?: Reaction) => Job[];
}
