import type { InputDescription } from "../api/input.ts";
import type { Blame } from "../base/now.ts";
import { type Copy, Lane } from "./lane.ts";
import { type Measure, measure } from "./measure.ts";
import type { Store } from "./store.ts";

/** The copies that an input under `after` can take, now or later. */
export class EventualLane extends Lane {
  readonly #delay: Measure;
  readonly #rank: Measure;

  constructor(store: Store, { key, after, rank }: InputDescription, blame: Blame) {
    super(store, !!key);
    this.#delay = measure(store, "delay", after!.delay, blame);
    this.#rank = measure(store, "rank", rank ?? 0, blame);
  }

  override admit(got: unknown, arrival: number, key: unknown, value: unknown): Copy | undefined {
    const comes = (this.#delay(value, arrival) ?? Infinity) < Infinity && this.#rank(value, arrival) !== undefined;
    return comes ? super.admit(got, arrival, key) : undefined;
  }
}
