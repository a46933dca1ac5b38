// The engine changes the soup in steps that users' code must not see half done. What a step causes is queued here,
// and `settle` runs it when the step is whole: first listeners, then inline bodies. An emit from one of those only adds
// to the queues, which keeps the stack flat (rule 5).
import { Queue } from "@chymyst/multiset";
import { detached } from "../base/extensions.ts";
import { RunQueue } from "./run-queue.ts";

/** Calls of listeners. None may throw. */
export const notices = new Queue<() => void>();
export const inlineRuns = new RunQueue();
let telling = false;
let running = false;

export function settle(): void {
  if (notices.size > 0 && telling === false) detached(tellAll);
  if (inlineRuns.first !== undefined && running === false && telling === false) detached(runAll);
}

function tellAll(): void {
  telling = true;
  try {
    while (notices.size > 0) notices.shift()!();
  } finally {
    telling = false;
  }
}

function runAll(): void {
  running = true;
  try {
    while (inlineRuns.first !== undefined) inlineRuns.shift().run();
  } finally {
    running = false;
  }
}
