import {
  b,
  type Call,
  ChymystError,
  go,
  type Input,
  m,
  type Pattern,
  type Pool,
  type Reaction,
  site,
  type WaitOptions,
} from "@chymyst/core";
import { checkReactions } from "@chymyst/core/seams";
import type fc from "fast-check";
import { checkOptions } from "../arguments.ts";
import { type Recording, record } from "../observe/record.ts";
import { type Formula, formula, type InputFormula, type ReactionFormula } from "./formula.ts";

/** A random program that comes to rest. Its bodies are sync or async, and some fail or are retried. */
export interface Chemistry {
  /**
   * Makes the site, emits into it, and closes it once it is idle. Rejects with NOT_CONSERVED if the pool ran a body
   * more or less often than it started one. If the pool loses a job it never settles: under a schedule, a DEADLOCK.
   */
  run(options?: ChemistryOptions): Promise<Recording>;
  /** Its reactions and emits, in chemical notation. */
  toString(): string;
}

/** The optional argument of a chemistry's `run`. */
export interface ChemistryOptions {
  pool?: Pool | undefined;
  /** How its bodies and emitters wait: under a schedule, the scenario's `pause`. Default: for one microtask. */
  pause?: (() => Promise<void>) | undefined;
}

/** Random chemistry as a fast-check arbitrary, to test a pool with. */
export function chemistry(): fc.Arbitrary<Chemistry> {
  return formula().map((formula) => ({
    async run(options = {}) {
      checkOptions(options, "run()", ["pool", "pause"]);
      return new Program(formula, options.pause).run(options.pool);
    },
    toString: () => new Program(formula).toString(),
  }));
}

type Emitter = Pattern<number, unknown> & {
  (value: number, options?: WaitOptions): Promise<unknown> | undefined;
  readonly name: string;
  readonly kind: Formula["kinds"][number];
};

const even = (n: number): boolean => n % 2 === 0;
const odd = (n: number): boolean => n % 2 === 1;
const parity = (n: number): number => n % 2;
const ignore = (): void => {};

/** A formula made real, for one run. Each copy has a number of its own as its value. */
class Program {
  readonly #formula: Formula;
  readonly #pause: () => Promise<void>;
  readonly #molecules: readonly Emitter[];
  readonly #reactions: Reaction[] = [];
  readonly #descriptions: string[] = [];
  #serial = 0;
  #bodiesRun = 0;

  constructor(formula: Formula, pause = () => Promise.resolve()) {
    this.#formula = formula;
    this.#pause = pause;
    this.#molecules = formula.kinds.map((kind, index) => {
      const name = "abcd"[index]!;
      // Each reaction needs an input that is not static, so the first molecule never is.
      return (kind === "blocking"
        ? b(name)
        : kind === "static" && index > 0
          ? m.static(0, name)
          : m(name)) as unknown as Emitter;
    });
    for (const reaction of formula.reactions) this.#declare(reaction);
  }

  async run(pool: Pool | undefined): Promise<Recording> {
    const running = site({ name: "chemistry", onError: ignore, ...(pool && { pool }) }, ...this.#reactions);
    const recording = record(running);
    const aborts: Promise<void>[] = [];
    for (const { emitter, afterPause, aborts: isAborted } of this.#emits()) {
      if (afterPause) await this.#pause();
      const controller = isAborted ? new AbortController() : undefined;
      emitter(++this.#serial, { signal: controller?.signal })?.catch(ignore);
      if (controller) aborts.push(this.#pause().then(() => controller.abort()));
    }
    await Promise.all(aborts);
    await running.idle();
    await running.close();
    recording.stop();
    const starts = recording.events.filter(({ type }) => type === "start").length;
    if (starts === this.#bodiesRun) return recording;
    const fault = `The pool started ${starts} bodies, but ran ${this.#bodiesRun}`;
    throw new ChymystError("NOT_CONSERVED", `${fault}. Its \`around\` must call the body exactly once.`);
  }

  toString(): string {
    const emits = this.#emits().map(
      ({ emitter, afterPause, aborts }) => `${afterPause ? "pause, " : ""}${emitter.name}${aborts ? " (aborts)" : ""}`,
    );
    const kinds = this.#molecules.map(({ name, kind }) => `${kind} ${name}`);
    return `{ ${[kinds.join(", "), ...this.#descriptions, `emit ${emits.join(", ") || "nothing"}`].join("; ")} }`;
  }

  #emits(): { emitter: Emitter; afterPause: boolean; aborts: boolean }[] {
    const emitters = this.#molecules.filter((molecule) => molecule.kind !== "static" && this.#isInput(molecule));
    return this.#formula.emits.map(({ molecule, afterPause, aborts }) => {
      const emitter = emitters[molecule % emitters.length]!;
      return { emitter, afterPause, aborts: aborts && emitter.kind === "blocking" };
    });
  }

  #isInput(molecule: unknown): boolean {
    return this.#reactions.some(({ inputs }) => inputs.some((input) => input.molecule === molecule));
  }

  /** Leaves the reaction out if it shadows an earlier one, or is shadowed. */
  #declare({ inputs: given, guarded, pauses, products, fails }: ReactionFormula): void {
    const inputs = this.#lawful(given);
    const emitters = inputs.map(({ molecule }) => this.#molecules[molecule]!);
    // Products come later in the list than any input that is used up, so that the chemistry comes to rest.
    const last = Math.max(
      ...inputs.map(({ molecule }) => (this.#molecules[molecule]!.kind === "static" ? 0 : molecule)),
    );
    const later = this.#molecules.filter(({ kind }, index) => index > last && kind === "plain");
    const made = later.length === 0 ? [] : products.map((product) => later[product % later.length]!);

    let attempts = 0;
    const finish = (got: unknown[]): void => {
      if (fails === "always" || (fails === "at first" && attempts++ === 0)) throw new Error("A random failure");
      for (const [position, emitter] of emitters.entries()) {
        if (emitter.kind === "static") emitter(++this.#serial);
        else if (emitter.kind === "blocking")
          for (const call of [got[position]].flat()) (call as Call<number, void>).reply();
      }
      for (const product of made) if (this.#isInput(product)) product(++this.#serial);
    };
    const slowly = async (got: unknown[]): Promise<void> => {
      for (let left = pauses; left > 0; left--) await this.#pause();
      finish(got);
    };
    const when = (...values: unknown[]): boolean => (values as number[]).reduce((a, b) => a + b) % 3 !== 0;
    const reaction = go(
      inputs.map((input, position) => patternOf(emitters[position]!, input)),
      { retry: fails === "at first", ...(guarded && inputs.every(({ count }) => count === 1) && { when }) },
      (...got) => {
        this.#bodiesRun++;
        return pauses > 0 ? slowly(got) : finish(got);
      },
    );
    try {
      checkReactions([...this.#reactions, reaction], ignore);
    } catch (error) {
      if ((error as ChymystError).code === "SHADOWED") return;
      throw error;
    }
    this.#reactions.push(reaction);
    const effects = [
      ...Array(pauses).fill("pause"),
      ...(fails === "never" ? [] : [`fail ${fails}`]),
      ...made.map(({ name }) => name),
    ];
    this.#descriptions.push(`${reaction.name} → ${effects.join(", ") || "nothing"}`);
  }

  /** A static molecule is taken once, with no condition, and never with only others of its kind. */
  #lawful(given: readonly InputFormula[]): InputFormula[] {
    const isStatic = ({ molecule }: InputFormula): boolean => this.#molecules[molecule]!.kind === "static";
    const inputs = given
      .map((input) => ({ ...input, molecule: input.molecule % this.#molecules.length }))
      .filter(
        (input, index, all) =>
          !isStatic(input) || all.findIndex(({ molecule }) => molecule === input.molecule) === index,
      )
      .map(
        (input): InputFormula => (isStatic(input) ? { molecule: input.molecule, condition: "none", count: 1 } : input),
      );
    return inputs.every(isStatic) ? [...inputs, { molecule: 0, condition: "none", count: 1 }] : inputs;
  }
}

function patternOf(molecule: Pattern<number, unknown>, { condition, count }: InputFormula): Input<unknown, unknown> {
  const narrowed =
    condition === "none"
      ? molecule
      : condition === "keyed"
        ? molecule.by(parity)
        : molecule.where(condition === "even" ? even : odd);
  return count > 1 ? narrowed.times(count) : narrowed;
}
