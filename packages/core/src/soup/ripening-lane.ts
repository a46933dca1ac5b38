import type { InputDescription, Molecule } from "../api/input.ts";
import type { Blame } from "../base/now.ts";
import { displace, place } from "./heap.ts";
import type { Copy } from "./lane.ts";
import { type Measure, measure } from "./measure.ts";
import { type SortedCopy, SortedLane } from "./sorted-lane.ts";
import { stir, type Turns } from "./source.ts";
import type { Store } from "./store.ts";

function byDue(a: SortedCopy, b: SortedCopy): number {
  return a.due - b.due || a.arrival - b.arrival;
}

/** A lane that a copy enters only when its delay is over. Until then it is in the soup, but no reader sees it. */
export class RipeningLane extends SortedLane {
  /** A heap, with the next to ripen first. */
  readonly unripe: SortedCopy[] = [];
  readonly molecule: Molecule;
  readonly #delay: Measure;
  readonly #turns: Turns;
  readonly #now: () => number;

  constructor(store: Store, input: InputDescription, blame: Blame, now: () => number) {
    super(store, input, blame);
    this.#delay = measure(store, "delay", input.after!.delay, blame);
    this.molecule = store.molecule;
    this.#turns = store.turns;
    this.#now = now;
  }

  /** When the next copy is ripe, which may be never. */
  get due(): number {
    return this.unripe[0]?.due ?? Infinity;
  }

  override admit(got: unknown, arrival: number, key: unknown, value: unknown): SortedCopy | undefined {
    const delay = this.#delay(value, arrival);
    const copy = delay === undefined ? undefined : super.admit(got, arrival, key, value);
    if (copy) copy.due = delay! > 0 ? this.#now() + delay! : -Infinity;
    return copy;
  }

  override add(copy: SortedCopy): void {
    if (copy.due === -Infinity) super.add(copy);
    else place(this.unripe, copy, byDue);
  }

  override delete(copy: SortedCopy): void {
    if (copy.older === undefined) displace(this.unripe, copy, byDue);
    else super.delete(copy);
  }

  override all(): Copy[] {
    return [...super.all(), ...this.unripe];
  }

  /** Lets in all that are due. */
  ripen(time: number): void {
    while (this.due <= time) {
      const copy = this.unripe[0]!;
      displace(this.unripe, copy, byDue);
      copy.entered = this.#turns.next++;
      super.add(copy);
      stir(this.readers);
    }
  }
}
