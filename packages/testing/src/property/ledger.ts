import type { Job, Molecule, SiteEvent } from "@chymyst/core";
import { ByCopy, bagOf, type Copy, consumedBy, valuesOf } from "../copies.ts";

/** Works out from a site's events alone what waits and what is held. */
export class Ledger {
  /** What surely waits. */
  readonly soup: ByCopy<Copy>;
  /** What may wait too: `orElse` took a copy like this one, or made one because this one was not ripe. */
  readonly #doubtful = new ByCopy<Copy>();
  /** The jobs that have not ended, each with what it has borrowed and the number of emits before its match. */
  readonly #running = new Map<Job, { borrowed: Copy[]; since: number }>();
  /** The number of each emit that has not yet been taken for a return. */
  readonly #emits = new ByCopy<number>();
  #emitted = 0;

  constructor(initial: readonly Copy[]) {
    this.soup = bagOf(initial);
  }

  /** Returns the copies that the event took, but that were not there. */
  enter(event: SiteEvent): Copy[] {
    if (event.type === "match") return this.#match(event.job);
    if (event.type === "withdrawal") return this.take(event) ? [] : [event];
    if (event.type === "end") this.#running.delete(event.job);
    else if (event.type === "emit") {
      this.soup.add(event, event);
      this.#emits.add(event, this.#emitted++);
    }
    return [];
  }

  take(copy: Copy): boolean {
    return !!(this.soup.take(copy) ?? this.#doubtful.take(copy));
  }

  waiting(molecule: Molecule): unknown[] {
    return this.soup.all(molecule).map(({ value }) => value);
  }

  held(molecule: Molecule, isFree: (holder: Job) => boolean): unknown[] {
    const copies = [...this.#running.keys()].filter((job) => !isFree(job)).flatMap(consumedBy);
    return copies.flatMap((copy) => (copy.molecule === molecule ? [copy.value] : []));
  }

  /** What a job has borrowed, and no emit since its match has brought back. Each emit counts once. */
  owedBy(job: Job): Copy[] {
    const { borrowed = [], since = 0 } = this.#running.get(job) ?? {};
    return borrowed.filter((copy) => (this.#emits.take(copy) ?? -1) < since);
  }

  #match(job: Job): Copy[] {
    const borrowed: Copy[] = [];
    const missing: Copy[] = [];
    // Those that can make a copy go last, since the others cannot do without one that waits.
    const inputs = [...job.reaction.inputs.entries()].sort(([, a], [, b]) => Number(!!a.orElse) - Number(!!b.orElse));
    for (const [position, { molecule, orElse, after, borrow }] of inputs) {
      for (const value of valuesOf(job, position)) {
        const copy = { molecule, value };
        if (borrow) borrowed.push(copy);
        if (!orElse && !this.take(copy)) missing.push(copy);
        if (orElse && this.soup.take(copy) && after) this.#doubtful.add(copy, copy);
      }
    }
    this.#running.set(job, { borrowed, since: this.#emitted });
    return missing;
  }
}
