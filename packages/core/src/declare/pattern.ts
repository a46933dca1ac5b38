import type { InputDescription, Molecule } from "../api/input.ts";
import { checkArgument, checkCondition } from "../base/arguments.ts";

/**
 * What one of `after`, `upTo`, `none`, `orElse`, `borrow` and `lowestFirst` adds to an input. The engine knows them only
 * as forms, so a bundle carries those that it imports. `site/plug.ts` has the other half of this seam.
 */
export interface Form {
  readonly name: string;
  /** Its arguments, in chemical notation. */
  readonly detail: string;
  /** Throws if the reaction as a whole has no meaning. */
  checkAmong(inputs: readonly InputDescription[]): void;
}

const NONE: readonly never[] = Object.freeze([]);

/** What `where`, `is`, `by`, `times` and the forms return. `go` checks its parts. */
export class InputPattern implements InputDescription {
  readonly molecule: Molecule;
  readonly constants: InputDescription["constants"] = NONE;
  readonly tests: InputDescription["tests"] = NONE;
  readonly key: InputDescription["key"];
  readonly count: number = 1;
  readonly batch: boolean = false;
  readonly #forms: readonly Form[];

  constructor(molecule: Molecule, forms: readonly Form[] = NONE) {
    this.molecule = molecule;
    this.#forms = forms;
  }

  /** Innermost first. */
  static formsOf(input: InputDescription): readonly Form[] {
    return (input as InputPattern).#forms;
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
    const [form] = this.#forms;
    checkArgument(!form, `What ${form?.name}() gave`, this.molecule, "where, is, by and times inside it, not after it");
    return Object.assign(new InputPattern(this.molecule), this, change);
  }
}

export const { formsOf } = InputPattern;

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

/** Whether two inputs that are alike also take their copies at the same age, and in the same order. */
export function sameOrder(a: InputDescription, b: InputDescription): boolean {
  return a.after?.delay === b.after?.delay && a.rank === b.rank;
}

/** Whether an input can be met only by a copy that is waiting. */
export function needsCopy({ count, orElse }: InputDescription): boolean {
  return count > 0 && !orElse;
}
