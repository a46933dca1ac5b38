import { ChymystError } from "@chymyst/core";

export interface MapConcurrentOptions {
  /** The most items that have been read, but whose results have not been taken. */
  concurrency: number;
  /** False gives each result as soon as it is there. Default: true, the order of the source. */
  ordered?: boolean | undefined;
  /** Stops everything. The reader gets its reason. */
  signal?: AbortSignal | undefined;
  /** Shows in errors and traces. */
  name?: string | undefined;
}

/** The promises of a collection are already under way, and one may reject before its turn to be awaited. */
export function overlook(source: unknown): void {
  if (!Array.isArray(source) && !(source instanceof Set)) return;
  for (const item of source) if (item instanceof Promise) item.catch(() => {});
}

export function checkPlan(source: unknown, map: unknown, options: MapConcurrentOptions): void {
  const check = (good: boolean, what: string, value: unknown, wanted: string): void => {
    if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const { concurrency, ordered = true, signal } = { ...options };
  const isBounded = Number.isSafeInteger(concurrency) && concurrency >= 1;
  check(Symbol.iterator in Object(source) || Symbol.asyncIterator in Object(source), "source", source, "an iterable");
  check(typeof map === "function", "map", map, "a function");
  check(isBounded || concurrency === Infinity, "concurrency", concurrency, "a whole number from 1");
  check(typeof ordered === "boolean", "ordered", ordered, "true or false");
  check(signal === undefined || "aborted" in Object(signal), "signal", signal, "an AbortSignal");
  const known = ["concurrency", "ordered", "signal", "name"];
  const cure = `only ${known.join(", ")}; for a timeout, the signal can be AbortSignal.timeout(ms)`;
  for (const option in options) check(known.includes(option), "An option of mapConcurrent()", option, cure);
}
