// Matching for a runtime that picks among candidates. It keeps no memory, and is only in bundles that have `extend`.
// A recorded schedule is a list of such picks, so which lists are offered, and when, must stay as it is.

import { type Copy, twinIn } from "../soup/lane.ts";
import { ABSENT } from "../soup/source.ts";
import type { Order } from "./agenda.ts";
import { arrivalOf, fill } from "./fill.ts";
import type { Match } from "./match.ts";
import type { Rule } from "./rule.ts";
import { type Choice, isMet, type LaneSlot, mayMake } from "./slot.ts";

/** The first match found, trying in the runtime's order: an input for the arriving copy, a key, and then each copy. */
export function findInAnyOrder(rule: Rule, arrival: Copy | undefined, order: Order): Match | undefined {
  const { guards, needs, keys, identity } = rule;
  const slots = rule.slots.filter(({ max }) => max > 0) as LaneSlot[];
  const tried = slots.filter(({ position, make }) => make || guards.some(({ reads }) => reads.includes(position)));
  const filled = slots.filter((slot) => !tried.includes(slot));
  const idOf = identity ?? arrivalOf;
  const isOld = (copy: Copy): boolean => copy.arrival !== arrival?.arrival;
  const shuffled = (copies: Iterable<Copy>): Iterable<Copy> => order([...copies].filter(isOld));
  const choice: Choice = rule.slots.map(() => []);
  const chosen = (): Copy[] => choice.flat() as Copy[];

  /** Asks the guards that waited only for this slot. */
  const allows = ({ position }: LaneSlot): boolean =>
    guards.every(
      (guard) =>
        !guard.reads.includes(position) || guard.reads.some((other) => !choice[other]![0]) || guard.asks(choice),
    );

  function* candidates(slot: LaneSlot, key: unknown): Iterable<Copy> {
    yield* shuffled(slot.source.copies(key));
    const made = slots.filter(
      ({ store, position }) => store === slot.store && choice[position]![0]?.arrival === ABSENT,
    );
    const copy = mayMake(slot, key, made.length) && slot.make!(key);
    if (copy) yield copy;
  }

  function descend(depth: number, key: unknown): Choice | undefined {
    const slot = tried[depth];
    if (!slot) return fill(filled, key, choice, { identity, order: shuffled });
    const own = choice[slot.position]!;
    if (own.length > 0) return descend(depth + 1, key);
    const taken = chosen().map(idOf);
    for (const copy of candidates(slot, key)) {
      own[0] = copy;
      const found = (copy.arrival === ABSENT || !taken.includes(idOf(copy))) && allows(slot) && descend(depth + 1, key);
      own.pop();
      if (found) return found;
    }
    return undefined;
  }

  /** Whether there are enough, if the arriving copy counts only in the lane of `pin`. */
  const enough = (key: unknown, pin: LaneSlot | undefined, onlyKeyed: boolean): boolean =>
    needs.every(({ slot, count }) => {
      const twin = arrival && slot.source !== pin?.source && slot.max > 0 ? twinIn(slot.source, arrival) : undefined;
      const counted = twin?.older && (!slot.keyed || [twin.key].includes(key)) ? 1 : 0;
      return (onlyKeyed && !slot.keyed) || isMet({ slot, count: count + counted }, key);
    });
  const keyed = slots.filter((slot) => slot.keyed && !slot.make);

  const pins = arrival ? slots.filter(({ source }) => twinIn(source, arrival)?.older) : [undefined];
  for (const pin of order(pins)) {
    const own = pin ? choice[pin.position]! : [];
    if (pin) own.push(twinIn(pin.source, arrival!)!);
    const isReady = (key: unknown): boolean => enough(key, undefined, true) && !!fill(keyed, key, choice, {});
    let allowed: boolean | undefined;
    for (const key of order(keys && !pin?.keyed ? keys.heap.map(({ key }) => key).filter(isReady) : [own[0]?.key])) {
      if (!enough(key, pin, false) || (keys && !keys.heap.some((entry) => [entry.key].includes(key)))) continue;
      allowed ??= !pin || allows(pin);
      if (!allowed) break;
      const found = descend(0, key);
      if (found) return { slots: rule.slots, key, choice: found };
    }
    own.pop();
  }
  return undefined;
}
