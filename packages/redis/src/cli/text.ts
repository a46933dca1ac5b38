// Users' names and values as text for people.
import { inspect } from "node:util";

/** Escapes what would steer a terminal, break a line, or turn the direction of the text. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, (unit) =>
    unit === "\n" ? "\\n" : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const showCount = (count: number): string => count.toLocaleString("en");

export const plural = (count: number, thing: string): string => `${showCount(count)} ${thing}${count === 1 ? "" : "s"}`;

export const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };

/** `3d 4h`, `12m 5s`, `0s`. */
export function showAge(ms: number): string {
  const units = Object.entries(UNITS);
  const first = units.findIndex(([unit, size]) => ms >= size || unit === "s");
  return units
    .slice(first, first + 2)
    .map(([unit, size], index) => `${Math.floor((index ? ms % units[first]![1] : ms) / size)}${unit}`)
    .join(" ");
}

export function shorten(text: string, room: number): string {
  return text.length > room ? `${text.slice(0, room - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

/** As Node would print it, in at most `room` characters. */
export function showValue(value: unknown, room: number, breakLength = Infinity): string {
  const limits = { depth: 100, maxArrayLength: room, maxStringLength: room };
  return shorten(inspect(value, { ...limits, breakLength, compact: breakLength === Infinity ? true : 3 }), room);
}

/** A line for what was thrown, and one for each of its causes. */
export function showCauses(thrown: unknown, room: number): string[] {
  if (!(thrown instanceof Error)) return [showValue(thrown, room)];
  const { name, message, cause, errors, ...rest } = thrown as Error & { errors?: unknown };
  const fields = Object.keys(rest).length > 0 ? ` ${showValue(rest, room)}` : "";
  const causes = [...(cause === undefined ? [] : [cause]), ...(Array.isArray(errors) ? errors : [])];
  return [shorten(`${name}: ${message}${fields}`, room), ...causes.flatMap((one) => showCauses(one, room))];
}

/** Columns of which the first `words` are aligned left, and the rest, being numbers, right. */
export function showTable(rows: readonly (readonly string[])[], words: number): string {
  const cells = rows.map((row) => row.map(visible));
  const widths = cells[0]!.map((_, column) => cells.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  const pad = (cell: string, column: number): string => cell[column < words ? "padEnd" : "padStart"](widths[column]!);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** One line of JSON, in which what JSON lacks is spelled out. */
export function showJson(value: unknown): string {
  const spell = (_: string, one: unknown): unknown => {
    if (typeof one === "bigint" || one instanceof RegExp) return String(one);
    if (one instanceof Map || one instanceof Set) return [...one];
    if (!(one instanceof Error)) return one;
    const { name, message, stack, cause, errors, ...rest } = one as Error & { errors?: unknown };
    return { name, message, ...rest, stack, cause, errors };
  };
  // Those characters can only be in strings, where their escapes are JSON too.
  return visible(JSON.stringify(value, spell));
}
