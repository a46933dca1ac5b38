import { checkArgument, checkCondition } from "../check/arguments.ts";
import type { Molecule } from "./molecule.ts";

declare const types: unique symbol;

/** One input of a reaction: guards see `Seen`, the body receives `Got`. */
export interface Input<Seen, Got> {
  readonly [types]: { seen: Seen; got: Got };
}

/** An input that can be narrowed further. Its functions must be pure, and each is asked once per copy, on arrival. */
export interface Pattern<T, Got> extends Input<T, Got> {
  /** Only copies that pass the test; the others stay in the soup. */
  where(test: (value: T) => boolean): Pattern<T, Got>;
  /** Only copies equal to a constant. The analysis can reason about these. */
  is(constant: T): Pattern<T, Got>;
  /**
   * All copies that a reaction takes through `by`, `times` included, must agree on the key. Found by hash, not by search.
   * Keys compare as in a `Map`, so make one of several fields a string, not an array.
   */
  by(key: (value: T) => unknown): Pattern<T, Got>;
  /** `count` copies at once, oldest first; the count may be known only at run time. */
  times(count: number): Input<T[], Got[]>;
}

export type Inputs = readonly Input<unknown, unknown>[];
export type SeenBy<I extends Inputs> = { -readonly [K in keyof I]: I[K][typeof types]["seen"] };
export type GotBy<I extends Inputs> = { -readonly [K in keyof I]: I[K][typeof types]["got"] };

/** One input of a reaction, as tools see it. */
export interface InputDescription {
  readonly molecule: Molecule;
  /** From `is`. */
  readonly constants: readonly unknown[];
  /** From `where`. */
  readonly tests: readonly ((value: unknown) => boolean)[];
  /** From `by`. */
  readonly key: ((value: unknown) => unknown) | undefined;
  /** From `times`, or 1. */
  readonly count: number;
  /** Whether `times` was used, so that the body receives an array. */
  readonly batch: boolean;
}

const NONE: readonly never[] = Object.freeze([]);

/** What `where`, `is`, `by` and `times` return. `go` checks its parts. */
export class InputPattern implements InputDescription {
  readonly molecule: Molecule;
  readonly constants: InputDescription["constants"] = NONE;
  readonly tests: InputDescription["tests"] = NONE;
  readonly key: InputDescription["key"];
  readonly count: number = 1;
  readonly batch: boolean = false;

  constructor(molecule: Molecule) {
    this.molecule = molecule;
  }

  where(test: (value: unknown) => boolean): InputPattern {
    return this.#with({ tests: Object.freeze([...this.tests, test]) });
  }

  is(constant: unknown): InputPattern {
    return this.#with({ constants: Object.freeze([...this.constants, constant]) });
  }

  by(key: (value: unknown) => unknown): InputPattern {
    checkCondition(key, `A key of ${this.molecule.name}`);
    checkArgument(!this.key, `A second key of ${this.molecule.name}`, key, "one");
    return this.#with({ key });
  }

  times(count: number): InputPattern {
    checkArgument(!this.batch, `A second count of ${this.molecule.name}`, count, "one");
    return this.#with({ count, batch: true });
  }

  #with(change: Partial<InputDescription>): InputPattern {
    return Object.assign(new InputPattern(this.molecule), this, change);
  }
}

/** Equality as in a `Map`. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** Whether a value passes an input's `is` and `where`. It throws what they throw. */
export function passes({ constants, tests }: InputDescription, value: unknown): boolean {
  for (let index = 0; index < constants.length; index++) if (!same(constants[index], value)) return false;
  for (let index = 0; index < tests.length; index++) if (!tests[index]!(value)) return false;
  return true;
}

/** Whether an input has no `is`, `where` or `by`. */
export function isOpen({ constants, tests, key }: InputDescription): boolean {
  return !key && constants.length + tests.length === 0;
}

/** Whether two inputs of one molecule take the same copies, under the same keys. */
export function alike(a: InputDescription, b: InputDescription): boolean {
  return a.key === b.key && sameItems(a.constants, b.constants) && sameItems(a.tests, b.tests);
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => same(item, b[index])));
}
