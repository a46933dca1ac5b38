// Random chemistry as plain data, which fast-check can shrink.
import fc from "fast-check";

export interface InputFormula {
  /** This and the other indexes are taken modulo the number of candidates. */
  readonly molecule: number;
  readonly condition: "none" | "even" | "odd" | "keyed";
  readonly count: number;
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
}

export interface Formula {
  readonly kinds: readonly ("plain" | "blocking" | "static")[];
  readonly reactions: readonly ReactionFormula[];
  readonly emits: readonly EmitFormula[];
}

/** The first value is the simplest. The repeats make it likelier, since chemistry with many conditions seldom fires. */
export function formula(): fc.Arbitrary<Formula> {
  const molecule = fc.nat(3);
  const seldom = fc.constantFrom(false, false, false, true);
  const input = fc.record({
    molecule,
    condition: fc.constantFrom("none", "none", "none", "none", "even", "odd", "keyed"),
    count: fc.constantFrom(1, 1, 1, 1, 2),
  });
  const reaction = fc.record({
    inputs: fc.array(input, { minLength: 1, maxLength: 3 }),
    guarded: seldom,
    pauses: fc.nat(2),
    products: fc.array(molecule, { maxLength: 2 }),
    fails: fc.constantFrom("never", "never", "never", "never", "at first", "always"),
  });
  return fc.record({
    kinds: fc.array(fc.constantFrom("plain", "plain", "blocking", "static"), { minLength: 1, maxLength: 4 }),
    reactions: fc.array(reaction, { minLength: 1, maxLength: 4 }),
    emits: fc.array(fc.record({ molecule, afterPause: seldom, aborts: seldom }), { maxLength: 24, size: "max" }),
  });
}
