// Every schedule, those with the fewest departures from the default order first.
//
// Any two steps may share an ordinary variable, which the harness cannot see. So no two are taken to commute, not even
// those of different sites, and a branch is pruned only if it would run the very same code in the very same order.
import { type Chooser, type Decision, isAction, isFine, mix, type Option } from "../run/choice.ts";
import type { Run } from "../run/run.ts";
import type { Systematic } from "./systematic.ts";
import { worthOf, worthTrying } from "./worth.ts";

/** A schedule: that of its parent up to one more departure, and the default order from there on. */
interface Branch {
  readonly parent: Branch | undefined;
  readonly depth: number;
  readonly index: number;
  readonly departures: number;
  /** A hash of the choices that its parent met on the way to the departure. */
  readonly trail: number;
  /** Whether it has no departure that only a fine schedule has. */
  readonly isPlain: boolean;
  /** A task in which pauses joined to no purpose, unless a body is rushed in between their callbacks. */
  readonly hollow: number | undefined;
}

/** A step that is passed over waits so many turns, if others can run. The limit is for loops that poll. */
const PUT_OFF = 100;

/** With so many branches waiting, it goes depth first, which needs no more memory. */
const MOST_WAITING = 1_000_000;

export class ExhaustiveSearch implements Systematic {
  /** How many plain schedules it has come across. */
  #plain = 1;
  /** Knuth's estimate of a tree's size is the product of the choices along one path. This is the least so far. */
  #leastEstimate: number | undefined;
  /** By rising departures, from `#head` on. */
  #waiting: Branch[] = [
    { parent: undefined, depth: -1, index: 0, departures: 0, trail: 0, isPlain: true, hollow: undefined },
  ];
  #head = 0;
  #branch = this.#waiting[0]!;
  /** The fewest departures of a branch that there was no room for. */
  #dropped = Infinity;
  /** For each decision of this run after its last departure, the options that were not taken but are worth it. */
  #untried: number[][] = [];

  get more(): boolean {
    return this.#head < this.#waiting.length || this.#dropped < Infinity;
  }

  get plain(): number {
    return Math.max(this.#plain, this.#leastEstimate ?? 0);
  }

  get bound(): number {
    return Math.min(this.#waiting[this.#head]?.departures ?? Infinity, this.#dropped) - 1;
  }

  chooser(): Chooser {
    const isCrowded = this.#waiting.length - this.#head > MOST_WAITING;
    const last = isCrowded ? this.#waiting.pop()! : this.#waiting[this.#head++]!;
    if (this.#head > MOST_WAITING) [this.#waiting, this.#head] = [this.#waiting.slice(this.#head), 0];
    const departures = new Map<number, number>();
    for (let branch: Branch | undefined = last; branch; branch = branch.parent)
      departures.set(branch.depth, branch.index);
    const untried: number[][] = [];
    [this.#branch, this.#untried] = [last, untried];
    let depth = 0;
    let turn = 0;
    return (options) => {
      const wanted = departures.get(depth) ?? Infinity;
      const index = wanted < options.length ? wanted : whoseTurn(options, turn);
      if (depth++ > last.depth) untried.push(worthTrying(options).filter((other) => other !== index));
      if (!isAction(options[0]!)) return index;
      turn++;
      if (index === wanted)
        for (const passed of options.slice(0, index)) if (isAction(passed)) passed.priority = turn + PUT_OFF;
      return index;
    };
  }

  repeats({ decisions }: Run): boolean {
    const { depth, trail } = this.#branch;
    return (
      depth < 0 ||
      (depth < decisions.length && mix(decisions.slice(0, depth).reduce(extend, 0), decisions[depth]!.count) === trail)
    );
  }

  learn({ decisions, asked }: Run, room: number): void {
    const parent = this.#branch;
    const departures = parent.departures + 1;
    const isHollow =
      parent.hollow !== undefined &&
      !decisions.some(({ turn, option }) => turn === parent.hollow && option.kind === "rush");
    if (parent.isPlain) this.#leastEstimate = Math.min(this.#leastEstimate ?? Infinity, estimate(decisions));
    let trail = 0;
    for (const [depth, decision] of decisions.entries()) {
      // What follows a hollow task also follows the same pauses ended one by one.
      if (depth >= asked || (isHollow && decision.turn > parent.hollow!)) break;
      const worth = depth > parent.depth ? worthOf(decisions, depth) : "nothing";
      const isPlain = parent.isPlain && !isFine(decision.option);
      const hollow = isHollow || worth === "a rush" ? decision.turn : undefined;
      for (const index of worth === "nothing" ? [] : this.#untried[depth - parent.depth - 1]!) {
        if (isPlain) this.#plain++;
        if (this.#waiting.length - this.#head >= room) this.#dropped = Math.min(this.#dropped, departures);
        else
          this.#waiting.push({ parent, depth, index, departures, trail: mix(trail, decision.count), isPlain, hollow });
      }
      trail = extend(trail, decision);
    }
  }
}

/** The default order: the first step that is not put off. An action's priority is the turn until which it is. */
function whoseTurn(options: readonly Option[], turn: number): number {
  return Math.max(
    0,
    options.findIndex((option) => !isAction(option) || (option.priority ?? 0) <= turn),
  );
}

function estimate(decisions: readonly Decision[]): number {
  // Bodies may be twins, which count as one, so only the choices that led to other steps are sure.
  const isSure = ({ option }: Decision): boolean =>
    option.kind === "pause" || option.kind === "timer" || option.kind === "value";
  return decisions.reduce((product, decision) => (isSure(decision) ? product * decision.count : product), 1);
}

function extend(trail: number, { count, option }: Decision): number {
  return mix(mix(trail, count), option.key);
}
