import {
  type B,
  b,
  type Call,
  ChymystError,
  choose,
  go,
  type InputDescription,
  m,
  offer,
  type Pattern,
  type Pool,
  type Reaction,
  site,
  tryEmit,
  type WaitOptions,
} from "@chymyst/core";
import { checkReactions } from "@chymyst/core/seams";
import type fc from "fast-check";
import { checkArgument, checkOptions } from "../arguments.ts";
import { type Recording, record } from "../observe/record.ts";
import { type EmitFormula, type Formula, formula, type InputFormula, type ReactionFormula } from "./formula.ts";
import { inputOf, unlessRefused } from "./inputs.ts";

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

/**
 * Random chemistry as a fast-check arbitrary, to test a pool with. With `inputs: "all"` it also has `after`, `upTo`,
 * `none`, `orElse`, `borrow`, `lowestFirst`, `choose` and `tryEmit`.
 */
export function chemistry(options: { inputs?: "plain" | "all" | undefined } = {}): fc.Arbitrary<Chemistry> {
  checkOptions(options, "chemistry()", ["inputs"]);
  const { inputs = "plain" } = options;
  checkArgument(inputs === "plain" || inputs === "all", "inputs", inputs, '"plain" or "all"');
  return formula(inputs === "all").map((formula) => ({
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

type Emit = Omit<EmitFormula, "molecule"> & { readonly emitter: Emitter };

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
    for (const emit of this.#emits()) {
      if (emit.afterPause) await this.#pause();
      const controller = emit.aborts ? new AbortController() : undefined;
      this.#send(emit, { signal: controller?.signal })?.catch(ignore);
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
    const emits = this.#emits().map(({ emitter, afterPause, aborts, way }) => {
      const names = way === "choose" ? `${emitter.name} or ${this.#rivalOf(emitter).name}` : emitter.name;
      return `${afterPause ? "pause, " : ""}${way === "emit" ? names : `${way}(${names})`}${aborts ? " (aborts)" : ""}`;
    });
    const kinds = this.#molecules.map(({ name, kind }) => `${kind} ${name}`);
    return `{ ${[kinds.join(", "), ...this.#descriptions, `emit ${emits.join(", ") || "nothing"}`].join("; ")} }`;
  }

  #emits(): Emit[] {
    const emitters = this.#molecules.filter((molecule) => molecule.kind !== "static" && this.#isInput(molecule));
    return this.#formula.emits.map(({ molecule, afterPause, aborts, way = "emit" }) => {
      const emitter = emitters[molecule % emitters.length]!;
      const isCall = emitter.kind === "blocking";
      return {
        emitter,
        afterPause,
        aborts: aborts && isCall && way !== "tryEmit",
        way: way === "choose" && !isCall ? "emit" : way,
      };
    });
  }

  #send({ emitter, way }: Emit, wait: WaitOptions): Promise<unknown> | undefined {
    if (way === "emit") return emitter(++this.#serial, wait);
    const [first, second] = [emitter, this.#rivalOf(emitter)] as unknown as [B<number, void>, B<number, void>];
    if (way === "tryEmit") return Promise.resolve(tryEmit(first, ++this.#serial));
    return choose({ first: offer(first, ++this.#serial), second: offer(second, ++this.#serial) }, wait);
  }

  #rivalOf(emitter: Emitter): Emitter {
    const calls = this.#molecules.filter((molecule) => molecule.kind === "blocking" && this.#isInput(molecule));
    return calls[(calls.indexOf(emitter) + 1) % calls.length]!;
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
        else if (emitter.kind === "blocking" && got[position])
          for (const call of [got[position]].flat()) (call as Call<number, void>).reply();
      }
      for (const product of made) if (this.#isInput(product)) product(++this.#serial);
    };
    const slowly = async (got: unknown[]): Promise<void> => {
      for (let left = pauses; left > 0; left--) await this.#pause();
      finish(got);
    };
    const when = (...values: unknown[]): boolean => (values as number[]).reduce((a, b) => a + b) % 3 !== 0;
    const isBatch = ({ count, forms }: InputFormula): boolean =>
      count > 1 || !!forms?.some((form) => form.startsWith("upTo"));
    const declare = (formulas: readonly InputFormula[]): Reaction =>
      go(
        formulas.map((input, position) => inputOf(emitters[position]!, input)),
        { retry: fails === "at first", ...(guarded && !formulas.some(isBatch) && { when }) },
        (...got) => {
          this.#bodiesRun++;
          return pauses > 0 ? slowly(got) : finish(got);
        },
      );
    // If need be, inputs lose their forms, the last first.
    let reaction = unlessRefused(() => declare(inputs));
    for (let kept = inputs.length - 1; !reaction || !this.#runsDown(reaction); kept--) {
      const plainer = inputs.map((input, position) => (position < kept ? input : { ...input, forms: [] }));
      reaction = kept > 0 ? unlessRefused(() => declare(plainer)) : declare(plainer);
    }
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

  /** It must use up a molecule that comes before any that it may make and leave behind. */
  #runsDown({ inputs }: Reaction): boolean {
    const first = (some: InputDescription[]): number =>
      Math.min(...some.map(({ molecule }) => this.#molecules.indexOf(molecule as Emitter)));
    return first(inputs.filter(isUsedUp)) < first(inputs.filter(({ borrow, orElse }) => borrow && orElse));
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

function isUsedUp({ molecule, count, borrow, orElse }: InputDescription): boolean {
  return molecule.kind !== "static" && count > 0 && !borrow && !orElse;
}
