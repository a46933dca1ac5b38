import { checkWait } from "@chymyst/core/seams";
import { checkArgument } from "../arguments.ts";
import type { Controls } from "../scenario.ts";
import { remote } from "./remote.ts";
import type { World } from "./world.ts";

/** What a scenario gets. */
export function controlsOf(world: World, invariant: Controls["invariant"]): Controls {
  const clock: Controls["clock"] = {
    now: () => world.now(),
    peek: () => world.peek(),
    after(delay, callback, timeoutOf, background) {
      if (delay === Infinity) return () => {};
      // As with `setTimeout`, a delay that is negative or not a number is none.
      const timer = world.timer(delay > 0 ? Number(delay) : 0, callback, timeoutOf, background === true);
      return () => world.cancel(timer);
    },
  };
  return {
    clock,
    invariant,
    // Anything but a string is what a callback is given, as in `items.map(pause)`.
    pause: (label) => new Promise((resolve) => world.pause(typeof label === "string" ? label : undefined, resolve)),
    sleep: (delay, options = {}) =>
      new Promise((resolve, reject) => {
        checkArgument(typeof delay === "number" && delay >= 0, "The delay", delay, "milliseconds, from 0");
        checkWait(options);
        const { signal } = options;
        const abort = (): void => {
          cancel();
          reject(signal?.reason);
        };
        const cancel = clock.after(delay, () => {
          signal?.removeEventListener("abort", abort);
          resolve();
        });
        signal?.addEventListener("abort", abort, { once: true });
      }),
    pick(values) {
      checkArgument(Array.isArray(values) && values.length > 0, "What pick() got", values, "an array of one or more");
      return world.pick(values);
    },
    remote: (target, options = {}) => remote(world, target, options),
    touch(...keys) {
      checkArgument(keys.length > 0, "What touch() got", undefined, "a key for each thing that is shared");
      for (const key of keys) world.touch(key);
    },
  };
}
