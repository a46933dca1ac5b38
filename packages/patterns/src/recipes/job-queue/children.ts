// Parents that wait for children. While they wait only a small `countdown` changes, however many children there are.
import { go, none, type Reaction, upTo } from "@chymyst/core";
import { storing } from "./errors.ts";
import { giveUp } from "./failures.ts";
import { memberOf, tellParent } from "./family.ts";
import { BATCH, itself, type Job, line, nothing, type Queue, submit, uidOf } from "./molecules.ts";

/** Adds the children of a job, which waits for them. */
export function block(q: Queue, { children = [], ...job }: Job): void {
  const { uid } = job;
  q.countdown({ uid, left: children.length });
  q.blocked({ uid, job, left: children.length });
  for (const [index, { queue, job }] of children.entries()) {
    const parent = { queue: q.name, uid, index };
    try {
      submit(memberOf(q, q.childQueues, queue), { ...job, uid: q.newUid(), parent });
    } catch (error) {
      storing(error, (reason) => tellParent(q, parent, { status: "rejected", reason }));
    }
  }
}

export function gathering(q: Queue): Reaction[] {
  const [blocked, countdown, reports] = [q.blocked.by(uidOf), q.countdown.by(uidOf), upTo(q.report.by(uidOf), BATCH)];
  const heirs = upTo(q.heir.by(uidOf), BATCH, { min: 0 });
  return [
    go([q.will.by(uidOf), heirs], { name: `${q.name}: tell parents` }, (will, heirs) => {
      for (const { parent } of heirs) tellParent(q, parent, will.outcome);
      if (heirs.length === BATCH) q.will(will);
    }),
    go([countdown, upTo(q.ended.by(itself), 1000)], { name: `${q.name}: count children` }, ({ uid, left }, ended) => {
      if (left > ended.length) q.countdown({ uid, left: left - ended.length });
    }),
    go([blocked, reports, none(countdown)], { name: `${q.name}: hear children` }, ({ uid, job, left }, reports) => {
      const outcomes = job.outcomes ?? Array(left).fill(null);
      for (const { index, outcome } of reports) outcomes[index] = outcome;
      try {
        if (left > reports.length) q.blocked({ uid, job: { ...job, outcomes }, left: left - reports.length });
        else line(q, { ...job, outcomes });
      } catch (reason) {
        // Together they are too large to store. If the job is retried, that is all that it hears of its children.
        giveUp(q, { ...job, outcomes: [{ status: "rejected", reason }] }, reason);
      }
    }),
    go([reports, none(blocked)], { name: `${q.name}: forget orphans` }, nothing),
  ];
}
