import { b, ChymystError, go, inlinePool, m, none, orElse, site, upTo, type WaitOptions } from "@chymyst/core";

/**
 * Runs one task at a time for each key, and shares its outcome with whoever asks for that key meanwhile.
 * The task's signal aborts only when all of its callers have timed out or aborted.
 *
 *     orElse(flight(k)) + board(k)              → flight(k), reply; the first aboard then starts its task
 *     flight(k) + landed(k) + upTo(run(k), all) → answer each
 *     flight(k) + none(run(k))                  → abort the task
 */
export function singleFlight<K = string, R = unknown>(options?: { name?: string | undefined }): SingleFlight<K, R> {
  const { name = "singleFlight" } = { ...options };
  const run = b<K, R>(`${name}.run`);
  const board = b<K, Flight<K>>("board");
  const flight = m<Flight<K>>("flight");
  const landed = m<{ key: K; failed: boolean; outcome: unknown }>("the end of the task");
  const itsKey = ({ key }: { key: K }): K => key;
  const same = (key: K): K => key;
  const empty = (key: K): Flight<K> => ({ key, controller: new AbortController(), started: false });

  site(
    { name, pool: inlinePool },
    go([orElse(flight.by(itsKey), empty), board.by(same)], (found, call) => {
      call.reply(found);
      flight(found);
    }),
    go(
      [flight.by(itsKey), landed.by(itsKey), upTo(run.by(same), Infinity)],
      { name: "share the outcome" },
      (_flight, { failed, outcome }, calls) => {
        for (const call of calls) (failed ? call.fail : call.reply)(outcome as R);
      },
    ),
    go([flight.by(itsKey), none(run.by(same))], ({ controller }) => controller.abort()),
  );

  // This is not a body, so that the task runs in its caller's async context.
  async function takeOff(found: Flight<K>, task: Task<R>): Promise<void> {
    const { key, controller } = found;
    if (found.started || controller.signal.aborted) return;
    found.started = true;
    const end = (failed: boolean) => (outcome: unknown) =>
      controller.signal.aborted || landed({ key, failed, outcome });
    await new Promise((resolve) => resolve(task(controller.signal))).then(end(false), end(true));
  }

  return {
    async run(key, task, options): Promise<Awaited<R>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const outcome = run(key, options);
      void board(key).then((found) => (options?.signal?.aborted ? undefined : takeOff(found, task)));
      return await outcome;
    },
  };
}

export interface SingleFlight<K, R> {
  /** Starts the task, or joins the one that is running for this key. The options limit this caller's whole wait. */
  run(key: K, task: Task<R>, options?: WaitOptions): Promise<Awaited<R>>;
}

type Task<R> = (signal: AbortSignal) => R | PromiseLike<R>;

interface Flight<K> {
  readonly key: K;
  readonly controller: AbortController;
  started: boolean;
}
