// Random chemistry as plain data, which fast-check can shrink.
import fc from "fast-check";

const FORMS = [
  "borrow",
  "orElse",
  "orElse, up to two",
  "none",
  "upTo",
  "upTo, from none",
  "lowestFirst",
  "after",
  "after a delay of its own",
  "after, in the background",
] as const;

/** A function around an input. */
export type Form = (typeof FORMS)[number];

export interface InputFormula {
  /** This and the other indexes are taken modulo the number of candidates. */
  readonly molecule: number;
  readonly condition: "none" | "even" | "odd" | "keyed";
  readonly count: number;
  readonly forms?: readonly Form[];
}

export interface ReactionFormula {
  readonly inputs: readonly InputFormula[];
  readonly guarded: boolean;
  /** How often the body waits. With 0 it is not async. */
  readonly pauses: number;
  readonly products: readonly number[];
  readonly fails: "never" | "at first" | "always";
}

export interface EmitFormula {
  readonly molecule: number;
  readonly afterPause: boolean;
  /** For a call: whether its caller aborts after a pause. */
  readonly aborts: boolean;
  /** Only a call can be an offer. Its rival is a call of the next blocking molecule. */
  readonly way?: "emit" | "tryEmit" | "choose";
}

export interface Formula {
  readonly kinds: readonly ("plain" | "blocking" | "static")[];
  readonly reactions: readonly ReactionFormula[];
  readonly emits: readonly EmitFormula[];
}

/**
 * The first value is the simplest. The repeats make it likelier, since chemistry with many conditions seldom fires.
 * People keep seeds, so what is not `rich` must draw the same numbers for ever.
 */
export function formula(rich: boolean): fc.Arbitrary<Formula> {
  const molecule = fc.nat(3);
  const seldom = fc.constantFrom(false, false, false, true);
  const input = fc.record({
    molecule,
    condition: fc.constantFrom("none", "none", "none", "none", "even", "odd", "keyed"),
    count: fc.constantFrom(1, 1, 1, 1, 2),
    ...(rich && { forms: fc.array(fc.constantFrom(...FORMS), { maxLength: 3 }) }),
  });
  const reaction = fc.record({
    inputs: fc.array(input, { minLength: 1, maxLength: 3 }),
    guarded: seldom,
    pauses: fc.nat(2),
    products: fc.array(molecule, { maxLength: 2 }),
    fails: fc.constantFrom("never", "never", "never", "never", "at first", "always"),
  });
  const emit = fc.record({
    molecule,
    afterPause: seldom,
    aborts: seldom,
    ...(rich && { way: fc.constantFrom("emit", "emit", "emit", "tryEmit", "choose") }),
  });
  return fc.record({
    kinds: fc.array(fc.constantFrom("plain", "plain", "blocking", "static"), { minLength: 1, maxLength: 4 }),
    reactions: fc.array(reaction, { minLength: 1, maxLength: 4 }),
    emits: fc.array(emit, { maxLength: 24, size: "max" }),
  });
}
