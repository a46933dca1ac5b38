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
  return slots.flatMap(({ position, source }) => {
    const chosen = choice?.[position];
    if (chosen) return chosen.filter(({ arrival }) => arrival < ABSENT);
    const sharing = slots.filter((slot) => slot.source === source && !choice?.[slot.position]);
    const count = sharing.reduce((sum, { max }) => sum + max, 0);
    return sharing[0]!.position === position ? firstOf(source.copies(key), count) : [];
  });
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
export function take({ slots, key, choice }: Match, endings: Ending[]): unknown[] {
  return slots.map((slot) => {
    const chosen = choice?.[slot.position];
    if (slot.input.batch === false) return slot.max > 0 ? takeOne(slot, key, chosen?.[0], endings) : undefined;
    const length = chosen?.length ?? Math.min(slot.source.count(key), slot.max);
    return Array.from({ length }, (_, index) => takeOne(slot, key, chosen?.[index], endings));
  });
}

function takeOne({ source, takers }: Slot, key: unknown, chosen: Copy | undefined, endings: Ending[]): unknown {
  if (chosen === undefined && takers === undefined) return source.shift(key);
  const copy = chosen ?? (source as Lane).first(key)!;
  for (const taker of takers ?? []) {
    const ending = taker(copy);
    if (ending !== undefined) endings.push(ending);
  }
  if (copy.arrival < ABSENT) remove(copy);
  return copy.got;
}
