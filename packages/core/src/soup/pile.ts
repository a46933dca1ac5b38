import { Queue } from "@chymyst/multiset";
import { ABSENT, NOTHING, type Reader, type Source, type Waiting } from "./source.ts";

/** Copies that only ever leave oldest first, and so need no object each. */
export class Pile implements Source {
  readers: Reader[] | undefined;
  /** Whether anything will ask how old these copies are. */
  dated = false;
  /** 1 while a copy is on trial: it counts, but cannot be taken back out, so it goes in only once it is sure to stay. */
  promised = 0;
  #size = 0;
  /** The oldest copy stands apart, since a molecule that carries state never has another. */
  #oldest: unknown;
  #age = 0;
  /** How many of the copies after it have no value. Tokens are only counted, and `values` holds what follows them. */
  #blanks = 0;
  #values: Queue<unknown> | undefined;
  #arrivals: Queue<number> | undefined;

  count(): number {
    return this.#size + this.promised;
  }

  age(): number {
    return this.#size > 0 ? this.#age : ABSENT;
  }

  *copies(): Iterable<Waiting> {
    const values = this.#values?.[Symbol.iterator]();
    const arrivals = this.#arrivals?.[Symbol.iterator]();
    if (this.#size > 0) yield { got: this.#oldest, arrival: this.#age };
    for (let index = 1; index < this.#size; index++) {
      const got = index <= this.#blanks ? undefined : values!.next().value;
      yield { got, arrival: arrivals?.next().value ?? this.#age + index };
    }
  }

  push(value: unknown, arrival: number): void {
    if (this.#size++ > 0) this.#addBehind(value, arrival);
    else {
      this.#oldest = value;
      this.#age = arrival;
    }
  }

  shift(): unknown {
    if (this.#size === 0) return NOTHING;
    const value = this.#oldest;
    this.#oldest = --this.#size > 0 ? this.#moveUp() : undefined;
    return value;
  }

  #addBehind(value: unknown, arrival: number): void {
    if (value === undefined && this.#blanks === this.#size - 2) this.#blanks++;
    else {
      this.#values ??= new Queue();
      this.#values.add(value);
    }
    if (this.dated === false) return;
    this.#arrivals ??= new Queue();
    this.#arrivals.add(arrival);
  }

  #moveUp(): unknown {
    if (this.#arrivals !== undefined) this.#age = this.#arrivals.shift()!;
    if (this.#blanks === 0) return this.#values!.shift();
    this.#blanks--;
    return undefined;
  }
}
