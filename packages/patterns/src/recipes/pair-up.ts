import { b, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * Pairs the callers of two queues, strictly in order, and gives each its partner's value.
 * A caller that times out or aborts leaves its queue.
 *
 *     left(x) + right(y) → reply y to left, and x to right
 */
export function pairUp<L, R>(options?: { name?: string | undefined }): PairUp<L, R> {
  const { name = "pairUp" } = { ...options };
  const left = b<L, R>(`${name}.left`);
  const right = b<R, L>(`${name}.right`);
  site(
    { name, pool: inlinePool }, // so that both get a partner, or neither does
    go([left, right], { name: "make a pair" }, (one, other) => {
      one.reply(other.value);
      other.reply(one.value);
    }),
  );
  return {
    left: (value, options) => left(overlook(value), options),
    right: (value, options) => right(overlook(value), options),
  };
}

export interface PairUp<L, R> {
  /** Joins the left queue, and resolves to the value of its partner from the right. */
  left(value: L, options?: WaitOptions): Promise<Awaited<R>>;
  /** Joins the right queue, and resolves to the value of its partner from the left. */
  right(value: R, options?: WaitOptions): Promise<Awaited<L>>;
}

/** A promise's rejection is for the partner, who may come later than the runtime would wait. */
function overlook<T>(value: T): T {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
