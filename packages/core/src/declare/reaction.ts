import type { GotBy, Input, InputDescription, Inputs, Lacks, SeenBy, TraitsOf } from "../api/input.ts";
import type { Guard, GuardDescription, Reaction, ReactionOptions } from "../api/reaction.ts";
import {
  checkArgument,
  checkCondition,
  checkFunction,
  checkOptions,
  checkOurs,
  checkPlacement,
  isCount,
} from "../base/arguments.ts";
import { bindingOf, isMolecule } from "./binding.ts";
import { showInput } from "./notation.ts";
import { formsOf, InputPattern } from "./pattern.ts";
import { describeRetry } from "./retry.ts";

/** The inputs alone decide its types: a body that takes fewer values must not narrow them. */
type Body<I extends Inputs> = NoInfer<(...values: GotBy<I>) => unknown>;

/** Whether all of some inputs' traits include one of these. */
type All<Traits, Names> = [
  Traits extends unknown ? ([keyof Traits & Names] extends [never] ? 0 : never) : never,
] extends [never]
  ? true
  : false;
type Some<Traits, Name> = Name extends (Traits extends unknown ? keyof Traits : never) ? true : false;
/** The inputs that can be met with no copy in the soup, and the others. */
type Free<Traits> = Traits extends unknown ? (All<Traits, "free"> extends true ? Traits : never) : never;
type Bound<Traits> = Traits extends unknown ? (All<Traits, "free"> extends true ? never : Traits) : never;
type Timed<Traits> = Traits extends unknown ? (All<Traits, "none" | "min0"> extends true ? never : Traits) : never;

/** What the inputs of one reaction must also be. A string is the reason why they are not. */
type Together<Traits> = [All<Traits, "free" | "borrow" | "static">, Some<Timed<Traits>, "after">] extends [true, false]
  ? "an input that is used up, or one under after()"
  : [Some<Free<Traits>, "key">, All<Bound<Traits>, "noKey">] extends [true, true]
    ? "a by() on an input that is not none() or orElse()"
    : unknown;

/** The first member lets in lists whose type is still a parameter, of which `Together` can say nothing. */
type Meaningful<I extends Inputs> = NoInfer<
  readonly Input<unknown, unknown, Lacks<"free" | "borrow">>[] | Together<TraitsOf<I>>
>;

/**
 * A condition on some of a reaction's inputs, asked as soon as those are chosen. It names them by the very objects
 * given to `go`; an absent or ambiguous one is BAD_ARGUMENT. `guard([], test)` is asked once, by `site()`: if false,
 * the reaction never fires, though its molecules are bound.
 */
export function guard<const I extends Inputs>(inputs: I, test: NoInfer<(...values: SeenBy<I>) => boolean>): Guard {
  return { inputs, test } as Guard;
}

/** Declares a reaction: when all of the inputs are in the soup, they are consumed and the body runs. */
export function go<const I extends Inputs>(inputs: I & Meaningful<I>, body: Body<I>): Reaction;
export function go<const I extends Inputs>(
  inputs: I & Meaningful<I>,
  options: NoInfer<ReactionOptions<I>>,
  body: Body<I>,
): Reaction;
export function go(inputs: Inputs, ...rest: unknown[]): Reaction {
  const body = rest.pop() as Reaction["body"];
  return new DeclaredReaction(inputs, rest[0] as ReactionOptions<Inputs> | undefined, body);
}

export class DeclaredReaction implements Reaction {
  readonly #name: string | undefined;
  readonly #loose: Reaction["inputs"];
  readonly inputs: Reaction["inputs"];
  readonly guards: Reaction["guards"];
  readonly body: Reaction["body"];
  readonly pool: Reaction["pool"];
  readonly retry: Reaction["retry"];

  constructor(inputs: Inputs, options: ReactionOptions<Inputs> | undefined, body: Reaction["body"]) {
    checkArgument(Array.isArray(inputs) && inputs.length > 0, "The list of inputs", inputs, "an array of molecules");
    const described = [...inputs].map(describeInput);
    for (const input of described) formsOf(input)[0]?.checkAmong(described);
    checkFunction(body, "The body");
    if (options !== undefined) {
      checkOptions(options, "go()", ["name", "when", "pool", "retry"]);
      checkPlacement(options);
    }
    const { name, when, pool, retry = false } = options ?? {};
    const guards = typeof when === "function" ? [{ inputs, test: when }] : when;
    checkArgument(guards === undefined || Array.isArray(guards), "when", when, "a function or an array of guard()");
    this.#name = name;
    this.#loose = described;
    this.inputs = Object.freeze([...described]);
    this.guards = guards ? Object.freeze(guards.map((guard) => describeGuard(guard, inputs, described))) : NO_GUARDS;
    this.body = body;
    this.pool = pool;
    this.retry = describeRetry(retry);
    Object.freeze(this);
  }

  /** The same as `inputs`, for the engine: V8 has no quick way through a frozen array. */
  static inputsOf(reaction: Reaction): readonly InputDescription[] {
    return (reaction as DeclaredReaction).#loose;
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

const NO_GUARDS: Reaction["guards"] = Object.freeze([]);

export const { inputsOf } = DeclaredReaction;

export function describeInput(input: unknown): InputDescription {
  if (isMolecule(input)) {
    const binding = bindingOf(input);
    binding.whole ??= Object.freeze(new InputPattern(input));
    return binding.whole;
  }
  checkOurs(input instanceof InputPattern, "An input", input, "a molecule made by m() or b()", "times");
  const { molecule, count, tests } = input;
  if (!isCount(count) && formsOf(input).length === 0)
    checkArgument(false, `The count of ${molecule.name}`, count, "a whole number from 1");
  for (const test of tests) checkCondition(test, `A where of ${molecule.name}`);
  return Object.freeze(input);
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
    checkArgument(
      !found.batch,
      "A guard's input",
      showInput(found),
      "one without times() or upTo(): use guard([others], test)",
    );
    return position;
  });
  return Object.freeze({ inputs: Object.freeze(positions), test });
}
