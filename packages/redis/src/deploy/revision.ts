// The layout with which a process's reactions replace the stored ones. What both have keeps its number, so processes of
// either kind can go on with it. No number is ever given twice.
import { type Layout, nameOf, type StoredMolecule, type StoredRule } from "../format/layout.ts";
import type { Described } from "../server/protocol.ts";
import { namesake, type Pairing } from "./pairing.ts";

/** `since`: the version of the new lanes and rules, if their text alone does not tell them from the old. */
export function revise(own: Layout, stored: Layout, site: Described, pairing: Pairing, since?: number): Layout {
  const numbers = stored.rules.flatMap(({ inputs }) => inputs.map(({ lane }) => Number(lane)));
  let next = stored.next ?? 1 + Math.max(stored.molecules.length, stored.rules.length, ...numbers);
  const ids = new Map(pairing.lanes);
  const idOf = (id: string): string => ids.get(id) ?? ids.set(id, String(next++)).get(id)!;
  const renumber = <T extends { lane?: string | undefined; tally?: string | undefined }>(part: T): T => ({
    ...part,
    lane: part.lane && idOf(part.lane),
    tally: part.tally && idOf(part.tally),
  });

  const rules = own.rules.map((rule): StoredRule => {
    const old = pairing.rules.get(rule);
    return {
      ...rule,
      number: old ? Number(nameOf(old, stored)) : next++,
      since: old ? old.since : since,
      fresh: !old || (site.sweeping && old.fresh) ? true : undefined,
      inputs: rule.inputs.map(renumber),
      own: rule.own.map(renumber),
      shared: rule.shared.map(renumber),
    };
  });
  const kept = new Set(pairing.rules.values());
  const retired = stored.rules
    .filter((rule) => !kept.has(rule))
    .filter((rule) => !rule.retired || site.sweeping || (site.busy?.[nameOf(rule, stored)] ?? !site.busy))
    .map((rule): StoredRule => ({ ...rule, number: Number(nameOf(rule, stored)), retired: true }));

  // Copies are filed again if a function may give another answer, or if they belong in an index that is new.
  const indexed = rules.filter(({ fresh, coded, own }) => own.length > 0 && (fresh || coded));
  const molecules = own.molecules.map((molecule): StoredMolecule => {
    const old = namesake(molecule, stored);
    const lanes = molecule.lanes!.map((lane) => {
      const before = old?.lanes?.find(({ id }) => id === pairing.lanes.get(lane.id));
      return { ...lane, id: idOf(lane.id), since: before ? before.since : since };
    });
    const base = idOf(molecule.base!);
    const others = (list: StoredMolecule["lanes"] = []): string =>
      String(list.flatMap(({ id }) => (id === base ? [] : id)).sort());
    const stale =
      site.format === "1" ||
      !old ||
      old.dormant ||
      (site.sweeping && old.stale) ||
      others(lanes) !== others(old.lanes) ||
      lanes.some(({ coded }) => coded) ||
      indexed.some(({ inputs }) => inputs.some(({ label }) => label === molecule.label));
    return { ...molecule, base, lanes, stale: stale ? true : undefined };
  });
  const dormant = stored.molecules
    .filter((old) => old.base && !own.molecules.some(({ label }) => label === old.label))
    .map((old): StoredMolecule => ({ label: old.label, kind: old.kind, base: old.base!, lanes: [], dormant: true }));

  return {
    molecules: [...molecules, ...dormant],
    rules: [...rules, ...retired],
    next,
    revised: true,
    adrift: site.adrift || (site.sweeping && stored.adrift) ? true : undefined,
  };
}
