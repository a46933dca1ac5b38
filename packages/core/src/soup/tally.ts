import { type Copy, type Lane, twinIn } from "./lane.ts";
import { ABSENT, type Reader, stir, type Turns } from "./source.ts";

/** The copies under one key that bodies hold. */
export interface Held {
  count: number;
  /** How many have entered under the key while any was held. */
  entered: number;
}

/** Counts the copies of a lane that are waiting or held, for `none` and `orElse`. */
export class Tally {
  /** Stirred when a count falls. */
  readonly readers: Reader[] = [];
  readonly lane: Lane;
  /** The last turn at which one fell. */
  fell = 0;
  readonly #keyed: boolean;
  readonly #held = new Map<unknown, Held>();

  constructor(lane: Lane, keyed: boolean, turns: Turns) {
    this.lane = lane;
    this.#keyed = keyed;
    lane.watch((key, grew) => {
      if (grew) {
        const held = this.#held.get(key);
        if (held) held.entered++;
      } else {
        this.fell = turns.next++;
        stir(this.readers);
      }
    });
  }

  count(key: unknown): number {
    return this.lane.count(key) + (this.held(key)?.count ?? 0);
  }

  held(key: unknown): Held | undefined {
    return this.#held.get(this.#keyed ? key : undefined);
  }

  /** Goes on counting a copy that is about to be taken, if it is one of its own. Returns the way to stop. */
  hold(taken: Copy): (() => void) | undefined {
    const copy = twinIn(this.lane, taken);
    const isMade = taken.arrival === ABSENT;
    if (!copy || !(isMade || copy.older)) return undefined; // it does not pass, or is not ripe
    const { key } = copy;
    const held = this.#held.get(key) ?? { count: 0, entered: 0 };
    if (held.count++ === 0) this.#held.set(key, held);
    if (isMade) this.lane.changed(key, false);
    return () => {
      if (--held.count === 0 && this.#keyed) this.#held.delete(key);
      this.lane.changed(key, false);
    };
  }
}
