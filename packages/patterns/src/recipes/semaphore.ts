import { b, go, inlinePool, m, site, tryEmit } from "@chymyst/core";
import { checkSize, PLAIN } from "./semaphore/arguments.ts";
import { lineOf } from "./semaphore/line.ts";
import { methodsOf } from "./semaphore/methods.ts";
import type { Door, Line, Permits, Semaphore, SemaphoreOptions } from "./semaphore/types.ts";

export type { AcquireOptions, Release, Semaphore, SemaphoreOptions } from "./semaphore/types.ts";

/**
 * Shares out `size` permits by priority, and then in order of arrival: nobody passes a caller that needs more than are free.
 *
 *     free(n) + acquire → reply, and free(n − 1) if that is any
 *     refer + acquire   → the call joins the line
 *     review            → a quiet for each idle, if nothing is held or wanted
 *     quiet + idle      → reply
 *
 * A holder ends by emitting one `free`, so the first reaction is a whole semaphore while its callers are alike.
 * The first weight, priority, pause or resize refers them all, for good, to the slower chemistry of `lineOf`.
 */
export function semaphore(size: number, options?: SemaphoreOptions): Semaphore;
export function semaphore(size: number): Semaphore; // as a callback of `map`
export function semaphore(size: number, options?: SemaphoreOptions): Semaphore {
  const { name = "semaphore" } = { ...options };
  const permits: Permits = { size: checkSize(size), held: 0, paused: false };
  const acquire = b(`${name}.acquire`);
  const free = m<number | void>(`${name}.release`);
  const idle = b(`${name}.idle`);
  const refer = m<Line>("a weight, priority, pause or resize");
  const review = m("review");
  const quiet = m("a moment with no holder or waiter");
  let line: Line | undefined;

  const gate = site(
    { name, pool: inlinePool },
    go([free, acquire], { name: "take a permit" }, (count, call) => {
      permits.held++;
      call.reply();
      if (count !== undefined && count > 1) free(count - 1);
    }),
    go([refer, acquire], { name: "wait in line for permits" }, (to, call) => {
      call.defer();
      to.join(call, PLAIN);
    }),
    go([review], () => {
      while (permits.held + waiting() === 0 && tryEmit(quiet));
    }),
    go([quiet, idle], { name: "become idle" }, (_quiet, call) => call.reply()),
  );
  free(size);

  function waiting(): number {
    const calls = gate.counts(acquire);
    return calls.waiting + calls.held + (line?.length() ?? 0);
  }

  function onEase(): void {
    if (permits.held <= 0 && gate.counts(idle).waiting > 0) review();
  }

  function theLine(): Line {
    if (line) return line;
    line = lineOf(name, permits, waiting, onEase);
    while (tryEmit(refer, line));
    return line;
  }

  const queue: Door = {
    enter: (_claim, options) => acquire(undefined, options),
    tryEnter: () => tryEmit(acquire) !== undefined,
    leave() {
      permits.held--;
      free();
      line?.advance();
      onEase();
    },
  };

  return methodsOf(permits, {
    queue,
    line: theLine,
    isReferred: () => line !== undefined,
    waiting,
    idle(options) {
      const reply = idle(undefined, options);
      review();
      return reply;
    },
  });
}

/** Lets one caller in at a time, by priority, and then in order of arrival. */
export function mutex(options?: SemaphoreOptions): Semaphore;
export function mutex(): Semaphore; // as a callback of `map`
export function mutex(options?: SemaphoreOptions): Semaphore {
  const { name = "mutex" } = { ...options };
  return semaphore(1, { name });
}
