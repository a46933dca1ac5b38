import { b, ChymystError, go, inlinePool, m, site, upTo, type WaitOptions } from "@chymyst/core";

/**
 * Lets any number of callers wait until `done` has been called `count` times.
 *
 *     remaining(n) + done            → remaining(n − 1), but never below 0
 *     remaining(0) + upTo(wait, all) → remaining(0), reply to each
 */
export function allDone(count: number, options?: { name?: string | undefined }): AllDone;
export function allDone(count: number): AllDone; // as a callback of `map`
export function allDone(count: number, options?: { name?: string | undefined }): AllDone {
  const { name = "allDone" } = { ...options };
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new ChymystError("BAD_ARGUMENT", `count is ${String(count)} (${typeof count}). Pass a whole number from 0.`);
  }
  const remaining = m.static(count, "work remaining");
  const done = m(`${name}.done`);
  const wait = b(`${name}.wait`);
  site(
    { name, pool: inlinePool },
    go([remaining, done], (n) => remaining(Math.max(n - 1, 0))),
    go([remaining.is(0), upTo(wait, Infinity)], { name: "finish" }, (_none, calls) => {
      for (const call of calls) call.reply();
      remaining(0);
    }),
  );
  return {
    done: () => done(),
    wait: (options) => wait(undefined, options),
    doneAndWait(options) {
      done();
      return wait(undefined, options);
    },
  };
}

export interface AllDone {
  /** Counts one piece of work as done. After the last, it does nothing. */
  done(): void;
  /** Resolves when all the work is done: at once, if it already is. */
  wait(options?: WaitOptions): Promise<void>;
  /** `done`, then `wait`. The work stays done even if the wait times out or aborts. */
  doneAndWait(options?: WaitOptions): Promise<void>;
}
