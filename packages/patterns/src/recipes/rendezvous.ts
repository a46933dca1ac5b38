import { b, borrow, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Holds callers until `size` of them are waiting together, and then stays open.
 * A caller that times out or aborts no longer counts.
 *
 *     shut + arrive × size  → open, reply to each
 *     borrow(open) + arrive → reply
 */
export function rendezvous(size: number, options?: { name?: string | undefined }): Rendezvous;
export function rendezvous(size: number): Rendezvous; // as a callback of `map`
export function rendezvous(size: number, options?: { name?: string | undefined }): Rendezvous {
  const { name = "rendezvous" } = { ...options };
  const arrive = b(`${name}.wait`);
  const shut = m("shut");
  const open = m("past meeting");
  site(
    { name, pool: inlinePool },
    go([shut, arrive.times(size)], { name: "meet" }, (_shut, parties) => {
      for (const call of parties) call.reply();
      open();
    }),
    go([borrow(open), arrive], { name: "let a latecomer in" }, (_open, latecomer) => latecomer.reply()),
  );
  shut();
  return { wait: (options) => arrive(undefined, options) };
}

export interface Rendezvous {
  /** Resolves when the parties have met: at once, if they already have. */
  wait(options?: WaitOptions): Promise<void>;
}
