import { currentSeat, resuming } from "./identity.ts";
import type { Seat } from "./seat.ts";

/**
 * The promise that a body gets from a blocking emit. `await` calls the `then` of a subclass, so the body gives up its
 * slot when it begins to wait, which may be long after the emit, or never.
 */
export class Wait<T> extends Promise<T> {
  #emitter!: Seat;
  /** The last body to wait for it, and what that body waits for: the outcome, and then a slot. */
  #waiter: Seat | undefined;
  #seated!: Promise<T>;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  static for<T>(outcome: Promise<T>, emitter: Seat): Promise<T> {
    const wait = new Wait<T>((resolve, reject) => outcome.then(resolve, reject));
    wait.#emitter = emitter;
    return wait;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    // When a body returns this promise, it is the engine that asks, from outside the body.
    const seat = currentSeat() ?? this.#emitter;
    if (seat !== this.#waiter) {
      this.#waiter = seat;
      this.#seated = seat.standFor(super.then());
    }
    return this.#seated.then(resuming(seat, onValue), resuming(seat, onError));
  }
}
