import { ChymystError } from "@chymyst/core";
import { checkArgument, checkCount, checkFlag, checkOptions } from "./arguments.ts";
import { type Exploration, exploration } from "./exploration.ts";
import { freedomOf, SCHEDULE_OPTIONS, type ScheduleOptions } from "./freedom.ts";
import { withGlobals } from "./globals/install.ts";
import { ReducedSearch } from "./reduce/reduced.ts";
import { execute, insideRun } from "./run/execution.ts";
import { notRepeatable } from "./run/failure.ts";
import { Findings } from "./run/findings.ts";
import type { Run, Subject } from "./run/run.ts";
import type { Scenario } from "./scenario.ts";
import { ExhaustiveSearch } from "./search/exhaustive.ts";
import { explain, isSuspect, judge } from "./search/judge.ts";
import { RandomSearch } from "./search/random.ts";
import { readReplay } from "./search/replay.ts";
import type { Systematic } from "./search/systematic.ts";

/** The optional second argument of `explore`. */
export interface ExploreOptions extends ScheduleOptions {
  /**
   * How many schedules to try: by default 1,000. With `exhaustive` it is a cap, which may be `Infinity`: by default
   * 10,000, or a million if no more than 10,000 are plain.
   */
  runs?: number | undefined;
  /** The same seed tries the same schedules. Default: 0. */
  seed?: number | undefined;
  /** Tries every distinct schedule, in place of random ones. */
  exhaustive?: boolean | undefined;
  /**
   * Promises that tasks share state only through molecules, recipes and the keys that they `touch`. The search is then
   * exhaustive, but tries only one of the schedules that differ in nothing that is shared.
   */
  isolated?: boolean | undefined;
  /** An error's `replay`. Only that schedule is run, under the options that found it. */
  replay?: string | undefined;
}

const CAP = { usual: 10_000, stretched: 1_000_000 };

/**
 * Runs a scenario under many schedules, in virtual time, in control of every site that it makes. Rejects with an
 * `ExploreError` that shows the simplest failing schedule that it could find.
 */
export async function explore(scenario: Scenario, options: ExploreOptions = {}): Promise<Exploration> {
  checkScenario(scenario);
  checkOptions(options, "explore()", ["runs", "seed", "exhaustive", "isolated", "replay", ...SCHEDULE_OPTIONS]);
  const { isolated = false, exhaustive = isolated, runs, seed = 0, replay } = options;
  checkFlag(isolated, "isolated");
  checkFlag(exhaustive, "exhaustive");
  if (runs !== undefined && (!exhaustive || runs !== Infinity)) checkCount(runs, "runs");
  checkArgument(Number.isSafeInteger(seed), "seed", seed, "a whole number");
  const subject = { scenario, freedom: freedomOf(options), findings: new Findings() };
  if (replay !== undefined) return runReplay(subject, replay);
  if (!exhaustive) return runRandom(subject, runs ?? 1000, seed, options.fine === undefined);
  if (options.fine === false) subject.findings.gap("Only plain schedules were tried. Leave out { fine: false }.");
  const whole = options.fine === false ? subject : fine(subject);
  const search = isolated ? new ReducedSearch(whole.freedom) : new ExhaustiveSearch();
  return withGlobals(subject.freedom.globals ? "own" : "note", () => runAll(whole, search, runs));
}

export function checkScenario(scenario: Scenario, what = "The scenario"): void {
  checkArgument(typeof scenario === "function", what, scenario, "a function");
  if (insideRun()) throw new ChymystError("BAD_ARGUMENT", "A scenario began a search. Run one after the other.");
}

function fine(subject: Subject): Subject {
  return { ...subject, freedom: { ...subject.freedom, fine: true } };
}

/**
 * Plain runs are quicker, and make simpler traces. The fine ones that it may add come later and from a stream of their
 * own, so a seed stands for the same plain schedules either way.
 */
export function runRandom(subject: Subject, runs: number, seed: number, addsFine: boolean): Promise<Exploration> {
  const usual = { subject, search: new RandomSearch(seed, 0) };
  const extra = { subject: fine(subject), search: new RandomSearch(seed, 1) };
  return withGlobals(subject.freedom.globals ? "own" : undefined, async () => {
    for (let count = 1; count <= runs; count++) {
      const { subject, search } = addsFine && count > 16 && count % 4 === 1 ? extra : usual;
      // A real timer mostly shows in the first run, and can be cancelled only if that run was watched.
      const run = await execute(subject, search.chooser(), { watch: count === 1 });
      if (isSuspect(run)) await judge(subject, run, count, true);
      search.learn(run);
    }
    return exploration(runs, [
      "The search was random. Pass { exhaustive: true } to try every schedule.",
      ...subject.findings.gaps,
    ]);
  });
}

async function runAll(subject: Subject, search: Systematic, runs: number | undefined): Promise<Exploration> {
  const cap = (): number => runs ?? (search.plain > CAP.usual ? CAP.usual : CAP.stretched);
  let count = 0;
  while (search.more && count < cap()) {
    const run = await execute(subject, search.chooser(), { watch: true, observer: search.observer });
    count++;
    if (isSuspect(run)) await judge(subject, run, count, true);
    if (!search.repeats(run)) {
      throw await explain(subject, run, count, notRepeatable("Two runs went different ways under the same choices."));
    }
    noteGaps(subject, run);
    search.learn(run, cap() - count);
  }
  const { more, bound } = search;
  const reach =
    more && bound !== undefined
      ? ` It has tried every schedule with up to ${bound} departure${bound === 1 ? "" : "s"}.`
      : "";
  const capped = more
    ? [
        `The search stopped after ${count} runs.${reach} Raise runs${bound === undefined ? "" : ", or pass { isolated: true }"}.`,
      ]
    : [];
  return exploration(count, [...capped, ...subject.findings.gaps], bound);
}

function noteGaps({ findings, freedom }: Subject, { decisions, asked }: Run): void {
  if (decisions.some(({ count, idle }, depth) => depth >= asked && count > 1 && !idle)) {
    findings.gap(
      `A run had choices left at half of maxSteps (${freedom.maxSteps}). A loop that polls, or a heartbeat, has no end of them. For a heartbeat, pass { timers: "idle" }.`,
    );
  }
  if (freedom.globals && decisions.some(({ option }) => option.kind === "chance")) {
    findings.gap("A run used Math.random(), and only low, middle and high values were tried. Use pick() in its place.");
  }
}

export function runReplay(original: Subject, text: string): Promise<Exploration> {
  const { freedom, chooser, isFollowedBy } = readReplay(text);
  const subject = { ...original, freedom };
  return withGlobals(freedom.globals ? "own" : undefined, async () => {
    const run = await execute(subject, chooser, { watch: true });
    if (!isFollowedBy(run) && run.outside?.length === 0) {
      const what = "The run did not follow the replay. If the scenario has changed, explore it anew. If not:";
      throw await explain(subject, run, 1, notRepeatable(what, run.failure?.cause));
    }
    await judge(subject, run, 1, false);
    return exploration(1, ["A replay is one schedule.", ...subject.findings.gaps]);
  });
}
