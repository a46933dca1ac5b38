// Which nestings of the six have a meaning.
import { ChymystError } from "../api/errors.ts";
import type { InputDescription } from "../api/input.ts";
import { showInput } from "../declare/notation.ts";
import { formsOf, InputPattern, needsCopy } from "../declare/pattern.ts";
import { describeInput } from "../declare/reaction.ts";
import type { Plug } from "../site/plug.ts";

/** The value of one copy, from what guards see of an input. */
export type One<Seen, Traits> = [keyof Traits & ("times" | "upTo")] extends [never]
  ? Seen
  : Seen extends (infer Value)[]
    ? Value
    : never;

type Cures = Partial<Record<"where" | "times" | "blocking" | "static" | keyof InputDescription, string>>;

/** Wraps an input in a form. `cures` has the cure for each thing that must not be inside it. */
export function nest<Result>(
  given: unknown,
  form: Omit<Plug, "checkAmong">,
  change: Partial<InputDescription>,
  cures: Cures = {},
): Result {
  const input = describeInput(given);
  const { molecule, tests, constants, batch, upTo } = input;
  const inside = { ...input, [molecule.kind]: true, where: tests[0] || constants.length, times: batch && !upTo };
  const cure =
    (input.none && "Put none() outermost, or leave it out") ||
    (formsOf(input).some(({ name }) => name === form.name) && "Use it once") ||
    Object.entries(cures).find(([part]) => inside[part as keyof typeof inside])?.[1];
  if (cure) refuse(`${form.name}() of ${showInput(input)} has no meaning`, cure);
  const forms = [...formsOf(input), { ...form, checkAmong }];
  return Object.freeze(Object.assign(new InputPattern(molecule, forms), input, change)) as Result;
}

function checkAmong(inputs: readonly InputDescription[]): void {
  const slows = (input: InputDescription): unknown =>
    input.after ? input.count : needsCopy(input) && !input.borrow && input.molecule.kind !== "static";
  const shown = (): string => `"${inputs.map(showInput).join(" + ")}"`;
  if (!inputs.some(slows)) {
    refuse(`${shown()} could fire for ever on nothing`, "Add an input that is used up, or put one under after()");
  }
  const keyed = inputs.filter(({ key }) => key);
  if (keyed.length > 0 && !keyed.some(needsCopy)) {
    refuse(`${shown()} has no copy to take its key from`, "Add by() to an input that must be waiting");
  }
}

function refuse(fault: string, cure: string): never {
  throw new ChymystError("BAD_ARGUMENT", `${fault}. ${cure}.`);
}
