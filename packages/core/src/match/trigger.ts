import { isOpen } from "../declare/pattern.ts";
import type { LocalSite } from "../local-site.ts";
import { PendingCall } from "../run/call.ts";
import { Run } from "../run/run.ts";
import { type Copy, Lane, remove } from "../soup/lane.ts";
import type { Source, Waiting } from "../soup/source.ts";
import type { Store } from "../soup/store.ts";
import type { ReadyKeys } from "./ready-keys.ts";
import type { Rule } from "./rule.ts";
import { type Choice, FRESH, older, Search } from "./search.ts";
import { type Need, needsOf, type Slot } from "./slot.ts";

/**
 * What one rule needs when one of its molecules arrives. Most inputs just take the oldest copies of their source, so
 * matching them is counting; the others go to a search. `ready` finds a match, which holds until `fire` or `forget`.
 */
export class Trigger {
  declare private readonly rule: Rule;
  /** What must be waiting for the slots that are not searched. The arriving copy is not counted. */
  declare private readonly needs: readonly Need[];
  declare private readonly search: Search | undefined;
  /** The slot of the arriving copy, unless the search decides that. Being the youngest, it goes last. */
  declare private readonly own: Slot | undefined;
  /** The lane of that slot, if it has a pattern to pass. */
  declare private readonly lane: Lane | undefined;
  /** Where the key comes from, if the arriving copy has none. */
  declare private readonly readyKeys: ReadyKeys | undefined;
  /**
   * Most rules have one or two inputs, and no `times`, search or `readyKeys`. For those, which need no loop,
   * this is the position of the arriving copy, and `partner` is the source of the other. For the rest it is -1.
   */
  declare private readonly side: number;
  declare private readonly partner: Source | undefined;
  #choice: Choice | undefined;

  constructor(rule: Rule, store: Store) {
    const { slots } = rule;
    const counted = slots.filter((slot) => !slot.searched);
    const own = counted.findLast((slot) => slot.store === store);
    this.rule = rule;
    this.own = own;
    this.needs = needsOf(counted).filter((need) => need.source !== own?.source || --need.count > 0);
    this.search = counted.length < slots.length ? new Search(rule, store) : undefined;
    this.lane = own?.source instanceof Lane && !isOpen(own.source.pattern) ? own.source : undefined;
    this.readyKeys = !own?.keyed && counted.some((slot) => slot.keyed) ? rule.readyKeys : undefined;
    this.side = rule.arity === 0 || this.search || this.readyKeys ? -1 : own!.position;
    this.partner = this.needs[0]?.source;
  }

  ready(got: unknown): boolean {
    if (this.lane !== undefined && this.lane.passed === false) return false;
    if (this.side < 0) return this.#readyInGeneral(got);
    return this.partner === undefined || this.partner.count(this.#key()) > 0;
  }

  /** Takes the match out of the soup, and hands it to its pool. */
  fire(got: unknown): void {
    const run = Run.for(this.rule);
    if (this.side < 0) run.fill(this.#takeInGeneral(got));
    else {
      const other = this.partner?.shift(this.#key());
      run.first = this.side === 0 ? got : other;
      run.second = this.side === 0 ? other : got;
    }
    run.submit();
  }

  forget(): void {
    this.#choice = undefined;
  }

  /** Rule 4 among reactions: the oldest molecule decides, then the next oldest. */
  beats(other: Trigger): boolean {
    const mine = this.#age();
    const theirs = other.#age();
    return mine === theirs ? older(this.#partners(), other.#partners()) : mine < theirs;
  }

  /** A signal's other listeners may emit before the engine's is told of the abort. If so, its calls leave now. */
  dropsAborted(): boolean {
    return this.rule.blocking.length > 0 && this.#partners().some((copy) => PendingCall.leaveIfAborted(copy));
  }

  /** The key of the slots that are not searched. */
  #key(): unknown {
    if (this.readyKeys !== undefined) return this.readyKeys.heap[0]!.key;
    return this.lane === undefined ? undefined : this.lane.key;
  }

  #readyInGeneral(got: unknown): boolean {
    if (this.readyKeys?.heap.length === 0) return false;
    const key = this.#key();
    for (const { source, count } of this.needs) if (source.count(key) < count) return false;
    this.#choice = this.search?.find(got);
    return this.search === undefined || this.#choice !== undefined;
  }

  #takeInGeneral(got: unknown): unknown[] {
    const key = this.#key();
    const inputs = this.rule.slots.map((slot) => {
      if (slot.searched || slot.batch) return this.#takeAll(slot, got, key);
      return slot === this.own ? got : slot.source.shift(key);
    });
    this.forget();
    return inputs;
  }

  #takeAll(slot: Slot, got: unknown, key: unknown): unknown {
    const taken = slot.searched
      ? this.#choice![slot.position]!.map((copy) => {
          if (copy.arrival !== FRESH) remove(copy as Copy);
          return copy.got;
        })
      : Array.from({ length: slot.count }, (_, index) =>
          slot === this.own && index === slot.count - 1 ? got : slot.source.shift(key),
        );
    return slot.batch ? taken : taken[0];
  }

  #age(): number {
    let age = FRESH;
    for (const { source } of this.needs) age = Math.min(age, source.age(this.#key()));
    if (this.#choice) for (const { arrival } of this.#choice.flat()) age = Math.min(age, arrival);
    return age;
  }

  /** The waiting copies of the match, oldest first. */
  #partners(): Waiting[] {
    const partners = this.#choice?.flat().filter((copy) => copy.arrival !== FRESH) ?? [];
    for (let { source, count } of this.needs) {
      for (const copy of source.copies(this.#key())) {
        partners.push(copy);
        if (--count === 0) break;
      }
    }
    return partners.sort((a, b) => a.arrival - b.arrival);
  }
}

/** The trigger that the arriving copy fires, if any. */
export function winner(triggers: readonly Trigger[], got: unknown, site: LocalSite): Trigger | undefined {
  for (;;) {
    let best: Trigger | undefined;
    for (let index = 0; index < triggers.length; index++) {
      const trigger = triggers[index]!;
      if (trigger.ready(got)) best = best === undefined ? trigger : contest(best, trigger, site);
    }
    if (best === undefined || site.abortable === 0 || !best.dropsAborted()) return best;
    best.forget();
  }
}

function contest(earlier: Trigger, later: Trigger, { runtime }: LocalSite): Trigger {
  let best: Trigger | undefined = later.beats(earlier) ? later : earlier;
  if (runtime?.order) [best] = runtime.order([earlier, later]);
  (best === earlier ? later : earlier).forget();
  return best!;
}
