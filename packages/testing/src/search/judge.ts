// From a run that went wrong to the error that says so.
import { ExploreError } from "../report/error.ts";
import { Story } from "../report/story.ts";
import type { Chooser } from "../run/choice.ts";
import { execute, type Run, type Subject } from "../run/execution.ts";
import { type Failure, notRepeatable } from "../run/failure.ts";
import type { Outside } from "../run/watch.ts";
import { byIndexes, fingerprint, writeReplay } from "./replay.ts";
import { shrink } from "./shrink.ts";

/** Whether `judge` has anything to look at. */
export function isSuspect({ failure, outside, strayed }: Run): boolean {
  return !!failure || outside?.length !== 0 || strayed;
}

/** Throws an `ExploreError`, unless the run turns out to be fine. `runs` is how many it took to get here. */
export async function judge(subject: Subject, run: Run, runs: number, shrinks: boolean): Promise<void> {
  const outside = run.outside ?? (await execute(subject, again(run), { watch: true })).outside!;
  if (outside.length > 0) {
    for (const { cancel } of outside) cancel();
    throw await explain(subject, run, runs, uncontrolled(outside, run.failure));
  }
  if (run.strayed) warnOfStray(subject);
  if (!run.failure) return;
  throw await explain(
    subject,
    shrinks && run.failure.code !== "NOT_REPEATABLE" ? await shrink(subject, run) : run,
    runs,
  );
}

/** Runs the schedule once more, for its trace. The verdict is the run's own failure, unless another is given. */
export async function explain(subject: Subject, run: Run, runs: number, verdict?: Failure): Promise<ExploreError> {
  const story = new Story(run.moves);
  const watch = verdict?.code === "UNCONTROLLED";
  const retold = await execute(subject, again(run), { story, watch });
  for (const { cancel } of retold.outside ?? []) cancel();
  return new ExploreError(verdict ?? confirmed(run, retold), story.trace, writeReplay(subject.freedom, run), runs);
}

/** The searches that have been warned, known by their options. */
const warned = new WeakSet<Subject["freedom"]>();

/** It is no failure, since such a site may be only a log. But if it is the one under test, a pass means little. */
function warnOfStray({ freedom }: Subject): void {
  if (warned.has(freedom)) return;
  warned.add(freedom);
  console.warn(
    "UNCONTROLLED: The scenario uses a site that was made outside it, so the orders of that site's bodies are not " +
      "tried, and its soup is shared by all runs. Make the site, or the recipe, inside the scenario.",
  );
}

function confirmed(run: Run, retold: Run): Failure {
  const failure = run.failure!;
  // To follow a call is to handle its rejection, so the telling may not see that kind of failure.
  const failsAlike = failure.unhandled || retold.failure?.code === failure.code;
  if (failure.code === "NOT_REPEATABLE") return failure;
  if (failsAlike && fingerprint(retold.decisions) === fingerprint(run.decisions)) return failure;
  const { summary, ...rest } = notRepeatable(
    "A run failed, but went otherwise under the same schedule.",
    failure.cause,
  );
  return { ...rest, summary: `${summary}\n\nAt first it was ${failure.code}: ${failure.summary}` };
}

function again({ decisions }: Run): Chooser {
  return byIndexes(decisions.map(({ index }) => index));
}

function uncontrolled(outside: readonly Outside[], failure: Failure | undefined): Failure {
  const places = new Set(outside.map(({ what, at }) => `\n  ${what}${at ? `\n    begun at ${at}` : ""}`));
  const summary =
    "The run began something that no schedule controls, and it is still pending. Use sleep() or a call's timeout " +
    "in place of a real timer, and pause() in place of I/O. Make all sites inside the scenario.";
  return { code: "UNCONTROLLED", summary: summary + [...places].slice(0, 10).join(""), cause: failure?.cause };
}
