import type { ReactionError } from "../api/errors.ts";

const KEPT = 100;
let log: readonly ReactionError[] = [];

/** The last 100 failures that reached neither a caller nor an `onError`, oldest first. */
export function errorLog(): readonly ReactionError[] {
  return [...log];
}

/** Empties `errorLog()`. */
export function clearErrorLog(): void {
  log = [];
}

/** What a site does with a failure when it has no `onError`: prints it and keeps it in `errorLog()`. */
export function logError(error: ReactionError): void {
  log = [...log.slice(1 - KEPT), error];
  console.error(error);
}
