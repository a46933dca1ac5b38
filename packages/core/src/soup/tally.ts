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
  // One of these two is used.
  readonly #byKey: Map<unknown, Held> | undefined;
  readonly #all: Held = { count: 0, entered: 0 };

  constructor(lane: Lane, keyed: boolean, turns: Turns) {
    this.lane = lane;
    this.#byKey = keyed ? new Map() : undefined;
    lane.watch((key, grew) => {
      if (grew) {
        const held = this.held(key);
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
    return this.#byKey === undefined ? this.#all : this.#byKey.get(key);
  }

  /** Goes on counting a copy that is about to be taken, if it is one of its own. Returns the way to stop. */
  hold(taken: Copy): (() => void) | undefined {
    const copy = twinIn(this.lane, taken);
    const isMade = taken.arrival === ABSENT;
    if (!copy || !(isMade || copy.older)) return undefined; // it does not pass, or is not ripe
    const { key } = copy;
    const held = this.held(key) ?? { count: 0, entered: 0 };
    if (held.count++ === 0) this.#byKey?.set(key, held);
    if (isMade) this.lane.changed(key, false);
    return () => {
      if (--held.count === 0) this.#byKey?.delete(key);
      this.lane.changed(key, false);
    };
  }
}
