// Reactions as the server sees them. It cannot run JavaScript, so the emitter sorts each copy into *lanes*, one for
// each kind of input that would take it, and files it there under its key. Most matching is then counting.
import { ChymystError, type InputDescription, type Molecule, type Reaction } from "@chymyst/core";
import { type Checked, describeMolecule, show } from "@chymyst/core/seams";
import { digest, isComparable, keyText } from "../format/records.ts";

/** The copies of a molecule that pass some conditions. A guard on one input counts as a `where`. */
export interface Lane extends Pick<InputDescription, "constants" | "tests" | "key"> {
  readonly id: string;
  /** The first that uses it, to blame if a condition throws. */
  readonly reaction: Reaction;
}

/** A molecule, with its lanes. */
export interface Species {
  readonly molecule: Molecule;
  /** Its name, as JSON. */
  readonly label: string;
  /** How errors speak of its value. */
  readonly what: string;
  readonly initial: unknown;
  /** The lane of the copies that no input would take. */
  readonly rest: string;
  readonly lanes: Lane[];
}

export interface Slot {
  readonly species: Species;
  readonly lane: Lane;
  readonly count: number;
  readonly batch: boolean;
}

/** A reaction that can fire. */
export interface Rule {
  /** From 1, as in Lua. */
  readonly number: number;
  readonly reaction: Reaction;
  readonly slots: readonly Slot[];
  /** Those that read several inputs. */
  readonly guards: Reaction["guards"];
  /** Whether a process must search for its matches: it has such guards, or two inputs that might want one copy. */
  readonly searched: boolean;
  /** Rules that compete for molecules, however indirectly, have the same group. */
  group: number;
}

export interface Plan {
  readonly species: readonly Species[];
  readonly rules: readonly Rule[];
  /** What the scripts read, as JSON. */
  readonly stored: string;
  /** Equal in processes that may share a soup. */
  readonly digest: string;
}

const MOST_INPUTS = 10_000;

/** Without a version, the text of the conditions is all there is to tell that they have changed. */
export function planOf({ live, consumers }: Checked, version: number | undefined): Plan {
  let lanes = 0;
  const names = new Set<string>();
  const species = new Map<Molecule, Species>();
  for (const molecule of consumers.keys()) {
    checkName(molecule, names);
    const label = JSON.stringify(molecule.name);
    species.set(molecule, {
      molecule,
      label,
      what: `The value of ${label}`,
      initial: describeMolecule(molecule).initial,
      rest: String(++lanes),
      lanes: [],
    });
  }

  const rules = live.map((reaction, index): Rule => {
    checkInputs(reaction);
    const slots = reaction.inputs.map(({ molecule, constants, tests, key, count, batch }, position): Slot => {
      const lone = reaction.guards.filter(({ inputs }) => inputs.length === 1 && inputs[0] === position);
      const wanted = { constants, tests: [...tests, ...lone.map(({ test }) => test)], key };
      const own = species.get(molecule)!;
      const lane = own.lanes.find((lane) => alike(lane, wanted)) ?? { ...wanted, id: String(++lanes), reaction };
      if (!own.lanes.includes(lane)) own.lanes.push(lane);
      return { species: own, lane, count, batch };
    });
    const guards = reaction.guards.filter(({ inputs }) => inputs.length > 1);
    const searched = guards.length > 0 || slots.some((a) => slots.some((b) => overlap(a, b)));
    return { number: index + 1, reaction, slots, guards, searched, group: index + 1 };
  });
  for (const one of species.values()) {
    const rivals = rules.filter(({ slots }) => slots.some((slot) => slot.species === one)).map(({ group }) => group);
    for (const rule of rules) if (rivals.includes(rule.group)) rule.group = rivals[0]!;
  }

  const source = (code: unknown): string => (version ? "" : String(code).replace(/\s/g, ""));
  const molecules = [...species.values()].map(({ label, molecule }) => ({ label, kind: molecule.kind }));
  const signature = rules.map(({ slots, guards }) => [
    slots.map(({ species, lane, count, batch }) => [
      species.label,
      lane.id,
      count,
      batch,
      lane.constants.map((constant) => keyText(constant, species.molecule.name)),
      lane.tests.map(source),
      lane.key ? [source(lane.key)] : [],
    ]),
    guards.map(({ inputs, test }) => [inputs, source(test)]),
  ]);
  return {
    species: [...species.values()],
    rules,
    stored: JSON.stringify({ molecules, rules: rules.map(forServer) }),
    digest: digest(JSON.stringify([version ?? 0, molecules, signature])),
  };
}

/** The server keeps an index of the keys for which a rule's `own` lanes have enough copies. All keys use the `shared`. */
function forServer({ reaction, slots, searched, group }: Rule): object {
  const indexed = (slot: Slot): boolean => !!slot.lane.key || (searched && !slots.some(({ lane }) => lane.key));
  const needs = (slots: Slot[]): object[] => {
    const counts = new Map<string, number>();
    for (const { lane, count } of slots) counts.set(lane.id, (counts.get(lane.id) ?? 0) + count);
    return [...counts].map(([lane, count]) => ({ lane, count }));
  };
  return {
    label: JSON.stringify(reaction.name),
    group,
    searched,
    inputs: slots.map(({ species, lane, count, batch }) => ({
      label: species.label,
      kind: species.molecule.kind,
      lane: lane.id,
      count,
      batch,
    })),
    own: needs(slots.filter(indexed)),
    shared: needs(slots.filter((slot) => !indexed(slot))),
  };
}

/** Where a copy of this value is filed, each place as `LANE KEY`. A condition that throws counts as false. */
export function placesOf(species: Species, value: unknown, onThrow: (lane: Lane, error: unknown) => void): string[] {
  const places: string[] = [];
  for (const lane of species.lanes) {
    const { constants, tests, key } = lane;
    let found: unknown;
    try {
      if ((constants.length > 0 && !constants.includes(value)) || !tests.every((test) => test(value))) continue;
      found = key?.(value);
    } catch (error) {
      onThrow(lane, error);
      continue;
    }
    places.push(`${lane.id} ${key ? keyText(found, species.molecule.name) : ""}`);
  }
  return places.length > 0 ? places : [`${species.rest} `];
}

function alike(a: Lane, b: Omit<Lane, "id" | "reaction">): boolean {
  const same = (a: readonly unknown[], b: readonly unknown[]): boolean =>
    a.length === b.length && a.every((item, index) => [item].includes(b[index]));
  return a.key === b.key && same(a.constants, b.constants) && same(a.tests, b.tests);
}

function overlap({ species, lane: a }: Slot, { species: other, lane: b }: Slot): boolean {
  const apart = a.constants.length > 0 && b.constants.some((constant) => !a.constants.includes(constant));
  return species === other && a !== b && !apart;
}

function checkName(molecule: Molecule, names: Set<string>): void {
  const why = "Processes know a molecule by its name";
  if (!describeMolecule(molecule).named) {
    throw new ChymystError(
      "UNNAMED",
      `The molecule "${molecule.name}" has no name of its own. ${why}, so give it one.`,
    );
  }
  if (names.has(molecule.name)) {
    throw new ChymystError("SAME_NAME", `Two molecules are named ${show(molecule.name)}. ${why}, so rename one.`);
  }
  names.add(molecule.name);
}

function checkInputs({ name, inputs }: Reaction): void {
  const object = inputs.flatMap(({ constants }) => constants).find((constant) => !isComparable(constant));
  if (object) {
    const fault = `"${name}" has is(${show(object)}), which no value from another process could be`;
    throw new ChymystError("BAD_ARGUMENT", `${fault}. Pass a primitive, or use where().`);
  }
  if (inputs.reduce((sum, { count }) => sum + count, 0) > MOST_INPUTS) {
    throw new ChymystError("TOO_LARGE", `"${name}" takes over ${MOST_INPUTS} copies at once. Use smaller batches.`);
  }
}
