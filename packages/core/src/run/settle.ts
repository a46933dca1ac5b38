// The engine changes the soup in steps that users' code must not see half done. What a step causes is queued here,
// and `settle` runs it when the step is whole: first listeners, then inline bodies. An emit from one of those only adds
// to the queues, which keeps the stack flat (rule 5).
import { Queue } from "@chymyst/multiset";
import { detached } from "../base/extensions.ts";
import { type Task, TaskQueue } from "./task-queue.ts";

/** Calls of listeners. None may throw. */
export const notices = new Queue<() => void>();
export const inlineTasks = new TaskQueue();
const busy = { telling: false, running: false };

export function settle(): void {
  if (busy.telling === true) return;
  if (notices.size > 0) detached(tellAll);
  if (inlineTasks.next !== undefined && busy.running === false) detached(runAll);
}

/** Runs a body at once if it would be the first that `settle` ran. Only while there is no extension. */
export function runInline(task: Task, first: unknown, second: unknown): void {
  if (busy.running === true) inlineTasks.add(task, first, second);
  else if (busy.telling === true || inlineTasks.next !== undefined) {
    inlineTasks.add(task, first, second);
    settle();
  } else {
    busy.running = true;
    try {
      task.run(first, second);
      while (inlineTasks.next !== undefined) inlineTasks.runNext();
    } finally {
      busy.running = false;
    }
  }
}

function tellAll(): void {
  busy.telling = true;
  try {
    while (notices.size > 0) notices.shift()!();
  } finally {
    busy.telling = false;
  }
}

function runAll(): void {
  busy.running = true;
  try {
    while (inlineTasks.next !== undefined) inlineTasks.runNext();
  } finally {
    busy.running = false;
  }
}
