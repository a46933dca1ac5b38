import { b, ChymystError, go, inlinePool, m, orElse, site, type WaitOptions } from "@chymyst/core";

/**
 * A lock for each key, which exists only while somebody holds or wants it.
 * A caller joins the queues of all its keys in one step, so every queue has the same order and none can deadlock.
 *
 *     lock(k) + orElse(turn(k)) → reply with an unlock, and hold the turn until that is called
 */
export function keyedLock<K = string>(options?: { name?: string | undefined }): KeyedLock<K> {
  const { name = "keyedLock" } = { ...options };
  const lock = b<K, () => void>(`${name}.lock`);
  const turn = m<K>("lock");
  const itsKey = (key: K): K => key;

  site(
    { name, pool: inlinePool },
    go(
      [lock.by(itsKey), orElse(turn.by(itsKey), itsKey)],
      { name: "take the lock" },
      (call) => new Promise<void>((unlock) => call.reply(unlock)),
    ),
  );

  return {
    async run<T>(keys: K | Iterable<K>, task: () => T, options?: WaitOptions): Promise<Awaited<T>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const wanted = keysOf(keys);
      if (wanted.length === 0) options?.signal?.throwIfAborted();
      const locks = await Promise.allSettled(wanted.map((key) => lock(key, options)));
      try {
        for (const outcome of locks) if (outcome.status === "rejected") throw outcome.reason;
        return await task();
      } finally {
        for (const outcome of locks) if (outcome.status === "fulfilled") outcome.value();
      }
    },
  };
}

export interface KeyedLock<K> {
  /**
   * Runs the task while it holds one key, or all the keys of an iterable that is not a string. Keys compare as in a `Map`.
   * The options limit the wait, not the task.
   */
  run<T>(keys: K | (Iterable<K> & object), task: () => T, options?: WaitOptions): Promise<Awaited<T>>;
}

function keysOf<K>(keys: K | Iterable<K>): K[] {
  const isMany = typeof keys === "object" && Symbol.iterator in Object(keys) && !ArrayBuffer.isView(keys);
  if (!isMany) return [keys as K];
  const all = new Set(keys as Iterable<K>);
  // Any other iterable, such as a Map, may be meant as a key itself, so it is held too.
  if (!(Array.isArray(keys) || keys instanceof Set || "next" in Object(keys))) all.add(keys as K);
  return [...all];
}
