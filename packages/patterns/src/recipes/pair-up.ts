import { b, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * Pairs the callers of two queues, strictly in order, and gives each its partner's value.
 * A caller that times out or aborts leaves its queue.
 *
 *     left(x) + right(y) → reply y to left, and x to right
 */
export function pairUp<L, R>(): PairUp<L, R> {
  const left = b<L, R>("left");
  const right = b<R, L>("right");
  site(
    { name: "pairUp", pool: inlinePool }, // so that both get a partner, or neither does
    go([left, right], (one, other) => {
      one.reply(other.value);
      other.reply(one.value);
    }),
  );
  return { left: (value, options) => left(value, options), right: (value, options) => right(value, options) };
}

export interface PairUp<L, R> {
  /** Joins the left queue, and resolves to the value of its partner from the right. */
  left(value: L, options?: WaitOptions): Promise<Awaited<R>>;
  /** Joins the right queue, and resolves to the value of its partner from the left. */
  right(value: R, options?: WaitOptions): Promise<Awaited<L>>;
}
