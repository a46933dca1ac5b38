import type { Lane } from "./lane.ts";
import { NOTHING, type Turns } from "./source.ts";

/**
 * Stands in for a keyed lane while no key has had two copies, and nothing has asked their age: a copy is then just an
 * entry of a `Map`. The first time that more is needed they all move into the lane, and it only passes requests on.
 */
export class Singles {
  #byKey: Map<unknown, unknown> | undefined = new Map();
  declare private readonly lane: Lane;
  declare private readonly turns: Turns;

  constructor(lane: Lane, turns: Turns) {
    this.lane = lane;
    this.turns = turns;
  }

  push(got: unknown, arrival: number, key: unknown): void {
    const byKey = this.#byKey;
    if (byKey === undefined) this.lane.push(got, arrival, key);
    else if (got === undefined || byKey.has(key)) {
      this.moveIn();
      this.lane.push(got, this.turns.next++, key);
    } else {
      byKey.set(key, got);
      this.lane.total.size++;
    }
  }

  shift(key: unknown): unknown {
    const byKey = this.#byKey;
    if (byKey === undefined) return this.lane.shift(key);
    const got = byKey.size === 0 ? undefined : byKey.get(key);
    if (got === undefined) return NOTHING;
    byKey.delete(key);
    this.lane.total.size--;
    return got;
  }

  /** They arrive anew, in their order. That changes nothing, since no other reaction competes for them. */
  moveIn(): void {
    this.#byKey?.forEach((got, key) => {
      this.lane.add(this.lane.admit(got, this.turns.next++, key)!);
    });
    this.#byKey = undefined;
  }
}
