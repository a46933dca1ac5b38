import type { Runtime } from "../api/extension.ts";
import type { Copy } from "../soup/lane.ts";
import type { Reader } from "../soup/source.ts";
import { compareMatches, type Match } from "./match.ts";
import type { Rule } from "./rule.ts";

export type Order = NonNullable<Runtime["order"]>;

/** Finds a match in the order that a runtime gives. `arrival` is as for `Rule.find`. */
export type Shuffler = (rule: Rule, arrival: Copy | undefined, order: Order) => Match | undefined;

/** A rule on its site's agenda. */
export interface Item<Owner> extends Reader {
  readonly rule: Rule;
  readonly owner: Owner;
  /** Its place in the order declared. */
  readonly index: number;
  readonly shuffler: Shuffler | undefined;
  /** False while it is known to have no match. */
  stirred: boolean;
}

export interface Winner<Owner> {
  readonly item: Item<Owner>;
  readonly match: Match;
}

/** The rules of a site that might have a match, since something that they read has changed. The rest have none. */
export class Agenda<Owner> {
  /** True while all that has changed is that one copy has arrived. Then any match has it, and there is at most one. */
  single = false;
  /** That copy, unless it is in a pile. */
  arrival: Copy | undefined;
  readonly #stirred: Item<Owner>[] = [];
  readonly #order: Order | undefined;

  constructor(order: Order | undefined) {
    this.#order = order;
  }

  get isEmpty(): boolean {
    return this.#stirred.length === 0;
  }

  enrol(rule: Rule, owner: Owner, index: number, shuffler: Shuffler | undefined): Item<Owner> {
    const stir = (): void => {
      this.single = false;
      if (item.stirred === false) this.#stirred.push(item);
      item.stirred = true;
    };
    const item: Item<Owner> = { rule, owner, index, shuffler, stirred: false, stir };
    for (const { source, counter, max } of rule.slots) {
      source.readers ??= [];
      if (max > 0 && source.readers.at(-1) !== item) source.readers.push(item);
      counter?.readers.push(item);
    }
    return item;
  }

  /** The match to fire next (rule 4), with any copies that it needs made. It is still in the soup. */
  next(): Winner<Owner> | undefined {
    for (;;) {
      const winner = this.#best();
      if (winner === undefined || make(winner)) return winner;
    }
  }

  /** To be called before a match is taken. If it has the one copy that arrived, no other rule needs another look. */
  decided(): void {
    if (this.single) while (this.#stirred.length > 0) this.#stirred.pop()!.stirred = false;
    this.single = false;
    this.arrival = undefined;
  }

  #best(): Winner<Owner> | undefined {
    const items = this.#stirred;
    const order = this.#order;
    const arrival = this.single ? this.arrival : undefined;
    if (order !== undefined) items.sort((a, b) => a.index - b.index);
    let best: Winner<Owner> | undefined;
    let kept = 0;
    for (const item of items) {
      const { rule, shuffler } = item;
      const match = item.stirred && (shuffler === undefined ? rule.find(arrival) : shuffler(rule, arrival, order!));
      item.stirred = !!match;
      if (!match) continue;
      items[kept++] = item;
      const rival = { item, match };
      if (best !== undefined && order !== undefined) [best] = order([best, rival]);
      else if (best === undefined || (compareMatches(match, best.match) || item.index - best.item.index) < 0)
        best = rival;
    }
    while (items.length > kept) items.pop();
    return best;
  }
}

/** Only a winner makes copies, unless a guard has had to see them. One that cannot has no match until it is stirred. */
function make({ item, match }: Winner<unknown>): boolean {
  const { key } = match;
  for (const { make, position, source, keyed } of match.slots) {
    if (make === undefined || match.choice?.[position] || source.count(key) > 0) continue;
    const copy = make(key);
    if (copy === undefined) {
      if (keyed) item.rule.keys!.putToSleep(key);
      else item.stirred = false;
      return false;
    }
    match.choice ??= [];
    match.choice[position] = [copy];
  }
  return true;
}
