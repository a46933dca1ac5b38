import { ChymystError, type WaitOptions } from "@chymyst/core";
import { realClock } from "@chymyst/core/seams";

type Stop = (reason: unknown) => void;

/** Any number of tasks may share a signal, which has one listener for them all. */
const stopsOf = new WeakMap<AbortSignal, Set<Stop>>();

function stopAll(this: AbortSignal): void {
  for (const stop of stopsOf.get(this)!) stop(this.reason);
}

/** Calls `stop` when the time is up or the signal aborts. Returns the way to call that off. */
export function setDeadline(name: string, { timeout = Infinity, signal }: WaitOptions, stop: Stop): () => void {
  const cancelTimer = realClock.after(timeout, () => {
    const error = new ChymystError("TIMEOUT", `"${name}" did not end within ${timeout} ms, and was stopped.`);
    error.name = "TimeoutError";
    stop(error);
  });
  if (!signal) return cancelTimer;
  const stops = stopsOf.get(signal) ?? new Set();
  stopsOf.set(signal, stops.add(stop));
  if (stops.size === 1) signal.addEventListener("abort", stopAll);
  return () => {
    cancelTimer();
    stops.delete(stop);
    if (stops.size === 0) signal.removeEventListener("abort", stopAll);
  };
}
