import type { Session } from "./deploy/session.ts";
import { valueIn } from "./format/records.ts";
import { decode } from "./format/values.ts";
import type { Species } from "./match/plan.ts";

const PAGE = 2000;

/** The values of a molecule's waiting copies, oldest first. Some may be in matches that have no owner. */
export async function snapshot({ label, base, lanes }: Species, { run, fit }: Session): Promise<unknown[]> {
  const values = new Map<string, unknown>();
  // A copy that was filed in format 1 may be in any lane but the base.
  const ids = new Set([base, ...(fit.baseIsWhole ? [] : lanes.map(({ id }) => id))].map((id) => fit.lane(id)));
  // Each lane's entries begin with its id and a space, which "!" follows.
  let ranges = [...ids].filter(Boolean).map((lane) => [`[${lane} `, `(${lane}!`]);
  while (ranges.length > 0) {
    const { pages } = await run("pages", { ranges, limit: PAGE });
    for (const [order, text] of pages.flatMap(({ copies = [] }) => copies)) values.set(order.slice(-16), decode(text));
    ranges = ranges.flatMap(([from, to], index) => {
      const { more, last } = pages[index]!;
      return more ? [[last ? `(${last}` : from!, to!]] : [];
    });
  }
  for (const owner of ["-", "!"]) {
    for (let from = `[${owner} `; from; ) {
      const { copies = [], last } = await run("lapsed", { label, from, to: `(${owner}!` });
      for (const [id, record] of copies) values.set(id, valueIn(record));
      from = last ? `(${last}` : "";
    }
  }
  return [...values.keys()].sort().map((id) => values.get(id));
}
