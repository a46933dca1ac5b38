import { ChymystError, type Site } from "@chymyst/core";
import { show } from "@chymyst/core/seams";

export function checkArgument(good: unknown, what: string, value: unknown, wanted: string): asserts good {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${show(value)}. Pass ${wanted}.`);
}

export function checkOptions(options: unknown, owner: string, known: readonly string[]): void {
  const isObject = typeof options === "object" && options && !Array.isArray(options);
  checkArgument(isObject, `What ${owner} got for options`, options, "an object");
  for (const name in options) {
    if (!known.includes(name)) checkArgument(false, `An option of ${owner}`, name, `only ${known.join(", ")}`);
  }
}

export function checkCount(value: number, what: string): void {
  checkArgument(Number.isSafeInteger(value) && value > 0, what, value, "a whole number from 1");
}

export function checkSite(site: Site): void {
  checkArgument(typeof site?.subscribe === "function", "The site", site, "what site() returned");
}

export function checkFlag(value: boolean, what: string): void {
  checkArgument(typeof value === "boolean", what, value, "true or false");
}
