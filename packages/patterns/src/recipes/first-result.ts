import { b, ChymystError, go, inlinePool, m, site, upTo, type WaitOptions } from "@chymyst/core";

/**
 * Starts all the tasks, resolves to the first success, and aborts the signals of the others.
 * If all fail, it rejects with an `AggregateError`.
 *
 *     wait + success(v)                   → reply v
 *     wait + started + a failure for each → fail
 */
export async function firstResult<T>(
  tasks: readonly ((signal: AbortSignal) => T)[],
  options?: WaitOptions & { name?: string | undefined },
): Promise<Awaited<T>> {
  if (!Array.isArray(tasks) || ![...tasks].every((task) => typeof task === "function")) {
    throw new ChymystError("BAD_ARGUMENT", "firstResult() got no list of tasks. Pass an array of functions.");
  }
  const { name = "firstResult" } = { ...options };
  const success = m<{ value: Awaited<T>; controller: AbortController }>("a task that has succeeded");
  const failure = m<{ error: unknown; index: number }>("failed task");
  const started = m("started");
  const wait = b<void, T>(`${name}.wait`);
  const losers = new Set<AbortController>();

  const race = site(
    { name, pool: inlinePool },
    go([wait, success], { name: "succeed" }, (call, { value, controller }) => {
      call.reply(value);
      losers.delete(controller);
    }),
    go(
      [wait, started, upTo(failure, Infinity, { min: tasks.length })],
      { name: "give up" },
      (call, _started, failures) => {
        const errors = failures.sort((a, b) => a.index - b.index).map(({ error }) => error);
        call.fail(new AggregateError(errors, "No task succeeded."));
      },
    ),
  );

  async function start(task: (signal: AbortSignal) => T, index: number): Promise<void> {
    const controller = new AbortController();
    losers.add(controller);
    try {
      success({ value: await task(controller.signal), controller });
    } catch (error) {
      failure({ error, index });
    }
  }

  const result = wait(undefined, options);
  if (race.counts(wait).waiting > 0) tasks.forEach(start); // unless the call was refused at once
  started();
  try {
    return await result;
  } finally {
    for (const controller of losers) controller.abort();
  }
}
