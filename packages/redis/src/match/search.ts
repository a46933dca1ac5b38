// Matching that needs JavaScript. A process reads candidates, and proposes matches; the server takes each only if all
// its copies are still there. So a search holds nothing, and may be as stale as it likes.
import { setImmediate } from "node:timers/promises";
import type { Move, Proposal, Run } from "../server/protocol.ts";
import { fill } from "./fill.ts";
import type { Rule } from "./plan.ts";
import { type Candidate, Shelf } from "./shelf.ts";

/** How many keys one search looks at, and how many copies of a place it reads at first. */
const BREADTH = 128;
const SLICE_MS = 4;

/** A computation that now and then has to wait. Most of its steps do not, and an `await` for each would be slow. */
type Pausing<T> = Generator<Promise<unknown>, T>;

export type OnThrow = (rule: Rule, error: unknown, values: unknown[]) => void;

/** Proposes up to `room` matches, oldest first, and one more, so that the server knows what its rivals must leave. */
export async function search(
  rule: Rule,
  room: number,
  run: Run,
  onThrow: OnThrow,
): Promise<Proposal & { replays: string }> {
  const { keys = [], places = [], horizon, replays } = await run("survey", { rule: rule.number, limit: BREADTH });
  const shelves = new Map(places.map(([place, page]) => [place, new Shelf(place, page, horizon, run)]));
  const shared = { rule, onThrow, used: new Set<string>(), steps: 0, deadline: performance.now() + SLICE_MS };
  let open = keys.map(([key, barren]) => {
    const own = rule.slots.map(({ lane }) => shelves.get(`${lane.id} ${lane.key ? key : ""}`)!);
    return new KeySearch(shared, key, barren, own);
  });

  const moves: Move[] = [];
  for (let proposed = 0; open.length > 0 && proposed <= room; proposed++) {
    for (const one of open) {
      if (one.best && !one.best.some((id) => shared.used.has(id))) continue;
      const finding = one.find();
      for (let step = finding.next(); !step.done; step = finding.next()) await step.value;
      if (!one.best) moves.push({ key: one.key, hopeless: one.hopeless });
    }
    open = open.filter(({ best }) => best);
    if (open.length === 0) break;
    const ids = open.map(({ best }) => best!).reduce((a, b) => (older(b, a) ? b : a));
    for (const id of ids) shared.used.add(id);
    moves.push({ ids });
  }
  return { rule: rule.number, moves, horizon, replays, complete: open.length === 0 && keys.length < BREADTH };
}

function older(a: readonly string[], b: readonly string[]): boolean {
  const index = a.findIndex((id, index) => id !== b[index]);
  return index >= 0 && a[index]! < b[index]!;
}

interface Shared {
  readonly rule: Rule;
  readonly onThrow: OnThrow;
  /** The copies of the matches proposed so far. */
  readonly used: Set<string>;
  steps: number;
  deadline: number;
}

/** The search under one key. It backtracks over the inputs that guards read, and leaves the others to `fill`. */
class KeySearch {
  readonly key: string;
  /** The ids of the oldest match, left to right. */
  best: string[] | undefined;
  /** Whether the guards refused every choice of copies up to the horizon, so that none need be tried again. */
  hopeless = false;
  readonly #shared: Shared;
  /** An earlier search was hopeless up to this id. */
  readonly #barren: string;
  readonly #shelves: readonly Shelf[];
  readonly #guarded: number[];
  readonly #others: number[];
  /** Whether a choice that is found later might yet be older: an input that `fill` decides comes before a guarded one. */
  readonly #exhaustive: boolean;
  readonly #chosen: Candidate[] = [];
  /** For each of the other inputs, as many of its oldest copies as could ever matter. */
  #offers: string[][] = [];
  /** The copies before this index, in the first guarded input, lead nowhere. Proposals only take copies away. */
  #start = 0;
  /** Whether `fill` has turned down a choice that the guards had passed. */
  #starved = false;

  constructor(shared: Shared, key: string, barren: string, shelves: readonly Shelf[]) {
    const { slots, guards } = shared.rule;
    const isGuarded = (position: number): boolean => guards.some(({ inputs }) => inputs.includes(position));
    this.key = key;
    this.#shared = shared;
    this.#barren = barren;
    this.#shelves = shelves;
    this.#guarded = [...slots.keys()].filter(isGuarded);
    this.#others = [...slots.keys()].filter((position) => !isGuarded(position));
    this.#exhaustive = this.#others.some(
      (other) =>
        this.#guarded.some((position) => position > other) &&
        this.#guarded.some((position) => slots[position]!.species === slots[other]!.species),
    );
  }

  *find(): Pausing<void> {
    const { rule, used } = this.#shared;
    this.best = undefined;
    this.#offers = [];
    for (const position of this.#others) {
      const { species } = rule.slots[position]!;
      const enough = rule.slots.reduce((sum, slot) => (slot.species === species ? sum + slot.count : sum), 0);
      const shelf = this.#shelves[position]!;
      const ids: string[] = [];
      for (let index = 0; ids.length < enough && (shelf.copies[index] || shelf.more); ) {
        if (!shelf.copies[index]) yield shelf.read();
        else if (!used.has(shelf.copies[index++]!.id)) ids.push(shelf.copies[index - 1]!.id);
      }
      this.#offers.push(ids);
    }
    if (!this.#fill([])) return;
    yield* this.#descend(0, false);
    this.hopeless = !this.best && !this.#starved;
  }

  /** Chooses the guarded inputs from `depth` on. `fresh`: a copy younger than `#barren` is among those chosen. */
  *#descend(depth: number, fresh: boolean): Pausing<boolean> {
    const shared = this.#shared;
    const earlier = this.#guarded.slice(0, depth).map((position) => this.#chosen[position]!.id);
    const position = this.#guarded[depth];
    if (position === undefined) {
      const filled = this.#fill(earlier);
      this.#starved ||= !filled;
      if (!filled) return false;
      const ids = shared.rule.slots.flatMap((_, at) => filled[this.#others.indexOf(at)] ?? this.#chosen[at]!.id);
      if (!this.best || older(ids, this.best)) this.best = ids;
      return !this.#exhaustive;
    }
    const shelf = this.#shelves[position]!;
    const due = shared.rule.guards.filter(({ inputs }) => Math.max(...inputs) === position);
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
      if (shared.used.has(copy.id) || earlier.includes(copy.id) || (mustBeFresh && !isFresh)) continue;
      this.#chosen[position] = copy;
      if (due.every((guard) => this.#holds(guard)) && (yield* this.#descend(depth + 1, isFresh))) return true;
    }
    return false;
  }

  #fill(without: readonly string[]): string[][] | undefined {
    const { slots } = this.#shared.rule;
    return fill(
      this.#others.map((position, index) => ({
        count: slots[position]!.count,
        ids: this.#offers[index]!.filter((id) => !without.includes(id)),
      })),
    );
  }

  #holds({ inputs, test }: Rule["guards"][number]): boolean {
    const values = inputs.map((position) => this.#chosen[position]!.value);
    try {
      return test(...values);
    } catch (error) {
      this.#shared.onThrow(this.#shared.rule, error, values);
      return false;
    }
  }
}
