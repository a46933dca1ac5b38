import type { Layout, StoredMolecule, StoredRule } from "../format/layout.ts";
import { activeRules, namesake, type Pairing } from "./pairing.ts";

/** How a process's reactions differ from the stored ones. */
export interface Differences {
  /** Whether the process has a molecule or reaction that the site has not. */
  readonly adds: boolean;
  /** Whether the site has one that the process has not. */
  readonly lacks: boolean;
  /** The site's molecules that the process has not. */
  readonly missing: readonly StoredMolecule[];
  /** Those of them whose name it has for another kind of molecule. */
  readonly recast: readonly StoredMolecule[];
  /** All that, for people. */
  readonly text: string;
}

const MOST_SHOWN = 8;

export function differencesOf(own: Layout, stored: Layout, pairing: Pairing): Differences {
  const paired = new Set(pairing.rules.values());
  const added = own.rules.filter((rule) => !pairing.rules.has(rule));
  const removed = activeRules(stored).filter((rule) => !paired.has(rule));
  const fresh = own.molecules.filter((molecule) => namesake(molecule, stored)?.dormant ?? !namesake(molecule, stored));
  const absent = stored.molecules.filter((molecule) => !namesake(molecule, own));
  const missing = absent.filter(({ dormant }) => !dormant);
  const recast = absent.filter(({ label }) => own.molecules.some((molecule) => molecule.label === label));

  const unmatched = [...removed];
  const ofRules = added.flatMap((rule) => {
    const index = [(other: StoredRule) => other.label === rule.label, (other: StoredRule) => uses(other) === uses(rule)]
      .map((test) => unmatched.findIndex(test))
      .find((index) => index >= 0);
    const old = index === undefined ? undefined : unmatched.splice(index, 1)[0];
    if (!old) return `it adds the reaction ${shown(rule)}`;
    // A site of format 1 has only the names, until a process with the very same reactions has opened it.
    if (!old.sign) return uses(old) === uses(rule) ? [] : `it has other inputs in ${rule.label}`;
    if (shown(old) !== shown(rule)) return `it has ${shown(rule)} in place of ${shown(old)}`;
    return `it has another condition or limit in ${shown(rule)}`;
  });
  const parts = [
    ...ofRules,
    ...unmatched.map((rule) => `it lacks the reaction ${shown(rule)}`),
    ...fresh.map(({ label, kind }) => `it adds the ${kind} molecule ${label}`),
    ...missing.map(({ label, kind }) => `it lacks the ${kind} molecule ${label}`),
  ];
  if (parts.length > MOST_SHOWN) parts.push(`and ${parts.splice(MOST_SHOWN).length} more`);
  const rest = added.length > 0 ? "it has other conditions, or another order" : "it has the reactions in another order";
  return {
    adds: added.length + fresh.length > 0,
    lacks: removed.length + missing.length > 0,
    missing,
    recast,
    text: parts.join("; ") || rest,
  };
}

function uses({ inputs }: StoredRule): string {
  return String(inputs.map(({ label }) => label));
}

function shown({ notation, label }: StoredRule): string {
  return notation?.replace(/ → …"$/, '"') ?? label;
}
