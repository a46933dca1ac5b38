import type { InputDescription } from "@chymyst/core";
import { type Entry, FifoBag, KeyedBag } from "@chymyst/multiset";
import type { Node, NodeState } from "../protocol.ts";
import { delayOf } from "./inputs.ts";

const SHOWN = 5;

/** A copy in the soup or, at a reaction, a body that has not ended. */
export interface Copy {
  readonly text: string;
  /** When it is ripe for each input that makes it wait, and for all of them. */
  readonly dues: ReadonlyMap<InputDescription, number> | undefined;
  readonly due: number;
  /** For a call: the one who made it. */
  readonly caller: object | undefined;
}

/**
 * What one node holds, as of the last event heard. `site.soup` would not do: by the time that an emit is told, the
 * match that it caused has already taken the copy.
 */
export class Tally {
  readonly node: Node;
  /** Those who have no answer, whether their call is in the soup or consumed. */
  readonly callers = new Set<object>();
  held = 0;
  /** No copy ripens before this time. */
  due = Infinity;
  readonly #timed: readonly InputDescription[];
  readonly #copies = new FifoBag<Copy>();
  readonly #byValue = new KeyedBag<unknown, Entry<Copy>>();
  readonly #unripe = new Set<Copy>();

  constructor(node: Node, inputs: readonly InputDescription[]) {
    this.node = node;
    this.#timed = inputs.filter(({ after }) => after);
  }

  add(value: unknown, text: string, now: number, caller?: object): void {
    const waits = this.#timed.flatMap((input) => {
      const delay = delayOf(input, value) ?? 0;
      return delay > 0 ? [[input, now + delay] as const] : [];
    });
    const due = Math.max(now, ...waits.map(([, due]) => due));
    const copy = { text, dues: waits.length > 0 ? new Map(waits) : undefined, due, caller };
    this.#byValue.add(value, this.#copies.add(copy));
    if (caller) this.callers.add(caller);
    if (due === now) return;
    this.#unripe.add(copy);
    this.due = Math.min(this.due, due);
  }

  /** Whether that input could take a waiting copy of that value. If not, what it got was made by `orElse`. */
  offers(value: unknown, input: InputDescription, now: number): boolean {
    const oldest = this.#byValue.peek(value)?.value;
    return !!oldest && (oldest.dues?.get(input) ?? now) <= now;
  }

  /** Takes out the oldest copy of that value. */
  remove(value: unknown): Copy | undefined {
    const entry = this.#byValue.shift(value);
    if (!entry) return undefined;
    this.#copies.delete(entry);
    this.#unripe.delete(entry.value);
    return entry.value;
  }

  /** The copies that are still shown as ripening, though their time has come. */
  overdue(now: number): Copy[] {
    const copies: Copy[] = [];
    if (this.due > now) return copies;
    this.due = Infinity;
    for (const copy of this.#unripe) {
      if (copy.due <= now) copies.push(copy);
      else this.due = Math.min(this.due, copy.due);
    }
    return copies;
  }

  ripen(copy: Copy): void {
    this.#unripe.delete(copy);
  }

  /** How many values its state lists. */
  get shown(): number {
    return Math.min(this.#copies.size, SHOWN);
  }

  get state(): NodeState {
    const values: string[] = [];
    for (const { text } of this.#copies) if (values.push(text) === SHOWN) break;
    return {
      count: this.#copies.size,
      values: values.some(Boolean) ? values : [],
      waiting: this.callers.size,
      ripening: this.#unripe.size,
      held: this.held,
    };
  }
}
