// What becomes of a job that has thrown.
import { go, none, type Reaction, upTo } from "@chymyst/core";
import { storing } from "./errors.ts";
import { tellParent } from "./family.ts";
import { BATCH, expired, type Failure, type Job, line, nothing, type Queue, uidOf, waitOf } from "./molecules.ts";
import type { FailedJob } from "./types.ts";

export function failing(q: Queue): Reaction[] {
  const { threw, undone } = q;
  return [
    go([undone.by(uidOf), upTo(threw.by(uidOf), BATCH, { min: 0 })], { name: `${q.name}: fail` }, (job, throws) => {
      const { attempt = 1 } = job;
      const { error, wait } = throws.at(-1) ?? lostThrow(q, attempt);
      if (wait === undefined) return giveUp(q, job, error);
      const again = { ...job, attempt: attempt + 1, wait };
      if (job.id === undefined) line(q, again);
      else q.request({ kind: "again", id: job.id, job: again });
    }),
    // Only a process that lost its match just after the throw leaves one of these.
    go([threw, none(q.rate ? q.cleared : q.waiting), none(undone)], { name: `${q.name}: forget a throw` }, nothing),
    go([q.mourn], { name: `${q.name}: onFailed` }, (failure) => q.onFailed(showFailure(failure))),
    // The job keeps its own error, and the site tells of this one as it does of any body's.
    go([q.whenThrew], { name: `${q.name}: retry.when` }, (fault) => Promise.reject(fault)),
    go([expired(q.failed, waitOf)], { name: `${q.name}: forget failures` }, nothing),
  ];
}

function lostThrow(q: Queue, attempt: number): { error: Error; wait: number | undefined } {
  const error = new Error(`A job of "${q.name}" threw, and its process could not store the error.`);
  return { error, wait: q.backoff(attempt, error) };
}

/** The job has failed for good. */
export function giveUp(q: Queue, { parent, ...job }: Job, error: unknown): void {
  const { id, uid, repeated } = job;
  // The next turn of a repeat has the same id, and must not wipe out this one's failure.
  const ownId = repeated ? `${id} ${uid}` : (id ?? uid);
  storing(error, (error) => {
    const failure = { id: ownId, job, error, failedAt: q.now(), wait: q.keepFailed };
    if (id !== undefined) return q.request({ kind: "fail", id, failure });
    q.failed(failure);
    q.mourn(failure);
    if (parent) tellParent(q, parent, { status: "rejected", reason: error });
  });
}

export function showFailure({ id, job, error, failedAt }: Failure): FailedJob<unknown> {
  return { id, data: job.data, error, attempts: job.attempt ?? 1, failedAt: new Date(failedAt) };
}
