// Chemical notation, for messages and `toString`.
import type { InputDescription } from "../api/input.ts";
import { show } from "../base/show.ts";
import { formsOf } from "./pattern.ts";

/** `job`, `job(1)`, `job(where isBig, by owner) × 3`, `borrow(after(ticket, 50))`. */
export function showInput(input: InputDescription): string {
  const text = input.molecule.name + showConditions(input);
  return formsOf(input).reduce((text, { name, detail }) => `${name}(${text}${detail && `, ${detail}`})`, text);
}

/** What follows the molecule's name: `(where isBig, by owner) × 3`. */
export function showConditions({ constants, tests, key, count, batch, upTo }: InputDescription): string {
  const conditions = [
    ...constants.map(show),
    ...tests.map((test) => `where ${test.name || "…"}`),
    ...(key ? [`by ${key.name || "…"}`] : []),
  ].join(", ");
  return (conditions && `(${conditions})`) + (batch && !upTo ? ` × ${count}` : "");
}

const SHOWN = 10;

/** The terms for one molecule's waiting values: `job(1)`, `job(2)`, or `token × 3`. */
export function showSoup(name: string, values: readonly unknown[]): string[] {
  if (values.length > 1 && values.every((value) => value === undefined)) return [`${name} × ${values.length}`];
  const terms = values.slice(0, SHOWN).map((value) => (value === undefined ? name : `${name}(${show(value)})`));
  return values.length > SHOWN ? [...terms, `${name}(…) × ${values.length - SHOWN}`] : terms;
}
