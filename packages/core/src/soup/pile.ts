import { Queue } from "@chymyst/multiset";
import type { Source, Waiting } from "./source.ts";

/** Copies that only ever leave oldest first, and so need no object each. */
export class Pile implements Source {
  #size = 0;
  /** How many of the oldest copies have no value. Tokens are only counted, and `values` holds what follows them. */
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
    return this.arrivals!.peek()!;
  }

  *copies(): Iterable<Waiting> {
    const values = this.values[Symbol.iterator]();
    const arrivals = this.arrivals?.[Symbol.iterator]();
    for (let index = 0; index < this.#size; index++) {
      yield { got: index < this.#blanks ? undefined : values.next().value, arrival: arrivals?.next().value ?? index };
    }
  }

  add(value: unknown, arrival: number): void {
    if (this.#size++ === this.#blanks && value === undefined) this.#blanks++;
    else this.values.add(value);
    this.arrivals?.add(arrival);
  }

  shift(): unknown {
    this.#size--;
    this.arrivals?.shift();
    if (this.#blanks === 0) return this.values.shift();
    this.#blanks--;
    return undefined;
  }
}
