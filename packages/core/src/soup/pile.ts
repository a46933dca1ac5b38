import { Queue } from "@chymyst/multiset";
import type { Source, Waiting } from "./source.ts";

/** Copies that only ever leave oldest first, and so need no object each. */
export class Pile implements Source {
  #size = 0;
  /** The oldest copy stands apart, since a molecule that carries state never has another. */
  #oldest: unknown;
  #age = 0;
  /** How many of the copies after it have no value. Tokens are only counted, and `values` holds what follows them. */
  #blanks = 0;
  declare private readonly values: Queue<unknown>;
  declare private readonly arrivals: Queue<number> | undefined;

  /** `dated` says whether anything will ask how old these copies are. */
  constructor(dated: boolean) {
    this.values = new Queue();
    this.arrivals = dated ? new Queue() : undefined;
  }

  count(): number {
    return this.#size;
  }

  age(): number {
    return this.#age;
  }

  *copies(): Iterable<Waiting> {
    const values = this.values[Symbol.iterator]();
    const arrivals = this.arrivals?.[Symbol.iterator]();
    if (this.#size > 0) yield { got: this.#oldest, arrival: this.#age };
    for (let index = 1; index < this.#size; index++) {
      const got = index <= this.#blanks ? undefined : values.next().value;
      yield { got, arrival: arrivals?.next().value ?? this.#age + index };
    }
  }

  add(value: unknown, arrival: number): void {
    if (this.#size++ > 0) this.#addBehind(value, arrival);
    else {
      this.#oldest = value;
      this.#age = arrival;
    }
  }

  shift(): unknown {
    const value = this.#oldest;
    this.#oldest = --this.#size > 0 ? this.#moveUp() : undefined;
    return value;
  }

  #addBehind(value: unknown, arrival: number): void {
    if (value === undefined && this.values.size === 0) this.#blanks++;
    else this.values.add(value);
    this.arrivals?.add(arrival);
  }

  #moveUp(): unknown {
    if (this.arrivals !== undefined) this.#age = this.arrivals.shift()!;
    if (this.#blanks === 0) return this.values.shift();
    this.#blanks--;
    return undefined;
  }
}
