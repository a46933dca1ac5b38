import { type Extension, extend } from "@chymyst/core/seams";
import { badArgument } from "../arguments.ts";
import { cpuCores } from "../cpu-cores.ts";
import type { PoolOptions } from "../watchdog.ts";
import { asSeat, currentSeat, followSeats } from "./identity.ts";
import { LimitedPool } from "./limited-pool.ts";
import { Seat } from "./seat.ts";
import { type Kind, Slots } from "./slots.ts";
import { Wait } from "./wait.ts";

const extension: Extension = {
  call(reply) {
    const seat = currentSeat();
    return seat ? Wait.for(reply, seat) : reply;
  },
  detach: (run) => asSeat(undefined, run),
};

/** How many bodies of all BlockingPools have begun and not ended. With none, nothing is hooked, and nothing slowed. */
let bodies = 0;
let unhooks: (() => void)[] = [];

const blocking: Kind = {
  name: "BlockingPool",
  cure: "Wrap the wait in blockingIdle(), or give the queued reaction another pool.",
  start(job, slot, slots) {
    if (bodies++ === 0) unhooks = [followSeats(), extend(extension)];
    let seat: Seat | undefined;
    job.start({
      around(body) {
        // Each attempt has a seat of its own, so that what a failed one left waiting does not count for the next.
        const attempt = new Seat(job, slots, seat ? seat.leave() : slot);
        seat = attempt;
        const turn = attempt.sit();
        return turn ? turn.then(() => asSeat(attempt, body)) : asSeat(attempt, body);
      },
      onEnd() {
        slots.end(seat ? seat.leave() : slot);
        if (--bodies === 0) for (const unhook of unhooks) unhook();
      },
    });
  },
};

/**
 * Like `FixedPool`, but a body gives up its slot while it awaits a blocking molecule or `blockingIdle`, and takes one
 * again before it goes on. So bodies may call each other to any depth.
 *
 * Where there is no `AsyncLocalStorage`, as in browsers, the pool knows a body until it awaits anything else; after
 * that the body keeps its slot.
 */
export class BlockingPool extends LimitedPool {
  readonly #slots: Slots;

  /** `size` is `cpuCores` unless given. */
  constructor(size: number = cpuCores, options: PoolOptions = {}) {
    const slots = new Slots(blocking, size, options);
    super(slots);
    this.#slots = slots;
  }

  /** How many bodies have given up their slot, and not yet taken one again. */
  get waiting(): number {
    return Math.max(0, this.#slots.begun - this.running);
  }
}

/**
 * Calls `wait`, and lets the calling body do without its slot in a `BlockingPool` until the result has settled.
 * Nested calls count as one. Anywhere else it only calls `wait`.
 */
export function blockingIdle<T>(wait: () => T): Promise<Awaited<T>> {
  if (typeof wait !== "function") {
    return Promise.reject(badArgument("What blockingIdle() is to call", wait, "a function, such as () => promise"));
  }
  const seat = currentSeat();
  const result = new Promise<unknown>((resolve) => resolve(wait()));
  return (seat ? Wait.for(seat.standFor(result), seat) : result) as Promise<Awaited<T>>;
}
