import { decode } from "../format/values.ts";
import type { Page, Run } from "../server/protocol.ts";

/** A copy, as a search sees it. */
export interface Candidate {
  readonly id: string;
  /** An input prefers the copy with the smaller. */
  readonly order: string;
  readonly value: unknown;
}

const LONGEST_PAGE = 2000;

/** The copies in one place, best first, read from the server as far as a search goes. */
export class Shelf {
  readonly copies: Candidate[] = [];
  /** Whether there may be more to read. */
  more = true;
  readonly #place: string;
  readonly #horizon: string;
  readonly #run: Run;
  #last = "";

  /** Copies younger than the horizon are left for the next search. */
  constructor(place: string, first: Page, horizon: string, run: Run) {
    this.#place = place;
    this.#horizon = horizon;
    this.#run = run;
    this.#add(first);
  }

  async read(): Promise<void> {
    const prefix = `${this.#place}\t`;
    // Only where there are no ranks do the young copies come last.
    const end = this.#last.length === this.#horizon.length ? `[${prefix}${this.#horizon}` : `(${this.#place}\n`;
    const limit = Math.min(LONGEST_PAGE, 32 + 3 * this.copies.length);
    this.#add((await this.#run("pages", { ranges: [[`(${prefix}${this.#last}`, end]], limit })).pages[0]!);
  }

  /** The index of the first copy, among those read, that is younger than an id. With ranks, none may be. */
  after(id: string): number {
    let [low, high] = [0, this.copies.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.copies[middle]!.id > id) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #add({ copies = [], more }: Page): void {
    for (const [order, text] of copies) {
      const id = order.slice(-16);
      if (id <= this.#horizon) this.copies.push({ id, order, value: decode(text) });
      this.#last = order;
    }
    this.more = more;
  }
}
