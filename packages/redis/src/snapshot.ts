import { valueIn } from "./format/records.ts";
import { decode } from "./format/values.ts";
import type { Species } from "./match/plan.ts";
import type { Run } from "./server/protocol.ts";

const PAGE = 2000;

/** The values of a molecule's waiting copies, oldest first. A copy may be in several lanes, or in a lapsed match. */
export async function snapshot({ label, rest, lanes }: Species, run: Run): Promise<unknown[]> {
  const values = new Map<string, unknown>();
  // Each lane's entries begin with its id and a space, which "!" follows.
  let ranges = [rest, ...lanes.map(({ id }) => id)].map((lane) => [`[${lane} `, `(${lane}!`]);
  while (ranges.length > 0) {
    const { pages } = await run("pages", { ranges, limit: PAGE });
    for (const [id, text] of pages.flatMap(({ copies = [] }) => copies)) values.set(id, decode(text));
    ranges = ranges.flatMap(([from, to], index) => {
      const { more, last } = pages[index]!;
      return more ? [[last ? `(${last}` : from!, to!]] : [];
    });
  }
  for (const [id, record] of (await run("lapsed", { label })).copies ?? []) values.set(id, valueIn(record));
  return [...values.keys()].sort().map((id) => values.get(id));
}
