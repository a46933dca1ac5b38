// The queue that all sites share. One microtask runs many bodies, but for only a slice of time in each turn of the
// event loop (rule 11).

import { detached, extensions } from "../base/extensions.ts";
import type { Run } from "./run.ts";
import { RunQueue } from "./run-queue.ts";

const SLICE_MS = 4;
/** Reading the time costs more than a small body, so quick bodies share a reading: up to this many. */
const LONGEST_STRIDE = 64;
const QUICK_STRIDE_MS = 0.25;

// Captured at import, so that fake timers cannot stop chemistry.
const time = performance.now.bind(performance);
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
const nextTurn = setImmediate ?? (typeof MessageChannel === "function" ? byMessage : setTimeout);
const resolved = Promise.resolve();

const queue = new RunQueue();
/** Whether the queue will be drained without being asked again. */
let awake = false;
/** When this turn's slice is over; 0 until it has begun. */
let deadline = 0;
let paused = false;
let lastReading = 0;
let stride = 1;
let untilReading = 0;

export function enqueue(run: Run): void {
  queue.add(run);
  if (awake === true) return;
  awake = true;
  resolved.then(wake);
}

function wake(): void {
  if (extensions.length > 0) for (const extension of extensions) extension.wake?.();
  detached(drain);
}

function drain(): void {
  while (queue.first !== undefined) {
    if (--untilReading < 0 && sliceIsOver()) return;
    queue.shift().run();
  }
  awake = false;
}

function sliceIsOver(): boolean {
  const reading = time();
  if (deadline === 0) {
    deadline = reading + SLICE_MS;
    nextTurn(beginTurn);
  }
  stride = reading - lastReading < QUICK_STRIDE_MS ? Math.min(2 * stride, LONGEST_STRIDE) : 1;
  untilReading = stride - 1;
  lastReading = reading;
  paused = reading > deadline;
  return paused;
}

function beginTurn(): void {
  deadline = untilReading = 0;
  stride = 1;
  if (paused) wake();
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
