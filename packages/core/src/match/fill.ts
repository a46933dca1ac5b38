import type { Copy } from "../soup/lane.ts";
import type { Choice, LaneSlot } from "./slot.ts";

/** How a search sees the soup. */
export interface View {
  /** If given, what no two copies of a match may share, whatever their molecules. Otherwise that is their arrival. */
  readonly identity?: ((copy: Copy) => unknown) | undefined;
  /** If given, the order in which a slot tries its copies. */
  readonly order?: (copies: Iterable<Copy>) => Iterable<Copy>;
}

export function arrivalOf(copy: Copy): number {
  return copy.arrival;
}

/**
 * Completes a choice with copies for `slots`, which no guard reads but which may want the same copies. Each in turn
 * takes the first that still leave enough for the rest. To know that, it keeps copies set aside for the rest, and
 * takes one of those only if another can be found instead (an augmenting path). So it never backtracks, and its cost
 * depends on the size of the reaction, not of the backlog.
 */
export function fill(slots: readonly LaneSlot[], key: unknown, partial: Choice, view: View): Choice | undefined {
  const choice = partial.map((copies) => copies && [...copies]);
  if (slots.length === 0) return choice;
  const idOf = view.identity ?? arrivalOf;
  const taken = new Set(choice.flatMap((copies) => copies?.map(idOf) ?? []));
  const chosen = (slot: LaneSlot): Copy[] => choice[slot.position] ?? [];

  for (const slot of slots) {
    const rest = slots.filter(
      ({ position, store }) => position > slot.position && (store === slot.store || view.identity),
    );
    const unread = new Map(rest.map((other) => [other, other.source.copies(key)]));
    /** By identity, the slot that a copy is set aside for. */
    const aside = new Map<unknown, LaneSlot>();

    const setAside = (other: LaneSlot, tried: Set<LaneSlot>): boolean => {
      tried.add(other);
      const copies = unread.get(other)!;
      for (let copy = copies.next().value; copy; copy = copies.next().value) {
        const id = idOf(copy);
        if (!taken.has(id) && !aside.has(id)) return !!aside.set(id, other);
      }
      for (const copy of other.source.copies(key)) {
        const id = idOf(copy);
        const owner = taken.has(id) ? undefined : aside.get(id);
        if (owner && !tried.has(owner) && setAside(owner, tried)) return !!aside.set(id, other);
      }
      return false;
    };
    for (const other of rest) {
      for (let left = other.min - chosen(other).length; left > 0; left--)
        if (!setAside(other, new Set())) return undefined;
    }

    const picked: Copy[] = [];
    /** The slots that have been found to have no copy to spare. */
    const tight = new Set<LaneSlot>();
    const room = slot.max - chosen(slot).length;
    const copies = room > 0 ? slot.source.copies(key) : [];
    for (const copy of view.order?.(copies) ?? copies) {
      const id = idOf(copy);
      const owner = aside.get(id);
      if (taken.has(id) || (owner && tight.has(owner))) continue;
      taken.add(id);
      if (owner && !setAside(owner, new Set())) {
        taken.delete(id);
        tight.add(owner);
      } else if (picked.push(copy) === room) break;
    }
    choice[slot.position] = [...picked, ...chosen(slot)];
    if (chosen(slot).length < slot.min) return undefined;
  }
  return choice;
}
