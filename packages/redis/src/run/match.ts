import { digest, readRecord, valueIn } from "../format/records.ts";
import type { Plan, Rule, Species } from "../match/plan.ts";
import type { Taken } from "../server/protocol.ts";

/** One of the copies that a match has taken. */
export interface Held {
  readonly species: Species;
  readonly id: string;
  readonly record: string;
}

/** The value of each input, or for `times` an array of them. */
export function byInput<T>(inputs: readonly { count: number; batch: boolean }[], items: readonly T[]): (T | T[])[] {
  let end = 0;
  return inputs.map(({ count, batch }) => {
    end += count;
    return batch ? items.slice(end - count, end) : items[end - 1]!;
  });
}

/** What the server knows the call by, if the copy is one. */
export function tokenOf({ species, id, record }: Held): string | undefined {
  return species.molecule.kind === "blocking" ? `${readRecord(record).call} ${id}` : undefined;
}

/** A match that this process holds under its lease. */
export class Match {
  /** What the server knows this delivery of it by. */
  readonly entry: string;
  readonly rule: Rule;
  readonly copies: Held[] = [];
  /** From 1. */
  readonly delivery: number;
  readonly #site: string;

  constructor({ match, records }: Taken, plan: Plan, site: string) {
    const [, rule, list, delivery] = match.split(" ") as [string, string, string, string];
    const ids = list.split(",");
    this.entry = match;
    this.rule = plan.rules[Number(rule) - 1]!;
    this.delivery = Number(delivery);
    this.#site = site;
    for (const { species, count } of this.rule.slots) {
      for (let index = this.copies.length, end = index + count; index < end; index++) {
        this.copies.push({ species, id: ids[index]!, record: records[index]! });
      }
    }
  }

  /** A static molecule is left out, since a replay finds another copy of it. */
  get id(): string {
    const ids = this.copies.filter(({ species }) => species.molecule.kind !== "static").map(({ id }) => id);
    return digest(`${JSON.stringify(this.#site)} ${ids.sort().join(",")}`).slice(0, 32);
  }

  /** The input values (not the calls), decoded afresh. */
  get inputs(): unknown[] {
    return byInput(
      this.rule.slots,
      this.copies.map(({ record }) => valueIn(record)),
    );
  }
}
