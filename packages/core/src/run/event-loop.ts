// The queue that all sites share. One microtask runs many bodies, but for only a slice of time in each turn of the
// event loop (rule 11).

import { detached, extensions } from "../base/extensions.ts";
import { type Task, TaskQueue } from "./task-queue.ts";

const SLICE_MS = 4;
const QUICK_MS = 0.5;
/**
 * Reading the time costs more than a small body. So once so many bodies of a reaction have been quick in a row, it is
 * read after only one in eight of them.
 */
const TRUSTED = 1000;

interface Timers {
  setImmediate?(callback: () => void): unknown;
  clearImmediate?(timer: unknown): void;
  setTimeout(callback: () => void): unknown;
  clearTimeout(timer: unknown): void;
}

// Captured at import, so that fake timers cannot stop chemistry.
const time = performance.now.bind(performance);
const globals = globalThis as unknown as Timers;
const { setImmediate, clearImmediate, setTimeout, clearTimeout } = globals;
const nextTurn = setImmediate ?? (typeof MessageChannel === "function" ? byMessage : setTimeout);
const resolved = Promise.resolve();

const queue = new TaskQueue();
const loop = {
  /** Whether the queue will be drained without being asked again. */
  awake: false,
  /** False at the start of a turn, and once its slice is over. */
  inSlice: false,
  /** Whether this turn has had its slice. */
  sliced: false,
  began: 0,
  lastReading: 0,
  untimed: 0,
};
/** While bodies wait for the next turn: what to undo then. */
let unpause: (() => void) | undefined;

export function enqueue(task: Task, first?: unknown, second?: unknown): void {
  queue.add(task, first, second);
  if (loop.awake === true) return;
  loop.awake = true;
  resolved.then(wake);
}

function wake(): void {
  if (extensions.length === 0) drain();
  else {
    for (const extension of extensions) extension.wake?.();
    detached(drain);
  }
}

function drain(): void {
  while (queue.next !== undefined) {
    if (loop.inSlice === false && !beginSlice()) return;
    const { pace } = queue.next;
    queue.runNext();
    if (pace.quick < TRUSTED || (++loop.untimed & 7) === 0) readTime(pace);
  }
  loop.awake = false;
}

function readTime(pace: Task["pace"]): void {
  const reading = time();
  pace.quick = reading - loop.lastReading < QUICK_MS ? Math.min(pace.quick + 1, TRUSTED) : 0;
  loop.inSlice = reading - loop.began < SLICE_MS;
  loop.lastReading = reading;
  loop.untimed = 0;
}

/** False if it must wait for the next turn. */
function beginSlice(): boolean {
  if (loop.sliced) unpause = pause();
  else {
    loop.began = loop.lastReading = time();
    loop.inSlice = loop.sliced = true;
    nextTurn(beginTurn);
  }
  return loop.inSlice;
}

/** Under fake timers it also sets one of those, so that a test which runs them all runs all the chemistry too. */
function pause(): () => void {
  const [set, clear] =
    globals.setImmediate !== setImmediate
      ? [globals.setImmediate, globals.clearImmediate]
      : [globals.setTimeout !== setTimeout ? globals.setTimeout : undefined, globals.clearTimeout];
  let timer = set?.(() => {
    timer = undefined;
    beginTurn();
  });
  // A real `clear` must not be given a fake timer. Left alone, that only begins a slice early.
  return () => timer !== undefined && clear !== clearImmediate && clear !== clearTimeout && clear!(timer);
}

function beginTurn(): void {
  const paused = unpause;
  loop.inSlice = loop.sliced = false;
  unpause = undefined;
  if (!paused) return;
  paused();
  wake();
}

/** In a browser, unlike `setTimeout`, this is neither clamped nor slowed in a background tab. */
function byMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}
