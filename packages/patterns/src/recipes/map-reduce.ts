import { b, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Maps the items of a source, `concurrency` at a time, and reduces the results in the order of the source.
 * An item is read only when it can start. The first failure, a timeout or an abort stops everything.
 *
 *     busy(n) + next, when n < concurrency → busy(n + 1), reply; the caller then reads an item and maps it
 *     busy(n) + finished                   → busy(n − 1)
 *     total(i, sum) + mapped(i, result)    → total(i + 1, reduce(sum, result))
 *     total(i, sum) + end(i) + wait        → reply sum
 *     failure(error) + wait                → fail
 */
export async function mapReduce<T, R, S>(
  source: Iterable<T> | AsyncIterable<T>,
  plan: MapReducePlan<Awaited<T>, R, S>,
  options?: WaitOptions,
): Promise<Awaited<S>> {
  // The promises of a collection are already under way, and one may reject before its turn to be awaited.
  if (Array.isArray(source) || source instanceof Set) for (const item of source) overlook(item);
  const { map, reduce, initial, concurrency, name = "mapReduce" } = checkPlan(source, plan);
  const busy = m.static(0, "busy");
  const next = b("next");
  const finished = m("finished");
  const mapped = m<{ index: number; result: Awaited<R> }>("mapped");
  const total = m<{ index: number; sum: S }>("the sum of all results");
  const end = m<{ index: number }>("the end of the source");
  const failure = m<unknown>("a failure");
  const wait = b<void, S>(`${name}.wait`);
  const place = ({ index }: { index: number }): number => index;
  const stop = new AbortController();
  const { signal } = stop;

  const job = site(
    { name, onError: ({ cause }) => failure(cause) },
    go([busy.where((n) => n < concurrency), next], (n, call) => busy(call.reply() ? n + 1 : n)),
    go([busy, finished], (n) => busy(n - 1)),
    go([total.by(place), mapped.by(place)], ({ index, sum }, { result }) => {
      if (!signal.aborted) total({ index: index + 1, sum: reduce(sum, result) });
    }),
    go([total.by(place), end.by(place), wait], { name: "finish" }, async ({ sum }, _end, call) => {
      await Promise.resolve(sum).then(call.reply, call.fail); // as the reply, a promise would outlast the timeout
    }),
    go([failure, wait], { name: "give up", pool: inlinePool }, (error, call) => call.fail(error)),
  );
  total({ index: 0, sum: initial });

  // These two are not bodies, so that the source and `map` run in the caller's async context.
  async function read(): Promise<void> {
    let index = 0;
    await next(undefined, { signal });
    for await (const item of closingOn(signal, source)) {
      signal.throwIfAborted();
      start(item, index++).catch(failure);
      await next(undefined, { signal });
    }
    end({ index });
  }

  async function start(item: Awaited<T>, index: number): Promise<void> {
    mapped({ index, result: await map(item, signal) });
    finished();
  }

  const outcome = wait(undefined, options);
  if (job.counts(wait).waiting > 0) read().catch(failure); // unless the call was refused at once
  try {
    return await outcome;
  } catch (error) {
    stop.abort(error);
    throw error;
  }
}

export interface MapReducePlan<T, R, S> {
  /** May be async. The signal aborts if the whole job fails, times out or aborts. */
  map: (item: T, signal: AbortSignal) => R;
  /** Adds one result to the sum so far. It must not be async. */
  reduce: (sum: S, result: Awaited<R>) => S;
  /** The sum of no results. */
  initial: S;
  /** The most calls of `map` that run at once. */
  concurrency: number;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

/** `for await` closes its source only between items, so a source that was waiting would give up one more, to be lost. */
function closingOn<T>(signal: AbortSignal, source: Iterable<T> | AsyncIterable<T>): Iterable<T> | AsyncIterable<T> {
  if (!(Symbol.asyncIterator in Object(source))) return source;
  const items = (source as AsyncIterable<T>)[Symbol.asyncIterator]();
  let isOpen = true;
  const close = async (): Promise<IteratorResult<T>> => {
    if (isOpen) {
      isOpen = false;
      await items.return?.();
    }
    return { done: true, value: undefined };
  };
  const next = async (): Promise<IteratorResult<T>> => {
    const step = await items.next();
    isOpen &&= !step.done;
    return step;
  };
  signal.addEventListener("abort", () => overlook(close()));
  return { [Symbol.asyncIterator]: () => ({ next, return: close }) };
}

function overlook(item: unknown): void {
  if (item instanceof Promise) item.catch(() => {});
}

function checkPlan<T, R, S>(source: unknown, plan: MapReducePlan<T, R, S>): MapReducePlan<T, R, S> {
  const { map, reduce, initial, concurrency } = { ...plan };
  const bounded = Number.isSafeInteger(concurrency) && concurrency >= 1;
  check(Symbol.iterator in Object(source) || Symbol.asyncIterator in Object(source), "source", source, "an iterable");
  check(typeof map === "function", "map", map, "a function");
  check(typeof reduce === "function", "reduce", reduce, "a function");
  check(reduce.constructor.name !== "AsyncFunction", "reduce", reduce, "one that is not async, and await in map");
  check("initial" in plan, "initial", initial, "the sum of no results");
  check(bounded || concurrency === Infinity, "concurrency", concurrency, "a whole number from 1");
  return plan;
}

function check(good: boolean, what: string, value: unknown, wanted: string): void {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
}
