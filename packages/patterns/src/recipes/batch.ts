import { b, type Call, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Gathers values, and hands them to `handle` together: when there are `size` of them, or `delay` ms after the first.
 * `handle` returns a result for each value, or nothing. A caller that times out or aborts takes its value back.
 *
 *     filling(calls) + add        → filling(calls and add); at `size`, filling(none) + ready(calls)
 *     filling(calls) + flush      → filling(none) + ready(calls)
 *     filling(calls) + left(call) → filling(calls but that one)
 *     ready(calls)                → handle their values, and reply to each
 */
export function batch<T, R = void>(
  handle: (values: T[]) => readonly R[] | void | PromiseLike<readonly R[] | void>,
  options: BatchOptions,
): Batch<T, R> {
  const { size = Infinity, delay = Infinity } = { ...options };
  check(typeof handle === "function", "handle", handle, "a function");
  check((Number.isSafeInteger(size) && size >= 1) || size === Infinity, "size", size, "a whole number from 1");
  check(typeof delay === "number" && delay >= 0, "delay", delay, "milliseconds, from 0");
  if (size === Infinity && delay === Infinity) {
    throw new ChymystError("BAD_ARGUMENT", "batch() got no limit. Pass { size }, { delay } or both.");
  }
  const filling = m.static(new Set<Call<T, R>>(), "filling");
  const add = b<T, R>("add");
  const flush = m("flush");
  const left = m<Call<T, R>>("left");
  const ready = m<Call<T, R>[]>("ready");
  let cancelTimer = (): void => {};

  const { clock } = site(
    { name: "batch" },
    go([filling, add], { pool: inlinePool }, (calls, call) => {
      call.defer();
      call.onLeave(() => left(call));
      if (calls.size === 0) cancelTimer = clock.after(delay, flush);
      filling(calls.add(call).size < size ? calls : dispatch(calls));
    }),
    go([filling, flush], { pool: inlinePool }, (calls) => filling(dispatch(calls))),
    go([filling, left], { pool: inlinePool }, (calls, call) => {
      if (calls.delete(call) && calls.size === 0) cancelTimer();
      filling(calls);
    }),
    go([ready], (calls) => answer(calls.filter((call) => call.waiting))),
  );

  function dispatch(calls: Set<Call<T, R>>): Set<Call<T, R>> {
    cancelTimer();
    ready([...calls]);
    return new Set();
  }

  async function answer(calls: Call<T, R>[]): Promise<void> {
    if (calls.length === 0) return;
    try {
      const results = await handle(calls.map((call) => call.value));
      if (results !== undefined && !(Array.isArray(results) && results.length === calls.length)) {
        const got = Array.isArray(results) ? `an array of ${results.length}` : "no array";
        const cure = `Return one result for each of the ${calls.length} values, or nothing.`;
        throw new ChymystError("BAD_ARGUMENT", `handle returned ${got}. ${cure}`);
      }
      for (const [index, call] of calls.entries()) call.reply((results as R[] | undefined)?.[index] as R);
    } catch (error) {
      for (const call of calls) call.fail(error);
    }
  }

  return { add: (value, options) => add(value, options), flush: () => flush() };
}

/** Give either, or both. */
export interface BatchOptions {
  /** The most values in one batch. */
  size?: number | undefined;
  /** The most milliseconds that a batch stays open. */
  delay?: number | undefined;
}

export interface Batch<T, R> {
  /** Resolves to this value's result, or rejects with its batch's failure. The options limit the whole wait. */
  add(value: T, options?: WaitOptions): Promise<Awaited<R>>;
  /** Hands over what has been gathered, without waiting for more. */
  flush(): void;
}

function check(good: boolean, what: string, value: unknown, wanted: string): void {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
}
