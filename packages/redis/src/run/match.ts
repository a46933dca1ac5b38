import { digest, isPromise, readRecord, valueIn } from "../format/records.ts";
import { decode } from "../format/values.ts";
import { make } from "../match/make.ts";
import { spotsOf } from "../match/places.ts";
import { keyedSlot, type Rule, type Slot } from "../match/plan.ts";
import type { Taken } from "../server/protocol.ts";

/** One of the copies that a match has taken, or has to make. */
export interface Held {
  readonly slot: Slot;
  readonly id: string;
  /** That of a made copy has no value until `make()`. */
  record: string;
  readonly made: boolean;
}

/** The value of each input: an array for `times` and `upTo`, and `undefined` for one that has no copy. */
export function byInput<T>(inputs: readonly { count: number; batch: boolean }[], items: readonly T[]): unknown[] {
  let end = 0;
  return inputs.map(({ count, batch }) => {
    end += count;
    return batch ? items.slice(end - count, end) : count > 0 ? items[end - 1] : undefined;
  });
}

/** What the server knows the call by, if the copy is one. */
export function tokenOf({ slot, id, record }: Held): string | undefined {
  return slot.species.molecule.kind === "blocking" ? `${readRecord(record).call} ${id}` : undefined;
}

/** A match that this process holds under its lease. */
export class Match {
  /** What the server knows this delivery of it by. */
  readonly entry: string;
  readonly rule: Rule;
  readonly copies: Held[] = [];
  /** How many of them each input has. */
  readonly shape: readonly { count: number; batch: boolean }[];
  /** These count from 1: the leases on it that were not handed back, and the attempts of its body. */
  readonly delivery: number;
  readonly attempt: number;
  readonly #site: string;

  constructor({ match, records }: Taken, rule: Rule, site: string) {
    const [, , list, delivery, attempt = 1, , sizes] = match.split(" ");
    const ids = list!.split(",");
    this.entry = match;
    this.rule = rule;
    this.delivery = Number(delivery);
    this.attempt = Number(attempt);
    this.shape = sizes?.split(",").map((size, at) => ({ count: +size, batch: rule.slots[at]!.batch })) ?? rule.slots;
    this.#site = site;
    for (const [position, slot] of rule.slots.entries()) {
      for (let index = this.copies.length, end = index + this.shape[position]!.count; index < end; index++) {
        const record = records[index]!;
        this.copies.push({ slot, id: ids[index]!, record, made: isPromise(record) });
      }
    }
  }

  /** It goes by the inputs that a dead letter would have, since a replay finds other copies for the rest. */
  get id(): string {
    const moving = this.copies.filter(({ slot }) => slot.species.molecule.kind !== "static");
    const ids = (this.consumes ? moving.filter(isConsumed) : moving).map(({ id }) => id);
    return digest(`${JSON.stringify(this.#site)} ${ids.sort().join(",")}`).slice(0, 32);
  }

  /** Whether it has a copy that neither returns nor can be made again. */
  get consumes(): boolean {
    return this.copies.some(isConsumed);
  }

  /** The input values (not the calls), decoded afresh. */
  get inputs(): unknown[] {
    return byInput(
      this.shape,
      this.copies.map(({ record }) => (isPromise(record) ? undefined : valueIn(record))),
    );
  }

  /** Gives each made copy its value. Throws if one cannot have any. */
  make(): void {
    for (const copy of this.copies) {
      if (!copy.made || !isPromise(copy.record)) continue;
      const source =
        copy.slot.input.key && this.copies.find(({ slot }) => slot === this.rule.slots[keyedSlot(this.rule)]);
      copy.record += make(copy.slot, source?.slot.input.key?.(valueIn(source.record))).text;
    }
  }

  /** Whether this process's own conditions allow it. Its copies may have been filed under those of another version. */
  fits(): boolean {
    const keys = new Set<string>();
    for (const { slot, record, made } of this.copies) {
      if (made) continue;
      const spot = spotsOf(slot.species, decode(readRecord(record).value), () => {}).find(
        ({ lane }) => lane === slot.lane,
      );
      if (!spot) return false;
      if (spot.lane.key) keys.add(spot.key);
    }
    if (this.rule.guards.length > 0) this.make();
    const { inputs } = this;
    return keys.size <= 1 && this.rule.guards.every((guard) => guard.test(...guard.inputs.map((at) => inputs[at])));
  }
}

function isConsumed({ slot: { input } }: Held): boolean {
  return !input.borrow && !input.orElse && input.molecule.kind !== "static";
}
