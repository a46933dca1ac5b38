import { FifoBag, KeyedBag, type Link } from "@chymyst/multiset";
import type { InputDescription } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import type { ReadyKeys } from "../match/ready-keys.ts";
import type { Source, Waiting } from "./source.ts";

/** A waiting molecule's place in one lane. It is its own entry in the lane's bag, and so its own `value`. */
export interface Copy extends Waiting, Link<Copy> {
  value: Copy;
  readonly lane: Lane;
  /** The same molecule's place in the next of its lanes, round in a circle. Undefined if it is in only one. */
  twin: Copy | undefined;
}

/** The copies of one molecule that pass one pattern, oldest first, and by key if the pattern has one. */
export class Lane implements Source {
  /** Whether the molecule that is now arriving passes the pattern, and with which key. */
  passed = true;
  key: unknown;
  /** The indexes to tell when the copies under a key change. */
  readonly indexes: ReadyKeys[] = [];
  declare readonly pattern: InputDescription;
  /** The one to name if the pattern throws. */
  declare readonly reaction: Reaction;
  // One of these two holds the copies.
  declare private readonly keyed: KeyedBag<unknown, Copy> | undefined;
  declare private readonly unkeyed: FifoBag<Copy> | undefined;

  constructor(pattern: InputDescription, reaction: Reaction) {
    this.pattern = pattern;
    this.reaction = reaction;
    this.keyed = pattern.key && new KeyedBag();
    this.unkeyed = pattern.key ? undefined : new FifoBag();
  }

  count(key: unknown): number {
    return this.keyed !== undefined ? this.keyed.count(key) : this.unkeyed!.size;
  }

  age(key: unknown): number {
    return (this.keyed !== undefined ? this.keyed.peek(key) : this.unkeyed!.peek())!.arrival;
  }

  copies(key: unknown): IterableIterator<Copy> {
    return this.keyed !== undefined ? this.keyed.get(key) : this.unkeyed![Symbol.iterator]();
  }

  all(): Copy[] {
    return this.keyed !== undefined ? Array.from(this.keyed, ([, copy]) => copy) : [...this.unkeyed!];
  }

  /** Adds the molecule that is now arriving. `twin` is its place in any lane that has added it already. */
  add(got: unknown, arrival: number, twin: Copy | undefined): Copy {
    const copy: Copy = {
      value: undefined as never,
      bag: undefined,
      key: undefined,
      count: 0,
      older: undefined,
      newer: undefined,
      got,
      arrival,
      lane: this,
      twin: twin?.twin ?? twin,
    };
    copy.value = copy;
    if (twin !== undefined) twin.twin = copy;
    if (this.keyed !== undefined) this.keyed.insert(this.key, copy);
    else this.unkeyed!.insert(copy);
    this.#changed(this.key);
    return copy;
  }

  shift(key: unknown): unknown {
    const copy = (this.keyed !== undefined ? this.keyed.shift(key) : this.unkeyed!.shift())!;
    this.#changed(key);
    if (copy.twin !== undefined) remove(copy);
    return copy.got;
  }

  /** False if the copy had left already. */
  delete(copy: Copy): boolean {
    const found = (this.keyed ?? this.unkeyed!).delete(copy);
    if (found) this.#changed(copy.key);
    return found;
  }

  #changed(key: unknown): void {
    if (this.indexes.length > 0) for (const index of this.indexes) index.update(key);
  }
}

/** Takes a molecule out of all of its lanes. False if it had left the soup already. */
export function remove(copy: Copy): boolean {
  for (let twin = copy.twin; twin && twin !== copy; twin = twin.twin) twin.lane.delete(twin);
  return copy.lane.delete(copy);
}
