/**
 * A set that counts its values. They compare as in a `Map`, and memory grows with the distinct ones only.
 * In the costs below, d is the number of distinct values.
 */
export class CountedBag<T> implements Iterable<T> {
  readonly #counts = new Map<T, number>();
  #size = 0;

  /** O(n). */
  constructor(values?: Iterable<T>) {
    if (values) for (const value of values) this.add(value);
  }

  /** The number of copies, of all values. O(1). */
  get size(): number {
    return this.#size;
  }

  /** The number of copies of the value. O(1). */
  count(value: T): number {
    return this.#counts.get(value) ?? 0;
  }

  /** O(1). */
  has(value: T): boolean {
    return this.#counts.has(value);
  }

  /** Adds copies of the value. O(1). */
  add(value: T, copies = 1): this {
    checkCopies(copies, Number.MAX_SAFE_INTEGER - this.#size);
    this.#change(value, copies);
    return this;
  }

  /** Removes copies of the value, or all that there are if that is fewer. False if none was removed. O(1). */
  delete(value: T, copies = 1): boolean {
    checkCopies(copies, Infinity);
    const removed = Math.min(copies, this.count(value));
    this.#change(value, -removed);
    return removed > 0;
  }

  /** O(1). */
  clear(): void {
    this.#counts.clear();
    this.#size = 0;
  }

  /** A new bag with the larger of the two counts of each value. O(d) of both. */
  union(other: CountedBag<T>): CountedBag<T> {
    const union = other.difference(this);
    for (const [value, count] of this.#counts) union.add(value, count);
    return union;
  }

  /** A new bag with the smaller of the two counts of each value. O(d) of this bag. */
  intersection(other: CountedBag<T>): CountedBag<T> {
    return this.difference(this.difference(other));
  }

  /** A new bag with what is left once the other's copies are removed. O(d) of this bag. */
  difference(other: CountedBag<T>): CountedBag<T> {
    const rest = new CountedBag<T>();
    for (const [value, count] of this.#counts) rest.add(value, Math.max(0, count - other.count(value)));
    return rest;
  }

  /** Whether the other has at least as many copies of each value. O(d) of this bag. */
  isSubsetOf(other: CountedBag<T>): boolean {
    return this.difference(other).size === 0;
  }

  /** Each distinct value once. O(1) a step. */
  keys(): IterableIterator<T> {
    return this.#counts.keys();
  }

  /** `[value, count]` pairs. O(1) a step. */
  entries(): IterableIterator<[T, number]> {
    return this.#counts.entries();
  }

  /** Each value, as often as it is counted. O(1) a step. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (const [value, count] of this.#counts) for (let left = count; left > 0; left--) yield value;
  }

  #change(value: T, by: number): void {
    const count = this.count(value) + by;
    if (count > 0) this.#counts.set(value, count);
    else this.#counts.delete(value);
    this.#size += by;
  }
}

function checkCopies(copies: number, most: number): void {
  if (typeof copies === "number" && copies >= 0 && copies <= most && Math.floor(copies) === copies) return;
  const message = `BAD_ARGUMENT: copies is ${String(copies)}. Pass a whole number from 0 to ${most}.`;
  throw Object.assign(new RangeError(message), { code: "BAD_ARGUMENT" });
}
