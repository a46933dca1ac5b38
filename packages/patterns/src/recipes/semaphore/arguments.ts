import { ChymystError } from "@chymyst/core";
import type { AcquireOptions, Claim, Permits } from "./types.ts";

/** What a caller asks for if it gives no weight or priority. */
export const PLAIN: Claim = { weight: 1, priority: 0 };

export function claimOf(options: AcquireOptions | undefined, { size }: Permits): Claim {
  const { weight = 1, priority = 0 } = options ?? PLAIN;
  if (!(Number.isSafeInteger(weight) && weight >= 1 && weight <= size)) throw badWeight(weight, size);
  if (!Number.isFinite(priority)) throw badArgument(`priority is ${shown(priority)}. Pass a finite number.`);
  return weight === 1 && priority === 0 ? PLAIN : { weight, priority };
}

export function checkSize(size: number): number {
  if ((Number.isSafeInteger(size) && size >= 1) || size === Infinity) return size;
  throw badArgument(`size is ${shown(size)}. Pass a whole number from 1, or Infinity.`);
}

export function badWeight(weight: number, size: number): ChymystError {
  return badArgument(`weight is ${shown(weight)}. Pass a whole number from 1${size < Infinity ? ` to ${size}` : ""}.`);
}

export function badArgument(message: string): ChymystError {
  return new ChymystError("BAD_ARGUMENT", message);
}

export function shown(value: unknown): string {
  return `${String(value)} (${typeof value})`;
}
