// One listener for each signal, however many calls share it, so that they all leave in one step (rule 6).
import { settle } from "./settle.ts";

export interface Leaver {
  leave(reason: unknown): void;
}

const watchers = new WeakMap<AbortSignal, Set<Leaver>>();

/** Makes it leave when the signal aborts. It must `unwatch` then, too. */
export function watch(signal: AbortSignal, leaver: Leaver): void {
  const all = watchers.get(signal) ?? new Set();
  if (all.size === 0) {
    watchers.set(signal, all);
    signal.addEventListener("abort", onAbort);
  }
  all.add(leaver);
}

export function unwatch(signal: AbortSignal, leaver: Leaver): void {
  const all = watchers.get(signal)!;
  all.delete(leaver);
  if (all.size === 0) signal.removeEventListener("abort", onAbort);
}

/** Makes all of an aborted signal's calls leave. The caller must `settle()` afterwards. */
export function abandon(signal: AbortSignal): void {
  for (const leaver of watchers.get(signal)!) leaver.leave(signal.reason);
}

function onAbort(this: AbortSignal): void {
  abandon(this);
  settle();
}
