// Matching that needs JavaScript. A process reads candidates, and proposes matches; the server takes each only if all
// its copies are still there. So a search holds nothing, and may be as stale as it likes.
import { MADE, type Move, type Proposal, type Run } from "../server/protocol.ts";
import { better, isMade, KeySearch, type OnThrow, type Shared } from "./key-search.ts";
import type { Lane, Rule } from "./plan.ts";
import { Shelf } from "./shelf.ts";

/** How many keys one search looks at, and how many copies of a place it reads at first. */
const BREADTH = 128;

/** A rule as the server has it. */
export interface Quarry {
  readonly rule: Rule;
  readonly name: string;
  /** The stored id of a lane. */
  idOf(lane: Lane): string;
}

/** Proposes up to `room` matches, best first, and one more, so that the server knows what its rivals must leave. */
export async function search(
  { rule, name, idOf }: Quarry,
  room: number,
  run: Run,
  onThrow: OnThrow,
): Promise<Proposal> {
  const { keys = [], places = [], tallies, horizon, replays } = await run("survey", { rule: name, limit: BREADTH });
  const shelves = new Map(places.map(([place, page]) => [place, new Shelf(place, page, horizon, run)]));
  const placeOf = (lane: Lane, key: string): string => `${idOf(lane)} ${lane.key ? key : ""}`;
  const shared: Shared = { rule, onThrow, placeOf, used: new Set(), tallies: new Map(tallies), steps: 0, deadline: 0 };
  let open = keys.map(([key, barren]) => {
    const own = rule.slots.map(({ lane }) => lane && shelves.get(placeOf(lane, key))!);
    return new KeySearch(shared, key, barren, own);
  });

  const moves: Move[] = [];
  let counted = false;
  for (let proposed = 0; open.length > 0 && proposed <= room; proposed++) {
    for (const one of open) {
      if (one.best && !counted && !one.best.flat().some(({ id }) => shared.used.has(id))) continue;
      const finding = one.find();
      for (let step = finding.next(); !step.done; step = finding.next()) await step.value;
      if (!one.best) moves.push({ key: one.key, hopeless: one.hopeless });
    }
    open = open.filter(({ best }) => best);
    if (open.length === 0) break;
    const { key, best } = open.reduce((a, b) => (better(b.best!, a.best!) ? b : a));
    const copies = best!.flat();
    counted = copies.some(isMade);
    for (const copy of copies) {
      if (!isMade(copy)) shared.used.add(copy.id);
      else for (const place of copy.places) shared.tallies.set(place, (shared.tallies.get(place) ?? 0) + 1);
    }
    const ids = copies.map((copy) => (isMade(copy) ? MADE : copy.id));
    moves.push({ key, ids, sizes: best!.map(({ length }) => length) });
  }
  return { rule: name, moves, horizon, replays, complete: open.length === 0 && keys.length < BREADTH };
}
