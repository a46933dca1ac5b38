import type { GuardDescription } from "../api/reaction.ts";
import { ask, type Blame } from "../base/now.ts";
import type { Copy } from "../soup/lane.ts";
import { ABSENT } from "../soup/source.ts";
import { readBy } from "./parts.ts";
import type { Choice, Slot } from "./slot.ts";

/** A copy in a lane that only one guarded slot reads, so that the search can keep its notes on it. */
export interface Noted extends Copy {
  /** Every match of it with copies that entered before this turn has been rejected. */
  cleared?: number;
  /** Some combinations in which it came last, each followed by its guard's answer. */
  verdicts?: (number | string | boolean)[];
}

/** How many answers a copy keeps. */
const KEPT = 32;

/** One guard of a rule. */
export class GuardTest {
  /** The positions whose copies decide it. */
  readonly reads: readonly number[];
  readonly #inputs: readonly number[];
  readonly #test: GuardDescription["test"];
  readonly #slots: readonly Slot[];
  readonly #blame: Blame;
  /** Tells its answers from those of the rule's other guards: from 0 up to 1. */
  readonly #tag: number;

  constructor(guard: GuardDescription, tag: number, slots: readonly Slot[], blame: Blame) {
    this.reads = readBy(
      guard,
      slots.map(({ input }) => input),
    );
    this.#inputs = [...guard.inputs];
    this.#test = guard.test;
    this.#slots = slots;
    this.#blame = blame;
    this.#tag = tag;
  }

  /** Asks the guard about a choice in which it has all its copies. */
  asks(choice: Choice): boolean {
    const test = this.#test;
    const values = this.#inputs.map((position) => {
      const got = choice[position]?.[0]?.got;
      return this.#slots[position]!.store.blocking ? (got as { value: unknown } | undefined)?.value : got;
    });
    return !!ask(() => test(...values), this.#blame, values);
  }

  /** Like `asks`, but from memory if it can. A made copy is a new one each time, so nothing is kept about it. */
  holds(choice: Choice): boolean {
    let last: Noted | undefined;
    let others: number | string = this.#tag;
    for (const position of this.reads) {
      if (last) others = this.reads.length > 2 ? `${others} ${last.arrival}` : last.arrival + 1 + this.#tag;
      last = choice[position]![0]!;
      if (last.arrival === ABSENT) return this.asks(choice);
    }
    const verdicts = last!.verdicts ?? [];
    last!.verdicts = verdicts;
    const at = verdicts.indexOf(others);
    if (at >= 0) return verdicts[at + 1] as boolean;
    const verdict = this.asks(choice);
    if (verdicts.length === 2 * KEPT) verdicts.length = 0;
    verdicts.push(others, verdict);
    return verdict;
  }
}
