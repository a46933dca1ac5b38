// Everything about matching that can be decided before the first emit.

import type { InputDescription, Molecule } from "../api/input.ts";
import type { Pool, Reaction } from "../api/reaction.ts";
import type { Warning } from "../api/site.ts";
import type { Blame } from "../base/now.ts";
import type { Checked } from "../check/site-checks.ts";
import { formsOf, isOpen } from "../declare/pattern.ts";
import { inputsOf } from "../declare/reaction.ts";
import type { Shuffler } from "../match/agenda.ts";
import { partsOf, readBy } from "../match/parts.ts";
import type { LaneSlot, Slot } from "../match/slot.ts";
import { DirectStep } from "../run/direct-step.ts";
import { Performer } from "../run/performer.ts";
import type { Lane } from "../soup/lane.ts";
import { Singles } from "../soup/singles.ts";
import { Inlet } from "./inlet.ts";
import type { Plug } from "./plug.ts";
import type { Installed, Reactor } from "./reactor.ts";

/** Set by `extend`, without which no site has a runtime. */
export const matching: { shuffler?: Shuffler } = {};

const NONE: readonly number[] = [];

/** Gives each molecule an inlet, and each input of each reaction a source. */
export function compile(reactor: Reactor, pool: Pool, { live, consumers, warnings }: Checked): Map<Molecule, Inlet> {
  const inlets = new Map<Molecule, Inlet>();
  for (const molecule of consumers.keys()) inlets.set(molecule, new Inlet(reactor, molecule));
  const shuffler = reactor.runtime?.order && matching.shuffler;
  const searched = live.map(searchedInputs);

  // A molecule that is always taken oldest first waits in a pile. Any other needs lanes.
  const intake = live.map((reaction, index) =>
    inputsOf(reaction).map((input, position) => {
      const inlet = inlets.get(input.molecule)!;
      inlet.formed ||= formsOf(input).length > 0;
      inlet.laned ||= inlet.formed || !!shuffler || !isOpen(input) || searched[index]!.includes(position);
      return inlet;
    }),
  );

  const all = live.map((reaction, index): Installed => {
    const { guards } = reaction;
    const inputs = inputsOf(reaction);
    const desks = intake[index]!;
    const blame = blameOn(reactor, reaction);
    const shuffles = shuffler && !inputs.some(({ rank }) => rank) ? shuffler : undefined;
    const formed = desks.some(({ formed }) => formed);
    // Ages are compared only between reactions that one change can stir, and to merge lanes for `soup()`.
    const competes = formed || desks.some(({ molecule }) => consumers.get(molecule)!.length > 1);
    const slots = inputs.map((input, position) => {
      const inlet = desks[position]!;
      inlet.store.pile.dated ||= competes || inlet.laned;
      const guarded =
        guards.length > 0 && !shuffles && !input.none && guards.some((guard) => guard.inputs.includes(position));
      return slotOf(input, position, inlet, blame, guarded);
    });
    const performer = new Performer(reactor, reaction, reaction.pool ?? pool, desks);
    const onLong = warnOnce(reaction, warnings as Warning[]);
    const installed = { slots, guards, blame, onLong, performer, index, shuffler: shuffles, item: undefined };
    for (const { consumers } of desks)
      if (consumers.length === 0 || consumers.at(-1) !== installed) consumers.push(installed);
    if (!formed && searched[index]!.length === 0) addPairs(slots, desks, performer, competes);
    return installed;
  });

  for (const installed of all) {
    for (const slot of installed.slots) {
      const inlet = intake[installed.index]![slot.position]!;
      if (inlet.formed)
        for (const form of formsOf(slot.input) as Plug[]) form.fit?.(slot as LaneSlot, inlet, installed);
    }
  }
  for (const inlet of inlets.values()) {
    if (!inlet.formed) inlet.openDirectPath();
    // Some of these may be able to fire on nothing.
    else for (const consumer of inlet.consumers) reactor.itemOf(consumer).stir();
  }
  return inlets;
}

export function blameOn(reactor: Reactor, reaction: Reaction): Blame {
  return (error, values) => reactor.failed(`A guard of "${reaction.name}"`, error, values);
}

function searchedInputs(reaction: Reaction): readonly number[] {
  const { guards } = reaction;
  const inputs = inputsOf(reaction);
  const isPlain = guards.length === 0 && inputs.length < 3 && inputs[0]!.molecule !== inputs[1]?.molecule;
  if (isPlain) return NONE;
  return partsOf(
    inputs,
    guards.map((guard) => readBy(guard, inputs)),
  ).flat();
}

/** A guarded input has a lane to itself, so that the search can keep notes there, and drop what is rejected for good. */
function slotOf(input: InputDescription, position: number, inlet: Inlet, blame: Blame, guarded: boolean): Slot {
  const { store } = inlet;
  const { count, upTo, key } = input;
  const source = inlet.laned
    ? store.laneFor(input, blame, !guarded, () => specialLane(input, inlet, blame))
    : store.pile;
  if (guarded) store.laneFor(plainly(input), blame, true);
  const max = upTo ? upTo.max : count;
  return {
    position,
    input,
    store,
    source,
    keyed: !!key,
    min: count,
    max,
    batch: input.batch,
    counter: undefined,
    make: undefined,
    takers: undefined,
  };
}

function specialLane(input: InputDescription, inlet: Inlet, blame: Blame): Lane | undefined {
  let lane: Lane | undefined;
  if (inlet.formed) for (const form of formsOf(input) as Plug[]) lane ??= form.lane?.(input, inlet, blame);
  return lane;
}

/** The copies that pass an input's pattern, ripe or not, and oldest first. */
export function plainly({ molecule, constants, tests, key, count, batch }: InputDescription): InputDescription {
  return { molecule, constants, tests, key, count, batch };
}

function addPairs(slots: readonly Slot[], desks: readonly Inlet[], performer: Performer, competes: boolean): void {
  const left = slots[0]!;
  const right = slots[1];
  if (slots.length > 2 || performer.batches || (right && left.keyed !== right.keyed)) return;
  const step = new DirectStep(performer);
  const isJoin = right?.keyed && !competes;
  const first = isJoin ? singlesOf(left) : left.source;
  const second = isJoin ? singlesOf(right) : right?.source;
  // Of two copies of one molecule, the arriving one is the younger, and so the second.
  if (first !== second) desks[0]!.pairs.push({ step, source: first, partner: second, leads: true });
  if (second) desks[1]!.pairs.push({ step, source: second, partner: first, leads: false });
}

function singlesOf({ store, source }: Slot): Singles {
  store.singles ??= new Singles(source as Lane, store.turns);
  return store.singles;
}

/** It is printed at once, since the search may never end, and `onError` cannot be called in the middle of one. */
function warnOnce(reaction: Reaction, warnings: Warning[]): (combinations: number) => void {
  let told = false;
  return (combinations) => {
    if (told) return;
    told = true;
    const size = `${combinations.toPrecision(2)} combinations of copies`;
    const cure = "Match with by() or where(), or split `when` with guard(), so that each part reads few inputs.";
    const message = `LONG_SEARCH: "${reaction.name}" is searching up to ${size}. ${cure}`;
    warnings.push({ code: "LONG_SEARCH", message });
    console.warn(message);
  };
}
