// When a site's `idle()` resolves. In general that depends on the order of all its matches and ends. But mostly each job
// stems from before the call, or from a body that it waits for. Then it is a meeting of their ends, like `Promise.all`.
import type { Job } from "@chymyst/core";
import { type Callback, type Callbacks, has } from "./callbacks.ts";
import { AFTER_IDLE } from "./hopes.ts";

interface Span {
  /** What its match needed. */
  readonly causes: readonly Callback[];
  end: Callback | undefined;
}

interface Wait {
  readonly call: Callback;
  readonly promise: object;
}

export class Lulls {
  isAwaited = false;
  readonly #callbacks: Callbacks;
  readonly #spans = new Map<Job, Span>();
  readonly #waits: Wait[] = [];
  /** How many of the waits are over. */
  #over = 0;
  #running = 0;

  constructor(callbacks: Callbacks) {
    this.#callbacks = callbacks;
  }

  /** `idle()` was called. Its promise is given if the wait is to count as a meeting. */
  wait(promise: object | undefined): void {
    this.isAwaited = true;
    if (promise) {
      const call = this.#callbacks.current;
      this.#waits.push({ call, promise });
      // What the caller goes on to emit is not from before the call.
      this.#callbacks.open([call], call.isVague);
    }
    if (this.#running === 0) this.#resolve();
  }

  match(job: Job, causes: readonly Callback[]): void {
    this.#running++;
    this.#spans.set(job, { causes: [...causes, this.#callbacks.current], end: undefined });
  }

  end(job: Job): void {
    this.#spans.get(job)!.end = this.#callbacks.current;
    if (--this.#running === 0 && this.isAwaited) this.#resolve();
  }

  /** Asked when the run is over. */
  areMeetings(): boolean {
    return this.#waits.every(({ call }) => {
      const others = new Set(this.#spans.values());
      /** The callbacks that are sure to come before the wait is over. */
      let ahead = call.roots;
      for (let count = Infinity; others.size < count; ) {
        count = others.size;
        for (const span of others) {
          if (!span.causes.every((cause) => has(ahead, cause))) continue;
          if (!span.end) return true;
          ahead |= span.end.roots;
          others.delete(span);
        }
      }
      return [...others].every(({ causes }) => causes.some(({ roots }) => (roots & ahead) === ahead));
    });
  }

  #resolve(): void {
    const last = this.#callbacks.current;
    const ends = new Set([...this.#spans.values()].map(({ end }) => end!));
    for (const { call, promise } of this.#waits.slice(this.#over)) {
      this.#callbacks.needsOf(promise).push(call, ...ends);
      for (const earlier of [call, ...ends]) this.#callbacks.meet(earlier, last, AFTER_IDLE);
    }
    this.#over = this.#waits.length;
    this.isAwaited = false;
  }
}
