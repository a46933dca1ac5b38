import { ChymystError } from "@chymyst/core";
import { checkArgument, checkCount, checkOptions } from "./arguments.ts";
import { freedomOf, SCHEDULE_OPTIONS, type ScheduleOptions } from "./freedom.ts";
import { execute, insideRun, type Subject } from "./run/execution.ts";
import { notRepeatable } from "./run/failure.ts";
import type { Scenario } from "./scenario.ts";
import { ExhaustiveSearch } from "./search/exhaustive.ts";
import { explain, isSuspect, judge } from "./search/judge.ts";
import { RandomSearch } from "./search/random.ts";
import { readReplay } from "./search/replay.ts";

/** The optional second argument of `explore`. */
export interface ExploreOptions extends ScheduleOptions {
  /** How many schedules to try: by default 1,000. With `exhaustive` it is a cap: by default 10,000, or `Infinity`. */
  runs?: number | undefined;
  /** The same seed tries the same schedules. Default: 0. */
  seed?: number | undefined;
  /** Tries every distinct schedule, in place of random ones. */
  exhaustive?: boolean | undefined;
  /** An error's `replay`. Only that schedule is run, under the options that found it. */
  replay?: string | undefined;
}

/** What a search that found nothing wrong has covered. */
export interface Exploration {
  readonly runs: number;
  /** True only if the search was exhaustive, and left no schedule out. */
  readonly complete: boolean;
}

/**
 * Runs a scenario under many schedules, in virtual time, in control of every site that it makes. Rejects with an
 * `ExploreError` that shows the simplest failing schedule that it could find.
 */
export async function explore(scenario: Scenario, options: ExploreOptions = {}): Promise<Exploration> {
  checkScenario(scenario);
  checkOptions(options, "explore()", ["runs", "seed", "exhaustive", "replay", ...SCHEDULE_OPTIONS]);
  const { exhaustive = false, runs = exhaustive ? 10_000 : 1000, seed = 0, replay } = options;
  checkArgument(typeof exhaustive === "boolean", "exhaustive", exhaustive, "true or false");
  if (!exhaustive || runs !== Infinity) checkCount(runs, "runs");
  checkArgument(Number.isSafeInteger(seed), "seed", seed, "a whole number");
  const subject = { scenario, freedom: freedomOf(options) };
  if (replay !== undefined) return runReplay(scenario, replay);
  return exhaustive ? runAll(subject, runs) : runRandom(subject, runs, seed);
}

export function checkScenario(scenario: Scenario): void {
  checkArgument(typeof scenario === "function", "The scenario", scenario, "a function");
  if (insideRun()) throw new ChymystError("BAD_ARGUMENT", "A scenario began a search. Run one after the other.");
}

export async function runRandom(subject: Subject, runs: number, seed: number): Promise<Exploration> {
  const search = new RandomSearch(seed);
  for (let count = 1; count <= runs; count++) {
    // A real timer mostly shows in the first run, and can be cancelled only if that run was watched.
    const run = await execute(subject, search.chooser(), { watch: count === 1 });
    if (isSuspect(run)) await judge(subject, run, count, true);
    search.learn(run);
  }
  return { runs, complete: false };
}

async function runAll(subject: Subject, cap: number): Promise<Exploration> {
  const search = new ExhaustiveSearch();
  let runs = 0;
  let strayed = false;
  while (search.more && runs < cap) {
    const run = await execute(subject, search.chooser(), { watch: true });
    runs++;
    strayed ||= run.strayed;
    if (isSuspect(run)) await judge(subject, run, runs, true);
    if (!search.repeats(run)) {
      throw await explain(subject, run, runs, notRepeatable("Two runs went different ways under the same choices."));
    }
    search.learn(run);
  }
  return { runs, complete: !search.more && search.thorough && !strayed };
}

async function runReplay(scenario: Scenario, text: string): Promise<Exploration> {
  const { freedom, chooser, isFollowedBy } = readReplay(text);
  const subject = { scenario, freedom };
  const run = await execute(subject, chooser, { watch: true });
  if (!isFollowedBy(run) && run.outside?.length === 0) {
    const what = "The run did not follow the replay. If the scenario has changed, explore it anew. If not:";
    throw await explain(subject, run, 1, notRepeatable(what, run.failure?.cause));
  }
  await judge(subject, run, 1, false);
  return { runs: 1, complete: false };
}
