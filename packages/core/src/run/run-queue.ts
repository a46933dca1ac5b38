/** What a `RunQueue` holds. */
export interface Queued {
  next: Queued | undefined;
  run(): void;
}

/** Runs that wait their turn, linked through their own `next`, so that queueing one allocates nothing. */
export class RunQueue {
  first: Queued | undefined;
  #last: Queued | undefined;

  add(run: Queued): void {
    if (this.#last !== undefined) this.#last.next = run;
    else this.first = run;
    this.#last = run;
  }

  /** There must be one. */
  shift(): Queued {
    const run = this.first!;
    this.first = run.next;
    if (run.next !== undefined) run.next = undefined;
    else this.#last = undefined;
    return run;
  }
}
