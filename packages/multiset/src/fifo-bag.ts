import { append, chain, type Entry, empty, type Link, unlink, walk } from "./chain.ts";

/** A first-in-first-out bag from which any copy can be removed in constant time. */
export class FifoBag<T> implements Iterable<T> {
  readonly #chain = chain<T>();

  /** O(n). */
  constructor(values?: Iterable<T>) {
    if (values) for (const value of values) this.add(value);
  }

  /** O(1). */
  get size(): number {
    return this.#chain.size;
  }

  /** Adds a value as the newest, and returns the entry by which to delete this copy. O(1). */
  add(value: T): Entry<T> {
    return append(this.#chain, value);
  }

  /** Whether the entry is in this bag. O(1). */
  has(entry: Entry<T>): boolean {
    return (entry as Link<T>).chain === this.#chain;
  }

  /** Removes the entry. False if it was not in this bag. O(1). */
  delete(entry: Entry<T>): boolean {
    if (!this.has(entry)) return false;
    unlink(this.#chain, entry as Link<T>);
    return true;
  }

  /** The oldest value. O(1). */
  peek(): T | undefined {
    return this.#chain.oldest?.value;
  }

  /** Removes and returns the oldest value. O(1). */
  shift(): T | undefined {
    const { oldest } = this.#chain;
    if (oldest) unlink(this.#chain, oldest);
    return oldest?.value;
  }

  /** O(n). */
  clear(): void {
    empty(this.#chain);
  }

  /** Oldest first. The walk may add, and may delete the entry that it is at or any later one. O(1) a step. */
  [Symbol.iterator](): IterableIterator<T> {
    return walk(this.#chain);
  }
}
