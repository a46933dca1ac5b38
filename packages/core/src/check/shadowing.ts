// Rule 10. Only what can be proved is refused.
import type { InputDescription } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import { alike, passes, same } from "../declare/pattern.ts";
import { inputsOf } from "../declare/reaction.ts";

/** Whether `loose` can fire wherever `strict` can: each copy that it needs is among those that `strict` takes. */
export function shadows(loose: Reaction, strict: Reaction): boolean {
  const inputs = inputsOf(loose);
  if (!inputs.every((input, i) => !isNeeded(input) || inputsOf(strict).some((_, j) => implied(loose, i, strict, j))))
    return false;
  const options = inputs.map((_, i) => strict.inputs.flatMap((_, j) => (implied(loose, i, strict, j) ? [j] : [])));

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
  const input = inputsOf(loose)[i]!;
  const other = inputsOf(strict)[j]!;
  return (
    input.molecule === other.molecule &&
    (!input.key || input.key === other.key || hasLoneKey(loose)) &&
    (input.none || other.none ? sameAbsence(input, other) : weaker(input, other) && noLater(input, other)) &&
    (!other.orElse || (input.key === other.key && makesToo(loose, input, other.orElse))) &&
    loose.guards.every(({ inputs, test }) => {
      const twin = strict.guards.find((guard) => guard.test === test && guard.inputs.length === inputs.length);
      return inputs.every((position, k) => position !== i || twin?.inputs[k] === j);
    })
  );
}

/** False for `upTo` with a `min` of 0, which any soup meets. */
export function isNeeded({ upTo }: InputDescription): boolean {
  return upTo?.min !== 0;
}

function sameAbsence(input: InputDescription, other: InputDescription): boolean {
  return input.none === other.none && alike(input, other) && input.after?.delay === other.after?.delay;
}

function noLater({ after }: InputDescription, other: InputDescription): boolean {
  const [mine, theirs] = [after?.delay ?? 0, other.after?.delay ?? 0];
  return mine === theirs || (typeof mine === "number" && typeof theirs === "number" && mine < theirs);
}

/** Whether an input can make a copy wherever another can. */
function makesToo(
  { inputs }: Reaction,
  input: InputDescription,
  { make, max }: InputDescription["orElse"] & {},
): boolean {
  const isAlone = inputs.filter(({ molecule }) => molecule === input.molecule).length === 1;
  return isAlone && input.orElse?.make === make && input.orElse.max >= max;
}

function weaker(input: InputDescription, other: InputDescription): boolean {
  if (input.constants.length > 0 && !same(input.constants[0], other.constants[0])) return false;
  const tests = input.tests.filter((test) => !other.tests.includes(test));
  if (tests.length + input.constants.length === 0) return true;
  try {
    return other.constants.length > 0 && passes({ ...input, tests }, other.constants[0]);
  } catch {
    return false; // nothing is proved
  }
}

/** Whether just one copy is taken through `by`, so that its key has nothing to agree with. */
export function hasLoneKey(reaction: Reaction): boolean {
  const inputs = inputsOf(reaction);
  return (
    inputs.reduce((copies, { key, count, upTo }) => (key ? copies + ((upTo?.max ?? count) || 1) : copies), 0) === 1
  );
}
