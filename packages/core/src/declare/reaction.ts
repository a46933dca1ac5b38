import {
  checkArgument,
  checkCondition,
  checkFunction,
  checkOptions,
  checkPlacement,
  isCount,
} from "../check/arguments.ts";
import { showInput } from "../notation.ts";
import type { Pool } from "../run/pool.ts";
import { isMolecule } from "./binding.ts";
import { type GotBy, type InputDescription, InputPattern, type Inputs, type SeenBy } from "./pattern.ts";

/** The inputs alone decide its types: a body that takes fewer values must not narrow them. */
type Body<I extends Inputs> = NoInfer<(...values: GotBy<I>) => unknown>;

/** What `guard` returns. */
export interface Guard {
  readonly inputs: Inputs;
}

/** The optional second argument of `go`. */
export interface ReactionOptions<I extends Inputs> {
  /** Shows in errors, logs and pictures. Default: the inputs, in chemical notation. */
  name?: string;
  /** One condition on all inputs, or several that must all hold. */
  when?: ((...values: SeenBy<I>) => boolean) | readonly Guard[];
  /** Default: the site's pool. */
  pool?: Pool;
  /** `attempts` counts the first run; `delay` (ms) is multiplied by `factor` after each failure. `true` is 3 attempts. */
  retry?: boolean | { attempts: number; delay?: number; factor?: number };
}

/** One guard of a reaction, as tools see it. */
export interface GuardDescription {
  /** The positions, among the reaction's inputs, of the values that the test takes. */
  readonly inputs: readonly number[];
  readonly test: (...values: unknown[]) => boolean;
}

/** An immutable value, made by `go`. It does nothing until it is given to a site. */
export interface Reaction {
  readonly name: string;
  readonly inputs: readonly InputDescription[];
  readonly guards: readonly GuardDescription[];
  readonly body: (...values: unknown[]) => unknown;
  readonly pool: Pool | undefined;
  readonly retry: { readonly attempts: number; readonly delay: number; readonly factor: number };
  /** Its name and inputs, in chemical notation. */
  toString(): string;
}

/**
 * A condition on some of a reaction's inputs, asked as soon as those are chosen. It names them by the very objects
 * given to `go`; an absent or ambiguous one is BAD_ARGUMENT. `guard([], test)` is asked once, by `site()`: if false,
 * the reaction never fires, though its molecules are bound.
 */
export function guard<const I extends Inputs>(inputs: I, test: NoInfer<(...values: SeenBy<I>) => boolean>): Guard {
  return { inputs, test } as Guard;
}

/** Declares a reaction: when all of the inputs are in the soup, they are consumed and the body runs. */
export function go<const I extends Inputs>(inputs: I, body: Body<I>): Reaction;
export function go<const I extends Inputs>(inputs: I, options: NoInfer<ReactionOptions<I>>, body: Body<I>): Reaction;
export function go(inputs: Inputs, ...rest: unknown[]): Reaction {
  const body = rest.pop() as Reaction["body"];
  return new DeclaredReaction(inputs, rest[0] as ReactionOptions<Inputs> | undefined, body);
}

export class DeclaredReaction implements Reaction {
  readonly #name: string | undefined;
  readonly inputs: Reaction["inputs"];
  readonly guards: Reaction["guards"];
  readonly body: Reaction["body"];
  readonly pool: Reaction["pool"];
  readonly retry: Reaction["retry"];

  constructor(inputs: Inputs, options: ReactionOptions<Inputs> = {}, body: Reaction["body"]) {
    checkArgument(Array.isArray(inputs) && inputs.length > 0, "The list of inputs", inputs, "an array of molecules");
    this.inputs = Object.freeze([...inputs].map(describeInput));
    checkFunction(body, "The body");
    checkOptions(options, "go()", ["name", "when", "pool", "retry"]);
    checkPlacement(options);
    const { name, when = [], pool, retry = false } = options;
    const guards = typeof when === "function" ? [{ inputs, test: when }] : when;
    checkArgument(Array.isArray(guards), "when", when, "a function or an array of guard()");
    this.#name = name;
    this.guards = Object.freeze(guards.map((guard) => describeGuard(guard, inputs, this.inputs)));
    this.body = body;
    this.pool = pool;
    this.retry = retry === false ? ONCE : describeRetry(retry === true ? { attempts: 3 } : retry);
    Object.freeze(this);
  }

  get name(): string {
    return this.#name || this.#showInputs();
  }

  toString(): string {
    return `${this.#showInputs()} → ${this.#name || "…"}`;
  }

  #showInputs(): string {
    return this.inputs.map(showInput).join(" + ") + (this.guards.length > 0 ? " when …" : "");
  }
}

const ONCE = Object.freeze({ attempts: 1, delay: 0, factor: 1 });

function describeInput(input: unknown): InputDescription {
  const pattern = isMolecule(input) ? new InputPattern(input) : input;
  checkArgument(pattern instanceof InputPattern, "An input", input, "a molecule made by m() or b()");
  const { molecule, count, tests } = pattern;
  if (!isCount(count)) checkArgument(false, `The count of ${molecule.name}`, count, "a whole number from 1");
  for (const test of tests) checkCondition(test, `A where of ${molecule.name}`);
  return Object.freeze(pattern);
}

function describeGuard(guard: unknown, given: Inputs, described: readonly InputDescription[]): GuardDescription {
  const { inputs, test } = Object(guard) as Guard & Pick<GuardDescription, "test">;
  checkArgument(Array.isArray(inputs), "A guard", guard, "guard([inputs], test)");
  checkCondition(test, "A guard's test");
  const positions = inputs.map((input: Inputs[number], index) => {
    const position = inputs === given ? index : given.indexOf(input);
    const found = described[position];
    checkArgument(
      found && (inputs === given || position === given.lastIndexOf(input)),
      "A guard's input",
      (input as Partial<InputDescription> | undefined)?.molecule ?? input,
      "an object that stands exactly once among the reaction's inputs",
    );
    checkArgument(!found.batch, "A guard's input", showInput(found), "one without times(): use guard([others], test)");
    return position;
  });
  return Object.freeze({ inputs: Object.freeze(positions), test });
}

function describeRetry(retry: { attempts: number; delay?: number; factor?: number }): Reaction["retry"] {
  checkOptions(retry, "retry", ["attempts", "delay", "factor"]);
  const { attempts, delay = 0, factor = 1 } = retry;
  checkArgument(isCount(attempts) || attempts === Infinity, "retry.attempts", attempts, "a whole number from 1");
  checkArgument(typeof delay === "number" && delay >= 0, "retry.delay", delay, "milliseconds, from 0");
  checkArgument(Number.isFinite(factor) && factor > 0, "retry.factor", factor, "a number above 0");
  return Object.freeze({ attempts, delay, factor });
}
