import type { Waiting } from "../soup/source.ts";
import type { Choice } from "./search.ts";
import type { LaneSlot } from "./slot.ts";

/**
 * Completes a choice with copies for `slots`, which no guard reads but which may want the same copies. Each in turn
 * takes the oldest that still leave enough for the rest. To know that, it keeps copies set aside for the rest, and
 * takes one of those only if another can be found instead (an augmenting path). So it never backtracks, and its cost
 * depends on the size of the reaction, not of the backlog.
 */
export function fill(
  slots: readonly LaneSlot[],
  key: unknown,
  partial: Choice,
  inOrder: <T>(items: Iterable<T>) => Iterable<T> = (items) => items,
): Choice | undefined {
  const choice = partial.map((copies) => [...copies]);
  const taken = new Set(choice.flat().map((copy) => copy.arrival));
  const wanted = (slot: LaneSlot): number => slot.count - (choice[slot.position]?.length ?? 0);

  for (const slot of slots) {
    const rest = slots.filter((other) => other.position > slot.position && other.store === slot.store);
    const unread = new Map(rest.map((other) => [other, other.source.copies(key)]));
    /** By arrival, the slot that a copy is set aside for. */
    const aside = new Map<number, LaneSlot>();

    const setAside = (other: LaneSlot, tried: Set<LaneSlot>): boolean => {
      tried.add(other);
      const copies = unread.get(other)!;
      for (let copy = copies.next().value; copy; copy = copies.next().value) {
        if (!taken.has(copy.arrival) && !aside.has(copy.arrival)) return !!aside.set(copy.arrival, other);
      }
      for (const { arrival } of other.source.copies(key)) {
        const owner = taken.has(arrival) ? undefined : aside.get(arrival);
        if (owner && !tried.has(owner) && setAside(owner, tried)) return !!aside.set(arrival, other);
      }
      return false;
    };
    for (const other of rest) {
      for (let left = wanted(other); left > 0; left--) if (!setAside(other, new Set())) return undefined;
    }

    const picked: Waiting[] = [];
    /** The slots that have been found to have no copy to spare. */
    const tight = new Set<LaneSlot>();
    const count = wanted(slot);
    if (count === 0) continue;
    for (const copy of inOrder(slot.source.copies(key))) {
      const owner = aside.get(copy.arrival);
      if (taken.has(copy.arrival) || (owner && tight.has(owner))) continue;
      taken.add(copy.arrival);
      if (owner && !setAside(owner, new Set())) {
        taken.delete(copy.arrival);
        tight.add(owner);
      } else if (picked.push(copy) === count) break;
    }
    if (picked.length < count) return undefined;
    choice[slot.position] = [...picked, ...(choice[slot.position] ?? [])];
  }
  return choice;
}
