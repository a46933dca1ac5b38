import type { Job } from "../api/reaction.ts";

/** A body that has begun. */
export interface Running {
  readonly attempt: number;
  /** Undefined if it began while nobody was watching, and so has no object of its own. */
  readonly job: Job | undefined;
  /** True while the code of an async body may be running though this is not `now.running`. */
  readonly inBody: boolean;
}

/** Whose code is on the stack, and who may be looking. */
export const now: {
  /** The body that is running, up to its first `await`. */
  running: Running | undefined;
  /** True inside a guard, a `where`, a key or the like, when the soup must not change. */
  asking: boolean;
  /** How many extensions and subscriptions there are, at any site. While there are any, every body has a job. */
  observers: number;
} = { running: undefined, asking: false, observers: 0 };

/** Told what a function of a reaction threw, and the values that it was asked about. */
export type Blame = (error: unknown, values: readonly unknown[]) => void;

/** Calls a function that must be pure. If it throws, that is reported, and the answer is undefined. */
export function ask<T>(question: () => T, blame: Blame, values: readonly unknown[]): T | undefined {
  const { asking } = now;
  now.asking = true;
  try {
    return question();
  } catch (error) {
    blame(error, values);
    return undefined;
  } finally {
    now.asking = asking;
  }
}
