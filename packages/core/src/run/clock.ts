import type { Clock } from "../api/site.ts";

/** `setTimeout` fires at once if it is given more. */
const LONGEST = 2 ** 31 - 1;

/** The last `setTimeout` that was found not to be the mock of `node:test`. */
let ordinary: unknown;

/** The timers are looked up at each use, so fake ones work too. */
export const realClock: Clock = {
  now() {
    if (ordinary !== setTimeout) {
      // That mock leaves `performance.now` alone, but its timers tell its time.
      const probe = setTimeout(Number, 0);
      clearTimeout(probe);
      const { runAt } = Object(probe);
      if (runAt >= 0) return runAt;
      ordinary = setTimeout;
    }
    return performance.now();
  },
  after(delay, callback, _, background) {
    const clear = clearTimeout;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (left: number): void => {
      const ring = (): void => {
        timer = undefined;
        if (left > LONGEST) wait(left - LONGEST);
        else callback();
      };
      timer = setTimeout(ring, Math.min(Math.ceil(left), LONGEST));
      if (background) Object(timer).unref?.();
    };
    if (delay < Infinity) wait(delay);
    return () => timer !== undefined && clear(timer);
  },
};
