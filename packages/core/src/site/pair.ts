import type { DirectStep } from "../run/direct-step.ts";
import type { Singles } from "../soup/singles.ts";
import { ABSENT, type Source } from "../soup/source.ts";

/** A reaction that takes the arriving copy, and at most the first copy of one other source. */
export interface Pair {
  readonly step: DirectStep;
  /** Singles only if it is the one reaction of both its molecules. */
  readonly source: Source | Singles;
  readonly partner: Source | Singles | undefined;
  /** Whether the arriving copy is the first input. */
  readonly leads: boolean;
}

export function fire({ step, leads }: Pair, arriving: unknown, other: unknown): void {
  step.fire(leads === true ? arriving : other, leads === true ? other : arriving);
}

/** Rule 4: the one whose partner is oldest; failing that, one that needs none; failing that, any. */
export function oldestPair(pairs: readonly Pair[], key: unknown, turn: number): Pair {
  let best = pairs[0]!;
  let oldest = ABSENT;
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index]!;
    const age = pair.partner === undefined ? turn : (pair.partner as Source).age(key);
    if (age >= oldest) continue;
    best = pair;
    oldest = age;
  }
  return best;
}
