import type { Job, Molecule } from "@chymyst/core";

/** One copy of a molecule. */
export interface Copy {
  readonly molecule: Molecule;
  readonly value: unknown;
}

/** What a match took, with each `times` input spread out. */
export function consumedBy({ reaction, inputs }: Job): Copy[] {
  return reaction.inputs.flatMap(({ molecule, batch }, position) =>
    (batch ? (inputs[position] as unknown[]) : [inputs[position]]).map((value) => ({ molecule, value })),
  );
}
