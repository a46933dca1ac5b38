import type { Constant } from "../source/constants.ts";
import { remembered, tally } from "../tables.ts";
import type { Molecule } from "./molecules.ts";

interface Sort {
  readonly molecule: Molecule;
  readonly constant: Constant | undefined;
}

/**
 * Files each item under the one of its needs that the fewest share, and returns the way to find the items that some
 * molecules might satisfy. So a molecule that every reaction takes does not make every reaction a candidate.
 */
export function shelve<T>(
  items: readonly T[],
  needsOf: (item: T) => readonly Sort[],
): (offered: readonly Sort[]) => Iterable<T> {
  const shelves = new Map<Molecule, Map<unknown, T[]>>();
  const shelfOf = ({ molecule, constant }: Sort) => {
    const byValue = remembered(shelves, molecule, () => new Map());
    return remembered(byValue, constant ? constant.value : molecule, () => []);
  };
  const demand = tally(items.flatMap((item) => needsOf(item).map(shelfOf)));
  for (const item of items) {
    const choices = needsOf(item).map(shelfOf);
    choices.sort((one, other) => (demand.get(one) ?? 0) - (demand.get(other) ?? 0))[0]?.push(item);
  }
  return function* (offered) {
    for (const sort of offered) {
      if (sort.constant) yield* shelfOf(sort);
      yield* shelfOf({ molecule: sort.molecule, constant: undefined });
    }
  };
}
