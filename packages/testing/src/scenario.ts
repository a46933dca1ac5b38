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
  readonly clock: Clock & {
    /** The time so far, for logs. Unlike `now()`, it has no effect on the schedule. */
    peek(): number;
  };
  /** States what must hold after every step from now on. The run fails if `holds` throws or returns false. */
  readonly invariant: (name: string, holds: (state: State) => boolean | void) => void;
  /** One of the values: the schedule says which. A failure is shrunk towards the first. */
  readonly pick: <const T>(values: readonly T[]) => T;
  /** Puts a function, or each method of an object, at the far end of a network: a pause there, and a pause back. */
  readonly remote: <T extends object>(target: T, options?: RemoteOptions) => Remote<T>;
  /** Under `isolated`, declares that this code reads or changes what the keys stand for. They compare as in a `Map`. */
  readonly touch: (...keys: unknown[]) => void;
}

/** The optional second argument of `remote`. */
export interface RemoteOptions {
  /** Shows in traces. */
  name?: string | undefined;
  /** Lets any call fail, before or after it has had its effect. A function gets the call's name, and makes the error. */
  fails?: boolean | ((call: string) => unknown) | undefined;
}

/** A function or an object, with each call made async. */
export type Remote<T> = T extends (...values: never) => unknown ? Later<T> : { [Name in keyof T]: Later<T[Name]> };

/** An async function stays as it is, so that it keeps its overloads and type parameters. */
type Later<T> = T extends (...values: never) => Promise<unknown>
  ? T
  : T extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : T;

/** All the sites of a run, between two steps. */
export interface State {
  /** The values that wait in the soup, oldest first. */
  readonly soup: <T, R>(molecule: M<T> | B<T, R>) => T[];
  /** The values consumed by reactions that have not ended. */
  readonly held: <T, R>(molecule: M<T> | B<T, R>) => T[];
  /** The matches that have not ended, whether or not their bodies have started: of one reaction, or of all. */
  readonly running: (reaction?: Reaction) => Job[];
}
