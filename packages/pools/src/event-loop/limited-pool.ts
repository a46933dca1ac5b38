import type { Job, Pool } from "@chymyst/core";
import { Closable } from "../closing.ts";
import type { Slots } from "./slots.ts";

/** What `FixedPool` and `BlockingPool` have in common. */
export abstract class LimitedPool extends Closable implements Pool {
  readonly #slots: Slots;

  // Typed `unknown`, so that `Slots` stays out of the published declarations.
  protected constructor(slots: unknown) {
    super();
    this.#slots = slots as Slots;
  }

  /** How many slots it has. */
  get size(): number {
    return this.#slots.size;
  }

  /** How many bodies hold a slot. */
  get running(): number {
    return this.#slots.holders.size;
  }

  /** How many bodies are yet to start. */
  get queued(): number {
    return this.#slots.queue.size;
  }

  /** Sites call this with each match. */
  submit(job: Job): void {
    this.#slots.submit(job);
  }

  /** Growing starts queued bodies at once. Shrinking stops none: it takes effect as they end. */
  resize(size: number): void {
    this.#slots.resize(size);
  }

  /** Refuses new matches with CLOSED, and resolves when those that are running or queued have ended. */
  close(): Promise<void> {
    return this.#slots.close();
  }
}
