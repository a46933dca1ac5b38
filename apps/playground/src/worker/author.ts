// Whose code is running. The engine knows that only until a body's first `await`, so each `await` of a program is
// compiled to `resume(author(), await …)`, which carries the body across it.
import type { Job } from "@chymyst/core";

let current: { readonly job: Job | undefined } | undefined;

/** The job on whose behalf code is running now, if any. It may have ended. */
export function author(): Job | undefined {
  return current?.job;
}

/** Makes the job the author for the rest of this microtask, and passes the value through. */
export function resume<T>(job: Job | undefined, value?: T): T | undefined {
  const turn = { job };
  current = turn;
  if (job) {
    queueMicrotask(() => {
      if (current === turn) current = undefined;
    });
  }
  return value;
}
