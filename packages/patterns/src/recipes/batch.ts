import {
  after,
  b,
  type Call,
  ChymystError,
  go,
  inlinePool,
  m,
  site,
  tryEmit,
  upTo,
  type WaitOptions,
} from "@chymyst/core";

/**
 * Gathers values, and hands them to `handle` together: when there are `size` of them, or `delay` ms after the first.
 * `handle` returns a result for each value, or nothing. A caller that times out or aborts takes its value back.
 *
 *     add × size             → handle their values, and reply to each
 *     due + upTo(add, all)   → the same
 *     flush + upTo(add, all) → the same; and reply, once every batch so far has been handled
 *     after(begun, delay)    → due
 *     begun + emptied        → nothing
 */
export function batch<T, R = void>(
  handle: (values: T[]) => readonly R[] | void | PromiseLike<readonly R[] | void>,
  options: BatchOptions,
): Batch<T, R> {
  const { size = Infinity, delay = Infinity, name = "batch" } = { ...options };
  checkPlan(handle, size, delay);
  const add = b<T, R>(`${name}.add`);
  const flush = b(`${name}.flush`);
  const due = m("the end of the delay");
  const begun = m(`${name}.begun`);
  const emptied = m("emptied");
  /** The batches that `handle` has. A `flush` waits for those before it, where `none` would wait for later ones too. */
  const running = new Set<Promise<void>>();

  const gathering = site(
    { name },
    ...(size < Infinity ? [go([add.times(size)], { name: "handle a full batch" }, dispatch)] : []),
    go([due, upTo(add, Infinity, { min: 0 })], { name: "handle a batch that is due" }, (_due, calls) =>
      dispatch(calls),
    ),
    go([flush, upTo(add, Infinity, { min: 0 })], { name: "flush" }, async (call, calls) => {
      await Promise.all([dispatch(calls), ...running]);
      call.reply();
    }),
  );
  // Time has its own site, so that the clock never cuts a burst of values in two. Even a delay of 0 waits for a timer.
  const timer = site(
    { name, pool: inlinePool },
    go([after(begun, delay || Number.MIN_VALUE)], () => {
      due();
      setTimer();
    }),
    go([begun, emptied], () => {}),
  );

  function setTimer(): void {
    const wanted = gathering.counts(add).waiting > 0;
    if (wanted === timer.counts(begun).waiting > 0) return;
    if (wanted) begun();
    else tryEmit(emptied);
  }

  function dispatch(calls: Call<T, R>[]): Promise<void> {
    const handled = answer(calls.filter((call) => call.waiting)).then(() => void running.delete(handled));
    running.add(handled);
    return handled;
  }

  async function answer(calls: Call<T, R>[]): Promise<void> {
    if (calls.length === 0) return;
    try {
      const results = await handle(calls.map((call) => call.value));
      const later: unknown[] = [];
      const checked = checkResults(results, calls.length);
      for (let index = 0; index < calls.length; index++) {
        const call = calls[index]!;
        const result = checked[index]!;
        // A reply that was a promise would be awaited beyond the reach of its caller's timeout and signal.
        if (isThenable(result)) later.push(Promise.resolve(result).then(call.reply, call.fail));
        else call.reply(result);
      }
      if (later.length > 0) await Promise.all(later);
    } catch (error) {
      for (const call of calls) if (call.waiting) call.fail(error);
    }
  }

  return {
    add(value, options) {
      if (value instanceof Promise) value.catch(() => {}); // it may reject before `handle` has it
      const result = add(value, options);
      if (gathering.counts(add).waiting < 2) setTimer(); // it has begun a batch, or filled one
      return options === undefined ? result : result.finally(setTimer);
    },
    flush(options?: WaitOptions) {
      // It is often handed to a timer or an emitter, which pass arguments of their own.
      const flushed = flush(undefined, options?.constructor === Object ? options : undefined);
      setTimer();
      return flushed;
    },
  };
}

/** Give `size`, `delay` or both. */
export interface BatchOptions {
  /** The most values in one batch. */
  size?: number | undefined;
  /** The most milliseconds that a batch stays open. */
  delay?: number | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

export interface Batch<T, R> {
  /** Resolves to this value's result, or rejects with its batch's failure. The options limit the whole wait. */
  add(value: T, options?: WaitOptions): Promise<Awaited<R>>;
  /** Hands over what has been gathered. Resolves once every value added before it has been handled, well or badly. */
  flush(): Promise<void>;
  flush(options: WaitOptions | undefined): Promise<void>;
}

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function checkResults<R>(results: readonly R[] | void, count: number): readonly R[] {
  if (results === undefined) return new Array(count);
  if (Array.isArray(results) && results.length === count) return results;
  // Nobody will wait for these, so a rejection among them must not end the process.
  if (Array.isArray(results)) void Promise.allSettled(results);
  const got = Array.isArray(results) ? `an array of ${results.length}` : "no array";
  const cure = `Return one result for each of the ${count} values, or nothing.`;
  throw new ChymystError("BAD_ARGUMENT", `handle returned ${got}. ${cure}`);
}

function checkPlan(handle: unknown, size: number, delay: number): void {
  const check = (good: boolean, what: string, value: unknown, wanted: string): void => {
    if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  check(typeof handle === "function", "handle", handle, "a function");
  check((Number.isSafeInteger(size) && size >= 1) || size === Infinity, "size", size, "a whole number from 1");
  check(typeof delay === "number" && delay >= 0, "delay", delay, "milliseconds, from 0");
  if (size === Infinity && delay === Infinity) {
    throw new ChymystError("BAD_ARGUMENT", "batch() got no limit. Pass { size }, { delay } or both.");
  }
}
