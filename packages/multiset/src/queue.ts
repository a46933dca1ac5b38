/** Below this many slots, a buffer is not worth shrinking. */
const SMALL = 16;

/**
 * A first-in-first-out bag that gives up removal from the middle for compactness: one array slot per value, in a
 * ring buffer that grows by half when full and shrinks when three quarters empty.
 */
export class Queue<T> implements Iterable<T> {
  #slots: (T | undefined)[] = [];
  #head = 0;
  #size = 0;

  /** O(n). */
  constructor(values?: Iterable<T>) {
    if (values) for (const value of values) this.add(value);
  }

  /** O(1). */
  get size(): number {
    return this.#size;
  }

  /** Adds a value as the newest. Amortized O(1). */
  add(value: T): this {
    if (this.#size === this.#slots.length) this.#resize();
    this.#slots[this.#slot(this.#size++)] = value;
    return this;
  }

  /** The oldest value, or the one `index` places behind it. O(1). */
  peek(index = 0): T | undefined {
    return index >= 0 && index < this.#size ? this.#slots[this.#slot(index)] : undefined;
  }

  /** Removes and returns the oldest value. Amortized O(1). */
  shift(): T | undefined {
    if (this.#size === 0) return undefined;
    const slots = this.#slots;
    const value = slots[this.#head];
    slots[this.#head] = undefined; // so that the value can be collected
    this.#head = this.#slot(1);
    if (--this.#size < slots.length >> 2 && slots.length > SMALL) this.#resize();
    return value;
  }

  /** O(1). */
  clear(): void {
    this.#slots = [];
    this.#head = this.#size = 0;
  }

  /** Oldest first, by position: a `shift` during the walk makes it skip a value. O(1) a step. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let index = 0; index < this.#size; index++) yield this.peek(index) as T;
  }

  #slot(index: number): number {
    const slot = this.#head + index;
    return slot < this.#slots.length ? slot : slot - this.#slots.length;
  }

  #resize(): void {
    const size = this.#size;
    const slots = new Array<T | undefined>(size + (size >> 1) + 2);
    for (let index = 0; index < size; index++) slots[index] = this.#slots[this.#slot(index)];
    this.#slots = slots;
    this.#head = 0;
  }
}
