// A schedule as text: `2:ORDER:TIMERS:MAX_STEPS:FLAGS:CHOICES:OVERLAPS:CHECK`. The flags are `f` (fine), `g` (globals)
// and the number of a strict invariant. Format 1 has no flags, and is run as `Freedom.firstFormat` says.
//
// People keep these in their tests, so a change to this format, to the order of options or to their keys needs a new
// first number, with the old ones still read.
import { checkArgument } from "../arguments.ts";
import { type Freedom, freedomOf, type ScheduleOptions } from "../freedom.ts";
import { type Chooser, type Decision, mix, type Option } from "../run/choice.ts";
import type { Run } from "../run/run.ts";

export interface Replay {
  readonly freedom: Freedom;
  /** For one run. */
  readonly chooser: Chooser;
  /** Whether a run met the very choices that were recorded. */
  readonly isFollowedBy: (run: Run) => boolean;
}

/** Takes the options at these indexes, and the first where there is no such option or no index left. */
export function byIndexes(indexes: readonly number[]): Chooser {
  let next = 0;
  return (options) => {
    const index = indexes[next++] ?? 0;
    return index < options.length ? index : 0;
  };
}

/** The choices of whether to rush or join stand apart. They are nearly all 0, and would break up the stretches of the others. */
export function writeReplay(freedom: Freedom, { decisions }: Run): string {
  const { order, timers, maxSteps, fine, globals, strict = "", firstFormat } = freedom;
  const flags = firstFormat ? [] : [`${fine ? "f" : ""}${globals ? "g" : ""}${strict}`];
  const choices = pack(decisions.filter(({ option }) => !isAboutOverlap(option)));
  const overlaps = pack(decisions.filter(({ option }) => isAboutOverlap(option)));
  return [firstFormat ? 1 : 2, order, timers, maxSteps, ...flags, choices, overlaps, fingerprint(decisions)].join(":");
}

const STRETCH = "\\d+(?:x[1-9]\\d*)?";
const LIST = `((?:${STRETCH}(?:-${STRETCH})*)?)`;
const FORMAT = `^([12]):(oldest|any):(anytime|idle):(\\d+)(?::(f?g?)(\\d*))?:${LIST}:${LIST}:([0-9a-z]+)$`;

export function readReplay(text: string): Replay {
  const parts = typeof text === "string" && text.match(FORMAT);
  checkArgument(
    parts && (parts[1] === "1") === (parts[5] === undefined),
    "replay",
    text,
    "the `replay` of an error from explore(), whole",
  );
  const [, format, order, timers, maxSteps, flags = "", strict, choiceList, overlapList, check] = parts;
  const [choices, overlaps] = [unpack(choiceList!), unpack(overlapList!)];
  const total = [...choices, ...overlaps].reduce((sum, { length }) => sum + length, 0);
  const [nextChoice, nextOverlap] = [spread(choices), spread(overlaps)];
  return {
    freedom: {
      ...freedomOf({ order, timers, maxSteps: Number(maxSteps), globals: flags.includes("g") } as ScheduleOptions),
      fine: flags.includes("f"),
      strict: strict ? Number(strict) : undefined,
      firstFormat: format === "1",
    },
    chooser(options) {
      const index = (isAboutOverlap(options[0]!) ? nextOverlap : nextChoice).next().value ?? 0;
      return index < options.length ? index : 0;
    },
    isFollowedBy: ({ decisions }) => decisions.length >= total && fingerprint(decisions.slice(0, total)) === check,
  };
}

export function fingerprint(decisions: readonly Decision[]): string {
  return (decisions.reduce((hash, { count, option }) => mix(mix(hash, count), option.key), 0) >>> 0).toString(36);
}

function isAboutOverlap({ kind }: Option): boolean {
  return kind === "settle" || kind === "rush" || kind === "alone" || kind === "join";
}

/** The same index, so many times in a row. */
interface Stretch {
  readonly index: number;
  length: number;
}

/** `0x3-1` is 0, 0, 0, 1. */
function pack(decisions: readonly Decision[]): string {
  const stretches: Stretch[] = [];
  for (const { index } of decisions) {
    const last = stretches.at(-1);
    if (last?.index === index) last.length++;
    else stretches.push({ index, length: 1 });
  }
  return stretches.map(({ index, length }) => (length > 1 ? `${index}x${length}` : index)).join("-");
}

function unpack(list: string): Stretch[] {
  return (list ? list.split("-") : []).map((stretch) => {
    const [index, length = 1] = stretch.split("x").map(Number);
    return { index: index!, length };
  });
}

/** Lazy, since a mistyped length could be any number. */
function* spread(stretches: readonly Stretch[]): Generator<number, undefined> {
  for (const { index, length } of stretches) for (let left = length; left > 0; left--) yield index;
}
