// One listener for each signal, however many calls share it, so that they all leave in one step (rule 6).
import { FifoBag } from "@chymyst/multiset";
import { settle } from "./settle.ts";

type Leave = (reason: unknown) => void;

const watchers = new WeakMap<AbortSignal, FifoBag<Leave>>();

/** Calls `leave` when the signal aborts. Returns the way to stop watching, which `leave` must call too. */
export function watch(signal: AbortSignal, leave: Leave): () => void {
  const bag = watchers.get(signal) ?? new FifoBag();
  if (bag.size === 0) {
    watchers.set(signal, bag);
    signal.addEventListener("abort", onAbort);
  }
  const entry = bag.add(leave);
  return () => {
    bag.delete(entry);
    if (bag.size === 0) signal.removeEventListener("abort", onAbort);
  };
}

/** Makes all of an aborted signal's calls leave. The caller must `settle()` afterwards. */
export function abandon(signal: AbortSignal): void {
  for (const leave of watchers.get(signal)!) leave(signal.reason);
}

function onAbort(this: AbortSignal): void {
  abandon(this);
  settle();
}
