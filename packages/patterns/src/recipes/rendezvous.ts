import { b, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Holds callers until `size` of them are waiting together, and then stays open.
 * A caller that times out or aborts no longer counts.
 *
 *     shut + arrive × size → open, reply to each
 *     open + arrive        → open, reply
 */
export function rendezvous(size: number): Rendezvous {
  const arrive = b("arrive");
  const shut = m("shut");
  const open = m("open");
  site(
    { name: "rendezvous", pool: inlinePool },
    go([shut, arrive.times(size)], (_shut, parties) => {
      for (const call of parties) call.reply();
      open();
    }),
    go([open, arrive], (_open, latecomer) => {
      latecomer.reply();
      open();
    }),
  );
  shut();
  return { wait: (options) => arrive(undefined, options) };
}

export interface Rendezvous {
  /** Resolves when the parties have met: at once, if they already have. */
  wait(options?: WaitOptions): Promise<void>;
}
