// Which body is running, even after an `await`, so that its emits can be committed with it.
import { AsyncLocalStorage } from "node:async_hooks";
import { ChymystError } from "@chymyst/core";
import { extend } from "@chymyst/core/seams";
import type { Attempt } from "./attempt.ts";

const storage = new AsyncLocalStorage<Attempt | undefined>();
let users = 0;
let retract: (() => void) | undefined;

/** Following async context slows every `await` of the process, so it stops with the last site that runs bodies. */
export function useContext(): () => void {
  if (users++ === 0) retract = extend({ detach: outside });
  return () => {
    if (--users > 0) return;
    retract!();
    storage.disable();
  };
}

export function inside<T>(attempt: Attempt, body: () => T): T {
  return storage.run(attempt, body);
}

/** Runs code that is no part of the body that happened to set it off. */
export function outside(run: () => void): void {
  if (storage.getStore()) storage.run(undefined, run);
  else run();
}

/** The running attempt of a body of the site. What a body leaves behind when it ends is not part of it. */
export function attemptAt(site: object): Attempt | undefined {
  const attempt = storage.getStore();
  return attempt?.running && attempt.site === site ? attempt : undefined;
}

/**
 * The id of the match whose body is running, to use as an idempotency key. It is the same in every attempt, in every
 * process and after a replay, and no other match has it.
 */
export function matchId(): string {
  const attempt = storage.getStore();
  if (attempt?.running) return attempt.match.id;
  throw new ChymystError("OUTSIDE_BODY", "matchId() was called outside any body of a Redis site. Call it inside one.");
}
