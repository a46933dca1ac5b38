import type fc from "fast-check";
import { checkArgument, checkCount, checkOptions } from "../arguments.ts";
import { checkScenario, runRandom, runReplay } from "../explore.ts";
import { freedomOf, SCHEDULE_OPTIONS, type ScheduleOptions } from "../freedom.ts";
import { ExploreError, restated } from "../report/error.ts";
import { mix } from "../run/choice.ts";
import { Findings } from "../run/findings.ts";
import type { Controls } from "../scenario.ts";
import { until } from "./orders.ts";
import { checkRepertoire, generate, type Program, simpler } from "./programs.ts";
import { checkMethods, subjectOf, type Trial } from "./subject.ts";

/** What `linearizable` compares, and by which calls. */
export interface Specification<Model extends object, Name extends string> {
  /** Makes a plain object whose methods return at once. One that would wait begins with `until(condition)`. */
  model: (until: (condition: boolean) => void) => Model;
  /** Makes the object under test, with the same methods. They may be async. It is called once for each run. */
  subject: (controls: Controls) => NoInfer<Methods<Model, Name> | PromiseLike<Methods<Model, Name>>>;
  /** The methods to call, each with an arbitrary for each argument. A function gives them for each task, from 0. */
  operations: Operations<Model, Name> | ((task: number) => Operations<Model, Name>);
}

/** The compiler first checks a call without the result of a `model` that takes `until`, and so with no methods. */
type Operations<Model, Name extends string> = {
  readonly [Method in Name]?: NoInfer<Arbitraries<[keyof Model] extends [never] ? unknown[] : ValuesOf<Model, Method>>>;
};
type Methods<Model, Name extends string> = { [Method in Name]: (...values: ValuesOf<Model, Method>) => unknown };
type ValuesOf<Model, Method> = Method extends keyof Model
  ? Model[Method] extends (...values: infer Values) => unknown
    ? Values
    : never
  : never;
type Arbitraries<Values> = { readonly [Position in keyof Values]: fc.Arbitrary<Values[Position]> };

/** The optional second argument of `linearizable`. */
export interface LinearizableOptions extends ScheduleOptions {
  /** How many tasks make calls at once. Default: 3. */
  tasks?: number | undefined;
  /** The most calls that each makes. Default: 3. Times `tasks`, it may be at most 16. */
  calls?: number | undefined;
  /** How many programs to generate. Default: 100. */
  programs?: number | undefined;
  /** How many schedules to try for each. Default: 30. */
  runs?: number | undefined;
  /** The same seed tries the same programs and schedules. Default: 0. */
  seed?: number | undefined;
  /** An error's `replay`. Only that program is run, under that schedule. */
  replay?: string | undefined;
}

/** To refute a history can take time that is exponential in its length. */
const MOST_CALLS = 16;
/** Shrinking tries so many programs at most, and gives each at least so many schedules to fail under. */
const SHRINKING = { programs: 1000, runs: 100 };

/**
 * Checks that an object which tasks call at once behaves like its model called one call at a time, in some order in
 * which each call takes effect between its beginning and its end. Rejects with an `ExploreError` that has a table of
 * the smallest history that it could find for which there is no such order.
 */
export async function linearizable<Model extends object, Name extends string>(
  specification: Specification<Model, Name>,
  options: LinearizableOptions = {},
): Promise<void> {
  checkOptions(specification, "linearizable()", ["model", "subject", "operations"]);
  checkOptions(options, "linearizable()", [
    "tasks",
    "calls",
    "programs",
    "runs",
    "seed",
    "replay",
    ...SCHEDULE_OPTIONS,
  ]);
  const { tasks = 3, calls = 3, programs = 100, runs = 30, seed = 0, replay } = options;
  for (const [name, count] of Object.entries({ tasks, calls, programs, runs })) checkCount(count, name);
  checkArgument(tasks * calls <= MOST_CALLS, "tasks × calls", tasks * calls, `at most ${MOST_CALLS}`);
  checkArgument(Number.isSafeInteger(seed), "seed", seed, "a whole number");
  const { model, subject, operations } = specification;
  checkArgument(typeof model === "function", "model", model, "a function that makes one");
  checkScenario(subject, "subject");
  const trial: Trial = {
    makeSubject: subject,
    makeModel: model,
    freedom: freedomOf(options),
    findings: new Findings(),
  };

  function programOf(tasks: number, calls: number, seed: number): Program {
    const repertoires = Array.from({ length: tasks }, (_, task) =>
      checkRepertoire(typeof operations === "function" ? operations(task) : operations),
    );
    const methods = repertoires.flatMap(Object.keys).map((name) => ({ name }));
    checkArgument(methods.length > 0, "operations", operations, "at least one");
    checkMethods(model(until), methods, "model");
    return generate(repertoires, calls, seed);
  }

  if (replay !== undefined) return runAgain(trial, replay, programOf);
  for (let index = 0; index < programs; index++) {
    const own = mix(mix(index, seed | 0), Math.floor(seed / 2 ** 32)) >>> 0;
    const attempt = (program: Program, runs: number): Promise<ExploreError | undefined> =>
      failureOf(trial, runRandom(subjectOf(trial, program), runs, own, options.fine === undefined));
    const program = programOf(tasks, calls, own);
    const first = await attempt(program, runs);
    if (!first) continue;
    const { error, path } = await shrink(program, first, (smaller) => attempt(smaller, Math.max(runs, SHRINKING.runs)));
    throw restated(error, `${[tasks, calls, own, ...path].join("-")}/${error.replay}`, index * runs + first.runs);
  }
}

async function failureOf(trial: Trial, search: Promise<unknown>): Promise<ExploreError | undefined> {
  try {
    await search;
    return undefined;
  } catch (error) {
    if (trial.misuse || !(error instanceof ExploreError)) throw trial.misuse ?? error;
    return error;
  }
}

/** `path` has the place of each program that failed among those that were simpler than the last. */
async function shrink(
  first: Program,
  failure: ExploreError,
  attempt: (program: Program) => Promise<ExploreError | undefined>,
): Promise<{ error: ExploreError; path: number[] }> {
  const path: number[] = [];
  let [candidates, error] = [[...simpler(first)], failure];
  for (let place = 0, left = SHRINKING.programs; place < candidates.length && left > 0; left--) {
    const found = await attempt(candidates[place]!);
    if (found?.code === error.code) {
      path.push(place);
      [candidates, error, place] = [[...simpler(candidates[place]!)], found, 0];
    } else place++;
  }
  return { error, path };
}

/** A replay is `TASKS-CALLS-SEED-PATH/SCHEDULE`. */
async function runAgain(
  trial: Trial,
  replay: string,
  programOf: (tasks: number, calls: number, seed: number) => Program,
): Promise<void> {
  const [, numbers = "", schedule = ""] = /^(\d+(?:-\d+){2,})\/(.+)$/.exec(String(replay)) ?? [];
  const [tasks = 0, calls = 0, seed = 0, ...path] = numbers.split("-").map(Number);
  const isGood = tasks * calls > 0 && tasks * calls <= MOST_CALLS;
  const program = path.reduce<Program | undefined>(
    (larger, place) => larger && [...simpler(larger)][place],
    isGood ? programOf(tasks, calls, seed) : undefined,
  );
  checkArgument(program, "replay", replay, "the `replay` of an error from linearizable(), with the same operations");
  const error = await failureOf(trial, runReplay(subjectOf(trial, program), schedule));
  if (error) throw restated(error, replay, 1);
}
