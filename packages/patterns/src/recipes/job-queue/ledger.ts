// What is known of each id. Its requests take effect in the order of their emits, since one reaction takes them all.
import { after, borrow, ChymystError, go, none, orElse, type Reaction, upTo } from "@chymyst/core";
import { block } from "./children.ts";
import { cancellation } from "./errors.ts";
import {
  BATCH,
  blank,
  type Entry,
  expired,
  type Failure,
  idOf,
  ifAny,
  itself,
  type Job,
  line,
  nothing,
  type Outcome,
  type Queue,
  type Request,
  SECOND,
  waitOf,
} from "./molecules.ts";

/** Clocks may differ by so much without making a delayed job early. */
const SKEW = 5000;

const isOver = ({ outcome }: Entry): boolean => outcome !== undefined;

/** One id, while its requests are entered. A job is sent on only after the last, which may cancel it. */
interface Page {
  entry: Entry;
  failure: Failure | undefined;
  toSend?: Job | undefined;
}

export function ledger(q: Queue): Reaction[] {
  return [
    go(
      [upTo(q.request.by(idOf), BATCH), orElse(q.entry.by(idOf), blank), ifAny(q.failed.by(idOf))],
      { name: `${q.name}: enter requests` },
      (requests, entry, [failure]) => {
        const page: Page = { entry, failure };
        for (const request of requests) enter(q, page, request);
        if (page.toSend) (page.toSend.children ? block : line)(q, page.toSend);
        if (page.failure) q.failed(page.failure);
        if (page.entry.uid || page.entry.outcome) q.entry(page.entry);
      },
    ),
    go([expired(q.entry.where(isOver), waitOf)], { name: `${q.name}: forget ids` }, nothing),
    go([expired(q.done, itself, 1000)], { name: `${q.name}: forget successes` }, nothing),
  ];
}

function enter(q: Queue, page: Page, request: Request): void {
  const { id, uid } = page.entry;
  /** A job that comes back is no longer its id's if it has been cancelled. */
  const isOpen = (own: string): boolean => {
    if (own !== uid) q.abandoned(own);
    return own === uid;
  };

  switch (request.kind) {
    case "add": {
      const { parent, ...job } = request.job;
      // No worker may have been there to hear of it, and its delay counts from the add.
      const late = request.since === undefined ? 0 : q.now() - request.since - SKEW;
      if (!uid) open(page, late > 0 ? { ...job, wait: Math.max(0, job.wait! - late) } : job);
      if (!parent) break;
      q.heir({ uid: page.entry.uid!, parent });
      page.entry = { ...page.entry, hasHeirs: true };
      break;
    }
    case "retry":
      if (page.failure) open(page, { ...page.failure.job, id, attempt: 1, wait: 0, restarts: 0, repeated: false });
      break;
    case "again":
      if (isOpen(request.job.uid)) page.toSend = request.job;
      break;
    case "done":
      if (!isOpen(request.uid)) break;
      if (q.keepDone > 0) q.done(q.keepDone);
      close(q, page, { status: "fulfilled", value: request.value }, q.keepDone);
      break;
    case "fail": {
      const { failure } = request;
      if (!isOpen(failure.job.uid)) break;
      if (failure.id === id) page.failure = failure;
      else q.failed(failure); // a turn of a repeat
      q.mourn(failure);
      close(q, page, { status: "rejected", reason: failure.error }, page.failure ? q.keepFailed : q.keepDone);
      break;
    }
    case "cancel":
      if (uid && !page.toSend) q.evict(uid);
      if (uid) close(q, page, { status: "rejected", reason: cancellation(q, id) }, q.keepDone);
      else if (page.failure) page.entry = { id };
      page.toSend = page.failure = undefined;
  }
}

function open(page: Page, job: Job): void {
  page.entry = { id: page.entry.id, uid: job.uid };
  page.failure = undefined;
  page.toSend = job;
}

function close(q: Queue, page: Page, outcome: Outcome, keep: number): void {
  const { id, uid, hasHeirs } = page.entry;
  if (hasHeirs) q.will({ uid: uid!, outcome });
  // Those who wait for the result must have time to get it.
  page.entry = { id, outcome, wait: Math.max(keep, SECOND) };
}

export function answering(q: Queue): Reaction[] {
  const result = q.result.by(itself);
  const settled = none(q.request.by(idOf));
  return [
    go(
      [upTo(result, BATCH), borrow(q.entry.where(isOver).by(idOf)), settled],
      { name: `${q.name}: give a result` },
      (calls, { outcome }) => {
        for (const { reply, fail } of calls) {
          if (outcome!.status === "fulfilled") reply(outcome!.value);
          else fail(outcome!.reason);
        }
      },
    ),
    // It waits a moment, for an add that is just behind it.
    go([after(result, SECOND), none(q.entry.by(idOf)), settled], { name: `${q.name}: know no such job` }, (call) => {
      const cure = "Pass that id to add(), and ask within keepDone of the job's end";
      call.fail(new ChymystError("UNKNOWN_JOB", `"${q.name}" has no job "${call.value}". ${cure}.`));
    }),
  ];
}
