/** What a search that found nothing wrong has covered. */
export interface Exploration {
  readonly runs: number;
  /** True only if the search was exhaustive, left no schedule out, and controlled all that its runs used. */
  readonly complete: boolean;
  /** Why it is not complete, a sentence or two for each cause. Empty if it is. Not enumerable. */
  readonly reasons: readonly string[];
  /**
   * Every schedule with up to so many departures from the default order was tried: `Infinity` if none is left, and
   * undefined if the search did not go by departures. Not enumerable.
   */
  readonly bound: number | undefined;
}

/** Tests compare the result with `{ runs, complete }`, so the rest shows only when it is asked for or printed. */
export function exploration(runs: number, reasons: readonly string[], bound?: number): Exploration {
  const result = { runs, complete: reasons.length === 0 };
  const whole = { value: () => (result.complete ? { ...result } : { ...result, bound, reasons }) };
  return Object.defineProperties(result, {
    reasons: { value: reasons },
    bound: { value: bound },
    toJSON: whole,
    [Symbol.for("nodejs.util.inspect.custom")]: whole,
  }) as Exploration;
}
