import type { Step } from "./graph.ts";

/** A place inside a `try` that may throw. */
export interface Risk {
  /** "other" is a `throw`, or the reading of a property. */
  readonly kind: "await" | "call" | "other";
  readonly from: Step;
  readonly to: Step;
  /** How many emits and answers come before it. */
  readonly progress: number;
}

/**
 * The throws that a `catch` was surely written for. Something in its `try` does throw, but we cannot tell what. We
 * suspect its awaits, or else its calls, and only if it makes no difference which of them it is.
 */
export function expected(risks: readonly Risk[]): Risk[] {
  const awaits = risks.filter(({ kind }) => kind === "await");
  const suspects = awaits.length > 0 ? awaits : risks;
  const areAlike = suspects.every(({ progress }) => progress === suspects[0]?.progress);
  return areAlike ? suspects.filter(({ kind }) => kind !== "other") : [];
}
