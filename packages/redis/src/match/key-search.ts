import { setImmediate } from "node:timers/promises";
import { fill } from "./fill.ts";
import { make } from "./make.ts";
import { spotsOf } from "./places.ts";
import { keyedSlot, type Lane, type Rule } from "./plan.ts";
import type { Candidate, Shelf } from "./shelf.ts";

const SLICE_MS = 4;
/** It sorts after every copy that waits. */
const LAST = "z";

/** A computation that now and then has to wait. Most of its steps do not, and an `await` for each would be slow. */
type Pausing<T> = Generator<Promise<unknown>, T>;

export type OnThrow = (rule: Rule, error: unknown, values: unknown[]) => void;

/** The copies of a match, by input. */
export type Choice = readonly (readonly Candidate[])[];

interface Made extends Candidate {
  /** The places of the rule's tallies that would count it. */
  readonly places: readonly string[];
}

export function isMade(copy: Candidate): copy is Made {
  return copy.order === LAST;
}

/** Left to right, by the first copy that differs. To take more is better than to stop. */
export function better(a: Choice, b: Choice): boolean {
  for (const [position, copies] of a.entries()) {
    const others = b[position]!;
    for (let index = 0; index < Math.max(copies.length, others.length); index++) {
      const [mine, theirs] = [copies[index]?.order ?? LAST, others[index]?.order ?? LAST];
      if (mine !== theirs) return mine < theirs;
    }
  }
  return false;
}

/** What the searches under the keys of one rule have in common. */
export interface Shared {
  readonly rule: Rule;
  readonly onThrow: OnThrow;
  placeOf(lane: Lane, key: string): string;
  /** The copies of the matches proposed so far. */
  readonly used: Set<string>;
  /** By place, with the copies that those matches make. */
  readonly tallies: Map<string, number>;
  steps: number;
  deadline: number;
}

/**
 * The search under one key. It backtracks over the inputs that guards read or that can make a copy, which it calls
 * guarded, and leaves the others to `fill`.
 */
export class KeySearch {
  readonly key: string;
  best: Choice | undefined;
  /** Whether the guards refused every choice of copies up to the horizon, so that none need be tried again. */
  hopeless = false;
  readonly #shared: Shared;
  /** An earlier search was hopeless up to this id. */
  readonly #barren: string;
  readonly #shelves: readonly (Shelf | undefined)[];
  readonly #guarded: number[];
  readonly #others: number[];
  /** Whether a choice that is found later might yet be better: an input that `fill` decides comes before a guarded one. */
  readonly #exhaustive: boolean;
  readonly #chosen: Candidate[] = [];
  /** By position. Undefined if `make` has failed. */
  readonly #made = new Map<number, Made | undefined>();
  /** For each of the other inputs, as many of its best copies as could ever matter. */
  #offers: Map<string, Candidate>[] = [];
  /** The copies before this index, in the first guarded input, lead nowhere. Proposals only take copies away. */
  #start = 0;
  /** Whether `fill` has turned down a choice that the guards had passed. */
  #starved = false;

  constructor(shared: Shared, key: string, barren: string, shelves: readonly (Shelf | undefined)[]) {
    const { slots, guards } = shared.rule;
    const taking = [...slots.keys()].filter((position) => slots[position]!.lane);
    const isGuarded = (position: number): boolean =>
      !!slots[position]!.input.orElse || guards.some(({ inputs }) => inputs.includes(position));
    this.key = key;
    this.#shared = shared;
    this.#barren = barren;
    this.#shelves = shelves;
    this.#guarded = taking.filter(isGuarded);
    this.#others = taking.filter((position) => !isGuarded(position));
    this.#exhaustive = this.#others.some(
      (other) =>
        this.#guarded.some((position) => position > other) &&
        this.#guarded.some((position) => slots[position]!.species === slots[other]!.species),
    );
  }

  *find(): Pausing<void> {
    const { rule, used } = this.#shared;
    this.best = undefined;
    this.hopeless = false;
    this.#offers = [];
    if (rule.slots.some(({ lane, tally }) => !lane && this.#count(tally!) > 0)) return;
    for (const position of this.#others) {
      const { species } = rule.slots[position]!;
      const enough = rule.slots.reduce((sum, slot) => (slot.species === species ? sum + slot.most : sum), 0);
      const shelf = this.#shelves[position]!;
      const offer = new Map<string, Candidate>();
      for (let index = 0; offer.size < enough && (shelf.copies[index] || shelf.more); ) {
        const copy = shelf.copies[index];
        if (!copy) yield shelf.read();
        else if (++index && !used.has(copy.id)) offer.set(copy.id, copy);
      }
      this.#offers.push(offer);
    }
    if (!this.#fill([]) || !this.#dueAt(-1).every((guard) => this.#holds(guard))) return;
    yield* this.#descend(0, !this.#barren);
    this.hopeless = !this.best && !this.#starved;
  }

  /** Chooses the guarded inputs from `depth` on. `fresh`: a copy younger than `#barren` is among those chosen. */
  *#descend(depth: number, fresh: boolean): Pausing<boolean> {
    const shared = this.#shared;
    const earlier = this.#guarded.slice(0, depth).map((position) => this.#chosen[position]!);
    const position = this.#guarded[depth];
    if (position === undefined) return this.#complete(earlier);
    const shelf = this.#shelves[position]!;
    const due = this.#dueAt(position);
    const mustBeFresh = !fresh && depth === this.#guarded.length - 1;
    let index = depth === 0 ? this.#start : mustBeFresh ? shelf.after(this.#barren) : 0;
    while (shelf.copies[index] || shelf.more) {
      const copy = shelf.copies[index];
      if (!copy) {
        yield shelf.read();
        continue;
      }
      if (depth === 0 && !this.best) this.#start = index;
      index++;
      if (++shared.steps % 64 === 0 && performance.now() > shared.deadline) {
        yield setImmediate();
        shared.deadline = performance.now() + SLICE_MS;
      }
      const isFresh = fresh || copy.id > this.#barren;
      if (shared.used.has(copy.id) || earlier.some(({ id }) => id === copy.id) || (mustBeFresh && !isFresh)) continue;
      this.#chosen[position] = copy;
      if (due.every((guard) => this.#holds(guard)) && (yield* this.#descend(depth + 1, isFresh))) return true;
    }

    const { slots } = shared.rule;
    const { input, species, tally } = slots[position]!;
    if (!input.orElse || mustBeFresh) return false;
    const siblings = earlier.filter((copy, at) => isMade(copy) && slots[this.#guarded[at]!]!.species === species);
    if (this.#count(tally!) + siblings.length >= input.orElse.max) return false;
    const made = this.#make(position);
    if (!made) return false;
    this.#chosen[position] = made;
    return due.every((guard) => this.#holds(guard)) && (yield* this.#descend(depth + 1, fresh));
  }

  /** Fills the other inputs. Returns whether the search is over. */
  #complete(guarded: readonly Candidate[]): boolean {
    const filled = this.#fill(guarded.map(({ id }) => id));
    this.#starved ||= !filled;
    if (!filled) return false;
    const choice = this.#shared.rule.slots.map((_, position) => {
      const other = this.#others.indexOf(position);
      if (other >= 0) return filled[other]!.map((id) => this.#offers[other]!.get(id)!);
      return this.#guarded.includes(position) ? [this.#chosen[position]!] : [];
    });
    if (!this.best || better(choice, this.best)) this.best = choice;
    return !this.#exhaustive;
  }

  /** The guards that can be asked once an input is chosen. Those that read only `none` are due at -1. */
  #dueAt(position: number): Rule["guards"] {
    const last = (inputs: readonly number[]): number => Math.max(-1, ...inputs.filter((at) => this.#shelves[at]));
    return this.#shared.rule.guards.filter(({ inputs }) => last(inputs) === position);
  }

  #count(tally: Lane): number {
    return this.#shared.tallies.get(this.#shared.placeOf(tally, this.key)) ?? 0;
  }

  #make(position: number): Made | undefined {
    if (this.#made.has(position)) return this.#made.get(position);
    const { rule, placeOf, onThrow } = this.#shared;
    const slot = rule.slots[position]!;
    const keyed = keyedSlot(rule);
    this.#made.set(position, undefined);
    try {
      const source = this.#shelves[keyed]?.copies[0];
      // The copies under the key have left since it was found ready.
      if (keyed >= 0 && !source) return undefined;
      const { value } = make(slot, source && rule.slots[keyed]!.input.key!(source.value));
      const places = spotsOf(slot.species, value, () => {})
        .filter(({ lane }) => lane.delay === undefined && rule.slots.some(({ tally }) => tally === lane))
        .map(({ lane, key }) => placeOf(lane, key));
      this.#made.set(position, { id: `made ${position}`, order: LAST, value, places });
    } catch (error) {
      onThrow(rule, error, []);
    }
    return this.#made.get(position);
  }

  #fill(without: readonly string[]): string[][] | undefined {
    const { slots } = this.#shared.rule;
    return fill(
      this.#others.map((position, index) => ({
        count: slots[position]!.count,
        most: slots[position]!.most,
        ids: [...this.#offers[index]!.keys()].filter((id) => !without.includes(id)),
      })),
    );
  }

  #holds({ inputs, test }: Rule["guards"][number]): boolean {
    const values = inputs.map((position) => this.#chosen[position]?.value);
    try {
      return test(...values);
    } catch (error) {
      this.#shared.onThrow(this.#shared.rule, error, values);
      return false;
    }
  }
}
