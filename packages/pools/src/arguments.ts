import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";

export function badArgument(what: string, value: unknown, wanted: string): ChymystError {
  return new ChymystError("BAD_ARGUMENT", `${what} is ${show(value)}. Pass ${wanted}.`);
}

export function checkSize(size: number, owner: string): void {
  if (Math.floor(size) === size && size >= 1) return;
  throw badArgument(`The size of a ${owner}`, size, "a whole number from 1");
}

export function checkDuration(value: unknown, what: string): void {
  if (typeof value !== "number" || !(value >= 0)) throw badArgument(what, value, "milliseconds, from 0");
}

/** A misspelt option would otherwise be ignored. */
export function checkOptionNames(options: unknown, owner: string, known: readonly string[]): void {
  const wanted = `{ ${known.join(", ")} }`;
  if (Object.prototype.toString.call(options) !== "[object Object]") {
    throw badArgument(`What ${owner} got for options`, options, wanted);
  }
  const stranger = Object.keys(options as object).find((name) => !known.includes(name));
  if (stranger !== undefined) throw badArgument(`An option of ${owner}`, stranger, `only ${wanted}`);
}
