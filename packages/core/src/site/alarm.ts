import { Rule } from "../match/rule.ts";
import { settle } from "../run/settle.ts";
import type { RipeningLane } from "../soup/ripening-lane.ts";
import type { Source } from "../soup/source.ts";
import type { Installed, Reactor, Timekeeper } from "./reactor.ts";

/** A reaction that somebody may be waiting for. */
interface Expectation {
  readonly lanes: readonly RipeningLane[];
  readonly installed: Installed;
  /** For each input, a source in which all that will ever be ripe is so already. */
  readonly eventual: readonly Source[];
  /** The reaction with those lanes, and no guards. */
  rule?: Rule;
}

/** A real timer may be this many milliseconds early. One that is earlier is a fake whose clock has not been faked. */
const SLACK = 2;

/** The one timer of a site that has `after`. */
export class Alarm implements Timekeeper {
  readonly lanes: RipeningLane[] = [];
  readonly expectations: Expectation[] = [];
  readonly #reactor: Reactor;
  #skew = 0;
  #timer: { readonly due: number; readonly background: boolean; readonly cancel: () => void } | undefined;

  constructor(reactor: Reactor) {
    this.#reactor = reactor;
  }

  now(): number {
    return this.#reactor.clock.now() + this.#skew;
  }

  catchUp(): void {
    const due = this.#due();
    if (due === Infinity) return;
    const time = this.now();
    if (due > time) return;
    for (const lane of this.lanes) lane.ripen(time);
    this.#reactor.step();
  }

  review(): void {
    const reactor = this.#reactor;
    const due = this.#due();
    reactor.expecting = due < Infinity && this.expectations.some(isExpected);
    const background = !reactor.expecting;
    const timer = this.#timer;
    // One that is too early is kept, since the first to ripen may change far more often than it rings.
    if (timer && (due === Infinity || due < timer.due || background !== timer.background)) {
      timer.cancel();
      this.#timer = undefined;
    }
    if (!this.#timer && due < Infinity) {
      const cancel = reactor.clock.after(Math.max(due - this.now(), 0), () => this.#ring(due), undefined, background);
      this.#timer = { due, background, cancel };
    }
    reactor.rest();
  }

  notes(): string[] {
    const terms = this.lanes.flatMap(({ unripe, due, molecule }) => {
      const wait = due < Infinity ? `the first in ${Math.max(Math.ceil(due - this.now()), 0)} ms` : "never";
      return unripe.length > 0 ? `${molecule.name} × ${unripe.length} (${wait})` : [];
    });
    return terms.length > 0 ? [`ripening: ${terms.join(" + ")}`] : [];
  }

  #ring(due: number): void {
    const early = due - this.now();
    this.#timer = undefined;
    if (early > SLACK) this.#skew += early;
    this.catchUp();
    this.review();
    settle();
  }

  #due(): number {
    let due = Infinity;
    if (this.#reactor.open) for (const lane of this.lanes) due = Math.min(due, lane.due);
    return due;
  }
}

function isExpected(expectation: Expectation): boolean {
  const { lanes, installed, eventual } = expectation;
  if (lanes.every(({ due }) => due === Infinity)) return false;
  expectation.rule ??= new Rule({
    ...installed,
    guards: [],
    slots: installed.slots.map((slot) => ({ ...slot, source: eventual[slot.position]! })),
  });
  const { identity } = installed.item!.rule;
  if (expectation.rule.identity !== identity) expectation.rule.plan(identity);
  return expectation.rule.find() !== undefined;
}
