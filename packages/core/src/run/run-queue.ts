import type { Run } from "./run.ts";

/** Runs that wait their turn, linked through their own `next`, so that queueing one allocates nothing. */
export class RunQueue {
  first: Run | undefined;
  #last: Run | undefined;

  add(run: Run): void {
    if (this.#last !== undefined) this.#last.next = run;
    else this.first = run;
    this.#last = run;
  }

  /** There must be one. */
  shift(): Run {
    const run = this.first!;
    this.first = run.next;
    if (run.next !== undefined) run.next = undefined;
    else this.#last = undefined;
    return run;
  }
}
