import type { Clock } from "../api/site.ts";

/** `setTimeout` fires at once if it is given more. */
const LONGEST = 2 ** 31 - 1;

/** The timers are looked up at each use, so fake ones work too. */
export const realClock: Clock = {
  now: () => performance.now(),
  after(delay, callback) {
    const clear = clearTimeout;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (left: number): void => {
      timer = left > LONGEST ? setTimeout(wait, LONGEST, left - LONGEST) : setTimeout(callback, left);
    };
    if (delay < Infinity) wait(delay);
    return () => clear(timer);
  },
};
