import type { InputDescription } from "../api/input.ts";
import type { Copy, Lane } from "../soup/lane.ts";
import type { Reader, Source } from "../soup/source.ts";
import type { Store } from "../soup/store.ts";

/** Undoes or completes something when the body that took a copy has ended. */
export type Ending = (failed: boolean) => void;

/** Told of a copy just before it is taken. */
export type Taker = (copy: Copy) => Ending | undefined;

/** Counts copies that are not all in the soup, so that a slot may come to be met when none has arrived. */
export interface Counter {
  readonly lane: Lane;
  readonly readers: Reader[];
  /** The last turn at which a count fell. */
  readonly fell: number;
  count(key: unknown): number;
}

/** One input of a reaction, tied to where its copies wait. A form changes how it is met by setting the last three. */
export interface Slot<S extends Source = Source> {
  readonly position: number;
  readonly input: InputDescription;
  readonly store: Store;
  readonly source: S;
  readonly keyed: boolean;
  /** How many copies it takes: at least, and at most. */
  readonly min: number;
  readonly max: number;
  /** Whether its body gets an array. */
  readonly batch: boolean;
  /** With `make`, the slot is also met while this is below the `max` of its `orElse`. Without, only while it is 0. */
  counter: Counter | undefined;
  /** A new copy, whose arrival is `ABSENT`. Undefined if that failed, which has been reported. */
  make: ((key: unknown) => Copy | undefined) | undefined;
  takers: Taker[] | undefined;
}

/** A slot that is keyed or searched. */
export type LaneSlot = Slot<Lane>;

/** The copies for each input, by position. Those that just take the first of their source have none. */
export type Choice = (Copy[] | undefined)[];

/** Whether a slot may make a copy, when `made` of its molecule are made for the same match. */
export function mayMake({ make, counter, input }: Slot, key: unknown, made = 0): boolean {
  return make !== undefined && counter!.count(key) + made < input.orElse!.max;
}

/** A slot, and how many copies its source must have for it and for those that share the source. */
export interface Need {
  readonly slot: Slot;
  readonly count: number;
}

export function needsOf(slots: readonly Slot[]): Need[] {
  const counts = new Map<Source, number>();
  for (const { source, min, make } of slots) counts.set(source, (counts.get(source) ?? 0) + (make ? 0 : min));
  return slots.map((slot) => ({ slot, count: slot.make ? 1 : counts.get(slot.source)! }));
}

/** For a slot that is not searched, this is all there is to matching. For the others it is a first test. */
export function isMet({ slot, count }: Need, key: unknown): boolean {
  if (slot.counter !== undefined && slot.make === undefined) return slot.counter.count(key) === 0;
  return slot.source.count(key) >= count || mayMake(slot, key);
}

export function areMet(needs: readonly Need[], key: unknown): boolean {
  for (let index = 0; index < needs.length; index++) if (!isMet(needs[index]!, key)) return false;
  return true;
}
