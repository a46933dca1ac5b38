import { checkArgument } from "../base/arguments.ts";
import { ask, type Blame } from "../base/now.ts";
import { ABSENT } from "./source.ts";
import type { Store } from "./store.ts";

/**
 * A copy's delay or rank. Undefined for one that was made for a match, and so does not wait; and if the function threw
 * or gave no number, which has been reported.
 */
export type Measure = (value: unknown, arrival: number) => number | undefined;

const known = new WeakMap<Store, Map<unknown, Measure>>();

/** Asks a function about each copy of a store once, however many lanes want the answer. */
export function measure(
  store: Store,
  what: string,
  given: number | ((value: unknown) => number),
  blame: Blame,
): Measure {
  if (typeof given === "number") return (_, arrival) => (arrival === ABSENT ? undefined : given);
  let asked = -1;
  let answer: number | undefined;
  const checked = (value: unknown): number => {
    const result = given(value);
    if (typeof result !== "number" || Number.isNaN(result)) {
      checkArgument(false, `The ${what} of ${store.molecule.name}`, result, "a function that gives a number");
    }
    return result;
  };
  const measures = known.get(store) ?? new Map<unknown, Measure>();
  known.set(store, measures);
  if (!measures.has(given)) {
    measures.set(given, (value, arrival) => {
      if (arrival === ABSENT) return undefined;
      if (arrival !== asked) answer = ask(() => checked(value), blame, [value]);
      asked = arrival;
      return answer;
    });
  }
  return measures.get(given)!;
}
