// A match that has been found: how it compares with another, and how it leaves the soup.

import { type Copy, type Lane, remove } from "../soup/lane.ts";
import { ABSENT, firstOf, type Waiting } from "../soup/source.ts";
import type { Choice, Ending, Slot } from "./slot.ts";

export interface Match {
  readonly slots: readonly Slot[];
  readonly key: unknown;
  choice: Choice | undefined;
}

/** The waiting copies that it would take. Those that a search did not choose are the first of their sources. */
export function copiesOf({ slots, key, choice }: Match): Waiting[] {
  const copies: Waiting[] = [];
  for (const { position, source, max } of slots) {
    const chosen = choice?.[position];
    let skip = 0;
    for (const slot of slots) if (slot.position < position && slot.source === source) skip += slot.max;
    const own = chosen ?? (max === 0 ? [] : firstOf(source.copies(key), skip + max).slice(skip));
    for (const copy of own) if (copy.arrival < ABSENT) copies.push(copy);
  }
  return copies;
}

/** Rule 4 among reactions. Below 0 if the first has the oldest copy, or else the next oldest, and so on. */
export function compareMatches(a: Match, b: Match): number {
  const order = oldest(a) - oldest(b);
  if (order) return order;
  const [mine, theirs] = [ages(a), ages(b)];
  const at = mine.findIndex((age, index) => age !== theirs[index]);
  return at < 0 ? 0 : mine[at]! - theirs[at]!;
}

function ages(match: Match): number[] {
  const arrivals = copiesOf(match).map(({ arrival }) => arrival);
  return [...arrivals.sort((a, b) => a - b), ABSENT];
}

function oldest(match: Match): number {
  let age = ABSENT;
  for (const { source, max, input } of match.slots) {
    // The first of a ranked lane need not be its oldest.
    if (match.choice !== undefined || input.rank !== undefined) return ages(match)[0]!;
    if (max > 0) age = Math.min(age, source.age(match.key));
  }
  return age;
}

/** Takes a match out of the soup, and returns what its body gets. What must happen when that ends goes in `endings`. */
export function take({ slots, key, choice }: Match, endings: Ending[] | undefined): unknown[] {
  const got = new Array<unknown>(slots.length);
  for (let position = 0; position < slots.length; position++) {
    const slot = slots[position]!;
    const chosen = choice?.[position];
    if (slot.batch === true) got[position] = takeMany(slot, key, chosen, endings);
    else got[position] = slot.max > 0 ? takeOne(slot, key, chosen?.[0], endings) : undefined;
  }
  return got;
}

function takeMany(slot: Slot, key: unknown, chosen: readonly Copy[] | undefined, endings?: Ending[]): unknown[] {
  const all: unknown[] = [];
  const count = chosen?.length ?? Math.min(slot.source.count(key), slot.max);
  while (all.length < count) all.push(takeOne(slot, key, chosen?.[all.length], endings));
  return all;
}

function takeOne({ source, takers }: Slot, key: unknown, chosen: Copy | undefined, endings?: Ending[]): unknown {
  if (chosen === undefined && takers === undefined) return source.shift(key);
  const copy = chosen ?? (source as Lane).first(key)!;
  for (let index = 0; takers !== undefined && index < takers.length; index++) {
    const ending = takers[index]!(copy);
    if (ending !== undefined) endings!.push(ending);
  }
  if (copy.arrival < ABSENT) remove(copy);
  return copy.got;
}
