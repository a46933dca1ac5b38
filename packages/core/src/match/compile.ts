// Everything about matching that can be decided before the first emit.

import type { Molecule } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import type { Checked } from "../check/site-checks.ts";
import { alike, isOpen } from "../declare/pattern.ts";
import type { LocalSite } from "../local-site.ts";
import { Pile } from "../soup/pile.ts";
import { Store } from "../soup/store.ts";
import { Rule } from "./rule.ts";
import type { Slot } from "./slot.ts";
import { Trigger } from "./trigger.ts";

/** Fills `site.stores`: a store for each molecule, with a trigger for each reaction that it feeds. */
export function compile(site: LocalSite, { live, consumers }: Checked): void {
  const searches = live.map((reaction) => searchedMolecules(reaction, !!site.runtime?.order));
  // A molecule that is always taken oldest first waits in a pile. Any other needs lanes.
  const laned = new Set<Molecule>();
  // Ages are compared only between reactions that share a molecule, and to merge lanes for `soup()`.
  const dated = new Set<Molecule>();
  live.forEach(({ inputs }, index) => {
    const competes = inputs.some(({ molecule }) => consumers.get(molecule)!.length > 1);
    for (const input of inputs) {
      const { molecule } = input;
      if (molecule.kind === "blocking" || !isOpen(input) || searches[index]!.has(molecule)) laned.add(molecule);
      if (competes || laned.has(molecule)) dated.add(molecule);
    }
  });
  for (const molecule of consumers.keys()) {
    site.stores.set(molecule, new Store(site, molecule, new Pile(dated.has(molecule))));
  }

  live.forEach((reaction, index) => {
    const slots = reaction.inputs.map((input, position): Slot => {
      const { molecule, count, batch, key } = input;
      const store = site.stores.get(molecule)!;
      const source = laned.has(molecule) ? store.laneFor(input, reaction) : store.pile;
      return { position, store, source, count, batch, keyed: !!key, searched: searches[index]!.has(molecule) };
    });
    const rule = new Rule(site, reaction, slots);
    for (const store of new Set(slots.map((slot) => slot.store))) store.triggers.push(new Trigger(rule, store));
  });
  for (const store of site.stores.values()) if (store.triggers.length === 1) store.sole = store.triggers[0];
}

/** The molecules of which a reaction cannot simply take the oldest copies that pass. */
function searchedMolecules({ inputs, guards }: Reaction, all: boolean): Set<Molecule> {
  const searched = new Set<Molecule>();
  for (const guard of guards) for (const position of guard.inputs) searched.add(inputs[position]!.molecule);
  for (const input of inputs) {
    const first = inputs.find(({ molecule }) => molecule === input.molecule)!;
    if (all || !alike(first, input)) searched.add(input.molecule);
  }
  // Keyed inputs decide the key together.
  const keyed = inputs.filter(({ key }) => key);
  if (keyed.some(({ molecule }) => searched.has(molecule))) for (const { molecule } of keyed) searched.add(molecule);
  return searched;
}
