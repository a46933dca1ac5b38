import type { Clock } from "@chymyst/core";
import { checkWait } from "@chymyst/core/seams";
import { checkArgument } from "../arguments.ts";
import type { Story } from "../report/story.ts";
import type { Controls } from "../scenario.ts";
import type { Agenda } from "./agenda.ts";

/** What a scenario gets. Each wait becomes an action on the agenda. */
export function controlsOf(agenda: Agenda, invariant: Controls["invariant"], story: Story | undefined): Controls {
  const clock: Clock = {
    now: () => agenda.now,
    after(delay, callback, timeoutOf) {
      if (delay === Infinity) return () => {};
      // As with `setTimeout`, a delay that is negative or not a number is none.
      const timer = agenda.addTimer(delay > 0 ? Number(delay) : 0, callback, timeoutOf);
      story?.added(timer);
      return () => agenda.cancel(timer);
    },
  };
  return {
    clock,
    invariant,
    pause: (label) =>
      new Promise((resolve) => {
        // Anything else is what a callback is given, as in `items.map(pause)`.
        const pause = agenda.addPause(typeof label === "string" ? label : undefined, resolve);
        story?.added(pause);
      }),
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
  };
}
