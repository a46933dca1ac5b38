import { ChymystError } from "../api/errors.ts";
import type { CurrentMatch } from "../api/reaction.ts";
import { now } from "../base/now.ts";

/** The match that `runAs` has given, and the local body, if any, that was on the stack then. */
let given: { readonly match: CurrentMatch; readonly under: unknown } | undefined;

/** A local match is never taken away. Its signal costs more than a small body, so it is made only if it is wanted. */
class LocalMatch implements CurrentMatch {
  readonly attempt: number;
  #signal: AbortSignal | undefined;

  constructor(attempt: number) {
    this.attempt = attempt;
  }

  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal;
    return this.#signal;
  }
}

/** The attempt and the signal of the body that calls it, which must do so before its first `await`. */
export function currentMatch(): CurrentMatch {
  const { running } = now;
  if (given && given.under === running) return given.match;
  if (running) return new LocalMatch(running.attempt);
  // A worker thread has a core of its own, to which the pool lends the match of the body that it runs.
  const lent = (globalThis as Record<symbol, (() => CurrentMatch) | undefined>)[Symbol.for("@chymyst/core.match")];
  if (lent) return lent();
  throw new ChymystError("BAD_ARGUMENT", "currentMatch() has no match. Call it in a body, before the first await.");
}

/** For a site of another kind: calls `body`, in which `currentMatch()` gives `match`. */
export function runAs<T>(match: CurrentMatch, body: () => T): T {
  const outer = given;
  given = { match, under: now.running };
  try {
    return body();
  } finally {
    given = outer;
  }
}
