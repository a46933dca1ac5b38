import { type Copy, enteredAt } from "../soup/lane.ts";
import { ABSENT, compareAll } from "../soup/source.ts";
import { arrivalOf, fill, type View } from "./fill.ts";
import type { GuardTest, Noted } from "./guard.ts";
import { type Choice, type LaneSlot, mayMake } from "./slot.ts";

/** What a search needs of its rule. */
export interface Searcher extends View {
  /** Copies that a guard on them alone has rejected. They leave their lane once no search is reading it. */
  readonly rejected: Copy[];
  /** Told, again and again, of a search that goes on and on. */
  onLong(combinations: number): void;
}

/** A search is long if it has tried a multiple of this many copies, and a thousand times what its fullest lane has. */
const LONG = 2 ** 17;

/**
 * Chooses copies for one part of a rule: the first choice, left to right, that the guards allow (rule 4). It backtracks
 * over the inputs that guards read or that may be made, and leaves the rest to `fill`.
 *
 * Guards are pure, so a failure stays a failure. The caller keeps the turn at which the whole part last failed, and a
 * copy the turn at which everything with it did. Only a choice with a copy that has entered since then is tried.
 */
export class Search {
  readonly slots: readonly LaneSlot[];
  readonly keyed: boolean;
  readonly #guards: readonly GuardTest[];
  readonly #tried: readonly LaneSlot[];
  readonly #filled: readonly LaneSlot[];
  readonly #searcher: Searcher;
  /** Whether a choice that is found later might yet be better: an input that `fill` decides comes before a rival. */
  readonly #exhaustive: boolean;
  /** Whether each input takes one waiting copy, which no other could want. */
  readonly #simple: boolean;

  constructor(slots: readonly LaneSlot[], guards: readonly GuardTest[], searcher: Searcher) {
    this.slots = slots;
    this.keyed = slots.some(({ keyed }) => keyed);
    this.#guards = guards;
    this.#searcher = searcher;
    this.#tried = slots.filter(({ position, make }) => make || guards.some(({ reads }) => reads.includes(position)));
    this.#filled = slots.filter((slot) => !this.#tried.includes(slot));
    const isAlone = (slot: LaneSlot): boolean => slots.every((other) => other === slot || other.store !== slot.store);
    this.#simple = !searcher.identity && slots.every((slot) => !slot.make && !slot.batch && isAlone(slot));
    this.#exhaustive = this.#filled.some(
      ({ position, store }) =>
        this.#tried.some((slot) => slot.position > position) &&
        this.#tried.some((slot) => slot.store === store || searcher.identity),
    );
  }

  /** Adds this part's copies to a choice. `cleared` is the turn at which that last failed under this key, or 0. */
  find(key: unknown, partial: Choice, cleared: number): Choice | undefined {
    return (this.#simple && this.#tryFirsts(key, partial, cleared)) || this.#backtrack(key, partial, cleared);
  }

  /** Most guards allow the first copies, which can be seen without preparing a search. */
  #tryFirsts(key: unknown, partial: Choice, cleared: number): Choice | undefined {
    const choice = partial.slice();
    let newest = 0;
    for (const { position, source } of this.slots) {
      const copy: Noted = source.first(key)!;
      choice[position] = [copy];
      cleared = Math.max(cleared, copy.cleared ?? 0);
      newest = Math.max(newest, enteredAt(copy));
    }
    return newest >= cleared && this.#guards.every((guard) => guard.holds(choice)) ? choice : undefined;
  }

  #backtrack(key: unknown, partial: Choice, cleared: number): Choice | undefined {
    const { slots } = this;
    const searcher = this.#searcher;
    const idOf = searcher.identity ?? arrivalOf;
    const latest = (slot: LaneSlot): number =>
      Math.max(slot.source.latest(key), mayMake(slot, key) ? slot.counter!.fell : -1);
    const fresh = slots.filter((slot) => latest(slot) >= cleared);
    const isShort = ({ store }: LaneSlot): boolean =>
      slots.reduce((left, slot) => (slot.store === store && !slot.make ? left - slot.min : left), store.size) < 0;
    if ((cleared > 0 && fresh.length === 0) || slots.some(isShort)) return undefined;

    // A slot with one candidate goes first. That changes no order, and lets its guards prune the others.
    const forced = this.#tried.filter((slot) => {
      const [, second] = slot.source.copies(key, fresh.length === 1 && fresh[0] === slot ? cleared : 0);
      return !second && !slot.make;
    });
    const levels = [...new Set([...forced, ...this.#tried])];
    const all = [...levels, ...this.#filled];
    /** By level: the latest turn at which a candidate of a later one entered, and the guards that can then be asked. */
    const later = levels.map((_, level) => Math.max(-1, ...all.slice(level + 1).map(latest)));
    const levelOf = (position: number): number => levels.findIndex((slot) => slot.position === position);
    const due = levels.map((_, level) => this.#guards.filter(({ reads }) => Math.max(...reads.map(levelOf)) === level));

    const choice = [...partial];
    const taken: unknown[] = [];
    const made = new Map<LaneSlot, Copy | undefined>();
    let best: Choice | undefined;
    let found = 0;
    let steps = 0;

    /** A slot's copies, and then a made one if it may have one. */
    function* candidates(slot: LaneSlot, level: number, since: number): Generator<Copy, void> {
      yield* slot.source.copies(key, since);
      const earlier = levels.filter(
        ({ store, position }, other) =>
          other < level && store === slot.store && choice[position]![0]!.arrival === ABSENT,
      );
      if (!mayMake(slot, key, earlier.length)) return;
      if (!made.has(slot)) made.set(slot, slot.make!(key));
      if (made.get(slot)) yield made.get(slot)!;
    }

    /** Some copy must have entered at `bar` or later, and `newest` is the latest so far. True if the search is over. */
    const descend = (level: number, bar: number, newest: number): boolean => {
      const slot = levels[level];
      if (!slot) {
        const whole = fill(this.#filled, key, choice, searcher);
        if (!whole) return false;
        found++;
        if (!best || compareChoices(slots, whole, best) < 0) best = whole;
        return !this.#exhaustive;
      }
      const since = Math.max(newest, later[level]!) < bar ? bar : 0;
      const chosen: Copy[] = [];
      choice[slot.position] = chosen;
      for (const copy of (slot.make
        ? candidates(slot, level, since)
        : slot.source.copies(key, since)) as Iterable<Noted>) {
        if (++steps % LONG === 0) this.#worry(key, steps);
        const isMade = copy.arrival === ABSENT;
        const ownBar = Math.max(bar, copy.cleared ?? 0);
        const ownNewest = Math.max(newest, isMade ? slot.counter!.fell : enteredAt(copy));
        const id = idOf(copy);
        if (Math.max(ownNewest, later[level]!) < ownBar || (!isMade && taken.includes(id))) continue;
        chosen[0] = copy;
        taken.push(id);
        const before = found;
        const failed = due[level]!.find((guard) => !guard.holds(choice));
        if (!failed && descend(level + 1, ownBar, ownNewest)) return true;
        taken.pop();
        if (failed?.reads.length === 1) searcher.rejected.push(copy);
        // Nothing above it had another candidate, so all that it could be part of has been tried.
        else if (level === forced.length && found === before && slot.keyed === this.keyed && !slot.source.shared) {
          copy.cleared = slot.store.turns.next;
        }
      }
      return false;
    };
    descend(0, cleared, 0);
    return best;
  }

  #worry(key: unknown, steps: number): void {
    const counts = this.#tried.map(({ source }) => source.count(key) || 1);
    if (steps > 1000 * Math.max(...counts)) this.#searcher.onLong(counts.reduce((a, b) => a * b));
  }
}

/** Below 0 if the first choice is the better for these slots, left to right. */
export function compareChoices(slots: readonly LaneSlot[], a: Choice, b: Choice): number {
  return slots.reduce((order, { position }) => order || compareAll(a[position]!, b[position]!), 0);
}
