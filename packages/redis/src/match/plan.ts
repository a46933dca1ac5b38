// Reactions as the server needs them. It cannot run JavaScript, so the emitter sorts each copy into *lanes*, one for
// each kind of input that would take it, and files it there under its key. Most matching is then counting.
import { ChymystError, type InputDescription, type Molecule, type Reaction } from "@chymyst/core";
import { type Checked, describeMolecule, show } from "@chymyst/core/seams";
import { isComparable } from "../format/records.ts";

/** What decides whether a copy is in a lane, and where. A guard on one input counts as a `where`. */
interface Conditions extends Pick<InputDescription, "constants" | "tests" | "key"> {
  readonly delay: NonNullable<InputDescription["after"]>["delay"] | undefined;
  readonly rank: InputDescription["rank"];
  /** A tally only counts its copies, and goes on counting them while they are held. */
  readonly tally: boolean;
}

export interface Lane extends Conditions {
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
  /** The id of the lane that has all of its waiting copies. It is among `lanes` if an input takes any copy. */
  base: string;
  readonly lanes: Lane[];
}

export interface Slot {
  readonly input: InputDescription;
  readonly species: Species;
  /** Where its copies come from. `none` has no such lane. */
  readonly lane: Lane | undefined;
  /** What `none` and `orElse` count. */
  readonly tally: Lane | undefined;
  /** The fewest copies that it takes, and the most. */
  readonly count: number;
  readonly most: number;
  readonly batch: boolean;
}

/** A reaction that can fire. */
export interface Rule {
  /** From 1. */
  readonly number: number;
  readonly reaction: Reaction;
  readonly slots: readonly Slot[];
  /** Those that no lane stands for. */
  readonly guards: Reaction["guards"];
  /** Whether a process must search for its matches: it has such guards, or two inputs that might want one copy. */
  readonly searched: boolean;
  /** Rules that compete for molecules, however indirectly, have the same group. */
  group: number;
}

/** Lanes and rules have the numbers that they would have in a new site. deploy/fit.ts maps them to the stored ones. */
export interface Plan {
  readonly species: readonly Species[];
  readonly rules: readonly Rule[];
}

const MOST_INPUTS = 10_000;

export function planOf({ live, consumers }: Checked): Plan {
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
      base: String(++lanes),
      lanes: [],
    });
  }

  const rules = live.map((reaction, index): Rule => {
    checkInputs(reaction);
    const isLone = ({ inputs }: Reaction["guards"][number]): boolean =>
      inputs.length === 1 && !reaction.inputs[inputs[0]!]!.orElse && !reaction.inputs[inputs[0]!]!.none;
    let spare = MOST_INPUTS - reaction.inputs.reduce((sum, { count }) => sum + count, 0);
    const slots = reaction.inputs.map((input, position): Slot => {
      const { constants, key, count, batch, rank, none, orElse, upTo } = input;
      const own = species.get(input.molecule)!;
      const laneOf = (wanted: Conditions): Lane => {
        const lane = own.lanes.find((lane) => alike(lane, wanted)) ?? { ...wanted, id: String(++lanes), reaction };
        if (!own.lanes.includes(lane)) own.lanes.push(lane);
        if (isOpen(lane) && !lane.tally && lane.delay === undefined && !lane.rank) own.base = lane.id;
        return lane;
      };
      const lone = reaction.guards.filter((guard) => isLone(guard) && guard.inputs[0] === position);
      const wanted = { constants, tests: [...input.tests, ...lone.map(({ test }) => test)], key };
      const delay = input.after?.delay;
      const lane = none ? undefined : laneOf({ ...wanted, delay, rank, tally: false });
      const tally =
        none || orElse
          ? laneOf({ ...wanted, delay: none ? delay : undefined, rank: undefined, tally: true })
          : undefined;
      const extra = upTo ? Math.min(upTo.max - count, spare) : 0;
      spare -= extra;
      return { input, species: own, lane, tally, count, most: count + extra, batch };
    });
    const guards = reaction.guards.filter((guard) => guard.inputs.length > 0 && !isLone(guard));
    const searched = guards.length > 0 || slots.some((a) => slots.some((b) => a !== b && overlap(a, b)));
    return { number: index + 1, reaction, slots, guards, searched, group: index + 1 };
  });
  for (const one of species.values()) {
    const rivals = rules.filter(({ slots }) => slots.some((slot) => slot.species === one)).map(({ group }) => group);
    for (const rule of rules) if (rivals.includes(rule.group)) rule.group = rivals[0]!;
  }
  return { species: [...species.values()], rules };
}

/** Whether it has no `is`, `where` or `by`. */
export function isOpen({ constants, tests, key }: Conditions): boolean {
  return !key && constants.length + tests.length === 0;
}

/** The input that gives a keyed rule its key: one that cannot do without a waiting copy. */
export function keyedSlot({ slots }: Rule): number {
  return slots.findIndex(({ lane, tally, count }) => lane?.key && !tally && count > 0);
}

function alike(a: Conditions, b: Conditions): boolean {
  const same = (a: readonly unknown[], b: readonly unknown[]): boolean =>
    a.length === b.length && a.every((item, index) => [item].includes(b[index]));
  const parts = ({ key, delay, rank, tally }: Conditions): unknown[] => [key, delay, rank, tally];
  return same(parts(a), parts(b)) && same(a.constants, b.constants) && same(a.tests, b.tests);
}

/** Inputs that take fixed numbers of copies from one lane just take them in turn. */
function overlap(one: Slot, other: Slot): boolean {
  const [a, b] = [one.lane, other.lane];
  if (!a || !b || one.species !== other.species) return false;
  if (a === b) return !!(one.input.upTo || one.input.orElse);
  return !(a.constants.length > 0 && b.constants.some((constant) => !a.constants.includes(constant)));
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
