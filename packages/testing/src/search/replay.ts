// A schedule as text: `1:ORDER:TIMERS:MAX_STEPS:CHOICES:RUSHES:CHECK`. People keep these in their tests, so a change to
// this format, to the order of options or to their keys needs a new first number, with the old one still read.
import { checkArgument } from "../arguments.ts";
import { type Freedom, freedomOf, type ScheduleOptions } from "../freedom.ts";
import { type Chooser, type Decision, mix, type Option } from "../run/choice.ts";
import type { Run } from "../run/execution.ts";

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

/** The choices of whether to rush stand apart. They are nearly all 0, and would break up the stretches of the others. */
export function writeReplay({ order, timers, maxSteps }: Freedom, { decisions }: Run): string {
  const choices = pack(decisions.filter(({ option }) => !isAboutRushing(option)));
  const rushes = pack(decisions.filter(({ option }) => isAboutRushing(option)));
  return [1, order, timers, maxSteps, choices, rushes, fingerprint(decisions)].join(":");
}

const STRETCH = "\\d+(?:x[1-9]\\d*)?";
const LIST = `((?:${STRETCH}(?:-${STRETCH})*)?)`;
const FORMAT = `^1:(oldest|any):(anytime|idle):(\\d+):${LIST}:${LIST}:([0-9a-z]+)$`;

export function readReplay(text: string): Replay {
  const parts = typeof text === "string" && text.match(FORMAT);
  checkArgument(parts, "replay", text, "the `replay` of an error from explore(), whole");
  const [, order, timers, maxSteps, choiceList, rushList, check] = parts;
  const [choices, rushes] = [unpack(choiceList!), unpack(rushList!)];
  const total = [...choices, ...rushes].reduce((sum, { length }) => sum + length, 0);
  const [nextChoice, nextRush] = [spread(choices), spread(rushes)];
  return {
    freedom: freedomOf({ order, timers, maxSteps: Number(maxSteps) } as ScheduleOptions),
    chooser(options) {
      const index = (isAboutRushing(options[0]!) ? nextRush : nextChoice).next().value ?? 0;
      return index < options.length ? index : 0;
    },
    isFollowedBy: ({ decisions }) => decisions.length >= total && fingerprint(decisions.slice(0, total)) === check,
  };
}

export function fingerprint(decisions: readonly Decision[]): string {
  return (decisions.reduce((hash, { count, option }) => mix(mix(hash, count), option.key), 0) >>> 0).toString(36);
}

function isAboutRushing({ kind }: Option): boolean {
  return kind === "settle" || kind === "rush";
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
