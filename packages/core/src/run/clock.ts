import type { Molecule } from "../declare/molecule.ts";

/** Time, as a site sees it. Timed chemistry that uses `site.clock` also runs under a test's virtual time. */
export interface Clock {
  /** Milliseconds since some fixed moment. It never goes back. */
  now(): number;
  /**
   * Calls back once, after `delay` milliseconds, however many; never for `Infinity`. Returns the way to cancel.
   * The engine passes `timeoutOf` when the timer is a call's timeout.
   */
  after(delay: number, callback: () => void, timeoutOf?: Molecule): () => void;
}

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
