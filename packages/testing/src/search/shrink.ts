// Looks for a simpler schedule that fails in the same way: fewer timeouts, then fewer steps, then fewer departures from
// oldest first.
import { type Chooser, isFine } from "../run/choice.ts";
import { execute } from "../run/execution.ts";
import type { Run, Subject } from "../run/run.ts";
import { byIndexes } from "./replay.ts";

/** Shrinking stops after so many runs or steps. They are counted, not timed, so the result is the same everywhere. */
const BUDGET = { runs: 3000, steps: 300_000 };

export async function shrink(subject: Subject, failed: Run): Promise<Run> {
  let best = failed;
  let { runs, steps } = BUDGET;
  for (let before: Run | undefined; before !== best; ) {
    before = best;
    for (const chooser of candidates(() => best)) {
      if (runs-- <= 0 || steps <= 0) return best;
      const run = await execute(subject, chooser);
      steps -= run.moves;
      if (run.failure?.code === failed.failure?.code && isSimpler(run, best)) best = run;
    }
  }
  return best;
}

/** Each is made from the best run so far, so a pass goes on where it was after a success. */
function* candidates(best: () => Run): Iterable<Chooser> {
  const indexes = (): number[] => indexesOf(best());
  if (indexes().length > 0) yield byIndexes([]);

  // Putting a step off also puts off all that it would have led to: that task drops out of the trace.
  for (const [start, end] of chunks(() => keysOf(best()).length))
    yield byKeys(keysOf(best()).toSpliced(start, end - start));

  for (const [start, end] of chunks(() => indexes().length)) {
    if (indexes().slice(start, end).some(Boolean)) yield byIndexes(indexes().fill(0, start, end));
    yield byIndexes(indexes().toSpliced(start, end - start));
  }

  // A step that is taken sooner may bring the failure sooner, or leave the rest in their natural order.
  for (let from = keysOf(best()).length - 1; from > 0; from--) {
    for (let distance = 1; distance < 2 * from; distance *= 2) {
      const keys = keysOf(best());
      keys.splice(Math.max(0, from - distance), 0, ...keys.splice(from, 1));
      yield byKeys(keys);
    }
  }

  for (let position = 0; position < indexes().length; position++) {
    for (let index = 1; index < (indexes()[position] ?? 0); index++) yield byIndexes(indexes().with(position, index));
  }
}

/** Halves, quarters and so on, each size from the end backwards. */
function* chunks(length: () => number): Iterable<[number, number]> {
  for (let size = length(); size > 1 || size === length(); ) {
    size = Math.ceil(size / 2);
    for (let end = length(); end > 0; end -= size) if (end <= length()) yield [Math.max(0, end - size), end];
    if (size <= 1) return;
  }
}

/** Without the zeros at the end, which are what `byIndexes` goes on with. */
function indexesOf({ decisions }: Run): number[] {
  return decisions.slice(0, decisions.findLastIndex(({ index }) => index > 0) + 1).map(({ index }) => index);
}

/** A step that was rushed or joined stands twice, so that without the first it still keeps its place. */
function keysOf({ decisions, asked, failure }: Run): number[] {
  // A livelock has no end to bring nearer.
  const length = failure?.code === "LIVELOCK" ? decisions.findLastIndex(({ index }) => index > 0) + 1 : asked;
  return decisions.slice(0, length).flatMap(({ option, count, index }) => {
    if (option.kind === "rush") return [option.key, option.body.key];
    if (option.kind === "join") return [option.key, option.pause.key];
    return option.kind === "settle" || (isFine(option) && index === 0) || count === 1 ? [] : [option.key];
  });
}

/** Takes the option whose key comes first in the list, or else the first option. */
export function byKeys(keys: readonly number[]): Chooser {
  const places = new Map(keys.map((key, place) => [key, place]));
  return (options) => {
    const placeOf = (index: number): number => places.get(options[index]!.key) ?? Infinity;
    return options.reduce((best, _, index) => (placeOf(index) < placeOf(best) ? index : best), 0);
  };
}

function isSimpler(run: Run, other: Run): boolean {
  const [mine, theirs] = [costs(run), costs(other)];
  return (mine.map((cost, rank) => cost - theirs[rank]!).find(Boolean) ?? 0) < 0;
}

function costs({ decisions, moves, steps, failure }: Run): number[] {
  const departures = decisions.filter(({ index }) => index > 0);
  // All livelocks are as long as the limit.
  const ends = failure?.code !== "LIVELOCK";
  return [
    ends ? decisions.filter(({ option }) => option.kind === "timer" && option.timeoutOf).length : 0,
    ends ? steps : 0,
    departures.filter(({ option }) => option.kind === "fault").length,
    departures.filter(({ option }) => option.kind === "rush" || isFine(option)).length,
    departures.length,
    departures.reduce((sum, { index }) => sum + index, 0),
    moves,
  ];
}
