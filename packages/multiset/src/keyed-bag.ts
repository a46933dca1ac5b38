import { append, type Chain, chain, type Entry, empty, type Link, unlink, walk } from "./chain.ts";

/** A first-in-first-out bag for each key. Keys compare as in a `Map`, and a key with no values takes no memory. */
export class KeyedBag<K, T> implements Iterable<[K, T]> {
  readonly #chains = new Map<K, Chain<T>>();
  #size = 0;

  /** O(n). */
  constructor(pairs?: Iterable<readonly [K, T]>) {
    if (pairs) for (const [key, value] of pairs) this.add(key, value);
  }

  /** The number of values, under all keys. O(1). */
  get size(): number {
    return this.#size;
  }

  /** The number of values under the key. O(1). */
  count(key: K): number {
    return this.#chains.get(key)?.size ?? 0;
  }

  /** Whether any value is under the key. O(1). */
  has(key: K): boolean {
    return this.#chains.has(key);
  }

  /** Adds a value as the key's newest, and returns the entry by which to delete this copy. O(1). */
  add(key: K, value: T): Entry<T> {
    let values = this.#chains.get(key);
    if (!values) {
      values = chain(key);
      this.#chains.set(key, values);
    }
    this.#size++;
    return append(values, value);
  }

  /** Removes the entry. False if it was not in this bag. O(1). */
  delete(entry: Entry<T>): boolean {
    const values = (entry as Link<T>).chain;
    if (!values || values !== this.#chains.get(values.key as K)) return false;
    this.#remove(values, entry as Link<T>);
    return true;
  }

  /** The key's oldest value. O(1). */
  peek(key: K): T | undefined {
    return this.#chains.get(key)?.oldest?.value;
  }

  /** Removes and returns the key's oldest value. O(1). */
  shift(key: K): T | undefined {
    const values = this.#chains.get(key);
    const oldest = values?.oldest;
    if (oldest) this.#remove(values, oldest);
    return oldest?.value;
  }

  /** The key's values, oldest first. O(1) a step. */
  get(key: K): IterableIterator<T> {
    return walk(this.#chains.get(key));
  }

  /** The keys that have values, in the order in which they came to have any. O(1) a step. */
  keys(): IterableIterator<K> {
    return this.#chains.keys();
  }

  /** O(n). */
  clear(): void {
    this.#chains.forEach(empty);
    this.#chains.clear();
    this.#size = 0;
  }

  /** `[key, value]` pairs, key by key, oldest first. O(1) a step. */
  *[Symbol.iterator](): IterableIterator<[K, T]> {
    for (const key of this.keys()) for (const value of this.get(key)) yield [key, value];
  }

  #remove(values: Chain<T>, link: Link<T>): void {
    unlink(values, link);
    this.#size--;
    if (values.size === 0) this.#chains.delete(values.key as K);
  }
}
