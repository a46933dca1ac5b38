import { ChymystError } from "@chymyst/core";

export function checkBuffer(capacity: number, overflow: string): void {
  const refuse = (what: string, value: unknown, wanted: string): never => {
    throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(value)} (${typeof value}). Pass ${wanted}.`);
  };
  const least = overflow === "wait" ? 0 : 1;
  if (!["wait", "dropOldest", "dropNewest"].includes(overflow)) {
    refuse("overflow", overflow, '"wait", "dropOldest" or "dropNewest"');
  }
  if (!(Number.isSafeInteger(capacity) || capacity === Infinity) || capacity < least) {
    refuse("capacity", capacity, `a whole number from ${least}`);
  }
}
