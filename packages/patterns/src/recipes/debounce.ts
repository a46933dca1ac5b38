import {
  after,
  b,
  type Call,
  ChymystError,
  go,
  inlinePool,
  m,
  none,
  orElse,
  site,
  tryEmit,
  upTo,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Runs only the last task of a burst, once its key has been quiet for `delay` ms, and gives every caller its outcome.
 * A caller that times out or aborts takes its task back.
 *
 *     orElse(burst(k)) + poke(k)           → a new burst(k), and run(k)
 *     after(burst(k)) + upTo(run(k), all)  → running; the last caller runs its task, and the rest share the outcome
 *     hurry + burst(k) + upTo(run(k), all) → the same
 *     burst(k) + none(run(k))              → nothing, as its callers have all left
 *     running                              → nothing, once the task has ended
 *     sweep + none(poke)                   → a hurry for each burst
 *     flush + none(sweep, hurry, running)  → reply
 */
export function debounce<K = unknown, R = unknown>(options: DebounceOptions): Debounce<K, R> {
  const { delay, maxDelay = Infinity, name = "debounce", ...unknown } = { ...options };
  check(Number.isFinite(delay) && delay >= 0, "delay", delay, "milliseconds, from 0");
  check(typeof maxDelay === "number" && maxDelay >= delay, "maxDelay", maxDelay, `milliseconds, from ${delay}`);
  for (const option in unknown) check(false, "An option of debounce()", option, "only delay, maxDelay and name");
  const run = b<K, Turn<R>>(`${name}.run`);
  const flush = b(`${name}.flush`);
  const poke = b<{ key: K; options: WaitOptions | undefined }, { turn: Promise<Turn<R>> }>("poke");
  const burst = m<Burst<K>>("a burst of calls");
  const sweep = m("sweep");
  const hurry = m("a flush");
  const running = m<Promise<R>>("running task");
  const itsKey = ({ key }: { key: K }): K => key;
  const ofKey = run.by((key) => key);
  const ofBurst = burst.by(itsKey);

  const { clock } = site(
    { name, pool: inlinePool },
    go([orElse(ofBurst, (key) => ({ key, left: delay })), poke.by(itsKey)], (old, { value, reply }) => {
      // The call is made here, while the burst is held, so that it cannot ripen in between.
      reply({ turn: run(value.key, value.options) });
      const now = clock.now();
      const { key, deadline = now + maxDelay } = old;
      burst({ key, deadline, left: Math.max(Math.min(delay, deadline - now), 0) });
    }),
    go(
      [after(ofBurst, ({ left }) => left), upTo(ofKey, Infinity)],
      { name: "run once the key is quiet" },
      (_burst, calls) => fire(calls),
    ),
    go([hurry, ofBurst, upTo(ofKey, Infinity)], { name: "run early" }, (_hurry, _burst, calls) => fire(calls)),
    go([ofBurst, none(ofKey)], () => {}),
    go([running], (outcome) => outcome.catch(() => {})),
    go([sweep, none(poke)], () => {
      while (tryEmit(hurry));
    }),
    go([flush, none(sweep), none(hurry), none(running)], { name: "finish flushing" }, (call) => call.reply()),
  );

  function fire(calls: Call<K, Turn<R>>[]): void {
    let lead: Turn<R>["lead"];
    const outcome = new Promise<R>((resolve) => {
      lead = resolve;
    });
    calls.pop()!.reply({ outcome, lead });
    for (const call of calls) call.reply({ outcome, lead: undefined });
    running(outcome);
  }

  return {
    // The task runs here, and not in a body, so that it has its caller's async context.
    async run(key, task, options): Promise<Awaited<R>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      options?.signal?.throwIfAborted();
      const { turn } = await poke({ key, options });
      const { outcome, lead } = await turn;
      lead?.(new Promise((resolve) => resolve(task())));
      return await outcome;
    },
    flush(options) {
      sweep();
      return flush(undefined, options);
    },
  };
}

export interface DebounceOptions {
  /** How many milliseconds of quiet end a burst. */
  delay: number;
  /** A burst ends so many milliseconds after it began, quiet or not. Default: no limit. */
  maxDelay?: number | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface Debounce<K, R> {
  /** Resolves to the result of the last task of this key's burst. The options limit the wait, not the task. */
  run(key: K, task: () => R | PromiseLike<R>, options?: WaitOptions): Promise<Awaited<R>>;
  /** Ends every burst now, and resolves once no task is running. */
  flush(options?: WaitOptions): Promise<void>;
}

interface Burst<K> {
  readonly key: K;
  /** Milliseconds until it ends, unless it is poked again. */
  readonly left: number;
  readonly deadline?: number;
}

interface Turn<R> {
  readonly outcome: Promise<R>;
  /** Only for the last caller: takes the outcome of its task. */
  readonly lead: ((outcome: Promise<R>) => void) | undefined;
}

function check(good: boolean, what: string, value: unknown, wanted: string): void {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
}
