import { b, go, inlinePool, m, site } from "@chymyst/core";
import { checkPlan, type MapConcurrentOptions, overlook } from "./map-concurrent/arguments.ts";
import { type Cursor, cursorOf } from "./map-concurrent/cursor.ts";
import { inOrder } from "./map-concurrent/in-order.ts";

export type { MapConcurrentOptions } from "./map-concurrent/arguments.ts";

/**
 * Maps the items of a source, `concurrency` at a time, and gives the results as an async iterable.
 * An item is read only when there is room for its result, so a slow reader slows the source.
 *
 *     give(i, outcome) + next(i) → reply to both; the worker then reads another item and maps it
 *     turn + read                → reply, so that an async source is asked for one item at a time
 *
 * An outcome's place is that of its item; or, if order does not matter, the first that is free when it comes.
 */
export function mapConcurrent<T, R>(
  source: Iterable<T> | AsyncIterable<T>,
  map: (item: Awaited<T>, signal: AbortSignal) => R,
  options: MapConcurrentOptions,
): AsyncIterableIterator<Awaited<R>> {
  const { concurrency, ordered = true, signal: outer, name = "mapConcurrent" } = { ...options };
  overlook(source);
  checkPlan(source, map, options);
  const next = b<number, Step<R> | Promise<Step<R>>>(`${name}.next`);
  const give = b<Outcome<R>, void>("give");
  const read = b("read");
  const turn = m("turn");
  const stop = new AbortController();
  const { signal } = stop;
  const onAbort = (): void => halt({ kind: "failure", error: outer!.reason });
  let items: Cursor<T> | undefined;
  /** What the reader is to be told next, once there are no more values. */
  let ending: Ending | undefined;
  let [begun, ended, asked, taken] = [0, 0, 0, 0];

  const job = site(
    { name, pool: inlinePool },
    go([give.by(({ place }) => place), next.by((place) => place)], (worker, reader) => {
      const outcome = worker.value;
      taken++;
      worker.reply();
      if (outcome.kind === "value") reader.reply({ done: false, value: outcome.value });
      else reader.reply(finish(outcome));
    }),
    go([turn, read], (_turn, call) => call.reply()),
  );
  turn();

  // A worker is not a body, so that the source and `map` run in the reader's async context.
  async function work(items: Cursor<T>): Promise<void> {
    for (;;) {
      if (items.isAsync) await read();
      if (!items.isOpen()) return;
      const index = begun++;
      let isRead = false;
      let outcome: Outcome<R>;
      try {
        const step = items.isAsync ? await items.next() : (items.next() as IteratorResult<T>);
        if (step.done) outcome = { place: index, kind: "end" };
        else {
          isRead = true;
          if (items.isAsync) turn();
          if (index + 1 < concurrency) hire(items);
          const item = typeof (step.value as PromiseLike<T>)?.then === "function" ? await step.value : step.value;
          if (signal.aborted) return;
          const value = await map(item as Awaited<T>, signal);
          outcome = { place: ordered ? index : ended++, kind: "value", value };
        }
      } catch (error) {
        items.close();
        outcome = { place: ordered || !isRead ? index : ended++, kind: "failure", error };
      }
      await give(outcome);
    }
  }

  function hire(items: Cursor<T>): void {
    // A worker fails only by calling the site once that has closed.
    Promise.resolve(items)
      .then(work)
      .catch(() => {});
  }

  /** Ends every wait and the source. Unless all went well, it aborts the maps that are running. */
  function halt(why: Ending): void {
    if (ending) return;
    ending = why;
    outer?.removeEventListener("abort", onAbort);
    if (why.kind !== "end") stop.abort(why.error);
    items?.close();
    if (job.counts(next).waiting > 0) void give({ ...why, place: taken });
    void job.close();
  }

  async function finish(why: Ending): Promise<Step<R>> {
    halt(why);
    const told = ending!;
    ending = { kind: "end" };
    await items?.closing;
    if (told.kind === "failure") throw told.error;
    return { done: true, value: undefined };
  }

  function take(): Promise<Step<R>> {
    if (!items && !ending) begin();
    return ending ? finish(ending) : next(asked++);
  }

  function begin(): void {
    try {
      outer?.throwIfAborted();
      items = cursorOf(source);
      outer?.addEventListener("abort", onAbort);
      hire(items);
    } catch (error) {
      halt({ kind: "failure", error });
    }
  }

  // Not a generator, which would hear `return` only after its pending `next`, by when more items would have been taken.
  const iterator: AsyncIterableIterator<Awaited<R>> = {
    next: inOrder(take, () => asked > taken),
    async return(value) {
      halt({ kind: "left" });
      await items?.closing;
      return { done: true, value: await value };
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

type Step<R> = IteratorResult<Awaited<R>>;

type Ending = { readonly kind: "end" | "left" | "failure"; readonly error?: unknown };

type Outcome<R> = { readonly place: number } & (Ending | { readonly kind: "value"; readonly value: Awaited<R> });
