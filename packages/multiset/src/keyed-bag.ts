import { append, type Entry, type Link, linkFor, unlink, walk } from "./ring.ts";

/** A first-in-first-out bag for each key. Keys compare as in a `Map`, and a key with no values takes no memory. */
export class KeyedBag<K, T> implements Iterable<[K, T]> {
  readonly #oldest = new Map<K, Link<T>>();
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
    return this.#oldest.get(key)?.count ?? 0;
  }

  /** Whether any value is under the key. O(1). */
  has(key: K): boolean {
    return this.#oldest.has(key);
  }

  /** Adds a value as the key's newest, and returns the entry by which to delete this copy. O(1). */
  add(key: K, value: T): Entry<T> {
    return this.insert(key, linkFor(value));
  }

  /** Like `add`, for an entry that you have made. It must be in no bag. O(1). */
  insert(key: K, link: Link<T>): Entry<T> {
    const oldest = this.#oldest.get(key);
    append(this, oldest, link);
    link.key = key;
    link.count = 1;
    if (oldest === undefined) this.#oldest.set(key, link);
    else oldest.count++;
    this.#size++;
    return link;
  }

  /** Removes the entry. False if it was not in this bag. O(1). */
  delete(entry: Entry<T>): boolean {
    const link = entry as Link<T>;
    if (link.bag !== this) return false;
    this.#remove(this.#oldest.get(link.key as K)!, link);
    return true;
  }

  /** The key's oldest value. O(1). */
  peek(key: K): T | undefined {
    return this.#oldest.get(key)?.value;
  }

  /** Removes and returns the key's oldest value. O(1). */
  shift(key: K): T | undefined {
    const oldest = this.#oldest.get(key);
    if (oldest === undefined) return undefined;
    this.#remove(oldest, oldest);
    return oldest.value;
  }

  /** The key's values, oldest first. O(1) a step. */
  get(key: K): IterableIterator<T> {
    return walk(() => this.#oldest.get(key));
  }

  /** The keys that have values, in the order in which they came to have any. O(1) a step. */
  keys(): IterableIterator<K> {
    return this.#oldest.keys();
  }

  /** O(n). */
  clear(): void {
    for (const key of this.keys()) while (this.has(key)) this.shift(key);
  }

  /** `[key, value]` pairs, key by key, oldest first. O(1) a step. */
  *[Symbol.iterator](): IterableIterator<[K, T]> {
    for (const key of this.keys()) for (const value of this.get(key)) yield [key, value];
  }

  #remove(oldest: Link<T>, link: Link<T>): void {
    const heir = unlink(oldest, link);
    this.#size--;
    if (heir === undefined) this.#oldest.delete(link.key as K);
    else {
      heir.count = oldest.count - 1;
      if (heir !== oldest) this.#oldest.set(link.key as K, heir);
    }
  }
}
