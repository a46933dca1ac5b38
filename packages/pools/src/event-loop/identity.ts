// Which body of a BlockingPool is running now.
import type { AsyncLocalStorage } from "node:async_hooks";
import { builtin } from "../builtin.ts";
import type { Seat } from "./seat.ts";

let storage: AsyncLocalStorage<Seat | undefined> | undefined;
let following = false;
/** Stands in for the storage on runtimes that have none. It is right only until the body's next `await`. */
let running: Seat | undefined;

/** Begins to follow bodies across `await`. Returns the way to stop, since on Node 20 it slows every promise. */
export function followSeats(): () => void {
  const hooks = builtin("node:async_hooks");
  storage ??= hooks && new hooks.AsyncLocalStorage();
  following = true;
  return () => {
    following = false;
    storage?.disable();
  };
}

export function currentSeat(): Seat | undefined {
  const seat = storage ? storage.getStore() : running;
  return seat?.over ? undefined : seat;
}

export function asSeat<T>(seat: Seat | undefined, run: () => T): T {
  if (!following) return run();
  if (storage) return storage.run(seat, run);
  const outer = running;
  running = seat;
  try {
    return run();
  } finally {
    running = outer;
  }
}

/**
 * Wraps a callback of `then`, so that the seat is known after an `await` even with no storage. An `await` passes a
 * callback that queues the rest of the function as a microtask, and this puts one of its own on either side of that.
 */
export function resuming<A, T>(seat: Seat, callback: ((outcome: A) => T) | null | undefined): typeof callback {
  if (storage || typeof callback !== "function") return callback;
  return (outcome) => {
    queueMicrotask(() => {
      running = seat;
    });
    try {
      return asSeat(seat, () => callback(outcome));
    } finally {
      queueMicrotask(() => {
        running = undefined;
      });
    }
  };
}
