import { b, ChymystError, go, inlinePool, m, site } from "@chymyst/core";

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

export interface MapConcurrentOptions {
  /** The most items that have been read, but whose results have not been taken. */
  concurrency: number;
  /** False gives each result as soon as it is there. Default: true, the order of the source. */
  ordered?: boolean | undefined;
  /** Stops everything. The reader gets its reason. */
  signal?: AbortSignal | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

type Outcome<R> = { readonly place: number } & (
  | { readonly kind: "value"; readonly value: Awaited<R> }
  | { readonly kind: "failure"; readonly error: unknown }
  | { readonly kind: "end" }
);

/** An iterator that, unlike one in `for await`, can be closed while it is being asked for an item. */
interface Cursor<T> {
  readonly isAsync: boolean;
  isOpen(): boolean;
  next(): IteratorResult<T> | Promise<IteratorResult<T>>;
  close(): void;
  /** Resolves when the source has closed. Undefined if that may take for ever, as it has an item still to give. */
  closing?: Promise<unknown>;
}

function cursorOf<T>(source: Iterable<T> | AsyncIterable<T>): Cursor<T> {
  const isAsync = Symbol.asyncIterator in Object(source);
  const items = isAsync
    ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
    : (source as Iterable<T>)[Symbol.iterator]();
  let state: "open" | "asked" | "over" = "open";
  const heard = (step: IteratorResult<T>): IteratorResult<T> => {
    if (state === "asked") state = step.done ? "over" : "open";
    return step;
  };
  const cursor: Cursor<T> = {
    isAsync,
    isOpen: () => state === "open",
    next() {
      state = "asked";
      return isAsync ? Promise.resolve(items.next()).then(heard) : heard(items.next() as IteratorResult<T>);
    },
    close() {
      if (state === "over") return;
      const isAsked = state === "asked";
      state = "over";
      const closing = (async () => items.return?.())().catch(() => {});
      if (!isAsked) cursor.closing = closing;
    },
  };
  return cursor;
}

/** The promises of a collection are already under way, and one may reject before its turn to be awaited. */
function overlook(source: unknown): void {
  if (!Array.isArray(source) && !(source instanceof Set)) return;
  for (const item of source) if (item instanceof Promise) item.catch(() => {});
}

function checkPlan(source: unknown, map: unknown, concurrency: number, ordered: unknown, signal: unknown): void {
  const check = (good: boolean, what: string, value: unknown, wanted: string): void => {
    if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const isBounded = Number.isSafeInteger(concurrency) && concurrency >= 1;
  check(Symbol.iterator in Object(source) || Symbol.asyncIterator in Object(source), "source", source, "an iterable");
  check(typeof map === "function", "map", map, "a function");
  check(isBounded || concurrency === Infinity, "concurrency", concurrency, "a whole number from 1");
  check(typeof ordered === "boolean", "ordered", ordered, "true or false");
  check(signal === undefined || "aborted" in Object(signal), "signal", signal, "an AbortSignal");
}
