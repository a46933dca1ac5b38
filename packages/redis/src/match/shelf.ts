import { decode } from "../format/values.ts";
import type { Page, Run } from "../server/protocol.ts";

/** A waiting copy, as a search sees it. */
export interface Candidate {
  readonly id: string;
  readonly value: unknown;
}

const LONGEST_PAGE = 2000;

/** The copies in one place, oldest first, read from the server as far as a search goes. */
export class Shelf {
  readonly copies: Candidate[] = [];
  /** Whether there may be more to read. */
  more = true;
  readonly #place: string;
  readonly #horizon: string;
  readonly #run: Run;

  /** Copies younger than the horizon are left for the next search. */
  constructor(place: string, first: Page, horizon: string, run: Run) {
    this.#place = place;
    this.#horizon = horizon;
    this.#run = run;
    this.#add(first);
  }

  async read(): Promise<void> {
    const prefix = `${this.#place}\t`;
    const ranges = [[`(${prefix}${this.copies.at(-1)?.id ?? ""}`, `[${prefix}${this.#horizon}`]];
    const limit = Math.min(LONGEST_PAGE, 32 + 3 * this.copies.length);
    this.#add((await this.#run("pages", { ranges, limit })).pages[0]!);
  }

  /** The index of the first copy, among those read, that is younger than an id. */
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
    for (const [id, text] of copies) this.copies.push({ id, value: decode(text) });
    this.more = more;
  }
}
