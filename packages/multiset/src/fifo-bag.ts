import { append, type Entry, type Link, linkFor, unlink, walk } from "./ring.ts";

/** A first-in-first-out bag from which any copy can be removed in constant time. */
export class FifoBag<T> implements Iterable<T> {
  #oldest: Link<T> | undefined;
  #size = 0;

  /** O(n). */
  constructor(values?: Iterable<T>) {
    if (values) for (const value of values) this.add(value);
  }

  /** O(1). */
  get size(): number {
    return this.#size;
  }

  /** Adds a value as the newest, and returns the entry by which to delete this copy. O(1). */
  add(value: T): Entry<T> {
    return this.insert(linkFor(value));
  }

  /** Like `add`, for an entry that you have made. It must be in no bag. O(1). */
  insert(link: Link<T>): Entry<T> {
    append(this, this.#oldest, link);
    if (this.#size++ === 0) this.#oldest = link;
    return link;
  }

  /** Whether the entry is in this bag. O(1). */
  has(entry: Entry<T>): boolean {
    return (entry as Link<T>).bag === this;
  }

  /** Removes the entry. False if it was not in this bag. O(1). */
  delete(entry: Entry<T>): boolean {
    if (!this.has(entry)) return false;
    this.#remove(entry as Link<T>);
    return true;
  }

  /** The oldest value. O(1). */
  peek(): T | undefined {
    return this.#oldest?.value;
  }

  /** Removes and returns the oldest value. O(1). */
  shift(): T | undefined {
    const oldest = this.#oldest;
    if (oldest === undefined) return undefined;
    this.#remove(oldest);
    return oldest.value;
  }

  /** O(n). */
  clear(): void {
    while (this.#size > 0) this.shift();
  }

  /** Oldest first. The walk may add, and may delete the entry that it is at or any later one. O(1) a step. */
  [Symbol.iterator](): IterableIterator<T> {
    return walk(() => this.#oldest);
  }

  #remove(link: Link<T>): void {
    this.#oldest = unlink(this.#oldest!, link);
    this.#size--;
  }
}
