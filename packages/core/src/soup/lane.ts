import type { InputDescription } from "../api/input.ts";
import { ABSENT, NOTHING, type Reader, type Source, type Waiting } from "./source.ts";

/** A waiting molecule's place in one lane. */
export interface Copy extends Waiting {
  readonly lane: Lane;
  readonly key: unknown;
  /** The copies under a key form a ring, in the order in which they entered. Undefined while it is not in that. */
  older: Copy | undefined;
  newer: Copy | undefined;
  /** The first of a ring stands for it, so that a key needs no object of its own. It has the count, and the others 0. */
  count: number;
  /** The same molecule's place in the next of its lanes, round in a circle. Undefined if it is in only one. */
  twin: Copy | undefined;
  /** The turn at which it entered, if that was after it arrived. */
  entered?: number;
}

/** The copies of one molecule that pass one pattern, oldest first, and by key if the pattern has one. */
export class Lane implements Source {
  readers: Reader[] | undefined;
  /** Told whenever the copies under a key have changed. */
  watchers: ((key: unknown, grew: boolean) => void)[] | undefined;
  /** The input that it was made for, if others like it may share it. */
  shared: InputDescription | undefined;
  /** Counts the copies in all the lanes of its molecule, each once. */
  declare readonly total: { size: number };
  // One of these two holds the copies.
  declare private readonly rings: Map<unknown, Copy> | undefined;
  #ring: Copy | undefined;

  constructor(total: { size: number }, keyed: boolean) {
    this.total = total;
    this.rings = keyed ? new Map() : undefined;
  }

  count(key: unknown): number {
    return this.#head(key)?.count ?? 0;
  }

  first(key: unknown): Copy | undefined {
    return this.#head(key);
  }

  age(key: unknown): number {
    return this.first(key)?.arrival ?? ABSENT;
  }

  /** The turn at which the latest copy entered, or -1. */
  latest(key: unknown): number {
    const head = this.#head(key);
    return head === undefined ? -1 : enteredAt(head.older!);
  }

  /** Those that entered at the turn `since` or later. The lane must not change meanwhile. */
  *copies(key: unknown, since = 0): Generator<Copy, void> {
    const head = this.#head(key);
    if (head === undefined || enteredAt(head.older!) < since) return;
    // From both ends at once, so that it is quick whether few have entered since then or most.
    let copy = head;
    for (let back = head.older!; enteredAt(copy) < since; back = back.older!) {
      copy = enteredAt(back.older!) < since ? back : copy.newer!;
    }
    do {
      yield copy;
      copy = copy.newer!;
    } while (copy !== head);
  }

  keys(): Iterable<unknown> {
    return this.rings?.keys() ?? [undefined];
  }

  /** In no order. */
  all(): Copy[] {
    return [...this.keys()].flatMap((key) => [...Lane.prototype.copies.call(this, key)]);
  }

  /** A place here for a molecule that has passed the pattern, unless the lane has its own reason to refuse it. */
  admit(got: unknown, arrival: number, key: unknown, _value?: unknown): Copy | undefined {
    // A literal, since V8 learns to put those that last straight in its old generation.
    return { got, arrival, lane: this, key, older: undefined, newer: undefined, count: 0, twin: undefined };
  }

  push(got: unknown, arrival: number, key: unknown): void {
    this.total.size++;
    this.add(this.admit(got, arrival, key)!);
  }

  shift(key: unknown): unknown {
    const copy = this.first(key);
    if (copy === undefined) return NOTHING;
    if (copy.twin !== undefined) remove(copy);
    else {
      this.total.size--;
      this.delete(copy);
    }
    return copy.got;
  }

  add(copy: Copy): void {
    const head = this.#head(copy.key);
    if (head === undefined) {
      copy.older = copy.newer = copy;
      copy.count = 1;
      this.#setHead(copy.key, copy);
    } else {
      copy.newer = head;
      copy.older = head.older;
      head.older = head.older!.newer = copy;
      head.count++;
    }
    if (this.watchers !== undefined) this.changed(copy.key, true);
  }

  /** Takes a copy out of this lane alone, if it is in it. */
  delete(copy: Copy): void {
    const { older, newer, count, key } = copy;
    if (older === undefined) return;
    // Cleared, so that a dead copy in the old generation keeps no other alive.
    copy.older = copy.newer = undefined;
    if (count === 1) this.#setHead(key, undefined);
    else {
      older.newer = newer;
      newer!.older = older;
      if (count === 0) this.#head(key)!.count--;
      else {
        newer!.count = count - 1;
        this.#setHead(key, newer);
      }
    }
    if (this.watchers !== undefined) this.changed(key, false);
  }

  watch(watcher: (key: unknown, grew: boolean) => void): void {
    this.watchers ??= [];
    this.watchers.push(watcher);
  }

  changed(key: unknown, grew: boolean): void {
    const watchers = this.watchers!;
    for (let index = 0; index < watchers.length; index++) watchers[index]!(key, grew);
  }

  #head(key: unknown): Copy | undefined {
    return this.rings === undefined ? this.#ring : this.rings.get(key);
  }

  #setHead(key: unknown, head: Copy | undefined): void {
    if (this.rings === undefined) this.#ring = head;
    else if (head === undefined) this.rings.delete(key);
    else this.rings.set(key, head);
  }
}

export function enteredAt(copy: Copy): number {
  return copy.entered ?? copy.arrival;
}

/** The next place of the molecule whose first place is `first`, until all have been given. */
export function nextTwin({ twin }: Copy, first: Copy): Copy | undefined {
  return twin === first ? undefined : twin;
}

/** The same molecule's place in another lane, if it has one. */
export function twinIn(lane: Source, copy: Copy): Copy | undefined {
  let twin: Copy | undefined = copy;
  while (twin !== undefined && twin.lane !== lane) twin = nextTwin(twin, copy);
  return twin;
}

/** Takes a molecule out of the soup. */
export function remove(copy: Copy): void {
  copy.lane.total.size--;
  for (let twin: Copy | undefined = copy; twin !== undefined; twin = nextTwin(twin, copy)) twin.lane.delete(twin);
}
