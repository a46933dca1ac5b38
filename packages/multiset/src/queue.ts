const SMALLEST = 8;
/** Small enough for the young heap: one large array would cost a page fault for every few hundred values. */
const LARGEST = 1024;

interface Chunk<T> {
  readonly slots: (T | undefined)[];
  next: Chunk<T> | undefined;
}

/**
 * A first-in-first-out bag that gives up removal from the middle for compactness: one array slot per value. The slots
 * are in a list of chunks, so nothing is copied as it grows, and each chunk is let go once it has been read.
 */
export class Queue<T> implements Iterable<T> {
  #first: Chunk<T> = { slots: [], next: undefined };
  #last = this.#first;
  /** The next slot to read in the first chunk, and to write in the last. */
  #read = 0;
  #write = 0;
  #size = 0;

  /** O(n). */
  constructor(values?: Iterable<T>) {
    if (values) for (const value of values) this.add(value);
  }

  /** O(1). */
  get size(): number {
    return this.#size;
  }

  /** Adds a value as the newest. O(1). */
  add(value: T): this {
    if (this.#write === this.#last.slots.length) this.#grow();
    this.#last.slots[this.#write++] = value;
    this.#size++;
    return this;
  }

  /** The oldest value. O(1). */
  peek(): T | undefined {
    return this.#first.slots[this.#read];
  }

  /** Removes and returns the oldest value. O(1). */
  shift(): T | undefined {
    if (this.#size === 0) return undefined;
    const { slots } = this.#first;
    const value = slots[this.#read];
    slots[this.#read++] = undefined; // so that the value can be collected
    if (--this.#size === 0) {
      this.#read = this.#write = 0;
      if (slots.length > SMALLEST) this.clear();
    } else if (this.#read === slots.length) this.#advance();
    return value;
  }

  /** O(1). */
  clear(): void {
    this.#first = this.#last = { slots: [], next: undefined };
    this.#read = this.#write = this.#size = 0;
  }

  /** Oldest first. The queue must not change during the walk. O(1) a step. */
  *[Symbol.iterator](): IterableIterator<T> {
    let index = this.#read;
    for (let chunk: Chunk<T> | undefined = this.#first; chunk; chunk = chunk.next, index = 0) {
      const end = chunk.next ? chunk.slots.length : this.#write;
      while (index < end) yield chunk.slots[index++] as T;
    }
  }

  #grow(): void {
    const chunk = { slots: new Array<T>(Math.min(Math.max(this.#size, SMALLEST), LARGEST)), next: undefined };
    if (this.#size === 0) this.#first = chunk;
    else this.#last.next = chunk;
    this.#last = chunk;
    this.#write = 0;
  }

  #advance(): void {
    const read = this.#first;
    this.#first = read.next!;
    read.next = undefined; // or a dead chunk in the old heap would keep all later ones alive
    this.#read = 0;
  }
}
