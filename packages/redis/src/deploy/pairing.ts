// Which of a process's lanes and rules the stored site has too.
import type { Layout, Signed, StoredMolecule, StoredRule } from "../format/layout.ts";

export interface Pairing {
  /** From the process's own to the stored. */
  readonly rules: ReadonlyMap<StoredRule, StoredRule>;
  readonly lanes: ReadonlyMap<string, string>;
}

/** Whether a lane or rule of the process may be a stored one. */
export type Likeness = (own: Signed, stored: Signed) => boolean;

export function activeRules({ rules }: Layout): StoredRule[] {
  return rules.filter(({ retired }) => !retired);
}

/** The stored molecule of that name and kind, dormant or not. */
export function namesake({ label, kind }: StoredMolecule, { molecules }: Layout): StoredMolecule | undefined {
  return molecules.find((other) => other.label === label && other.kind === kind);
}

/** Among processes of one numbered version the text does not matter, since a bundler may have changed it. */
export function likenessFor(version: number, storedVersion: number): Likeness {
  const field = version > 0 && version === storedVersion ? "shape" : "sign";
  return (own, stored) => own[field] === stored[field] && (stored.since ?? 0) <= version;
}

/** With `inOrder`, the two are known to have the same reactions. */
export function pair(own: Layout, stored: Layout, alike: Likeness, inOrder = false): Pairing {
  const rules = new Map<StoredRule, StoredRule>();
  let lanes = new Map<string, string>();
  for (const molecule of own.molecules) {
    const base = namesake(molecule, stored)?.base;
    if (base) lanes.set(molecule.base!, base);
  }

  /** Two rules are not the same if one has a lane in common with a third, and the other has not. */
  const join = (rule: StoredRule, other: StoredRule): boolean => {
    const joined = new Map(lanes);
    for (const [position, input] of rule.inputs.entries()) {
      for (const field of ["lane", "tally"] as const) {
        const [from, to] = [input[field], other.inputs[position]![field]];
        if (!from || !to) continue;
        if (joined.has(from) ? joined.get(from) !== to : [...joined.values()].includes(to)) return false;
        joined.set(from, to);
      }
    }
    lanes = joined;
    rules.set(rule, other);
    return true;
  };
  const free = activeRules(stored);
  // Reactions that one function has made differ in their names, if in anything.
  for (const byName of inOrder ? [false] : [true, false]) {
    for (const rule of own.rules.filter((rule) => !rules.has(rule))) {
      const index = free.findIndex(
        (other) => (inOrder || alike(rule, other)) && (!byName || rule.label === other.label) && join(rule, other),
      );
      if (index >= 0) free.splice(index, 1);
    }
  }

  const claimed = new Set(lanes.values());
  for (const molecule of own.molecules) {
    for (const lane of molecule.lanes!.filter(({ id }) => !lanes.has(id))) {
      const other = namesake(molecule, stored)?.lanes?.find((other) => !claimed.has(other.id) && alike(lane, other));
      if (!other) continue;
      lanes.set(lane.id, other.id);
      claimed.add(other.id);
    }
  }
  return { rules, lanes };
}
