import type { Molecule } from "../api/input.ts";
import { checkArgument, checkOurs } from "../base/arguments.ts";
import { bindingOf, isMolecule, unbound } from "../declare/binding.ts";
import { Inlet } from "./inlet.ts";

/** Refuses what is no molecule, and one that is bound to a site of another kind. */
export function checkLocalMolecule(molecule: Molecule, user: string): void {
  const what = `The molecule of ${user}`;
  checkOurs(isMolecule(molecule), what, molecule, "a molecule made by m() or b()", "kind");
  const { port } = bindingOf(molecule);
  checkArgument(
    !port || port instanceof Inlet,
    what,
    molecule,
    "one of a local site: one on Redis cannot answer at once",
  );
}

/** For a molecule that has passed `checkLocalMolecule`. */
export function localInlet(molecule: Molecule): Inlet {
  return (bindingOf(molecule).port ?? unbound(molecule)) as Inlet;
}
