// From a run that went wrong to the error that says so.
import { ExploreError } from "../report/error.ts";
import { Story } from "../report/story.ts";
import type { Chooser } from "../run/choice.ts";
import { execute } from "../run/execution.ts";
import { deadlockBesideBeat, type Failure, notRepeatable } from "../run/failure.ts";
import type { Run, Subject } from "../run/run.ts";
import type { Outside } from "../run/watch.ts";
import { stricter } from "./glimpses.ts";
import { byIndexes, fingerprint, writeReplay } from "./replay.ts";
import { shrink } from "./shrink.ts";

/** Whether `judge` has anything to look at. */
export function isSuspect({ failure, glimpses, outside, strayed }: Run): boolean {
  return !!failure || glimpses.length > 0 || outside?.length !== 0 || strayed;
}

/** Throws an `ExploreError`, unless the run turns out to be fine. `runs` is how many it took to get here. */
export async function judge(subject: Subject, run: Run, runs: number, shrinks: boolean): Promise<void> {
  const outside = run.outside ?? (await execute(subject, again(run), { watch: true })).outside!;
  if (outside.length > 0) {
    for (const { cancel } of outside) cancel();
    throw await explain(subject, run, runs, uncontrolled(outside, run.failure));
  }
  if (run.strayed) warnOfStray(subject);
  if (!run.failure) {
    const strict = run.glimpses.length > 0 && (await stricter(subject, run));
    if (strict) await judge(strict, { ...(await execute(strict, again(run))), glimpses: [] }, runs, shrinks);
    return;
  }
  throw await explain(
    subject,
    shrinks && run.failure.code !== "NOT_REPEATABLE" ? await shrink(subject, run) : run,
    runs,
  );
}

/** Runs the schedule once more, for its trace. The verdict is the run's own failure, unless another is given. */
export async function explain(subject: Subject, run: Run, runs: number, verdict?: Failure): Promise<ExploreError> {
  const story = new Story(run);
  const watch = verdict?.code === "UNCONTROLLED";
  // To follow a call is to handle its rejection, so the telling may not stop at that kind of failure by itself.
  const lastTurn = run.failure?.unhandled ? run.turn : undefined;
  const retold = await execute(subject, again(run), { observer: story, watch, lastTurn });
  for (const { cancel } of retold.outside ?? []) cancel();
  const isDeadlock = story.isStuckBesideBeat && !subject.freedom.firstFormat;
  const renamed = (failure: Failure): Failure =>
    isDeadlock && failure.ended === false ? deadlockBesideBeat(run.steps) : failure;
  return new ExploreError(
    verdict ?? hinted(renamed(confirmed(run, retold)), run),
    story.trace,
    writeReplay(subject.freedom, run),
    runs,
  );
}

/** It is no failure, since such a site may be only a log. But if it is the one under test, a pass means little. */
function warnOfStray({ findings }: Subject): void {
  if (findings.hasWarned) return;
  findings.hasWarned = true;
  console.warn(
    "UNCONTROLLED: The scenario uses a site that was made outside it, or by a second copy of @chymyst/core, so the " +
      "orders of that site's bodies are not tried. Make the site, or the recipe, inside the scenario, with one core.",
  );
}

function confirmed(run: Run, retold: Run): Failure {
  const failure = run.failure!;
  const failsAlike = failure.unhandled || retold.failure?.code === failure.code;
  if (failure.code === "NOT_REPEATABLE") return failure;
  if (failsAlike && fingerprint(retold.decisions) === fingerprint(run.decisions)) return failure;
  const { summary, ...rest } = notRepeatable(
    "A run failed, but went otherwise under the same schedule.",
    failure.cause,
  );
  return { ...rest, summary: `${summary}\n\nAt first it was ${failure.code}: ${failure.summary}` };
}

/** A test that counts on exact times fails in this way, and it may be the test that is wrong. */
function hinted(failure: Failure, { decisions }: Run): Failure {
  const isSlow = decisions.some(({ index, option }) => index > 0 && (option.kind === "due" || option.kind === "lapse"));
  const hint = '\n\nA pause took time here, or a timer was late. That may happen unless you pass { timers: "idle" }.';
  return isSlow ? { ...failure, summary: failure.summary + hint } : failure;
}

function again({ decisions }: Run): Chooser {
  return byIndexes(decisions.map(({ index }) => index));
}

function uncontrolled(outside: readonly Outside[], failure: Failure | undefined): Failure {
  const places = new Set(outside.map(({ what, at }) => `\n  ${what}${at ? `\n    begun at ${at}` : ""}`));
  const summary =
    "The run began something that no schedule controls, and it is still pending. Pass { globals: true } for " +
    "timers, and use pause() or remote() in place of I/O. Make all sites inside the scenario.";
  return { code: "UNCONTROLLED", summary: summary + [...places].slice(0, 10).join(""), cause: failure?.cause };
}
