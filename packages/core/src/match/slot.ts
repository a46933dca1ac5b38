import type { Lane } from "../soup/lane.ts";
import type { Source } from "../soup/source.ts";
import type { Store } from "../soup/store.ts";

/** One input of a rule. */
export interface Slot {
  readonly position: number;
  readonly store: Store;
  readonly source: Source;
  readonly count: number;
  readonly batch: boolean;
  readonly keyed: boolean;
  /** False if it just takes its source's oldest copies. */
  readonly searched: boolean;
}

/** A slot that is keyed or searched. */
export interface LaneSlot extends Slot {
  readonly source: Lane;
}

/** How many copies a source must hold. */
export interface Need<S extends Source = Source> {
  readonly source: S;
  count: number;
}

/** What the slots need in all, source by source. */
export function needsOf<S extends Slot>(slots: readonly S[]): Need<S["source"]>[] {
  const needs: Need<S["source"]>[] = [];
  for (const { source, count } of slots) {
    const need = needs.find((other) => other.source === source);
    if (need) need.count += count;
    else needs.push({ source, count });
  }
  return needs;
}
