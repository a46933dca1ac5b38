import type { Lane } from "../soup/lane.ts";
import { fill } from "./fill.ts";
import { type LaneSlot, type Need, needsOf } from "./slot.ts";

interface ReadyKey {
  readonly key: unknown;
  /** The arrival of the oldest copy under this key for the first keyed input. */
  age: number;
  /** Its place in the heap. */
  index: number;
}

/**
 * The keys under which all of a rule's keyed inputs are waiting. In `token + request.by(id) + response.by(id)`, it
 * gives an arriving token the oldest complete pair without a look at the incomplete ones. An update is O(log n).
 */
export class ReadyKeys {
  /** A binary heap, with the oldest first. */
  readonly heap: ReadyKey[] = [];
  readonly #byKey = new Map<unknown, ReadyKey>();
  readonly #slots: readonly LaneSlot[];
  readonly #needs: readonly Need<Lane>[];
  /** Whether one molecule is in several of the lanes, so that counting them is not enough. */
  readonly #overlap: boolean;

  constructor(slots: readonly LaneSlot[]) {
    this.#slots = slots;
    this.#needs = needsOf(slots);
    this.#overlap = new Set(slots.map((slot) => slot.store)).size < this.#needs.length;
    for (const { source } of this.#needs) source.indexes.push(this);
  }

  update(key: unknown): void {
    const { heap } = this;
    let entry = this.#byKey.get(key);
    const enough = this.#needs.every(({ source, count }) => source.count(key) >= count);
    if (enough && (!this.#overlap || fill(this.#slots, key, []))) {
      if (!entry) {
        entry = { key, age: 0, index: heap.length };
        this.#byKey.set(key, entry);
        heap.push(entry);
      }
      entry.age = this.#slots[0]!.source.age(key);
      this.#place(entry, entry.index);
    } else if (entry) {
      this.#byKey.delete(key);
      const last = heap.pop()!;
      if (last !== entry) this.#place(last, entry.index);
    }
  }

  /** Puts an entry at `index`, or as far up or down from there as its age demands. */
  #place(entry: ReadyKey, index: number): void {
    const { heap } = this;
    for (;;) {
      const parent = heap[(index - 1) >> 1];
      const left = heap[2 * index + 1];
      const right = heap[2 * index + 2];
      const child = left && right && right.age < left.age ? right : left;
      const other = parent && parent.age > entry.age ? parent : child && child.age < entry.age ? child : undefined;
      heap[index] = other ?? entry;
      if (!other) break;
      [other.index, index] = [index, other.index];
    }
    entry.index = index;
  }
}
