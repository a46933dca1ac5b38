import { checkSite, describeChild, describeJob, enrol, nameOf, setUp } from "./job-queue/arguments.ts";
import { type Handler, runner } from "./job-queue/attempt.ts";
import { cancel, cancelling } from "./job-queue/cancel.ts";
import { gathering } from "./job-queue/children.ts";
import { failing, showFailure } from "./job-queue/failures.ts";
import { answering, ledger } from "./job-queue/ledger.ts";
import { submit } from "./job-queue/molecules.ts";
import { pause, pausing, resume } from "./job-queue/pause.ts";
import { startingAtRate } from "./job-queue/rate.ts";
import { countJobs, listRepeats, read } from "./job-queue/read.ts";
import { declareRepeat, repeating, stopRepeat } from "./job-queue/repeats.ts";
import { delaying, starting } from "./job-queue/start.ts";
import type { FailedJob, JobContext, JobQueue, JobQueueOptions } from "./job-queue/types.ts";

/**
 * A queue of jobs with limits, priorities, retries, repeats and children, as reactions for a local or a Redis site.
 * A job with no id goes straight to `waiting`. All that concerns an id is a `request`, and one `entry` orders those.
 *
 * start.ts and attempt.ts are the queue itself:
 *
 *     waiting + slot + groupSlot + none(paused) → run it; then done, or threw + undone
 *     after(delayed)                            → waiting
 *
 * pause.ts:
 *
 *     setPaused + orElse(paused) → paused, or nothing
 *     after(paused)              → nothing
 *
 * failures.ts and ledger.ts:
 *
 *     undone + threw             → delayed, to try again; or failed
 *     request(add) + entry       → entry(open) + waiting, delayed or blocked; nothing new if it was open
 *     request(retry) + failed    → as add
 *     request(end) + entry       → entry(over) + done or failed
 *     result + entry(over)       → reply
 *
 * cancel.ts:
 *
 *     waiting + veto             → request(again), which is behind the cancel
 *     request(cancel) + entry    → entry(over) + evict
 *     evict + the job, anywhere  → nothing
 *     evict + watch              → evict, and abort the job that runs
 *
 * children.ts:
 *
 *     will + heir                → report + ended, for each parent of a job with an id
 *     countdown + ended          → countdown, or nothing after the last child
 *     blocked + none(countdown)  → waiting, with the reports
 *
 * repeats.ts:
 *
 *     declare + schedule         → schedule, + plan if its times have changed
 *     plan + schedule            → schedule + tick
 *     after(tick) + schedule     → schedule + request(add) + plan
 *
 * rate.ts stands in for the first reaction, if there is a `rate`:
 *
 *     waiting + after(ticket) + room for a slot → cleared + slot + groupSlot + ticket(reserved)
 *     cleared + slot + groupSlot                → claim; then began, and run it as above
 *     claim or began + ticket                   → ticket, ripe after the interval
 */
export function jobQueue<Data, Result = void>(
  name: string,
  handle: (data: Data, job: JobContext) => Result | PromiseLike<Result>,
  options: JobQueueOptions<Data> = {},
): JobQueue<Data, Result> {
  const q = setUp(name, handle, options as JobQueueOptions<unknown>);
  const run = runner(q, handle as Handler);

  return enrol<JobQueue<Data, Result>>(q, {
    name,
    reactions: Object.freeze([
      ...cancelling(q), // first, so that a cancel beats a start
      ...(q.rate ? startingAtRate(q, q.rate, run) : starting(q, run)),
      ...delaying(q),
      ...pausing(q),
      ...failing(q),
      ...ledger(q),
      ...answering(q),
      ...gathering(q),
      ...repeating(q),
    ]),
    add: (data, options) => submit(q, describeJob(q, data, options)),
    child: (data, options) => describeChild(q, data, options),
    cancel: (id) => cancel(q, nameOf(id)),
    retry: (id) => q.request({ kind: "retry", id: nameOf(id) }),
    pause: (ms) => pause(q, ms),
    resume: () => resume(q),
    repeat: (id, data, options) => declareRepeat(q, nameOf(id), data, options),
    stopRepeat: (id) => stopRepeat(q, nameOf(id)),
    result: async (id, options) => (await q.result(nameOf(id), options)) as Result,
    counts: async (site) => countJobs(q, checkSite(site)),
    failed: async (site) => (await read(checkSite(site), q.failed)).map(showFailure) as FailedJob<Data>[],
    repeats: async (site) =>
      (await listRepeats(q, checkSite(site))).map(({ id, job, every }) => ({ id, data: job!.data as Data, every })),
  });
}

export type * from "./job-queue/types.ts";
