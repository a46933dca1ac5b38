// `node:timers/promises` in virtual time.
import type { World } from "../run/world.ts";
import { Handle } from "./timers.ts";

interface TimerOptions {
  signal?: AbortSignal;
  ref?: boolean;
}

function abortError(signal: AbortSignal): Error {
  const error = new Error("The operation was aborted", { cause: signal.reason });
  return Object.assign(error, { name: "AbortError", code: "ABORT_ERR" });
}

export function wait(
  world: World,
  repeat: "timeout" | "immediate",
  delay: unknown,
  value: unknown,
  options: unknown,
): Promise<unknown> {
  const { signal, ref = true } = (options ?? {}) as TimerOptions;
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal);
    const abort = (): void => {
      handle.close();
      reject(abortError(signal!));
    };
    const handle = new Handle(world, repeat, delay, () => {
      signal?.removeEventListener("abort", abort);
      resolve(value);
    });
    if (!ref) handle.unref();
    signal?.addEventListener("abort", abort, { once: true });
  });
}

/** A beat that comes while the reader is busy is kept for it. */
export async function* beats(world: World, delay: unknown, value: unknown, options: unknown): AsyncGenerator<unknown> {
  const { signal, ref = true } = (options ?? {}) as TimerOptions;
  let unread = 0;
  let wake = (): void => {};
  const handle = new Handle(world, "interval", delay, () => {
    unread++;
    wake();
  });
  const abort = (): void => {
    handle.close();
    wake();
  };
  if (!ref) handle.unref();
  signal?.addEventListener("abort", abort, { once: true });
  try {
    for (;;) {
      for (; unread > 0; unread--) yield value;
      if (signal?.aborted) throw abortError(signal);
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  } finally {
    handle.close();
    signal?.removeEventListener("abort", abort);
  }
}
