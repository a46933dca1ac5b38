// An input's formula, made real.
import { after, borrow, type Input, lowestFirst, none, orElse, type Pattern, upTo } from "@chymyst/core";
import type { Form, InputFormula } from "./formula.ts";

type Wrap = (input: Input<number, unknown>) => Input<unknown, unknown>;

const even = (n: number): boolean => n % 2 === 0;
const odd = (n: number): boolean => n % 2 === 1;
const parity = (n: number): number => n % 2;
const delay = (n: number): number => n % 3;
const rank = (n: number): number => -(n % 4);
/** Above the number of any copy that is emitted. */
const make = (key: unknown): number => 1000 + Number(key ?? 0);

/** Innermost first. */
const WRAPS: Record<Form, Wrap> = {
  after: (input) => after(input, 2),
  "after a delay of its own": (input) => after(input, delay),
  "after, in the background": (input) => after(input, 1, { background: true }),
  lowestFirst: (input) => lowestFirst(input, rank),
  upTo: (input) => upTo(input, 3),
  "upTo, from none": (input) => upTo(input, 2, { min: 0 }),
  orElse: (input) => orElse(input, make),
  "orElse, up to two": (input) => orElse(input, make, { max: 2 }),
  borrow: (input) => borrow(input),
  none: (input) => none(input),
};

/** It leaves out a form that has no meaning around the others. */
export function inputOf(
  molecule: Pattern<number, unknown>,
  { condition, count, forms = [] }: InputFormula,
): Input<unknown, unknown> {
  const narrowed =
    condition === "none"
      ? molecule
      : condition === "keyed"
        ? molecule.by(parity)
        : molecule.where(condition === "even" ? even : odd);
  let input: Input<unknown, unknown> = count > 1 ? narrowed.times(count) : narrowed;
  for (const [form, wrap] of Object.entries(WRAPS)) {
    if (forms.includes(form as Form)) input = unlessRefused(() => wrap(input as Input<number, unknown>)) ?? input;
  }
  return input;
}

export function unlessRefused<T>(declare: () => T): T | undefined {
  try {
    return declare();
  } catch (error) {
    if (Object(error).code === "BAD_ARGUMENT") return undefined;
    throw error;
  }
}
