import { ChymystError } from "@chymyst/core";
import type { ResourcePoolOptions } from "./types.ts";

export function checkPlan<T>(options: ResourcePoolOptions<T>): ResourcePoolOptions<T> {
  const check = (good: boolean, what: string, value: unknown, wanted: string): void => {
    if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const { create, destroy, validate, max, idleTimeout = 0, hookTimeout = 0 } = options ?? {};
  check(typeof create === "function", "create", create, "a function");
  check(typeof destroy === "function", "destroy", destroy, "a function");
  check(validate === undefined || typeof validate === "function", "validate", validate, "a function, or nothing");
  check((Number.isSafeInteger(max) && max >= 1) || max === Infinity, "max", max, "a whole number from 1");
  check(typeof idleTimeout === "number" && idleTimeout >= 0, "idleTimeout", idleTimeout, "milliseconds, from 0");
  check(typeof hookTimeout === "number" && hookTimeout >= 0, "hookTimeout", hookTimeout, "milliseconds, from 0");
  const known = ["create", "destroy", "validate", "max", "idleTimeout", "hookTimeout", "name"];
  const cure = `only ${known.join(", ")}; { timeout, signal } goes to run() or acquire()`;
  for (const option in options) check(known.includes(option), "An option of resourcePool()", option, cure);
  return options;
}
