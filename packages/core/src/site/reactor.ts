import type { Job } from "../api/reaction.ts";
import { Agenda, type Item, type Shuffler, type Winner } from "../match/agenda.ts";
import { copiesOf, type Match, take } from "../match/match.ts";
import { type Plan, Rule } from "../match/rule.ts";
import type { Ending } from "../match/slot.ts";
import { PendingCall } from "../run/call.ts";
import type { Exits } from "../run/exits.ts";
import { Host } from "../run/host.ts";
import type { Performer } from "../run/performer.ts";
import { Run } from "../run/run.ts";
import type { Copy } from "../soup/lane.ts";
import type { Turns } from "../soup/source.ts";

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
  #agenda: Agenda<Performer> | undefined;

  get agenda(): Agenda<Performer> {
    this.#agenda ??= new Agenda(this.runtime?.order);
    return this.#agenda;
  }

  itemOf(installed: Installed): Item<Performer> {
    installed.item ??= this.agenda.enrol(new Rule(installed), installed.performer, installed.index, installed.shuffler);
    return installed.item;
  }

  /** Fires the best match until there is none (rules 3 and 4). */
  step(): void {
    if (this.#agenda !== undefined) for (let winner = this.winner(); winner; winner = this.winner()) this.fire(winner);
    this.timekeeper?.review();
  }

  winner(): Winner<Performer> | undefined {
    const agenda = this.#agenda!;
    while (this.open && !agenda.isEmpty) {
      const winner = agenda.next();
      if (winner === undefined) break;
      if (this.unusual === 0 || winner.item.owner.blocking.length === 0 || !dropsAborted(winner.match)) return winner;
    }
    agenda.decided();
    return undefined;
  }

  fire({ item, match }: Winner<Performer>): void {
    const endings: Ending[] = [];
    this.#agenda!.decided();
    const got = take(match, endings);
    new Run(
      item.owner,
      got,
      endings.length > 0 ? (failed, job) => this.#release(endings, failed, job) : undefined,
    ).submit();
  }

  /** All that ends with a body ends in one step, before anything is matched. */
  #release(endings: readonly Ending[], failed: boolean, job: Job): void {
    this.timekeeper?.catchUp();
    this.returning = job;
    for (const ending of endings) ending(failed);
    this.returning = undefined;
    this.step();
  }
}

function dropsAborted(match: Match): boolean {
  return copiesOf(match).some((copy) => exitsOf(copy as Copy)?.leavesIfAborted());
}

/** Only for the copy that is the call's own: a call may also be the value of a plain molecule. */
export function exitsOf({ got, arrival }: Copy): Exits | undefined {
  const exits = got instanceof PendingCall ? (got.exits as Exits | undefined) : undefined;
  return exits?.seat?.arrival === arrival ? exits : undefined;
}
