import { b, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Starts all the tasks, resolves to the first success, and aborts the signals of the others.
 * If all fail, it rejects with an `AggregateError`.
 *
 *     wait + success(v)    → reply v
 *     running(n) + failure → running(n − 1)
 *     wait + running(0)    → running(0), fail
 */
export async function firstResult<T>(
  tasks: readonly ((signal: AbortSignal) => T)[],
  options?: WaitOptions,
): Promise<Awaited<T>> {
  if (!Array.isArray(tasks) || ![...tasks].every((task) => typeof task === "function")) {
    throw new ChymystError("BAD_ARGUMENT", "firstResult() got no list of tasks. Pass an array of functions.");
  }
  const running = m.static(tasks.length, "running");
  const success = m<{ value: Awaited<T>; controller: AbortController }>("success");
  const failure = m<{ error: unknown; index: number }>("failure");
  const wait = b<void, T>("wait");
  const errors: unknown[] = [];
  const losers = new Set<AbortController>();

  const race = site(
    { name: "firstResult", pool: inlinePool },
    go([wait, success], (call, { value, controller }) => {
      if (call.reply(value)) losers.delete(controller);
    }),
    go([running, failure], (n, { error, index }) => {
      errors[index] = error;
      running(n - 1);
    }),
    go([wait, running.is(0)], (call) => {
      call.fail(new AggregateError(errors, "No task succeeded."));
      running(0);
    }),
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
  if (race.soup(wait).length > 0) tasks.forEach(start); // unless the call was refused at once
  try {
    return await result;
  } finally {
    for (const controller of losers) controller.abort();
  }
}
