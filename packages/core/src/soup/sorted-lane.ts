import type { InputDescription } from "../api/input.ts";
import type { Blame } from "../base/now.ts";
import { ascending, displace, type Placed, place } from "./heap.ts";
import { type Copy, Lane } from "./lane.ts";
import { type Measure, measure } from "./measure.ts";
import { firstOf } from "./source.ts";
import type { Store } from "./store.ts";

export interface SortedCopy extends Copy, Placed {
  readonly rank: number;
  /** Under `after`: when it is ripe, by the site's clock. */
  due: number;
}

/** So many recent copies are sorted; for more it is quicker to go through the heap. */
const FEW = 64;

function byRank(a: SortedCopy, b: SortedCopy): number {
  return a.rank - b.rank || a.arrival - b.arrival;
}

/** A lane whose copies leave lowest rank first, and oldest first among equals, in whatever order they entered. */
export class SortedLane extends Lane {
  readonly #heaps = new Map<unknown, SortedCopy[]>();
  readonly #keyed: boolean;
  readonly #rank: Measure;

  constructor(store: Store, { key, rank }: InputDescription, blame: Blame) {
    super(store, !!key);
    this.#keyed = !!key;
    this.#rank = measure(store, "rank", rank ?? 0, blame);
  }

  override first(key: unknown): Copy | undefined {
    return this.#heap(key)?.[0];
  }

  /** It may give some that entered before `since`, too. */
  override *copies(key: unknown, since = 0): Generator<Copy, void> {
    const recent = since > 0 && (firstOf(super.copies(key, since), FEW) as SortedCopy[]);
    yield* recent && recent.length < FEW ? recent.sort(byRank) : ascending(this.#heap(key) ?? [], byRank);
  }

  override admit(got: unknown, arrival: number, key: unknown, value: unknown): SortedCopy | undefined {
    const rank = this.#rank(value, arrival);
    if (rank === undefined) return undefined;
    const [older, newer, twin] = [undefined, undefined, undefined];
    return { got, arrival, lane: this, key, older, newer, count: 0, twin, entered: arrival, rank, index: -1, due: 0 };
  }

  override add(copy: SortedCopy): void {
    const heap = this.#heaps.get(copy.key);
    if (heap) place(heap, copy, byRank);
    else {
      copy.index = 0;
      this.#heaps.set(copy.key, [copy]);
    }
    super.add(copy);
  }

  override delete(copy: SortedCopy): void {
    if (copy.older === undefined) return;
    const heap = this.#heaps.get(copy.key)!;
    displace(heap, copy, byRank);
    if (heap.length === 0 && this.#keyed) this.#heaps.delete(copy.key);
    super.delete(copy);
  }

  #heap(key: unknown): SortedCopy[] | undefined {
    return this.#heaps.get(this.#keyed ? key : undefined);
  }
}
