import type { Clock, ReactionError } from "@chymyst/core";
import type { Runnable, Runtime } from "@chymyst/core/seams";
import { Queue } from "@chymyst/multiset";
import { resume } from "./author.ts";

interface Timer {
  readonly deadline: number;
  callback: (() => void) | undefined;
}

/** Takes the place of the event loop, and runs a body or a timer only when it is told to. */
export class HeldRuntime implements Runtime {
  readonly log: (error: ReactionError) => void;
  readonly #jobs = new Queue<Runnable>();
  /** The next to fire is last. One that is cancelled has no callback. */
  readonly #timers: Timer[] = [];
  #now = 0;
  #seed = 7;

  constructor(log: (error: ReactionError) => void) {
    this.log = log;
  }

  readonly clock: Clock = {
    now: () => this.#now,
    after: (delay, callback) => {
      const timer: Timer = { deadline: this.#now + (delay > 0 ? Number(delay) : 0), callback };
      if (delay !== Infinity) this.#timers.splice(this.#placeFor(timer), 0, timer);
      return () => {
        timer.callback = undefined;
      };
    },
  };

  /** From 200 to 990 ms, and the same in every run. */
  readonly pause = (): Promise<void> => {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return new Promise((resolve) => this.clock.after(200 + 10 * (this.#seed % 80), resolve));
  };

  enqueue(job: Runnable): void {
    this.#jobs.add(job);
  }

  /** Whether `step` has anything to run. */
  get more(): boolean {
    while (this.#timers.length > 0 && !this.#timers.at(-1)!.callback) this.#timers.pop();
    return this.#jobs.size + this.#timers.length > 0;
  }

  /** Runs the oldest body or, if there is none, the next timer. There must be `more`. */
  step(): void {
    const job = this.#jobs.shift();
    resume(job);
    if (job) job.run();
    else {
      const { deadline, callback } = this.#timers.pop()!;
      this.#now = deadline;
      callback?.();
    }
    resume(undefined);
  }

  #placeFor({ deadline }: Timer): number {
    let [low, high] = [0, this.#timers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#timers[middle]!.deadline > deadline) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
