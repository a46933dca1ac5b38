import { b, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * True as soon as any task gives true, even if others fail or never end. False once all have given false.
 * Otherwise it rejects with an `AggregateError`. Whatever the outcome, the tasks' signal then aborts.
 *
 *     wait + decided         → reply true
 *     running(n) + undecided → running(n − 1)
 *     wait + running(0)      → running(0), reply false; or fail, if any task has
 */
export function parallelOr(tasks: readonly Test[], options?: WaitOptions): Promise<boolean> {
  return decide("parallelOr", true, tasks, options);
}

/** The mirror of `parallelOr`: false as soon as any task gives false, and true once all have given true. */
export function parallelAnd(tasks: readonly Test[], options?: WaitOptions): Promise<boolean> {
  return decide("parallelAnd", false, tasks, options);
}

type Test = (signal: AbortSignal) => boolean | PromiseLike<boolean>;

async function decide(
  name: string,
  decisive: boolean,
  tasks: readonly Test[],
  options?: WaitOptions,
): Promise<boolean> {
  if (!Array.isArray(tasks) || ![...tasks].every((task) => typeof task === "function")) {
    throw new ChymystError("BAD_ARGUMENT", `${name}() got no list of tasks. Pass an array of functions.`);
  }
  const running = m.static(tasks.length, "running");
  const decided = m("decided");
  const undecided = m("undecided");
  const wait = b<void, boolean>("wait");
  const errors: unknown[] = [];

  const poll = site(
    { name, pool: inlinePool },
    go([wait, decided], (call) => call.reply(decisive)),
    go([running, undecided], (n) => running(n - 1)),
    go([wait, running.is(0)], (call) => {
      if (errors.length === 0) call.reply(!decisive);
      else call.fail(new AggregateError(errors, `No task gave ${decisive}, and ${errors.length} failed.`));
      running(0);
    }),
  );

  const over = new AbortController();
  async function start(task: Test): Promise<void> {
    try {
      if (Boolean(await task(over.signal)) === decisive) return decided();
    } catch (error) {
      errors.push(error);
    }
    undecided();
  }

  const verdict = wait(undefined, options);
  if (poll.soup(wait).length > 0) tasks.forEach(start); // unless the call was refused at once
  return verdict.finally(() => over.abort());
}
