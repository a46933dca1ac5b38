// The errors that a queue makes, and how it stores those of handlers.
import { ChymystError } from "@chymyst/core";
import type { Queue } from "./molecules.ts";

export function cancellation({ name }: Queue, id: string): Error {
  return new ChymystError("CANCELLED", `Job "${id}" of "${name}" was cancelled. Add it again to run it.`);
}

/** Emits an error as it is; or, where the site cannot store that, a plain one like it; or failing that, its start. */
export function storing(error: unknown, emit: (error: unknown) => void): void {
  try {
    emit(error);
  } catch {
    try {
      emit(likenessOf(error, 3));
    } catch {
      emit(show(error).slice(0, 100));
    }
  }
}

function likenessOf(error: unknown, causes: number): Error {
  const { name = "Error", message = error, stack = "", code, cause } = Object(error);
  const text = (value: unknown): string => show(value).slice(0, 4000);
  const isSmall = ([, value]: [string, unknown]): boolean =>
    typeof value === "string" ? value.length <= 1000 : typeof value === "number" || typeof value === "boolean";
  const fields = Object.entries({ code, ...(typeof error === "object" && error) }).filter(isSmall);
  const likeness = new Error(text(message), cause && causes > 0 ? { cause: likenessOf(cause, causes - 1) } : {});
  return Object.assign(likeness, Object.fromEntries(fields.slice(0, 20)), { name: text(name), stack: text(stack) });
}

export function check(good: unknown, what: string, value: unknown, wanted: string): void {
  if (!good)
    throw new ChymystError(
      "BAD_ARGUMENT",
      `${what} is ${show(value).slice(0, 100)} (${typeof value}). Pass ${wanted}.`,
    );
}

function show(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "an object";
  }
}
