import type { InputDescription, Molecule } from "../api/input.ts";
import type { Blame } from "../base/now.ts";
import { alike, sameOrder } from "../declare/pattern.ts";
import { type Copy, Lane, nextTwin } from "./lane.ts";
import { Pile } from "./pile.ts";
import { Sieve } from "./sieve.ts";
import type { Singles } from "./singles.ts";
import { compare, NOTHING, stir, type Turns, type Waiting } from "./source.ts";

/** Where the copies of one molecule wait. */
export class Store {
  declare readonly molecule: Molecule;
  declare readonly blocking: boolean;
  declare readonly turns: Turns;
  /** How many copies are in its lanes. */
  size = 0;
  /** The copies that are in no lane. That is all of them, if every reaction just takes the oldest. */
  declare readonly pile: Pile;
  /** Those with no `is`, which every copy goes through. */
  readonly sieves: Sieve[] = [];
  /** The others, by their constant. */
  #byConstant: Map<unknown, Sieve[]> | undefined;
  /** Calls that pass no sieve. They cannot wait in the pile, since they may leave at any time. */
  #strays: Lane | undefined;
  /** What stands in for its one lane. Whoever reads that lane, or adds to the store, first has it `moveIn`. */
  singles: Singles | undefined;

  constructor(molecule: Molecule, turns: Turns) {
    this.molecule = molecule;
    this.blocking = molecule.kind === "blocking";
    this.turns = turns;
    this.pile = new Pile();
  }

  count(): number {
    return this.size + this.pile.count();
  }

  /** A lane for an input. If `shared`, it serves all the inputs that take the same copies in the same order. */
  laneFor(input: InputDescription, blame: Blame, shared: boolean, make?: () => Lane | undefined): Lane {
    let { sieves } = this;
    if (input.constants.length > 0) {
      this.#byConstant ??= new Map();
      sieves = this.#byConstant.get(input.constants[0]) ?? [];
      this.#byConstant.set(input.constants[0], sieves);
    }
    let sieve = sieves.find(({ pattern }) => alike(pattern, input));
    if (!sieve) {
      sieve = new Sieve(input, blame);
      sieves.push(sieve);
    }
    let lane = shared && sieve.lanes.find((lane) => lane.shared && sameOrder(lane.shared, input));
    if (!lane) {
      lane = make?.() ?? new Lane(this, !!input.key);
      lane.shared = shared ? input : undefined;
      sieve.lanes.push(lane);
    }
    return lane;
  }

  /** Asks each pattern about a value, the only time that it is asked, and gives its places without putting it there. */
  sift(got: unknown, value: unknown, given?: number): Copy | undefined {
    if (this.singles !== undefined) this.singles.moveIn();
    const arrival = given ?? this.turns.next++;
    const found = this.#byConstant?.get(value);
    let last: Copy | undefined;
    const sieves = found === undefined ? this.sieves : [...this.sieves, ...found];
    for (let outer = 0; outer < sieves.length; outer++) {
      const sieve = sieves[outer]!;
      const key = sieve.keyOf(value);
      if (key === NOTHING) continue;
      for (let inner = 0; inner < sieve.lanes.length; inner++) {
        const copy = sieve.lanes[inner]!.admit(got, arrival, key, value);
        if (copy === undefined) continue;
        if (last !== undefined) {
          copy.twin = last.twin ?? last;
          last.twin = copy;
        }
        last = copy;
      }
    }
    return last;
  }

  /** Puts a molecule where `sift` said, and stirs those who read there. Returns its place, unless that is the pile. */
  add(got: unknown, copy: Copy | undefined): Copy | undefined {
    if (copy === undefined) {
      if (this.singles !== undefined) this.singles.moveIn();
      if (this.blocking === false) {
        this.pile.push(got, this.turns.next++);
        stir(this.pile.readers);
        return undefined;
      }
      this.#strays ??= new Lane(this, false);
      copy = this.#strays.admit(got, this.turns.next++, undefined)!;
    }
    this.size++;
    for (let twin: Copy | undefined = copy; twin !== undefined; twin = nextTwin(twin, copy)) {
      twin.lane.add(twin);
      stir(twin.lane.readers);
    }
    return copy;
  }

  /** Every copy, oldest first. Those of calls are `Copy`s. */
  waiting(): Waiting[] {
    this.singles?.moveIn();
    const sieves = [this.sieves, ...(this.#byConstant?.values() ?? [])].flat();
    const inLanes = [...sieves.flatMap(({ lanes }) => lanes), this.#strays].flatMap((lane) => lane?.all() ?? []);
    return [...this.pile.copies(), ...inLanes]
      .sort(byArrival)
      .filter((copy, index, all) => compare(copy, all[index - 1]));
  }
}

export function byArrival(a: Waiting, b: Waiting): number {
  return a.arrival - b.arrival;
}
