/// <reference lib="esnext.disposable" />
import { b, type Call, ChymystError, go, inlinePool, m, site, type WaitOptions } from "@chymyst/core";

/**
 * Shares out `size` permits, strictly first come, first served: nobody passes a caller that needs more than are free.
 *
 *     free(n) + acquire(w)        → free(n − w), reply; or, if w > n, short(n, acquire)
 *     short(n, call) + release(w) → the same, with n + w
 *     free(n) + release(w)        → free(n + w)
 *     spent + release(w)          → free(w), where spent stands for free(0)
 *
 * A caller that takes every permit keeps `free` out of the soup, and ends with free(size).
 * So a mutex needs only the first reaction.
 */
export function semaphore(size: number): Semaphore {
  if (size !== Infinity) checkPermits("size", size, Infinity);
  const free = m<number>("free");
  const spent = m("spent");
  const short = m<{ permits: number; call: Call<number, void> }>("short");
  const acquire = b<number, void>("acquire");
  const release = m<number>("release");

  const gate = site(
    { name: "semaphore", pool: inlinePool },
    go([free, acquire], (permits, call) => {
      if (call.value > permits) {
        call.defer();
        call.onLeave(() => release(0)); // so that those behind it are not stuck
      }
      serve(permits, call);
    }),
    go([short, release], ({ permits, call }, weight) => serve(permits + weight, call)),
    go([free, release], (permits, weight) => free(permits + weight)),
    go([spent, release], (_spent, weight) => free(weight)),
  );
  free(size);

  function serve(permits: number, call: Call<number, void>): void {
    if (call.value > permits && call.waiting) short({ permits, call });
    else if (!call.reply()) free(permits);
    else if (call.value < permits) free(permits - call.value);
    else if (call.value < size) spent();
  }

  function giveBack(weight: number): void {
    if (weight < size) release(weight);
    else free(size);
  }

  function weightOf(options: AcquireOptions | undefined): number {
    return options?.weight === undefined ? 1 : checkPermits("weight", options.weight, size);
  }

  function releaseOnce(weight: number): Release {
    let held = true;
    const once = (): void => {
      if (!held) return;
      held = false;
      giveBack(weight);
    };
    return Object.assign(once, { [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: once }) as never;
  }

  return {
    async acquire(options) {
      const weight = weightOf(options);
      await acquire(weight, options);
      return releaseOnce(weight);
    },
    async run<T>(task: () => T, options?: AcquireOptions): Promise<Awaited<T>> {
      if (typeof task !== "function") throw new ChymystError("BAD_ARGUMENT", "run() got no task. Pass a function.");
      const weight = weightOf(options);
      await acquire(weight, options);
      try {
        return await task();
      } finally {
        giveBack(weight);
      }
    },
    tryAcquire(options = {}) {
      if (typeof options !== "object") {
        throw new ChymystError("BAD_ARGUMENT", `tryAcquire() got ${String(options)}. Pass { weight }, or nothing.`);
      }
      const weight = weightOf(options);
      const [permits = 0] = gate.soup(free);
      if (permits < weight) return undefined;
      // `free` is in the soup only if nobody is waiting, so this call consumes it here and now.
      void acquire(weight);
      return releaseOnce(weight);
    },
  };
}

/** Lets one caller in at a time, first come, first served. */
export function mutex(): Semaphore {
  return semaphore(1);
}

export interface Semaphore {
  /** Waits for permits, and resolves to the way to give them back. */
  acquire(options?: AcquireOptions): Promise<Release>;
  /** Waits for permits, and holds them until the task has ended. The options limit the wait, not the task. */
  run<T>(task: () => T, options?: AcquireOptions): Promise<Awaited<T>>;
  /** Takes permits only if they are free and nobody is waiting. */
  tryAcquire(options?: Pick<AcquireOptions, "weight">): Release | undefined;
}

export interface AcquireOptions extends WaitOptions {
  /** How many permits to take at once. Default: 1. */
  weight?: number | undefined;
}

/** Gives the permits back, when called or at the end of a `using` block. Only the first time counts. */
export interface Release extends Disposable {
  (): void;
}

function checkPermits(what: string, count: number, most: number): number {
  if (Number.isSafeInteger(count) && count >= 1 && count <= most) return count;
  const cure = `Pass a whole number from 1${most < Infinity ? ` to ${most}` : ""}.`;
  throw new ChymystError("BAD_ARGUMENT", `${what} is ${String(count)} (${typeof count}). ${cure}`);
}
