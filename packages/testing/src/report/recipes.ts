// A recipe is a site with molecules named `SITE.verb`. Those are its public calls, and all else is its own business.
import type { Molecule, Site } from "@chymyst/core";
import type { Copy } from "../copies.ts";

export function isPublic(molecule: Molecule, site: Site): boolean {
  return molecule.name.startsWith(`${site.name}.`);
}

export function isRecipe(site: Site): boolean {
  return site.molecules.some((molecule) => isPublic(molecule, site));
}

/** Whether its reply gives the caller something to hold. */
export function isAcquisition(molecule: Molecule, site: Site): boolean {
  return ["acquire", "lock", "read", "write", "begin"].some((verb) => molecule.name === `${site.name}.${verb}`);
}

/** Whether to emit it gives back what a call to the recipe took. */
export function isRelease(molecule: Molecule, site: Site): boolean {
  return molecule.name === `${site.name}.release`;
}

/** The key of a copy, if a reaction takes it by one. */
export function keyOf({ molecule, value }: Copy, { reactions }: Site): { key: unknown } | undefined {
  const by = reactions.flatMap(({ inputs }) => inputs).find((input) => input.molecule === molecule && input.key)?.key;
  try {
    return by && { key: by(value) };
  } catch {
    return undefined;
  }
}
