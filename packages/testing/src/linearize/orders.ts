// Looks for an order of a history's calls that the model agrees with (Wing and Gong, 1993). A model cannot be copied or
// undone, so to go back is to make a new one and repeat the calls.
import { checkArgument } from "../arguments.ts";
import { apply, type Entry, isThenable, type Outcome, returned, threw } from "./history.ts";

export type MakeModel = (until: (condition: boolean) => void) => object;

/** An order that the model agrees with, and that cannot go on. */
export interface DeadEnd {
  readonly order: readonly Entry[];
  /** Each call that could be next, and how it ends on the model: undefined if it waits. */
  readonly next: readonly { readonly entry: Entry; readonly expected: Outcome | undefined }[];
}

const WAITS = Symbol("waits");

export function until(condition: boolean): void {
  if (!condition) throw WAITS;
}

/** Undefined if the history is linearizable. Otherwise, the furthest that any order gets. */
export function refute(history: readonly Entry[], makeModel: MakeModel): DeadEnd | undefined {
  const waiting = history.filter(({ outcome }) => !outcome);
  const order: Entry[] = [];
  let furthest: DeadEnd | undefined;

  function modelSoFar(): object {
    const model = makeModel(until);
    for (const entry of order) outcomeOn(model, entry);
    return model;
  }

  function goesOn(left: readonly Entry[], current: object): boolean {
    if (left.length + waiting.length === 0) return true;
    const firstEnd = Math.min(...left.map(({ ended }) => ended));
    const next: DeadEnd["next"][number][] = [];
    for (const entry of left.length > 0 ? left.filter(({ began }) => began < firstEnd) : waiting) {
      const model = next.length === 0 ? current : modelSoFar();
      const expected = outcomeOn(model, entry);
      next.push({ entry, expected });
      // One call that must wait excuses the others, which may be in line behind it.
      if (!entry.outcome && !expected) return true;
      if (!entry.outcome || !expected || !agree(entry.outcome, expected)) continue;
      order.push(entry);
      const others = left.filter((other) => other !== entry);
      if (goesOn(others, model)) return true;
      order.pop();
    }
    if (!furthest || order.length > furthest.order.length) furthest = { order: [...order], next };
    return false;
  }

  const done = history.filter(({ outcome }) => outcome && outcome.kind !== "gave up");
  return goesOn(done, makeModel(until)) ? undefined : furthest;
}

function outcomeOn(model: object, entry: Entry): Outcome | undefined {
  let result: unknown;
  try {
    result = apply(entry, model);
  } catch (error) {
    return error === WAITS ? undefined : threw(error);
  }
  if (isThenable(result)) result.then(undefined, () => {});
  checkArgument(!isThenable(result), `The model's ${entry.name}`, "async", "a model whose methods return at once");
  return returned(result, model);
}

/** Any error stands for any other. */
function agree(actual: Outcome, expected: Outcome): boolean {
  return actual.kind === "returned"
    ? expected.kind === "returned" && actual.text === expected.text
    : expected.kind !== "returned";
}
