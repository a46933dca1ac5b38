import { b, go, site } from "@chymyst/core";

export interface Gathering {
  parties?: number;
  /** What each party does before the meeting, and after it. */
  before?: (party: number) => unknown;
  after?: (party: number) => unknown;
}

/**
 * The n-rendezvous of Chymyst's book: no party goes on until all have arrived. It has blocking molecules alone, and no
 * `times`. Each body waits for the next party's, so there is a chain of as many open reactions as parties, and the
 * last to arrive undoes it. On threads that takes a thread for each party; here it takes a promise.
 *
 *     arrive + count(k) → await count(k + 1), unless that is everyone; then reply to both
 */
export async function nRendezvous({ parties = 10_000, before, after }: Gathering = {}): Promise<void> {
  const arrive = b("arrive");
  const count = b<number, void>("count");
  site(
    { name: "n-rendezvous" },
    go([arrive, count], async (party, previous) => {
      const arrived = previous.value + 1;
      if (arrived < parties) await count(arrived);
      previous.reply();
      party.reply();
    }),
  );

  const lives = Array.from({ length: parties }, async (_, party) => {
    await before?.(party);
    await arrive();
    await after?.(party);
  });
  await Promise.all(parties > 0 ? [count(0), ...lives] : []);
}
