import type { Runtime } from "../api/extension.ts";
import type { Copy } from "../soup/lane.ts";
import type { Reader } from "../soup/source.ts";
import { compareMatches, type Match } from "./match.ts";
import type { Rule } from "./rule.ts";

export type Order = NonNullable<Runtime["order"]>;

/** Finds a match in the order that a runtime gives. `arrival` is as for `Rule.find`. */
export type Shuffler = (rule: Rule, arrival: Copy | undefined, order: Order) => Match | undefined;

/** A rule on its site's agenda. */
export class Item<Owner> implements Reader {
  /** False while it is known to have no match. */
  stirred = false;
  declare readonly agenda: Agenda<Owner>;
  declare readonly rule: Rule;
  declare readonly owner: Owner;
  /** Its place in the order declared. */
  declare readonly index: number;
  declare readonly shuffler: Shuffler | undefined;

  constructor(agenda: Agenda<Owner>, rule: Rule, owner: Owner, index: number, shuffler: Shuffler | undefined) {
    this.agenda = agenda;
    this.rule = rule;
    this.owner = owner;
    this.index = index;
    this.shuffler = shuffler;
    for (const { source, counter, max } of rule.slots) {
      source.readers ??= [];
      if (max > 0 && source.readers.at(-1) !== this) source.readers.push(this);
      counter?.readers.push(this);
    }
  }

  stir(): void {
    const { agenda } = this;
    agenda.single = false;
    if (this.stirred === false) agenda.items[agenda.size++] = this;
    this.stirred = true;
  }
}

/** A match, and whose it is. */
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
  /** The stirred are the first `size` of these. The array never shrinks, since to grow it again would allocate. */
  readonly items: Item<Owner>[] = [];
  size = 0;
  readonly #order: Order | undefined;

  constructor(order: Order | undefined) {
    this.#order = order;
  }

  /** The match to fire next (rule 4), with any copies that it needs made. It is still in the soup. */
  next(): Winner<Owner> | undefined {
    for (;;) {
      const winner = this.#best();
      if (winner === undefined || winner.item.rule.makes === false || make(winner)) return winner;
    }
  }

  /** To be called before a match is taken. If it has the one copy that arrived, no other rule needs another look. */
  decided(): void {
    if (this.single === true) while (this.size > 0) this.items[--this.size]!.stirred = false;
    this.single = false;
    this.arrival = undefined;
  }

  #best(): Winner<Owner> | undefined {
    const { items } = this;
    const order = this.#order;
    const arrival = this.single === true ? this.arrival : undefined;
    if (order !== undefined) items.splice(0, Infinity, ...items.slice(0, this.size).sort((a, b) => a.index - b.index));
    let best: Winner<Owner> | undefined;
    let kept = 0;
    for (let index = 0; index < this.size; index++) {
      const item = items[index]!;
      if (item.stirred === false) continue;
      const { rule, shuffler } = item;
      const match = shuffler === undefined ? rule.find(arrival) : shuffler(rule, arrival, order!);
      if (match === undefined) item.stirred = false;
      else {
        items[kept++] = item;
        best = best === undefined ? { item, match } : this.#contest(best, { item, match });
      }
    }
    this.size = kept;
    return best;
  }

  #contest(a: Winner<Owner>, b: Winner<Owner>): Winner<Owner> {
    if (this.#order === undefined) return (compareMatches(a.match, b.match) || a.item.index - b.item.index) < 0 ? a : b;
    const [picked] = this.#order([a, b]);
    return picked!;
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
