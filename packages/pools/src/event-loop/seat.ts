import type { Job } from "@chymyst/core";
import type { Slot, Slots } from "./slots.ts";

/** One attempt of a body on a `BlockingPool`. It holds a slot whenever it has no wait. */
export class Seat {
  /** Undefined once the attempt is over. Timers and promises that it left behind may still refer to the seat. */
  #job: Job | undefined;
  readonly #slots: Slots;
  #slot: Slot | undefined;
  #waits = 0;
  /** Its request for a slot, while that is open. */
  #turn: Promise<void> | undefined;

  constructor(job: Job, slots: Slots, slot: Slot | undefined) {
    this.#job = job;
    this.#slots = slots;
    this.#slot = slot;
  }

  get over(): boolean {
    return !this.#job;
  }

  /** Gives up the slot until `wait` has settled. The result settles alike; if this is the last wait, with a slot held. */
  standFor<T>(wait: Promise<T>): Promise<T> {
    this.#waits++;
    this.#release();
    return wait.finally(() => {
      this.#waits--;
      return this.sit();
    });
  }

  /** Asks for a slot if it needs one, and then returns the promise of it. */
  sit(): Promise<void> | undefined {
    if (!this.#job || this.#slot || this.#waits > 0) return undefined;
    this.#turn ??= this.#slots.reclaim(this.#job).then((slot) => {
      this.#turn = undefined;
      this.#slot = slot;
      // Another branch of the body may have ended it meanwhile, or begun to wait.
      if (!this.#job || this.#waits > 0) this.#release();
    });
    return this.#turn;
  }

  /** Ends the attempt, and hands over the slot if it holds one. */
  leave(): Slot | undefined {
    const slot = this.#slot;
    this.#job = this.#slot = undefined;
    return slot;
  }

  #release(): void {
    const slot = this.#slot;
    this.#slot = undefined;
    if (slot) this.#slots.release(slot);
  }
}
