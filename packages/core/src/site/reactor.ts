import type { Job } from "../api/reaction.ts";
import { Agenda, Item, type Shuffler, type Winner } from "../match/agenda.ts";
import { copiesOf, take } from "../match/match.ts";
import { type Plan, Rule } from "../match/rule.ts";
import type { Ending } from "../match/slot.ts";
import { PendingCall } from "../run/call.ts";
import type { Exits } from "../run/exits.ts";
import { Host } from "../run/host.ts";
import type { Performer } from "../run/performer.ts";
import { Run } from "../run/run.ts";
import type { Lane } from "../soup/lane.ts";
import type { Turns, Waiting } from "../soup/source.ts";

/** A reaction at its site: how it is matched, and how it is run. */
export interface Installed extends Plan {
  readonly performer: Performer;
  readonly index: number;
  readonly shuffler: Shuffler | undefined;
  /** Undefined until something needs more than the direct path. */
  item: Item<Performer> | undefined;
}

/** What keeps a site's time, if it has `after`. */
export interface Timekeeper {
  /** Lets in the copies that are ripe, and fires what they allow. */
  catchUp(): void;
  /** Sets the timer for the soup as it now is. */
  review(): void;
  /** Lines for `toString`. */
  notes(): string[];
}

/** Joins matching to running: it fires whatever can fire. Whoever calls it must `settle()` afterwards. */
export class Reactor extends Host implements Turns {
  next = 0;
  timekeeper: Timekeeper | undefined;
  /** The job that is giving back what it borrowed. */
  returning: Job | undefined;
  /** Undefined until something needs more than the direct path. */
  agenda: Agenda<Performer> | undefined;

  itemOf(installed: Installed): Item<Performer> {
    const { performer, index, shuffler } = installed;
    for (const { store } of installed.slots) store.singles?.moveIn();
    installed.item ??= new Item(this.openAgenda(), new Rule(installed), performer, index, shuffler);
    return installed.item;
  }

  openAgenda(): Agenda<Performer> {
    this.agenda ??= new Agenda(this.runtime?.order);
    return this.agenda;
  }

  /** Fires the best match until there is none (rules 3 and 4). */
  step(): void {
    const { agenda } = this;
    if (agenda !== undefined) {
      for (let winner = this.winner(agenda); winner !== undefined; winner = this.winner(agenda)) this.fire(winner);
    }
    if (this.timekeeper !== undefined) this.timekeeper.review();
  }

  winner(agenda: Agenda<Performer>): Winner<Performer> | undefined {
    while (agenda.size > 0 && this.open === true) {
      const winner = agenda.next();
      if (winner === undefined) break;
      if (this.abortable === 0 || !dropsAborted(winner)) return winner;
    }
    agenda.decided();
    return undefined;
  }

  fire({ item, match }: Winner<Performer>): void {
    const endings: Ending[] | undefined = item.rule.hasTakers === true ? [] : undefined;
    item.agenda.decided();
    const got = take(match, endings);
    new Run(item.owner, got, endings && ((failed, job) => this.#release(endings, failed, job))).submit();
  }

  /** All that ends with a body ends in one step, before anything is matched. */
  #release(endings: readonly Ending[], failed: boolean, job: Job): void {
    this.timekeeper?.catchUp();
    this.returning = job;
    for (let index = 0; index < endings.length; index++) endings[index]!(failed);
    this.returning = undefined;
    this.step();
  }
}

function dropsAborted({ item, match }: Winner<Performer>): boolean {
  const { slots, key, choice } = match;
  const leaves = (copy: Waiting): boolean => !!exitsOf(copy)?.leavesIfAborted();
  const { blocking, batches } = item.owner;
  if (blocking.length === 0) return false;
  if (blocking.length > 1 || batches || choice) return copiesOf(match).some(leaves);
  return leaves((slots[blocking[0]!]!.source as Lane).first(key)!);
}

/** Only for the copy that is the call's own: a call may also be the value of a plain molecule. */
export function exitsOf({ got, arrival }: Waiting): Exits | undefined {
  const exits = got instanceof PendingCall ? (got.exits as Exits | undefined) : undefined;
  return exits?.seat?.arrival === arrival ? exits : undefined;
}
