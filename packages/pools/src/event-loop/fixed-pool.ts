import { cpuCores } from "../cpu-cores.ts";
import type { PoolOptions } from "../watchdog.ts";
import { LimitedPool } from "./limited-pool.ts";
import { type Kind, Slots } from "./slots.ts";

const fixed: Kind = {
  name: "FixedPool",
  cure: "Use a BlockingPool, or give the queued reaction another pool.",
  start: (job, slot, slots) => job.start({ onEnd: () => slots.end(slot) }),
};

/**
 * Keeps at most `size` bodies in flight, and starts them in the order matched. A body holds its slot until it ends,
 * whatever it awaits.
 */
export class FixedPool extends LimitedPool {
  /** `size` is `cpuCores` unless given. */
  constructor(size: number = cpuCores, options: PoolOptions = {}) {
    super(new Slots(fixed, size, options));
  }
}
