import fc from "fast-check";
import { checkArgument } from "../arguments.ts";
import type { Operation } from "./history.ts";

export interface Move extends Operation {
  /** Whether the task goes straight on to it, with no pause before. */
  readonly hurries: boolean;
  /** Where its values came from, and what that needs to shrink them. */
  readonly source: fc.Arbitrary<unknown[]>;
  readonly context: unknown;
}

/** The moves of all tasks, each task's in order. */
export type Program = readonly Move[];

/** One value in so many is drawn from the small or extreme ones. */
const BIAS = 3;
/** So many simpler arguments are tried for a call at a time. */
const MOST_SHRINKS = 40;

/** For one task: the methods that it may call, each with an arbitrary for each argument. */
export type Repertoire = Readonly<Record<string, readonly fc.Arbitrary<unknown>[]>>;

export function checkRepertoire(given: unknown): Repertoire {
  const example = "an object such as { add: [fc.nat()], size: [] }";
  checkArgument(typeof given === "object" && given && !Array.isArray(given), "operations", given, example);
  const entries = Object.entries(given).filter(([, values]) => values !== undefined);
  for (const [name, values] of entries) {
    const isGood = Array.isArray(values) && values.every((value) => typeof value?.generate === "function");
    checkArgument(isGood, `The operation "${name}"`, values, "an array with an arbitrary for each argument");
  }
  return Object.fromEntries(entries);
}

/** The same seed gives the same program. */
export function generate(repertoires: readonly Repertoire[], calls: number, seed: number): Program {
  // Only an arbitrary is given fast-check's source of chance.
  class Programs extends fc.Arbitrary<Program> {
    generate(random: fc.Random): fc.Value<Program> {
      const moves = repertoires.flatMap((repertoire, task) => {
        const methods = Object.entries(repertoire);
        return Array.from({ length: methods.length > 0 ? calls : 0 }, (): Move => {
          const [name, arbitraries] = methods[random.nextInt(0, methods.length - 1)]!;
          const source = fc.tuple(...arbitraries);
          const { value, context } = source.generate(random, BIAS);
          return { task, name, values: value, hurries: random.nextInt(0, 2) === 0, source, context };
        });
      });
      return new fc.Value(moves, undefined);
    }

    canShrinkWithoutContext(_: unknown): _ is Program {
      return false;
    }

    shrink(): fc.Stream<fc.Value<Program>> {
      return fc.Stream.nil();
    }
  }
  return fc.sample(new Programs(), { seed, numRuns: 1 })[0]!;
}

/** Programs that are a little simpler, the boldest first. A replay counts on this order. */
export function* simpler(program: Program): Iterable<Program> {
  const tasks = new Set(program.map(({ task }) => task));
  for (const gone of tasks.size > 1 ? tasks : []) yield program.filter(({ task }) => task !== gone);
  for (const index of program.keys()) yield program.toSpliced(index, 1);
  // Calls often undo each other, so that neither can go alone.
  for (const second of program.keys())
    for (let first = 0; first < second; first++) yield program.toSpliced(second, 1).toSpliced(first, 1);
  for (const [index, move] of program.entries()) {
    if (move.hurries) yield program.with(index, { ...move, hurries: false });
    for (const { value, context } of move.source.shrink([...move.values], move.context).take(MOST_SHRINKS))
      yield program.with(index, { ...move, values: value, context });
  }
}
