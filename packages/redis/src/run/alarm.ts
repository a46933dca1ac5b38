import { clearTimeout, setTimeout } from "node:timers";

/** A timer takes no more. To ring early does no harm, since the next step says what is due. */
const LONGEST_MS = 2 ** 31 - 2;

/** One timer, for the earliest of the times that it is given. It does not keep the process alive. */
export class Alarm {
  readonly #ring: () => void;
  #at = Infinity;
  #timer: NodeJS.Timeout | undefined;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  set(delay: number): void {
    const at = performance.now() + delay;
    if (this.#at <= at) return;
    this.clear();
    this.#at = at;
    const ring = (): void => {
      this.#at = Infinity;
      this.#ring();
    };
    this.#timer = setTimeout(ring, Math.min(delay, LONGEST_MS) + 1).unref();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#at = Infinity;
  }
}
