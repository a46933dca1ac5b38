// What is known of some moments, none of which need have a fixed time: for each pair, the least time between them.
// This is a difference-bound matrix (Dill, 1989), kept closed, so that every question is one look-up.

/** A moment is the least time by which it follows each other one. Where there is no entry, there is no bound. */
export type Moment = Map<Moment, number>;

export class Zone {
  readonly #moments = new Set<Moment>();
  /** Time 0. */
  readonly origin = this.#add(new Map());
  readonly now = this.copy(this.origin);

  /** The least that `later - earlier` can be. */
  least(later: Moment, earlier: Moment): number {
    return later.get(earlier) ?? -Infinity;
  }

  /** Learns that `later - earlier >= gap`, which must be possible. */
  require(later: Moment, earlier: Moment, gap: number): void {
    if (this.least(later, earlier) >= gap) return;
    for (const moment of this.#moments) {
      const lead = this.least(moment, later) + gap;
      for (const [other, rest] of earlier) {
        if (other !== moment && lead + rest > this.least(moment, other)) moment.set(other, lead + rest);
      }
    }
  }

  /** Gives a moment a time. */
  fix(moment: Moment, time: number): void {
    this.require(moment, this.origin, time);
    this.require(this.origin, moment, -time);
  }

  /** Lets any amount of time pass. */
  elapse(): void {
    for (const moment of this.#moments) if (moment !== this.now) moment.delete(this.now);
  }

  /** A new moment, at the same time as the given one. */
  copy(original: Moment): Moment {
    const copy: Moment = new Map(original);
    for (const moment of this.#moments) if (moment.has(original)) moment.set(copy, moment.get(original)!);
    return this.#add(copy);
  }

  forget(moment: Moment): void {
    this.#moments.delete(moment);
    for (const other of this.#moments) other.delete(moment);
  }

  #add(moment: Moment): Moment {
    this.#moments.add(moment);
    return moment.set(moment, 0);
  }
}
