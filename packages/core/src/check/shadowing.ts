// Rule 10. Only what can be proved is refused.
import { type InputDescription, passes } from "../declare/pattern.ts";
import type { Reaction } from "../declare/reaction.ts";

/** Whether `loose` can fire wherever `strict` can: each copy that it needs is among those that `strict` takes. */
export function shadows(loose: Reaction, strict: Reaction): boolean {
  const options = loose.inputs.map((input, i) =>
    strict.inputs.flatMap((other, j) => (input.molecule === other.molecule && implied(loose, i, strict, j) ? [j] : [])),
  );
  if (options.some((found) => found.length === 0)) return false;

  // Share out strict's copies. `shares[j][i]` is how many of its input j serve loose's input i.
  const spare = strict.inputs.map((input) => input.count);
  const shares = strict.inputs.map(() => loose.inputs.map(() => 0));
  /** Finds input i up to `most` more copies, if need be by moving other inputs elsewhere. Returns how many. */
  const find = (i: number, most: number, tried: Set<number>): number => {
    tried.add(i);
    for (const j of options[i]!) {
      const share = shares[j]!;
      let found = Math.min(most, spare[j]!);
      spare[j]! -= found;
      for (let rival = 0; !found && rival < share.length; rival++) {
        if (share[rival] && !tried.has(rival)) found = find(rival, Math.min(most, share[rival]!), tried);
        share[rival]! -= found;
      }
      share[i]! += found;
      if (found) return found;
    }
    return 0;
  };
  return loose.inputs.every(({ count }, i) => {
    for (let found = 1; count > 0 && found > 0; count -= found) found = find(i, count, new Set());
    return count === 0;
  });
}

/** Whether any copy that strict takes for its input j would do for loose's input i. */
function implied(loose: Reaction, i: number, strict: Reaction, j: number): boolean {
  const input = loose.inputs[i]!;
  const other = strict.inputs[j]!;
  return (
    (!input.key || input.key === other.key || hasLoneKey(loose)) &&
    weaker(input, other) &&
    loose.guards.every(({ inputs, test }) => {
      const twin = strict.guards.find((guard) => guard.test === test && guard.inputs.length === inputs.length);
      return inputs.every((position, k) => position !== i || twin?.inputs[k] === j);
    })
  );
}

function weaker(input: InputDescription, other: InputDescription): boolean {
  const tests = input.tests.filter((test) => !other.tests.includes(test));
  if (tests.length + input.constants.length === 0) return true;
  try {
    return other.constants.length > 0 && passes({ ...input, tests }, other.constants[0]);
  } catch {
    return false; // nothing is proved
  }
}

/** Whether just one copy is taken through `by`, so that its key has nothing to agree with. */
export function hasLoneKey({ inputs }: Reaction): boolean {
  return inputs.reduce((copies, { key, count }) => (key ? copies + count : copies), 0) === 1;
}
