// Choosing among dead letters.
import type { DeadLetter } from "../dead-letters.ts";
import { check } from "../options.ts";
import type { Visit } from "../visit.ts";
import { showCauses, showValue, UNITS } from "./text.ts";

const PAGE = 100;

export type Filter = (letter: DeadLetter) => boolean;

/** Undefined if none is given. */
export function filterOf(
  given: Partial<Record<"reaction" | "match" | "since" | "before", string>>,
): Filter | undefined {
  const { reaction, match, since, before } = given;
  const tests: Filter[] = [];
  if (reaction !== undefined) tests.push((letter) => letter.reaction === reaction);
  if (since !== undefined) {
    const from = timeOf(since, "--since");
    tests.push(({ failedAt }) => failedAt.getTime() >= from);
  }
  if (before !== undefined) {
    const to = timeOf(before, "--before");
    tests.push(({ failedAt }) => failedAt.getTime() < to);
  }
  if (match !== undefined) {
    // A variable that was not set must not choose every letter.
    check(match, "--match", match, "some text");
    const has = (text: string): boolean => text.toLowerCase().includes(match.toLowerCase());
    tests.push(({ error, inputs }) => showCauses(error, Infinity).some(has) || has(showValue(inputs, Infinity)));
  }
  return tests.length > 0 ? (letter) => tests.every((test) => test(letter)) : undefined;
}

function timeOf(given: string, option: string): number {
  const [, count, unit] = /^(\d+(?:\.\d+)?)([dhms])$/.exec(given) ?? [];
  if (unit) return Date.now() - Number(count) * UNITS[unit as keyof typeof UNITS];
  const time = /^\d{4}-\d\d-\d\d/.test(given) ? Date.parse(given) : Number.NaN;
  check(!Number.isNaN(time), option, given, "a span such as 15m, or a date such as 2026-01-31T12:00Z");
  return time;
}

/** Permits, signals and inputs that a letter does not keep have no value to show. */
export const valuesOf = ({ inputs }: DeadLetter): unknown[] => inputs.filter((input) => input !== undefined);

/** Oldest first, and read a page at a time. */
export async function* lettersOf(visit: Visit, after?: string): AsyncGenerator<DeadLetter> {
  for (;;) {
    const page = await visit.deadLetters({ limit: PAGE, after });
    yield* page;
    if (page.length < PAGE) return;
    after = page.at(-1)!.id;
  }
}
