// Chemical notation, for messages and `toString`.
import type { InputDescription } from "./declare/pattern.ts";

const LONGEST = 60;

/** Any value as one short line. It never throws. */
export function show(value: unknown): string {
  let text: string;
  try {
    if (typeof value === "function") text = value.name || "function";
    else if (typeof value === "string" || (typeof value === "object" && !(value instanceof Error))) {
      text = JSON.stringify(value);
    } else text = String(value).replace(/\s+/g, " ");
    return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
  } catch {
    return "{…}";
  }
}

/** `job`, `job(1)`, `job(where isBig, by owner) × 3`. */
export function showInput({ molecule, constants, tests, key, count, batch }: InputDescription): string {
  const conditions = [
    ...constants.map(show),
    ...tests.map((test) => `where ${test.name || "…"}`),
    ...(key ? [`by ${key.name || "…"}`] : []),
  ].join(", ");
  return molecule.name + (conditions && `(${conditions})`) + (batch ? ` × ${count}` : "");
}

const SHOWN = 10;

/** The terms for one molecule's waiting values: `job(1)`, `job(2)`, or `token × 3`. */
export function showSoup(name: string, values: readonly unknown[]): string[] {
  if (values.length > 1 && values.every((value) => value === undefined)) return [`${name} × ${values.length}`];
  const terms = values.slice(0, SHOWN).map((value) => (value === undefined ? name : `${name}(${show(value)})`));
  return values.length > SHOWN ? [...terms, `${name}(…) × ${values.length - SHOWN}`] : terms;
}
