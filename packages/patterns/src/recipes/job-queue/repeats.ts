// Jobs that are added again and again.
import { after, ChymystError, go, orElse, type Reaction } from "@chymyst/core";
import { detached } from "@chymyst/core/seams";
import { checkOptions, describeJob } from "./arguments.ts";
import { check } from "./errors.ts";
import {
  blank,
  idOf,
  ifAny,
  type Job,
  type NextTime,
  type Queue,
  type Schedule,
  SECOND,
  submit,
  waitOf,
} from "./molecules.ts";
import type { JobRepeatOptions } from "./types.ts";

/** After so many seconds in which no worker had a repeat's `next`, that is told as a failed job. */
const PATIENCE = 30;

export function declareRepeat(q: Queue, id: string, data: unknown, options: JobRepeatOptions): void {
  checkOptions(options, "repeat()", ["every", "next", "priority", "group"]);
  const { every, next, ...rest } = options;
  if ((every === undefined) === (next === undefined)) {
    throw new ChymystError("BAD_ARGUMENT", `The repeat "${id}" needs one timing. Pass either { every } or { next }.`);
  }
  const job = { ...describeJob(q, data, { ...rest, id }), repeated: true };
  if (next === undefined) {
    check(Number.isFinite(every) && every! >= 1, "every", every, "milliseconds, from 1");
    announce(q, { id, job, every });
    return;
  }
  check(typeof next === "function", "next", next, "a function");
  const due = nextTime(next, Date.now());
  announce(q, due === undefined ? { id } : { id, job, due });
  if (due !== undefined) q.timings.set(id, next);
}

export function stopRepeat(q: Queue, id: string): void {
  announce(q, { id });
  q.timings.delete(id);
}

/** It is no part of a handler's commit, as `timings` changes with it, and no throw undoes that. */
function announce(q: Queue, repeat: Schedule): void {
  detached(() => q.declare(repeat));
}

function nextTime(next: NextTime, now: number): number | undefined {
  const time = next(new Date(now)) ?? undefined;
  const due = typeof time === "object" || typeof time === "number" ? Number(time) : Number.NaN;
  const wanted = "a function that gives a later Date than it gets, or null to stop";
  check(time === undefined || (due > now && due < Infinity), "What next() gave", time, wanted);
  return time === undefined ? undefined : due;
}

/** To take a tick would restart its delay, so a declaration that changes no time leaves it alone. */
export function repeating(q: Queue): Reaction[] {
  const { declare, schedule, plan, tick } = q;
  const state = orElse(schedule.by(idOf), blank);
  return [
    go([declare.by(idOf), state], { name: `${q.name}: declare a repeat` }, (wanted, former) => {
      const { id, job, every, due } = wanted;
      const { last = 0 } = former;
      // A time that has been missed is still owed, and a clock that is behind must not bring back one that is past.
      const sameTime = due === undefined || due === former.due || due <= last || former.due! <= Date.now();
      const unchanged = job && former.due !== undefined && every === former.every && sameTime;
      if (job) schedule({ id, job, every, last, due: unchanged ? former.due : undefined });
      if (!unchanged) plan({ id });
    }),
    go(
      [after(plan.by(idOf), waitOf), state, ifAny(tick.by(idOf))],
      { name: `${q.name}: plan a repeat` },
      ({ id, tries = 0 }, repeat, [former]) => {
        const { job, every, last = 0 } = repeat;
        const next = q.timings.get(id);
        if (!job) return;
        if (former && repeat.due !== undefined) {
          // Another plan was first, and its tick may be due by now.
          schedule(repeat);
          return tick({ ...former, wait: every ?? former.due - Date.now() });
        }
        if (every === undefined && !next) {
          schedule(repeat);
          if (tries === PATIENCE) complain(q, id, job);
          return plan({ id, wait: SECOND, tries: tries + 1 }); // for a process that has declared it
        }
        const now = Math.max(every === undefined ? Date.now() : q.now(), last); // the tick has come, whatever this process's clock says
        // An interval counts from when the last turn was due, so that lateness does not add up.
        const due = every === undefined ? nextTime(next!, now) : now + every - (last ? (now - last) % every : 0);
        if (due === undefined) return void q.timings.delete(id);
        schedule({ ...repeat, due });
        tick({ id, due, wait: due - now });
      },
    ),
    go([after(tick.by(idOf), waitOf), schedule.by(idOf)], { name: `${q.name}: repeat` }, ({ id, due }, repeat) => {
      submit(q, { ...repeat.job!, uid: q.newUid() });
      schedule({ ...repeat, due: undefined, last: due });
      plan({ id });
    }),
  ];
}

function complain(q: Queue, id: string, job: Job): void {
  const fault = `The repeat "${id}" of "${q.name}" has stopped, since no worker has its next()`;
  const error = new ChymystError("BAD_ARGUMENT", `${fault}. Call repeat() in every process that runs jobs.`);
  const uid = q.newUid();
  const failure = { id: `${id} ${uid}`, job: { ...job, uid }, error, failedAt: q.now(), wait: q.keepFailed };
  q.failed(failure);
  q.mourn(failure);
}
