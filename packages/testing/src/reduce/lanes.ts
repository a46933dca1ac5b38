// Where reactions take all their inputs by key, the copies of one key have nothing to do with those of another.
import type { InputDescription, Molecule, Reaction } from "@chymyst/core";
import { type Copy, same } from "../copies.ts";
import { type Hopes, KEYS_APART } from "./hopes.ts";

/** All of a site's chemistry under one key. */
export class Lane {
  readonly key: unknown;
  readonly #parts = new Map<object, object>();

  constructor(key: unknown) {
    this.key = key;
  }

  /** What stands for its share of a molecule. */
  partOf(molecule: object): object {
    return this.#parts.get(molecule) ?? this.#parts.set(molecule, {}).get(molecule)!;
  }
}

/** The lanes of one site. */
export class Lanes {
  /** For each molecule that is only ever joined by key, however indirectly: its inputs. */
  readonly #keyed = new Map<Molecule, InputDescription[]>();
  readonly #lanes = new Map<unknown, Lane>();
  readonly #hopes: Hopes;

  constructor(reactions: readonly Reaction[], hopes: Hopes) {
    this.#hopes = hopes;
    for (const input of hopes.has(KEYS_APART) ? reactions.flatMap(({ inputs }) => inputs) : [])
      this.#keyed.set(input.molecule, [...(this.#keyed.get(input.molecule) ?? []), input]);
    for (let count = Infinity; this.#keyed.size < count; ) {
      count = this.#keyed.size;
      for (const { inputs } of reactions) {
        if (inputs.every(({ molecule, key }) => key && this.#keyed.has(molecule))) continue;
        for (const { molecule } of inputs) this.#keyed.delete(molecule);
      }
    }
  }

  of({ molecule, value }: Copy): Lane | undefined {
    const inputs = this.#keyed.get(molecule);
    if (!inputs) return undefined;
    try {
      const [key, ...others] = inputs.map((input) => input.key!(value));
      if (others.every((other) => same(other, key)))
        return this.#lanes.get(key) ?? this.#lanes.set(key, new Lane(key)).get(key);
    } catch {
      // The engine reports it, or a `where` keeps the copy from that input.
    }
    this.#hopes.lose(KEYS_APART);
    return undefined;
  }

  /** The copies of a molecule were gone through in the order of their emits, whatever their keys. */
  listed(molecule: Molecule, count: number): void {
    if (count > 1 && this.#keyed.has(molecule)) this.#hopes.lose(KEYS_APART);
  }
}
