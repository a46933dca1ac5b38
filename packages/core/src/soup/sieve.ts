import type { InputDescription } from "../api/input.ts";
import { type Blame, now } from "../base/now.ts";
import { passes } from "../declare/pattern.ts";
import type { Lane } from "./lane.ts";
import { NOTHING } from "./source.ts";

/** One distinct `is`, `where` and `by` of a molecule, and the lanes of the copies that pass it. */
export class Sieve {
  readonly lanes: Lane[] = [];
  declare readonly pattern: InputDescription;
  declare readonly blame: Blame;

  constructor(pattern: InputDescription, blame: Blame) {
    this.pattern = pattern;
    this.blame = blame;
  }

  /** The value's key, or `NOTHING` if it does not pass. This is `ask`, spelled out so as to allocate nothing. */
  keyOf(value: unknown): unknown {
    const { pattern } = this;
    const { key } = pattern;
    let result: unknown = NOTHING;
    now.asking = true;
    try {
      if (passes(pattern, value)) result = key === undefined ? undefined : key(value);
    } catch (error) {
      this.blame(error, [value]);
    }
    now.asking = false;
    return result;
  }
}
