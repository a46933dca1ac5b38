import { b, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets any two callers swap values.
 * A caller that times out or aborts keeps its own.
 *
 *     offer(x) + offer(y) → reply y to the first, and x to the second
 */
export function exchanger<T>(options?: { name?: string | undefined }): Exchanger<T> {
  const { name = "exchanger" } = { ...options };
  const offer = b<T, T>(`${name}.exchange`);
  site(
    { name, pool: inlinePool }, // so that both get a value, or neither does
    go([offer, offer], { name: "swap with a partner" }, (first, second) => {
      first.reply(second.value);
      second.reply(first.value);
    }),
  );
  return { exchange: (value, options) => offer(overlook(value), options) };
}

export interface Exchanger<T> {
  /** Waits for a partner, and resolves to the partner's value. */
  exchange(value: T, options?: WaitOptions): Promise<Awaited<T>>;
}

/** A promise's rejection is for the partner, who may come later than the runtime would wait. */
function overlook<T>(value: T): T {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
