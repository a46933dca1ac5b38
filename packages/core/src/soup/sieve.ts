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
  declare private readonly key: InputDescription["key"];
  /** Whether it has any `is` or `where`. */
  declare private readonly strict: boolean;

  constructor(pattern: InputDescription, blame: Blame) {
    this.pattern = pattern;
    this.blame = blame;
    this.key = pattern.key;
    this.strict = pattern.constants.length + pattern.tests.length > 0;
  }

  /** The value's key, or `NOTHING` if it does not pass. This is `ask`, spelled out so as to allocate nothing. */
  keyOf(value: unknown): unknown {
    const { key, strict } = this;
    if (strict === false && key === undefined) return undefined;
    let result: unknown = NOTHING;
    now.asking = true;
    try {
      if (strict === false || passes(this.pattern, value)) result = key === undefined ? undefined : key(value);
    } catch (error) {
      this.blame(error, [value]);
    }
    now.asking = false;
    return result;
  }
}
