import type { InputDescription, Job, Molecule, Site } from "@chymyst/core";

/** One copy of a molecule. */
export interface Copy {
  readonly molecule: Molecule;
  readonly value: unknown;
}

/** What a match holds, taken or made, with each `times` and `upTo` spread out. */
export function consumedBy(job: Job): Copy[] {
  const { inputs } = job;
  return job.reaction.inputs.flatMap((input, position) =>
    spread(input, inputs[position]).map((value) => ({ molecule: input.molecule, value })),
  );
}

/** The values that a match holds for one input. */
export function valuesOf({ reaction, inputs }: Job, position: number): unknown[] {
  return spread(reaction.inputs[position]!, inputs[position]);
}

function spread({ batch, none }: InputDescription, got: unknown): unknown[] {
  return none ? [] : batch ? (got as unknown[]) : [got];
}

/** Equality as in a `Map`. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Whether a value passes an input's `is` and `where`. */
export function passes({ constants, tests }: InputDescription, value: unknown): boolean {
  return constants.every((constant) => same(constant, value)) && tests.every((test) => test(value));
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

  /** Oldest first. */
  of({ molecule, value }: Copy): T[] {
    return this.#items.get(molecule)?.get(value) ?? [];
  }

  /** Of one molecule, or of all. */
  all(molecule?: Molecule): T[] {
    const wanted = molecule ? [this.#items.get(molecule) ?? new Map<unknown, T[]>()] : [...this.#items.values()];
    return wanted.flatMap((byValue) => [...byValue.values()]).flat() as T[];
  }
}

/** A bag of copies. */
export function bagOf(copies: readonly Copy[]): ByCopy<Copy> {
  const bag = new ByCopy<Copy>();
  for (const copy of copies) bag.add(copy, copy);
  return bag;
}
