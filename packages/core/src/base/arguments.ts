// What the compiler checks for TypeScript users, checked for everyone.
import { ChymystError } from "../api/errors.ts";
import type { WaitOptions } from "../api/input.ts";
import type { Pool } from "../api/reaction.ts";
import { show } from "./show.ts";

export function checkArgument(good: unknown, what: string, value: unknown, wanted: string): asserts good {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${show(value)}. Pass ${wanted}.`);
}

/** For what the core makes. One that has the `mark` of its kind, and yet is not good, was made by another copy. */
export function checkOurs(good: unknown, what: string, value: unknown, wanted: string, mark: string): asserts good {
  const cure = "one of this copy: two copies of @chymyst/core are loaded, which `npm dedupe` may mend";
  if (!good) checkArgument(false, what, value, mark in Object(value) ? cure : wanted);
}

export function checkFunction(value: unknown, what: string): void {
  checkArgument(typeof value === "function", what, value, "a function");
}

/** For a guard, a `where` or a key. A promise would always pass as a condition, and never agree as a key. */
export function checkCondition(value: unknown, what: string): void {
  const isSync = typeof value === "function" && value.constructor.name !== "AsyncFunction";
  checkArgument(isSync, what, value, "a function that is not async");
}

export function checkDelay(value: unknown, what: string): void {
  checkArgument(typeof value === "number" && value >= 0, what, value, "milliseconds, from 0");
}

export function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) > 0;
}

export function checkOptions(options: unknown, owner: string, known: readonly string[]): void {
  const isObject = typeof options === "object" && options && !Array.isArray(options);
  if (!isObject) checkArgument(false, `What ${owner} got for options`, options, `{ ${known.join(", ")} }`);
  for (const name in options) {
    if (!known.includes(name)) checkArgument(false, `An option of ${owner}`, name, `only ${known.join(", ")}`);
  }
}

/** The options that sites and reactions share. */
export function checkPlacement({ name, pool }: { name?: string; pool?: Pool }): void {
  checkArgument(name === undefined || typeof name === "string", "name", name, "a string");
  checkArgument(pool === undefined || typeof pool?.submit === "function", "pool", pool, "an object with submit(job)");
}

/** Throws BAD_ARGUMENT for bad options of a wait, and the signal's reason if it has already aborted. */
export function checkWait(options: WaitOptions): void {
  // A bare signal has neither option, and would be ignored.
  const isObject = typeof options === "object" && options && !("aborted" in options);
  checkArgument(isObject, "What a call got for options", options, "{ timeout, signal }");
  // Other options may ride along, but a misspelt one of these would leave its call waiting for ever.
  for (const name in options) {
    const isMisspelt = name !== "timeout" && name !== "signal" && /timeout|signal/i.test(name);
    checkArgument(!isMisspelt, "An option of a call", name, "timeout or signal");
  }
  const { timeout = 0, signal } = options;
  checkDelay(timeout, "timeout");
  checkArgument(signal === undefined || signal?.addEventListener, "signal", signal, "an AbortSignal");
  if (signal?.aborted) throw signal.reason;
}
