/** Where a value stands in a line. */
export interface Place<T> {
  readonly value: T;
  ahead: Place<T>;
  behind: Place<T>;
}

/** A queue that can be joined at either end and left from anywhere, all in constant time. */
export class Line<T> {
  size = 0;
  /** The places form a ring through this one, which has no value, so no end is a special case. */
  readonly #door = { value: undefined, ahead: undefined, behind: undefined } as unknown as Place<T>;

  constructor() {
    this.#door.ahead = this.#door.behind = this.#door;
  }

  get first(): T | undefined {
    return this.#door.behind.value;
  }

  push(value: T): Place<T> {
    return this.#insert(value, this.#door.ahead);
  }

  unshift(value: T): Place<T> {
    return this.#insert(value, this.#door);
  }

  shift(): T | undefined {
    const place = this.#door.behind;
    if (this.size > 0) this.remove(place);
    return place.value;
  }

  /** The place must be in this line. */
  remove({ ahead, behind }: Place<T>): void {
    ahead.behind = behind;
    behind.ahead = ahead;
    this.size--;
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let place = this.#door.behind; place !== this.#door; place = place.behind) yield place.value;
  }

  #insert(value: T, ahead: Place<T>): Place<T> {
    const place = { value, ahead, behind: ahead.behind };
    ahead.behind.ahead = place;
    ahead.behind = place;
    this.size++;
    return place;
  }
}
