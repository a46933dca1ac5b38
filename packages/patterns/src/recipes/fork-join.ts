import { b, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Splits a problem into parts, and those into parts, solves the smallest, and joins the results on the way back up.
 * A problem that waits for its parts holds no slot, so no limit can deadlock it. The first failure stops everything.
 *
 *     busy(n) + step + next, when n < concurrency → busy(n + 1), reply; the caller then runs the step
 *     busy(n) + finished                          → busy(n − 1)
 *     forked(f) + part(f, result)                 → forked(f); or, after its last part, step(join)
 *     answer(result) + wait                       → reply result
 *     failure(error) + wait                       → fail
 */
export async function forkJoin<P, R>(problem: P, plan: ForkJoinPlan<P, R>, options?: WaitOptions): Promise<Awaited<R>> {
  const { split, solve, join, concurrency = Infinity, name = "forkJoin" } = { ...plan };
  checkPlan([split, solve, join], concurrency);
  const busy = m.static(0, "busy");
  const step = m<Step>("step");
  const next = b<void, Step>("next");
  const finished = m("finished");
  const forked = m<Fork<P, R>>("forked");
  const part = m<{ fork: Fork<P, R>; index: number; result: R }>("part");
  const answer = m<R>("the result of the whole problem");
  const failure = m<unknown>("a failure");
  const wait = b<void, R>(`${name}.wait`);
  const stop = new AbortController();
  const { signal } = stop;

  const job = site(
    { name },
    go([busy.where((n) => n < concurrency), step, next], (n, work, call) => busy(call.reply(work) ? n + 1 : n)),
    go([busy, finished], (n) => busy(n - 1)),
    go([forked.by((fork) => fork), part.by(({ fork }) => fork)], (fork, { index, result }) => {
      fork.results[index] = result;
      if (--fork.missing > 0) forked(fork);
      else step(async () => fork.deliver(await join(fork.results, fork.problem)));
    }),
    go([answer, wait], { name: "finish", pool: inlinePool }, (result, call) => call.reply(result)),
    go([failure, wait], { name: "give up", pool: inlinePool }, (error, call) => call.fail(error)),
  );

  async function divide(problem: P, deliver: (result: R) => void): Promise<void> {
    const parts = await split(problem, signal);
    signal.throwIfAborted();
    if (!parts) return deliver(await solve(problem, signal));
    if (!Array.isArray(parts))
      throw new ChymystError("BAD_ARGUMENT", "split gave no list. Return an array or undefined.");
    if (parts.length === 0) return deliver(await join([], problem));
    const fork: Fork<P, R> = { problem, deliver, results: new Array(parts.length), missing: parts.length };
    forked(fork);
    for (const [index, smaller] of parts.entries()) {
      if (smaller instanceof Promise) smaller.catch(() => {}); // it may reject before its turn to be split
      step(() => divide(smaller, (result) => part({ fork, index, result })));
    }
  }

  // This is not a body, so that the plan runs in the caller's async context.
  async function work(): Promise<void> {
    step(() => divide(problem, answer));
    for (let run = await next(); run && !signal.aborted; run = await next()) run().catch(failure).then(finished);
  }

  const outcome = wait(undefined, options);
  if (job.counts(wait).waiting > 0) work().catch(failure); // unless the call was refused at once
  try {
    return await outcome;
  } catch (error) {
    stop.abort(error);
    throw error;
  } finally {
    step(undefined);
  }
}

/** Each function may be async. The signal aborts if the whole job fails, times out or aborts. */
export interface ForkJoinPlan<P, R> {
  /** The parts of a problem, or `undefined` if it is small enough to solve. */
  split: (problem: P, signal: AbortSignal) => readonly P[] | undefined | PromiseLike<readonly P[] | undefined>;
  solve: (problem: P, signal: AbortSignal) => R | PromiseLike<R>;
  /** Gets the results in the order of the parts. */
  join: (results: R[], problem: P) => R | PromiseLike<R>;
  /** The most calls of these three that run at once. Default: no limit. */
  concurrency?: number | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

/** `undefined` ends the loop that runs the steps. */
type Step = (() => Promise<void>) | undefined;

interface Fork<P, R> {
  readonly problem: P;
  readonly deliver: (result: R) => void;
  readonly results: R[];
  missing: number;
}

function checkPlan(functions: unknown[], concurrency: number): void {
  if (!functions.every((given) => typeof given === "function")) {
    throw new ChymystError("BAD_ARGUMENT", "The plan is incomplete. Pass the functions split, solve and join.");
  }
  if (!(Number.isSafeInteger(concurrency) || concurrency === Infinity) || concurrency < 1) {
    const fault = `concurrency is ${String(concurrency)} (${typeof concurrency})`;
    throw new ChymystError("BAD_ARGUMENT", `${fault}. Pass a whole number from 1.`);
  }
}
