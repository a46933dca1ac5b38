import { b, ChymystError, go, inlinePool, m, none, orElse, site, type WaitOptions } from "@chymyst/core";

/**
 * Works on some items, and on those that the work adds, once for each key, until there are none left.
 * The first failure, a timeout or an abort stops everything.
 *
 *     found(k) + orElse(seen(k))                  → seen(k), and todo(item) the first time
 *     busy(n) + todo + next, when n < concurrency → busy(n + 1), reply; the caller then works on the item
 *     busy(n) + finished                          → busy(n − 1)
 *     busy(0) + none(found) + none(todo) + wait   → busy(0), reply
 *     failure(error) + wait                       → fail
 *     dismiss + next                              → reply with nothing, as the job is over
 */
export async function workList<T, R>(
  seeds: Iterable<T>,
  plan: WorkListPlan<T, R>,
  options?: WaitOptions,
): Promise<Map<T, Awaited<R>>> {
  const { work, key = (item: T): unknown => item, concurrency, name = "workList" } = checkPlan(seeds, plan);
  const found = m<{ key: unknown; item: T }>("found");
  const seen = m<{ key: unknown; isNew: boolean }>("seen");
  const todo = m<{ item: T }>("waiting item");
  const busy = m.static(1, "items in progress"); // the seeding counts as work
  const next = b<void, { item: T } | undefined>("next");
  const dismiss = m("dismiss");
  const finished = m("finished");
  const failure = m<unknown>("a failure");
  const wait = b(`${name}.wait`);
  const inline = { pool: inlinePool };
  const results = new Map<T, Awaited<R>>();
  const stop = new AbortController();
  const { signal } = stop;
  let isOver = false;

  // Starts go through the event loop's queue, so that an endless list lets timers in.
  const job = site(
    { name },
    go([found.by(keyOf), orElse(seen.by(keyOf), unseen)], inline, (entry, { key, isNew }) => {
      if (isNew) todo(entry);
      seen({ key, isNew: false });
    }),
    go([busy.where((n) => n < concurrency), todo, next], (n, entry, call) => busy(call.reply(entry) ? n + 1 : n)),
    go([busy, finished], inline, (n) => busy(n - 1)),
    go([busy.is(0), none(found), none(todo), wait], { ...inline, name: "finish" }, (_idle, _found, _todo, call) => {
      isOver = call.reply();
      busy(0);
    }),
    go([failure, wait], { ...inline, name: "give up" }, (error, call) => call.fail(error)),
    go([dismiss, next], inline, (_dismiss, call) => call.reply(undefined)),
  );

  function add(item: T): void {
    if (isOver)
      throw new ChymystError("CLOSED", `"${name}" has ended. Add items before the work that finds them ends.`);
    if (item instanceof Promise) item.catch(() => {}); // it may reject before its turn
    if (!signal.aborted) found({ key: key(item), item });
  }

  // These two are not bodies, so that the work runs in the caller's async context.
  async function dispatch(): Promise<void> {
    for (const item of seeds) add(item);
    finished();
    for (let entry = await next(); entry && !signal.aborted; entry = await next()) start(entry.item).catch(failure);
  }

  async function start(item: T): Promise<void> {
    results.set(item, undefined as Awaited<R>); // so that the order is that of starting
    results.set(item, await work(item, add, signal));
    finished();
  }

  const outcome = wait(undefined, options);
  if (job.counts(wait).waiting > 0) dispatch().catch(failure); // unless the call was refused at once
  try {
    await outcome;
    return results;
  } catch (error) {
    stop.abort(error);
    throw error;
  } finally {
    dismiss();
  }
}

export interface WorkListPlan<T, R> {
  /** May be async, and may `add` items until it ends. The signal aborts if the whole job fails, times out or aborts. */
  work: (item: T, add: (item: T) => void, signal: AbortSignal) => R;
  /** Of the items that have one key, only the first is worked on. Keys compare as in a `Map`. Default: the item itself. */
  key?: ((item: T) => unknown) | undefined;
  /** The most calls of `work` that run at once. */
  concurrency: number;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

function unseen(key: unknown): { key: unknown; isNew: boolean } {
  return { key, isNew: true };
}

function keyOf({ key }: { readonly key: unknown }): unknown {
  return key;
}

function checkPlan<T, R>(seeds: Iterable<T>, plan: WorkListPlan<T, R>): WorkListPlan<T, R> {
  const check = (good: boolean, what: string, value: unknown, wanted: string): void => {
    if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const { work, key, concurrency } = plan ?? {};
  const isBounded = Number.isSafeInteger(concurrency) && concurrency >= 1;
  check(typeof seeds === "object" && Symbol.iterator in Object(seeds), "seeds", seeds, "an array or other iterable");
  check(typeof work === "function", "work", work, "a function");
  const isSync = key === undefined || (typeof key === "function" && key.constructor.name !== "AsyncFunction");
  check(isSync, "key", key, "a function that is not async");
  check(isBounded || concurrency === Infinity, "concurrency", concurrency, "a whole number from 1");
  const known = ["work", "key", "concurrency", "name"];
  const cure = `only ${known.join(", ")}; { timeout, signal } is the third argument`;
  for (const option in plan) check(known.includes(option), "An option of workList()", option, cure);
  return plan;
}
