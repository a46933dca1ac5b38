import { b, borrow, type Call, go, inlinePool, m, none, site } from "@chymyst/core";

export interface NorthPole {
  /** How often the nine reindeer come back. */
  years?: number;
  /** How many groups of three questions the elves have. */
  consultations?: number;
  /** What a reindeer does between deliveries, and an elf between questions. */
  holiday?: (reindeer: number) => unknown;
  work?: (elf: number) => unknown;
  /** What Santa does, and with whom. */
  deliver?: (reindeer: number[]) => unknown;
  consult?: (elves: number[]) => unknown;
}

const REINDEER = 9;
const ELVES = 10;
const GROUP = 3;

/**
 * Santa sleeps until all nine reindeer are back, or three of his ten elves need help. If both, the reindeer go first.
 * No reaction has priority over another, so that of the elves asks that no sleigh is waiting.
 *
 *     reindeer × 9                → sleigh
 *     santa + sleigh              → deliver, reply to each
 *     santa + elf × 3 + no sleigh → consult, reply to each
 */
export async function santaClaus(pole: NorthPole = {}): Promise<void> {
  const { years = 2, consultations = 6, holiday, work, deliver, consult } = pole;
  const santa = m("santa");
  const reindeer = b<number, void>("reindeer");
  const elf = b<number, void>("elf");
  const sleigh = m<Call<number, void>[]>("sleigh");

  /** Santa is busy until the job is over. Then his visitors go, and hear of it if it failed. */
  async function attend(visitors: Call<number, void>[], job: NorthPole["deliver"]): Promise<void> {
    try {
      await job?.(visitors.map(({ value }) => value));
      for (const visitor of visitors) visitor.reply();
    } catch (error) {
      for (const visitor of visitors) visitor.fail(error);
    }
  }

  site(
    { name: "north pole" },
    // Inline, so that there is no moment at which the nine have gone and the sleigh has not come.
    go([reindeer.times(REINDEER)], { name: "harness", pool: inlinePool }, (team) => {
      for (const call of team) call.defer();
      sleigh(team);
    }),
    go([sleigh, borrow(santa)], { name: "deliver" }, (team) => attend(team, deliver)),
    go([elf.times(GROUP), borrow(santa), none(sleigh)], { name: "consult" }, (group) => attend(group, consult)),
  );
  santa();

  let questions = GROUP * consultations;
  await Promise.all([
    ...Array.from({ length: REINDEER }, async (_, id) => {
      for (let year = 0; year < years; year++) {
        await holiday?.(id);
        await reindeer(id);
      }
    }),
    ...Array.from({ length: ELVES }, async (_, id) => {
      while (questions-- > 0) {
        await work?.(id);
        await elf(id);
      }
    }),
  ]);
}
