// When a job may start.
import { after, currentMatch, go, type Input, lowestFirst, orElse, type Reaction, upTo } from "@chymyst/core";
import type { Run } from "./attempt.ts";
import { type AnyInput, BATCH, itself, type Job, nothing, type Queue, waitOf } from "./molecules.ts";
import { unpaused } from "./pause.ts";

const urgency = ({ priority = 0 }: Job): number => -priority;
/** A job with no group is alone in one. */
export const groupOf = ({ group, uid }: Job): string => group ?? uid;

export function starting(q: Queue, run: Run): Reaction[] {
  const inputs = [nextJob(q), ...room(q, q.slot, q.groupSlot.by(itself)), ...unpaused(q)] as const;
  return [
    // The second attempt of the body is not one of the job: see runner().
    go(inputs, { name: `${q.name}: run`, retry: { attempts: 2 } }, (job) => {
      const match = currentMatch();
      return match.attempt > 1 ? q.undone(job) : run(job, match);
    }),
  ];
}

export function delaying(q: Queue): Reaction[] {
  return [
    go([upTo(after(q.delayed, waitOf), BATCH)], { name: `${q.name}: end delays` }, (jobs) => {
      for (const { wait: _, ...job } of jobs) q.waiting(job);
    }),
  ];
}

export function nextJob({ waiting, groupConcurrency }: Queue): Input<Job, Job> {
  return lowestFirst(groupConcurrency < Infinity ? waiting.by(groupOf) : waiting, urgency);
}

/** A slot is made for a match and ends with it, so no throw or kill can lose one, and an idle group takes no memory. */
export function room(q: Queue, slot: Input<void, void>, groupSlot: Input<string, string>): AnyInput[] {
  return [
    ...(q.concurrency < Infinity ? [orElse(slot, nothing, { max: q.concurrency })] : []),
    ...(q.groupConcurrency < Infinity ? [orElse(groupSlot, itself, { max: q.groupConcurrency })] : []),
  ];
}
