import { needsCopy } from "../declare/pattern.ts";
import { ascending, displace, type Placed, place } from "../soup/heap.ts";
import type { Copy } from "../soup/lane.ts";
import { compareAll } from "../soup/source.ts";
import { areMet, type LaneSlot, type Need } from "./slot.ts";

export interface ReadyKey extends Placed {
  readonly key: unknown;
  /** The first copies under it of the inputs that order the keys. */
  heads: (Copy | undefined)[];
  /** For each search, the turn at which it last failed under this key. */
  cleared: number[] | undefined;
}

function byHeads(a: ReadyKey, b: ReadyKey): number {
  return compareAll(a.heads, b.heads);
}

/**
 * The keys under which all of a rule's keyed inputs are met. In `token + request.by(id) + response.by(id)`, it gives
 * an arriving token the oldest complete pair without a look at the incomplete ones. An update is O(log n).
 */
export class ReadyKeys {
  /** The best first. */
  readonly heap: ReadyKey[] = [];
  readonly #byKey = new Map<unknown, ReadyKey>();
  /** Those under which a search has failed. They are out of the heap, so that they do not slow the others. */
  readonly #asleep = new Set<ReadyKey>();
  readonly #needs: readonly Need[];
  /** The inputs up to the first that must have a copy. No two keys have the same one there. */
  readonly #ordering: readonly LaneSlot[];

  constructor(needs: readonly Need[]) {
    const slots = needs.map(({ slot }) => slot as LaneSlot);
    const sure = slots.findIndex(({ input }) => needsCopy(input));
    const update = (key: unknown): void => this.#update(key);
    this.#needs = needs;
    this.#ordering = slots.slice(0, sure + 1).filter(({ max }) => max > 0);
    for (const lane of new Set(slots.flatMap(({ source, counter }) => [source, counter?.lane]))) lane?.watch(update);
    for (const key of slots[sure]!.source.keys()) update(key);
  }

  inOrder(): Iterable<ReadyKey> {
    return ascending(this.heap, byHeads);
  }

  /** Leaves a key out until something changes under it, or until `wakeAll`. */
  putToSleep(key: unknown): void {
    const entry = this.#byKey.get(key)!;
    displace(this.heap, entry, byHeads);
    this.#asleep.add(entry);
  }

  wakeAll(): void {
    for (const { key } of this.#asleep) this.#update(key);
  }

  #update(key: unknown): void {
    let entry = this.#byKey.get(key);
    if (entry !== undefined && entry.index < 0) this.#asleep.delete(entry);
    if (areMet(this.#needs, key)) {
      const heads = this.#ordering.map(({ source }) => source.first(key));
      if (entry !== undefined) entry.heads = heads;
      else {
        entry = { key, heads, cleared: undefined, index: -1 };
        this.#byKey.set(key, entry);
      }
      place(this.heap, entry, byHeads);
    } else if (entry !== undefined) {
      this.#byKey.delete(key);
      displace(this.heap, entry, byHeads);
    }
  }
}
