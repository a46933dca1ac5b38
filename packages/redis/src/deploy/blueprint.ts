// A process's own reactions, in the form in which a site stores them.
import type { Layout, Need, Signed, StoredLane, StoredRule } from "../format/layout.ts";
import { digest, keyText } from "../format/records.ts";
import { isOpen, type Lane, type Plan, type Rule, type Slot, type Species } from "../match/plan.ts";

export interface Blueprint {
  /** The option, or 0. */
  readonly version: number;
  /** Equal in processes that have the same reactions. */
  readonly digest: string;
  readonly layout: Layout;
}

type Source = (code: unknown) => string;
const textOf: Source = (code) => String(code).replace(/\s/g, "");
const unseen: Source = () => "";
/** JSON leaves out a field that is undefined. */
const flag = (condition: unknown): true | undefined => (condition ? true : undefined);

export function blueprintOf({ species, rules }: Plan, version = 0): Blueprint {
  const molecules = species.map(({ label, molecule }) => ({ label, kind: molecule.kind }));
  // Without a version, the text of the conditions is all there is to tell that they have changed.
  const signature = rules.map((rule) => signatureOf(rule, version ? unseen : textOf, true));
  const layout = {
    molecules: species.map((one, index) => ({
      ...molecules[index]!,
      base: one.base,
      lanes: one.lanes.map((lane) => storedLane(lane, one)),
    })),
    rules: rules.map(storedRule),
    next: 1 + species.reduce((sum, { lanes }) => sum + 1 + lanes.length, rules.length),
  };
  return { version, digest: digest(JSON.stringify([version, molecules, signature])), layout };
}

function conditionsOf({ constants, tests, key, delay, rank }: Lane, { molecule }: Species, source: Source): unknown[] {
  const timing = typeof delay === "function" ? [source(delay)] : String(delay);
  return [
    constants.map((constant) => keyText(constant, molecule.name)),
    tests.map(source),
    key ? [source(key)] : [],
    ...(delay === undefined && !rank ? [] : [timing, rank ? [source(rank)] : []]),
  ];
}

/** For the inputs that format 1 had, a digest must stay what it was. */
function signatureOf({ slots, guards }: Rule, source: Source, numbered: boolean): unknown {
  const inputs = slots.map(({ input, species, lane, tally, count, most, batch }) => {
    const { upTo, none, orElse, borrow, after } = input;
    const manner = [upTo && most, none, orElse && String(orElse.max), borrow, after?.background];
    return [
      species.label,
      numbered ? (lane ?? tally)!.id : species.molecule.kind,
      count,
      batch,
      ...conditionsOf((lane ?? tally)!, species, source),
      ...(manner.some((part) => part !== undefined) ? manner : []),
    ];
  });
  return [inputs, guards.map(({ inputs, test }) => [inputs, source(test)])];
}

function signed(describe: (source: Source) => unknown): Signed {
  const [shape, sign] = [unseen, textOf].map((source) => digest(JSON.stringify(describe(source))).slice(0, 16));
  return { shape: shape!, sign: sign!, coded: flag(shape !== sign) };
}

function storedLane(lane: Lane, species: Species): StoredLane {
  return {
    id: lane.id,
    ...signed((source) => [lane.tally, conditionsOf(lane, species, source)]),
    tally: flag(lane.tally),
    timed: flag(lane.delay !== undefined),
    open: flag(isOpen(lane) && typeof lane.delay !== "function"),
  };
}

/** JSON has no Infinity. */
function maxOf({ input }: Slot): number | undefined {
  return input.orElse && Math.min(input.orElse.max, 1e13);
}

function storedRule(rule: Rule): StoredRule {
  const { number, reaction, slots, searched, group } = rule;
  const keyed = slots.some(({ input }) => input.key);
  const indexed = ({ input }: Slot): boolean => !!input.key || (searched && !keyed);
  const timed = slots.filter(({ input }) => input.after);
  return {
    number,
    label: JSON.stringify(reaction.name),
    notation: JSON.stringify(String(reaction)),
    ...signed((source) => signatureOf(rule, source, false)),
    group,
    searched,
    awaited: flag(timed.some(({ lane }) => lane) && !timed.some(({ input }) => input.after!.background)),
    inputs: slots.map((slot) => ({
      label: slot.species.label,
      kind: slot.species.molecule.kind,
      lane: slot.lane?.id,
      tally: slot.tally?.id,
      count: slot.count,
      batch: slot.batch,
      most: slot.input.upTo && slot.most,
      max: maxOf(slot),
      none: slot.input.none,
      borrow: slot.input.borrow,
    })),
    own: needsOf(slots.filter(indexed)),
    shared: needsOf(slots.filter((slot) => !indexed(slot))),
  };
}

/** Inputs that only take from one lane have one need between them. */
function needsOf(slots: readonly Slot[]): Need[] {
  const needs = new Map<unknown, Need>();
  for (const slot of slots) {
    const { lane, tally } = slot;
    const which = tally ? slot : lane;
    const count = (needs.get(which)?.count ?? 0) + slot.count;
    const max = tally && (maxOf(slot) ?? 1);
    needs.set(which, { lane: lane?.id, count, tally: tally?.id, max, ranked: flag(lane?.rank) });
  }
  return [...needs.values()];
}
