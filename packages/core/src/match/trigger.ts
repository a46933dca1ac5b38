import type { LocalSite } from "../local-site.ts";
import { PendingCall } from "../run/call.ts";
import { Run } from "../run/run.ts";
import { type Copy, Lane, remove } from "../soup/lane.ts";
import type { Waiting } from "../soup/source.ts";
import type { Store } from "../soup/store.ts";
import type { Rule } from "./rule.ts";
import { type Choice, FRESH, older, Search } from "./search.ts";
import { type Need, needsOf, type Slot } from "./slot.ts";

/**
 * What one rule needs when one of its molecules arrives. Most inputs just take the oldest copies of their source, so
 * matching them is counting; the others go to a search. `ready` finds a match, which holds until `fire` or `forget`.
 */
export class Trigger {
  readonly #rule: Rule;
  /** What must be waiting for the slots that are not searched. The arriving copy is not counted. */
  readonly #needs: readonly Need[];
  readonly #search: Search | undefined;
  /** The slot of the arriving copy, unless the search decides that. Being the youngest, it goes last. */
  readonly #own: Slot | undefined;
  /** The lane of that slot, if it has a pattern to pass. */
  readonly #lane: Lane | undefined;
  /** Whether the key comes from `readyKeys`. */
  readonly #needsKey: boolean;
  #key: unknown;
  #choice: Choice | undefined;

  constructor(rule: Rule, store: Store) {
    const counted = rule.slots.filter((slot) => !slot.searched);
    const own = counted.findLast((slot) => slot.store === store);
    this.#rule = rule;
    this.#own = own;
    this.#needs = needsOf(counted).filter((need) => need.source !== own?.source || --need.count > 0);
    this.#needsKey = !own?.keyed && counted.some((slot) => slot.keyed);
    if (own?.source instanceof Lane && !own.source.open) this.#lane = own.source;
    if (counted.length < rule.slots.length) this.#search = new Search(rule, store);
  }

  ready(got: unknown): boolean {
    const lane = this.#lane;
    if (lane && !lane.passed) return false;
    let key = lane?.key;
    if (this.#needsKey) {
      const oldest = this.#rule.readyKeys!.heap[0];
      if (!oldest) return false;
      key = oldest.key;
    }
    const needs = this.#needs;
    for (let index = 0; index < needs.length; index++) {
      const { source, count } = needs[index]!;
      if (source.count(key) < count) return false;
    }
    this.#key = key;
    if (!this.#search) return true;
    this.#choice = this.#search.find(got);
    return !!this.#choice;
  }

  /** Takes the match out of the soup, and hands it to its pool. */
  fire(got: unknown): void {
    const { slots } = this.#rule;
    const inputs = new Array<unknown>(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      if (slot.searched || slot.batch) inputs[index] = this.#takeAll(slot, got);
      else inputs[index] = slot === this.#own ? got : slot.source.shift(this.#key);
    }
    this.forget();
    new Run(this.#rule, inputs).submit();
  }

  forget(): void {
    this.#key = this.#choice = undefined;
  }

  /** Rule 4 among reactions: the oldest molecule decides, then the next oldest. */
  beats(other: Trigger): boolean {
    const mine = this.#age();
    const theirs = other.#age();
    return mine === theirs ? older(this.#partners(), other.#partners()) : mine < theirs;
  }

  /** A signal's other listeners may emit before the engine's is told of the abort. If so, its calls leave now. */
  dropsAborted(): boolean {
    return this.#rule.blocking.length > 0 && this.#partners().some(({ got }) => PendingCall.leaveIfAborted(got));
  }

  #takeAll(slot: Slot, got: unknown): unknown {
    const taken = slot.searched
      ? this.#choice![slot.position]!.map((copy) => {
          if (copy.arrival !== FRESH) remove(copy as Copy);
          return copy.got;
        })
      : Array.from({ length: slot.count }, (_, index) =>
          slot === this.#own && index === slot.count - 1 ? got : slot.source.shift(this.#key),
        );
    return slot.batch ? taken : taken[0];
  }

  #age(): number {
    let age = FRESH;
    for (const { source } of this.#needs) age = Math.min(age, source.age(this.#key));
    if (this.#choice) for (const { arrival } of this.#choice.flat()) age = Math.min(age, arrival);
    return age;
  }

  /** The waiting copies of the match, oldest first. */
  #partners(): Waiting[] {
    const partners = this.#choice?.flat().filter((copy) => copy.arrival !== FRESH) ?? [];
    for (let { source, count } of this.#needs) {
      for (const copy of source.copies(this.#key)) {
        partners.push(copy);
        if (--count === 0) break;
      }
    }
    return partners.sort((a, b) => a.arrival - b.arrival);
  }
}

/** The trigger that the arriving copy fires, if any. */
export function winner(triggers: readonly Trigger[], got: unknown, site: LocalSite): Trigger | undefined {
  let best: Trigger | undefined;
  do {
    const { order } = site.runtime;
    best = undefined;
    if (order) [best] = order(triggers.filter((trigger) => trigger.ready(got)));
    else {
      for (let index = 0; index < triggers.length; index++) {
        const trigger = triggers[index]!;
        if (!trigger.ready(got)) continue;
        if (!best || trigger.beats(best)) {
          best?.forget();
          best = trigger;
        } else trigger.forget();
      }
    }
  } while (site.abortable > 0 && best?.dropsAborted());
  return best;
}
