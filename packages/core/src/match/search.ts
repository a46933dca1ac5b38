import type { GuardDescription } from "../api/reaction.ts";
import { now } from "../run/now.ts";
import type { Waiting } from "../soup/source.ts";
import type { Store } from "../soup/store.ts";
import { fill } from "./fill.ts";
import type { Rule } from "./rule.ts";
import { type LaneSlot, type Need, needsOf } from "./slot.ts";

/** The copies for each input, by position. Inputs that are not searched have none. */
export type Choice = Waiting[][];

/** The arrival of the copy that is now arriving: younger than any that waits. */
export const FRESH = Infinity;

/** Compares two lists of copies as words in a dictionary, by age. One that ends goes on with the arriving copy. */
export function older(a: readonly Waiting[], b: readonly Waiting[]): boolean {
  const index = a.findIndex((copy, index) => copy.arrival !== b[index]?.arrival);
  return index >= 0 && a[index]!.arrival < (b[index]?.arrival ?? FRESH);
}

/**
 * Chooses copies for the inputs that guards read, or whose patterns overlap. It tries the arriving copy in each input
 * that it passes, and each key that could do; under those, it backtracks over the guarded inputs only, and leaves the
 * rest to `fill`. Of all that it finds, it keeps the oldest, left to right (rule 4).
 */
export class Search {
  readonly #rule: Rule;
  readonly #slots: readonly LaneSlot[];
  readonly #guarded: readonly LaneSlot[];
  readonly #unguarded: readonly LaneSlot[];
  readonly #needs: readonly Need<LaneSlot["source"]>[];
  /** The slots that the arriving copy might fill, or one `undefined` if it is not of a searched molecule. */
  readonly #pins: readonly (LaneSlot | undefined)[];
  /** Whether a choice that is found later might yet be older: an input that `fill` decides comes before a guarded one. */
  readonly #exhaustive: boolean;

  constructor(rule: Rule, store: Store) {
    const slots = rule.slots.filter((slot): slot is LaneSlot => slot.searched);
    const isGuarded = (slot: LaneSlot): boolean =>
      rule.reaction.guards.some(({ inputs }) => inputs.includes(slot.position));
    const pins = slots.filter((slot) => slot.store === store);
    this.#rule = rule;
    this.#slots = slots;
    this.#guarded = slots.filter(isGuarded);
    this.#unguarded = slots.filter((slot) => !isGuarded(slot));
    this.#needs = needsOf(slots);
    this.#pins = pins.length > 0 ? pins : [undefined];
    this.#exhaustive = this.#unguarded.some(
      ({ position, store }) =>
        this.#guarded.some((slot) => slot.position > position) && this.#guarded.some((slot) => slot.store === store),
    );
  }

  find(got: unknown): Choice | undefined {
    const { slots, site, readyKeys } = this.#rule;
    const order = site.runtime?.order;
    const inOrder = <T>(items: Iterable<T>): Iterable<T> => (order ? order([...items]) : items);
    const choice: Choice = slots.map(() => []);
    let best: Choice | undefined;

    /** Chooses the guarded slots from `depth` on. True once nothing better can be found under this pin and key. */
    const descend = (depth: number, key: unknown): boolean => {
      const slot = this.#guarded[depth];
      if (!slot) {
        const found = fill(this.#unguarded, key, choice, inOrder);
        if (found && (!best || older(found.flat(), best.flat()))) best = found;
        return !!found && (!!order || !this.#exhaustive);
      }
      const chosen = choice[slot.position]!;
      if (chosen.length > 0) return descend(depth + 1, key);
      const taken = choice.flat().map((copy) => copy.arrival);
      const guards = this.#guardsDue(slot, choice);
      let done = false;
      for (const copy of inOrder(slot.source.copies(key))) {
        chosen[0] = copy;
        done = !taken.includes(copy.arrival) && this.#hold(guards, choice) && descend(depth + 1, key);
        if (done) break;
      }
      chosen.pop();
      return done;
    };

    const firstKeyed = this.#slots.find((slot) => slot.keyed);
    for (const pin of inOrder(this.#pins.filter((pin) => !pin || pin.source.passed))) {
      const pinned = pin ? choice[pin.position]! : [];
      const keys: { key: unknown; age?: number }[] =
        firstKeyed && !pin?.keyed ? readyKeys!.heap : [{ key: pin?.source.key }];
      pinned.push({ got, arrival: FRESH });
      let allowed: boolean | undefined;
      for (const { key, age } of inOrder(keys)) {
        if (this.#needs.some(({ source, count }) => source.count(key) + (source === pin?.source ? 1 : 0) < count)) {
          continue;
        }
        allowed ??= !pin || this.#hold(this.#guardsDue(pin, choice), choice);
        if (!allowed) break;
        const before = best;
        descend(0, key);
        if (best === before) continue;
        if (order) return best;
        // The first key has the oldest copy that the first keyed input could take. If it took it, and there was nothing
        // to choose further left, no other key can do better.
        if (key === keys[0]!.key && firstKeyed && best![firstKeyed.position]![0]!.arrival === age) {
          const left = this.#slots.slice(0, this.#slots.indexOf(firstKeyed));
          if (left.every((slot) => slot === pin && !slot.batch)) break;
        }
      }
      pinned.pop();
    }
    return best;
  }

  /** The guards that can be asked as soon as this slot is chosen. */
  #guardsDue({ position }: LaneSlot, choice: Choice): GuardDescription[] {
    return this.#rule.reaction.guards.filter(
      ({ inputs }) => inputs.includes(position) && inputs.every((other) => other === position || choice[other]![0]),
    );
  }

  #hold(guards: readonly GuardDescription[], choice: Choice): boolean {
    const { slots, site, reaction } = this.#rule;
    return guards.every(({ inputs, test }) => {
      const values = inputs.map((position) => slots[position]!.store.seen(choice[position]![0]!.got));
      now.asking = true;
      try {
        return test(...values);
      } catch (error) {
        site.guardFailed(reaction, error, values);
        return false;
      } finally {
        now.asking = false;
      }
    });
  }
}
