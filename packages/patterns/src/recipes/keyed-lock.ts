import { b, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * A lock for each key, which exists only while somebody holds or wants it.
 * A caller joins the queues of all its keys in one step, so every queue has the same order and none can deadlock.
 *
 *     free(k) + lock(k)   → reply
 *     users + join(k)     → users, and free(k) for the first user of k
 *     users + part(k)     → users, and retire(k) after the last
 *     free(k) + retire(k) → nothing
 */
export function keyedLock<K = string>(): KeyedLock<K> {
  const users = m.static(new Map<K, number>(), "users");
  const join = m<K>("join");
  const part = m<K>("part");
  const free = m<K>("free");
  const lock = b<K, void>("lock");
  const retire = m<K>("retire");
  const key = (value: K): K => value;

  site(
    { name: "keyedLock", pool: inlinePool },
    go([free.by(key), lock.by(key)], (k, call) => {
      if (!call.reply()) free(k);
    }),
    go([users, join], (counts, k) => {
      if (!counts.has(k)) free(k);
      users(counts.set(k, (counts.get(k) ?? 0) + 1));
    }),
    go([users, part], (counts, k) => {
      const others = counts.get(k)! - 1;
      if (others > 0) counts.set(k, others);
      else {
        counts.delete(k);
        retire(k);
      }
      users(counts);
    }),
    go([free.by(key), retire.by(key)], () => {}),
  );

  return {
    async run<T>(keys: K | readonly K[] | ReadonlySet<K>, task: () => T, options?: WaitOptions): Promise<Awaited<T>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const wanted = Array.isArray(keys) || keys instanceof Set ? [...new Set<K>(keys)] : [keys as K];
      if (wanted.length === 0) options?.signal?.throwIfAborted();
      for (const k of wanted) join(k);
      const locks = await Promise.allSettled(wanted.map((k) => lock(k, options)));
      try {
        for (const outcome of locks) if (outcome.status === "rejected") throw outcome.reason;
        return await task();
      } finally {
        for (const [index, k] of wanted.entries()) {
          if (locks[index]!.status === "fulfilled") free(k);
          part(k);
        }
      }
    },
  };
}

export interface KeyedLock<K> {
  /**
   * Runs the task while it holds one key, or all the keys of an array or a set. Keys compare as in a `Map`.
   * The options limit the wait, not the task.
   */
  run<T>(keys: K | readonly K[] | ReadonlySet<K>, task: () => T, options?: WaitOptions): Promise<Awaited<T>>;
}
