import { type Entry, FifoBag, KeyedBag } from "@chymyst/multiset";
import type { Node, NodeState } from "../protocol.ts";

const SHOWN = 5;

/**
 * What one node holds, as of the last event heard. `site.soup` would not do: by the time that an emit is told, the
 * match that it caused has already taken the copy.
 */
export class Tally {
  readonly node: Node;
  waiting = 0;
  /** Calls that have been emitted, and whose promises have not been seen yet. */
  unclaimed = 0;
  readonly #texts = new FifoBag<string>();
  readonly #byValue = new KeyedBag<unknown, Entry<string>>();

  constructor(node: Node) {
    this.node = node;
  }

  add(value: unknown, text: string): void {
    this.#byValue.add(value, this.#texts.add(text));
  }

  /** Takes out the oldest copy of that value. */
  remove(value: unknown): boolean {
    const entry = this.#byValue.shift(value);
    return !!entry && this.#texts.delete(entry);
  }

  /** How many values its state lists. */
  get shown(): number {
    return Math.min(this.#texts.size, SHOWN);
  }

  get state(): NodeState {
    const values: string[] = [];
    for (const text of this.#texts) if (values.push(text) === SHOWN) break;
    return { count: this.#texts.size, values: values.some(Boolean) ? values : [], waiting: this.waiting };
  }
}
