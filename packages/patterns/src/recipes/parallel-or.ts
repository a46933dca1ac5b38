import { b, ChymystError, go, inlinePool, m, site, upTo, type WaitOptions } from "@chymyst/core";

/**
 * True as soon as any task gives true, even if others fail or never end. False once all have given false.
 * Otherwise it rejects with an `AggregateError`. Whatever the outcome, the tasks' signal then aborts.
 *
 *     wait + decided                         → reply true
 *     wait + started + an undecided for each → reply false; or fail, if any task has
 */
export function parallelOr(tasks: readonly Test[], options?: Options): Promise<boolean> {
  return decide("parallelOr", true, tasks, options);
}

/** The mirror of `parallelOr`: false as soon as any task gives false, and true once all have given true. */
export function parallelAnd(tasks: readonly Test[], options?: Options): Promise<boolean> {
  return decide("parallelAnd", false, tasks, options);
}

type Options = WaitOptions & { name?: string | undefined };

type Test = (signal: AbortSignal) => boolean | PromiseLike<boolean>;

async function decide(recipe: string, decisive: boolean, tasks: readonly Test[], options?: Options): Promise<boolean> {
  if (!Array.isArray(tasks) || ![...tasks].every((task) => typeof task === "function")) {
    throw new ChymystError("BAD_ARGUMENT", `${recipe}() got no list of tasks. Pass an array of functions.`);
  }
  const { name = recipe } = { ...options };
  const decided = m("a task that decides it");
  const undecided = m<unknown[]>("ended task");
  const started = m("started");
  const wait = b<void, boolean>(`${name}.wait`);

  const poll = site(
    { name, pool: inlinePool },
    go([wait, decided], { name: "answer early" }, (call) => call.reply(decisive)),
    go(
      [wait, started, upTo(undecided, Infinity, { min: tasks.length })],
      { name: "answer after all tasks" },
      (call, _started, failures) => {
        const errors = failures.flat();
        if (errors.length === 0) call.reply(!decisive);
        else call.fail(new AggregateError(errors, `No task gave ${decisive}, and ${errors.length} failed.`));
      },
    ),
  );

  const over = new AbortController();
  async function start(task: Test): Promise<void> {
    try {
      if (Boolean(await task(over.signal)) === decisive) decided();
      else undecided([]);
    } catch (error) {
      undecided([error]);
    }
  }

  const verdict = wait(undefined, options);
  if (poll.counts(wait).waiting > 0) tasks.forEach(start); // unless the call was refused at once
  started();
  return verdict.finally(() => over.abort());
}
