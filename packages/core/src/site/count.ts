import type { InputDescription } from "../api/input.ts";
import { type Copy, type Lane, nextTwin, remove } from "../soup/lane.ts";
import { Tally } from "../soup/tally.ts";
import type { Inlet } from "./inlet.ts";

const tallies = new WeakMap<Lane, Tally>();

/** Counts a lane's copies while they wait, and while any reaction of the site holds them. */
export function tallyOf(lane: Lane, { key }: InputDescription, { store, consumers }: Inlet): Tally {
  const known = tallies.get(lane);
  if (known) return known;
  const tally = new Tally(lane, !!key, store.turns);
  tallies.set(lane, tally);
  for (const slot of consumers.flatMap(({ slots }) => slots)) {
    if (slot.store === store) slot.takers = [...(slot.takers ?? []), (copy) => tally.hold(copy)];
  }
  return tally;
}

/** Takes a copy back out of the soup as if it had never been emitted. */
export function retract(copy: Copy): void {
  remove(copy);
  for (let twin: Copy | undefined = copy; twin; twin = nextTwin(twin, copy)) {
    const held = tallies.get(twin.lane)?.held(twin.key);
    if (held) held.entered--;
  }
}
