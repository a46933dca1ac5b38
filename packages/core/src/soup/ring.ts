import { Queue } from "@chymyst/multiset";
import type { Source, Waiting } from "./source.ts";

/** Copies that only ever leave oldest first, and so need no object each. */
export class Ring implements Source {
  readonly #values = new Queue<unknown>();
  declare private readonly arrivals: Queue<number> | undefined;

  /** `dated` says whether anything will ask how old these copies are. */
  constructor(dated: boolean) {
    this.arrivals = dated ? new Queue() : undefined;
  }

  count(): number {
    return this.#values.size;
  }

  age(): number {
    return this.arrivals!.peek()!;
  }

  *copies(): Iterable<Waiting> {
    const arrivals = this.arrivals?.[Symbol.iterator]();
    let index = 0;
    for (const got of this.#values) yield { got, arrival: arrivals ? arrivals.next().value : index++ };
  }

  add(value: unknown, arrival: number): void {
    this.#values.add(value);
    this.arrivals?.add(arrival);
  }

  shift(): unknown {
    this.arrivals?.shift();
    return this.#values.shift();
  }
}
