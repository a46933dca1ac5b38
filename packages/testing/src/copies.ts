import type { Job, Molecule, Site } from "@chymyst/core";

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

/** What waits at a site. */
export function soupOf(site: Site): Copy[] {
  return site.molecules.flatMap((molecule) => site.soup(molecule).map((value) => ({ molecule, value })));
}

/** Items filed under copies, where copies with the same value are alike. */
export class ByCopy<T> {
  readonly #items = new Map<Molecule, Map<unknown, T[]>>();

  add({ molecule, value }: Copy, item: T): void {
    const byValue = this.#items.get(molecule) ?? new Map<unknown, T[]>();
    const items = byValue.get(value) ?? [];
    items.push(item);
    this.#items.set(molecule, byValue.set(value, items));
  }

  take({ molecule, value }: Copy): T | undefined {
    return this.#items.get(molecule)?.get(value)?.pop();
  }

  all(): T[] {
    return [...this.#items.values()].flatMap((byValue) => [...byValue.values()]).flat() as T[];
  }
}

/** A bag of copies. */
export function bagOf(copies: readonly Copy[]): ByCopy<Copy> {
  const bag = new ByCopy<Copy>();
  for (const copy of copies) bag.add(copy, copy);
  return bag;
}
