import { readRecord, valueIn } from "../format/records.ts";
import type { Species } from "../match/plan.ts";
import type { Copy } from "../server/protocol.ts";

/** The last committed value of each static molecule that this process has heard of. */
export class Statics {
  /** The server need not tell of copies up to this id. */
  known = "";
  readonly #byLabel = new Map<string, { id: string; record: string; decoded?: { value: unknown } }>();

  /** News and results come by different sockets, so the older may come last. */
  hear(copies: readonly Copy[]): void {
    for (const [id, record] of copies) {
      const { label } = readRecord(record);
      if (id > (this.#byLabel.get(label)?.id ?? "")) this.#byLabel.set(label, { id, record });
    }
  }

  /** The first value, if the site is at a version that has no such molecule. */
  value({ label, initial }: Species): unknown {
    const copy = this.#byLabel.get(label);
    if (!copy) return initial;
    copy.decoded ??= { value: valueIn(copy.record) };
    return copy.decoded.value;
  }

  /** The server that answers next may have older ones. */
  doubt(): void {
    this.known = "";
    for (const copy of this.#byLabel.values()) copy.id = "";
  }
}
