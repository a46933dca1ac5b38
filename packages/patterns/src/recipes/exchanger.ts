import { b, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets any two callers swap values.
 * A caller that times out or aborts keeps its own.
 *
 *     offer(x) + offer(y) → reply y to the first, and x to the second
 */
export function exchanger<T>(): Exchanger<T> {
  const offer = b<T, T>("offer");
  site(
    { name: "exchanger", pool: inlinePool }, // so that both get a value, or neither does
    go([offer, offer], (first, second) => {
      first.reply(second.value);
      second.reply(first.value);
    }),
  );
  return { exchange: (value, options) => offer(value, options) };
}

export interface Exchanger<T> {
  /** Waits for a partner, and resolves to the partner's value. */
  exchange(value: T, options?: WaitOptions): Promise<Awaited<T>>;
}
