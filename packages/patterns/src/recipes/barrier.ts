import { b, go, inlinePool, site, type WaitOptions } from "@chymyst/core";

/**
 * Lets callers through in batches of `size`, again and again.
 * A caller that times out or aborts leaves its batch.
 *
 *     arrive × size → reply to each
 */
export function barrier(size: number, options?: { name?: string | undefined }): Barrier;
export function barrier(size: number): Barrier; // as a callback of `map`
export function barrier(size: number, options?: { name?: string | undefined }): Barrier {
  const { name = "barrier" } = { ...options };
  const arrive = b(`${name}.wait`);
  site(
    { name, pool: inlinePool }, // so that nobody can leave a batch once it is complete
    go([arrive.times(size)], { name: "let a batch through" }, (batch) => {
      for (const call of batch) call.reply();
    }),
  );
  return { wait: (options) => arrive(undefined, options) };
}

export interface Barrier {
  /** Resolves when this caller's batch is complete. */
  wait(options?: WaitOptions): Promise<void>;
}
