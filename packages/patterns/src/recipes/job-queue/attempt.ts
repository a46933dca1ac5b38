// One attempt of a job: its handler, its signal and its timeout.
import { ChymystError, type CurrentMatch } from "@chymyst/core";
import { cancellation, storing } from "./errors.ts";
import { tellParent } from "./family.ts";
import { type Job, nothing, type Queue } from "./molecules.ts";
import type { JobContext } from "./types.ts";

export type Handler = (data: unknown, job: JobContext) => unknown;
export type Run = (job: Job, match: CurrentMatch) => Promise<void>;

/**
 * If the handler throws, so must the body: that is how a Redis site knows to drop what it has emitted.
 * So `threw` is emitted aside, and the body's second attempt, in whatever process, only emits `undone`.
 */
export function runner(q: Queue, handle: Handler): Run {
  return async (job, match) => {
    const { context, abort, end } = contextFor(q, job, match);
    let returned = false;
    try {
      const work = () => handle(job.data, context);
      const value = await (q.timeout < Infinity ? inTime(q, context.id, work, abort) : work());
      returned = true;
      end();
      succeed(q, job, value);
    } catch (error) {
      end();
      // A result that cannot be stored would be no better next time.
      const wait = returned ? undefined : q.backoff(context.attempt, error);
      const tell = (): void => storing(error, (error) => q.threw({ uid: job.uid, error, wait }));
      if (!match.signal.aborted) await q.aside(tell).catch(nothing);
      throw error;
    }
  };
}

function succeed(q: Queue, { id, uid, parent }: Job, value: unknown): void {
  if (id !== undefined) q.request({ kind: "done", id, uid, value });
  else {
    if (parent) tellParent(q, parent, { status: "fulfilled", value });
    if (q.keepDone > 0) q.done(q.keepDone);
  }
}

function inTime(q: Queue, id: string, work: () => unknown, abort: (reason: Error) => void): Promise<unknown> {
  let cancelTimer = nothing;
  return new Promise((resolve, reject) => {
    cancelTimer = q.clock.after(q.timeout, () => {
      const fault = `Job "${id}" of "${q.name}" ran for over ${q.timeout} ms. Raise timeout, or split the job.`;
      const error = Object.assign(new ChymystError("TIMEOUT", fault), { name: "TimeoutError" });
      reject(error);
      abort(error);
    });
    Promise.resolve(work()).then(resolve, reject);
  }).finally(cancelTimer);
}

/** The signal is made, and a cancel is watched for, only if the handler asks for it. */
function contextFor(q: Queue, job: Job, match: CurrentMatch) {
  let controller: AbortController | undefined;
  let watching: AbortController | undefined;
  let asked = false;
  let ended = false;
  const abort = (reason: unknown): void => {
    controller ??= new AbortController();
    controller.abort(reason);
  };
  const listen = (): void => {
    if (match.signal.aborted) abort(match.signal.reason);
    else match.signal.addEventListener("abort", () => abort(match.signal.reason));
    if (job.id === undefined || ended) return;
    watching = new AbortController();
    const { signal } = watching;
    q.aside(() => q.watch(job.uid, { signal })).then(() => ended || abort(cancellation(q, job.id!)), nothing);
  };
  const context: JobContext = {
    id: job.id ?? job.uid,
    uid: job.uid,
    attempt: job.attempt ?? 1,
    children: job.outcomes ?? [],
    get signal() {
      controller ??= new AbortController();
      if (!asked) listen();
      asked = true;
      return controller.signal;
    },
  };
  const end = (): void => {
    ended = true;
    watching?.abort("ended");
  };
  return { context, abort, end };
}
