import type { GuardDescription } from "../api/reaction.ts";
import type { Blame } from "../base/now.ts";
import { type Copy, twinIn } from "../soup/lane.ts";
import { firstOf } from "../soup/source.ts";
import { GuardTest } from "./guard.ts";
import type { Match } from "./match.ts";
import { partsOf } from "./parts.ts";
import { type ReadyKey, ReadyKeys } from "./ready-keys.ts";
import { compareChoices, Search, type Searcher } from "./search.ts";
import { areMet, type Choice, type LaneSlot, type Need, needsOf, type Slot } from "./slot.ts";

/** All that matching knows of a reaction. */
export interface Plan {
  readonly slots: readonly Slot[];
  readonly guards: readonly GuardDescription[];
  readonly blame: Blame;
  onLong(combinations: number): void;
}

/** Finds a reaction's best match in the soup as it is. For most, that is counting; the rest have parts to search. */
export class Rule implements Searcher {
  readonly slots: readonly Slot[];
  readonly needs: readonly Need[];
  readonly guards: readonly GuardTest[];
  readonly keys: ReadyKeys | undefined;
  readonly onLong: Plan["onLong"];
  /** Whether any input may make its copy. */
  readonly makes: boolean;
  /** Whether anything wants to know of the copies that it takes. */
  readonly hasTakers: boolean;
  readonly rejected: Copy[] = [];
  identity: Searcher["identity"];
  readonly #unkeyed: readonly Need[];
  #searches: readonly Search[] = [];
  /** For each search that has no key, the turn at which it last failed. */
  #cleared: number[] = [];
  /** The slots whose copies depend on the key. */
  #underKey: readonly LaneSlot[] = [];

  constructor({ slots, guards, blame, onLong }: Plan) {
    this.slots = slots;
    this.needs = needsOf(slots);
    this.#unkeyed = this.needs.filter(({ slot }) => !slot.keyed);
    this.makes = slots.some(({ make }) => make);
    this.hasTakers = slots.some(({ takers }) => takers);
    this.onLong = onLong;
    const scale = 2 ** Math.ceil(Math.log2(guards.length));
    this.guards = guards.map((guard, index) => new GuardTest(guard, index / scale, slots, blame));
    const keyed = this.needs.filter(({ slot }) => slot.keyed);
    this.keys = keyed.length > 0 ? new ReadyKeys(keyed) : undefined;
    this.plan();
  }

  /** Divides the inputs into parts. With an `identity`, no two calls of a match may have the same one. */
  plan(identity?: Searcher["identity"]): void {
    const { slots, guards, keys } = this;
    const calls = identity ? slots.filter(({ store, max }) => max > 0 && store.blocking) : [];
    const links = [...guards.map(({ reads }) => reads), calls.map(({ position }) => position)];
    this.identity = identity;
    this.#searches = partsOf(
      slots.map(({ input }) => input),
      links,
    ).map((part) => {
      const own = guards.filter(({ reads }) => part.includes(reads[0]!));
      return new Search(
        part.map((position) => slots[position] as LaneSlot),
        own,
        this,
      );
    });
    const searched = this.#searches.flatMap((search) => (search.keyed ? search.slots : []));
    this.#underKey = slots.filter(
      (slot): slot is LaneSlot => slot.max > 0 && (slot.keyed || searched.includes(slot as LaneSlot)),
    );
    this.#cleared = [];
    keys?.wakeAll();
    for (const entry of keys?.heap ?? []) entry.cleared = undefined;
    for (const { source, counter } of searched.filter(({ keyed }) => !keyed)) {
      for (const lane of [source, counter?.lane]) lane?.watch(() => keys!.wakeAll());
    }
  }

  /** `arrival`, if given, is a copy that any match must include. */
  find(arrival?: Copy): Match | undefined {
    const { slots, keys } = this;
    if (keys !== undefined && keys.heap.length === 0) return undefined;
    if (!areMet(this.#unkeyed, undefined)) return undefined;
    if (this.#searches.length > 0) return this.#findBySearch(arrival);
    return { slots, key: keys === undefined ? undefined : keys.heap[0]!.key, choice: undefined };
  }

  #findBySearch(arrival: Copy | undefined): Match | undefined {
    const { slots, keys, rejected } = this;
    const choice = this.#search(false, undefined, [], this.#cleared);
    const match = choice && (keys ? this.#bestKey(keys, choice, arrival) : { slots, key: undefined, choice });
    for (let copy = rejected.pop(); copy; copy = rejected.pop()) copy.lane.delete(copy);
    return match;
  }

  /** Runs the searches that have a key, or those that have none. */
  #search(keyed: boolean, key: unknown, partial: Choice, cleared: number[]): Choice | undefined {
    let choice: Choice | undefined = partial;
    for (let index = 0; index < this.#searches.length; index++) {
      const search = this.#searches[index]!;
      if (search.keyed !== keyed) continue;
      choice = search.find(key, choice, cleared[index] ?? 0);
      if (choice) continue;
      cleared[index] = this.slots[0]!.store.turns.next;
      return undefined;
    }
    return choice;
  }

  /** Tries the keys in order, until the next could do no better even if guards allowed it the first copies. */
  #bestKey(keys: ReadyKeys, partial: Choice, arrival: Copy | undefined): Match | undefined {
    const failed: ReadyKey[] = [];
    let best: Match | undefined;
    let bar: Choice | undefined;
    for (const entry of keys.inOrder()) {
      const { key } = entry;
      if (bar && compareChoices(this.#underKey, this.#standing(key, [], arrival), bar) > 0) break;
      entry.cleared ??= [];
      const choice = this.#search(true, key, partial, entry.cleared);
      const standing = choice && this.#standing(key, choice, arrival);
      if (!standing) failed.push(entry);
      else if (!bar || compareChoices(this.#underKey, standing, bar) < 0) {
        best = { slots: this.slots, key, choice };
        bar = standing;
      }
    }
    for (const { key } of failed) keys.putToSleep(key);
    return best;
  }

  /** What decides between keys: the copies of a choice, and where it has none, the best that it could have. */
  #standing(key: unknown, choice: Choice, arrival: Copy | undefined): Choice {
    const standing: Choice = [];
    for (const slot of this.#underKey) {
      const { position, source, keyed, store, max } = slot;
      const isOnlyPlace = !keyed && max === 1 && this.slots.every((other) => other === slot || other.store !== store);
      const pinned = isOnlyPlace && arrival && twinIn(source, arrival);
      const copies = choice[position] ?? (pinned ? [pinned] : source.copies(key));
      standing[position] = firstOf(copies, keyed ? 1 : max);
    }
    return standing;
  }
}
