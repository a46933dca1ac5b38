// Where the conditions of a site put a value.
import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { keyText, rankText } from "../format/records.ts";
import type { Lane, Species } from "./plan.ts";

/** A hundred years. Any longer delay is for ever, so that every due time has sixteen digits. */
export const LONGEST_DELAY_MS = 3_155_760_000_000;

/** What a copy has in one lane. */
export interface Spot {
  readonly lane: Lane;
  /** As text. Empty if the lane has no `by`. */
  readonly key: string;
  /** In milliseconds, from 0. */
  readonly delay: number;
  readonly rank: number | undefined;
}

export type OnLaneThrow = (lane: Lane, error: unknown) => void;
type Question = (value: unknown) => unknown;

const THREW = Symbol("threw");

/** The lanes that a value passes. A function that throws counts as false. Each is asked once, however many lanes have it. */
export function spotsOf(species: Species, value: unknown, onThrow: OnLaneThrow): Spot[] {
  const answers = new Map<Question, unknown>();
  const ask = (question: Question, lane: Lane, what?: string): unknown => {
    if (!answers.has(question)) answers.set(question, answerTo(question, value, lane, onThrow, what));
    return answers.get(question);
  };
  const spots: Spot[] = [];
  for (const lane of species.lanes) {
    const { constants, tests } = lane;
    if (constants.length > 0 && !constants.includes(value)) continue;
    if (!tests.every((test) => ask(test, lane) && answers.get(test) !== THREW)) continue;
    const key = lane.key && ask(lane.key, lane);
    if (key === THREW) continue;
    const delay = typeof lane.delay === "function" ? ask(lane.delay, lane, "delay") : (lane.delay ?? 0);
    if (!isNumber(delay)) continue;
    const rank = lane.rank && ask(lane.rank, lane, "rank");
    if (lane.rank && !isNumber(rank)) continue;
    const text = lane.key ? keyText(key, species.molecule.name) : "";
    spots.push({ lane, key: text, delay: Math.max(0, delay), rank: rank as number | undefined });
  }
  return spots;
}

/** The third line of a record, in parts. */
export function placesOf(species: Species, value: unknown, onThrow: OnLaneThrow): string[] {
  const { base, lanes } = species;
  const places = [`${base} `];
  if (lanes.length === 1 && lanes[0]!.id === base) return places;
  for (const { lane, key, delay, rank } of spotsOf(species, value, onThrow)) {
    if (lane.id === base || delay > LONGEST_DELAY_MS) continue;
    const ranked = rank === undefined ? "" : `:${rankText(rank)}`;
    const timed = delay > 0 ? `@${Math.ceil(1000 * delay)}` : "";
    places.push(`${lane.tally ? "=" : ""}${lane.id}${ranked}${timed} ${key}`);
  }
  return places;
}

function isNumber(answer: unknown): answer is number {
  return typeof answer === "number" && !Number.isNaN(answer);
}

/** With `what`, the answer must be a number. */
function answerTo(question: Question, value: unknown, lane: Lane, onThrow: OnLaneThrow, what?: string): unknown {
  try {
    const answer = question(value);
    if (!what || isNumber(answer)) return answer;
    throw new ChymystError("BAD_ARGUMENT", `A ${what} is ${show(answer)}. Return a number.`);
  } catch (error) {
    onThrow(lane, error);
    return THREW;
  }
}
