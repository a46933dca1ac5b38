import { b, go, inlinePool, m, site } from "@chymyst/core";
import { checkPlan, type MapConcurrentOptions, overlook } from "./map-concurrent/arguments.ts";
import { type Cursor, cursorOf } from "./map-concurrent/cursor.ts";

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
  checkPlan(source, map, concurrency, ordered, outer);
  const next = b<number, Outcome<R>>(`${name}.next`);
  const give = b<Outcome<R>, void>("give");
  const read = b("read");
  const turn = m("turn");
  const stop = new AbortController();
  const { signal } = stop;
  let items: Cursor<T> | undefined;
  let begun = 0;
  let ended = 0;

  const job = site(
    { name, pool: inlinePool },
    go([give.by(({ place }) => place), next.by((place) => place)], (worker, reader) => {
      reader.reply(worker.value);
      worker.reply();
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

  /** Ends every wait and the source, and aborts the maps that are running. */
  function halt(reason?: unknown): void {
    stop.abort(reason);
    items?.close();
    void job.close();
  }

  async function* results(): AsyncGenerator<Awaited<R>, void> {
    outer?.throwIfAborted();
    if (signal.aborted) return;
    items = cursorOf(source);
    outer?.addEventListener("abort", onAbort);
    try {
      hire(items);
      for (let place = 0; ; place++) {
        const found = await next(place);
        if (found.kind === "end") return void job.close();
        if (found.kind === "failure") throw found.error;
        yield found.value;
      }
    } catch (error) {
      outer?.throwIfAborted();
      if (signal.aborted) return; // the reader has left
      halt(error);
      throw error;
    } finally {
      outer?.removeEventListener("abort", onAbort);
      await items.closing;
    }
  }

  const onAbort = (): void => halt(outer!.reason);
  const values = results();
  const iterator: AsyncIterableIterator<Awaited<R>> = {
    next: () => values.next(),
    // A generator hears `return` only after its pending `next`, by when more items would have been taken.
    return(value) {
      halt();
      return values.return(value);
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

type Outcome<R> = { readonly place: number } & (
  | { readonly kind: "value"; readonly value: Awaited<R> }
  | { readonly kind: "failure"; readonly error: unknown }
  | { readonly kind: "end" }
);
