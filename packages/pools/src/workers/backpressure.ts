// Keeps a body from emitting much faster than its site can take it. Otherwise the messages would fill the memory, and
// Node, which reads all that a port has before it turns to timers, would never get to the timeout that stops the body.
import { CELLS } from "./protocol.ts";

/** The cell after the tickets. It counts the acts that a worker has posted and the pool has not acknowledged. */
const UNREAD = CELLS;
/** Acts are acknowledged so many at a time. */
const STRIDE = 512;
const MOST_UNREAD = 4 * STRIDE;

// Captured at import, so that fake timers cannot hold a worker up. A browser lets timers in between messages anyway.
const nextTurn: (callback: () => void) => void = globalThis.setImmediate ?? ((callback: () => void) => callback());

/** Undefined on a page that is not cross-origin isolated. */
export function sharedCells(): Int32Array | undefined {
  const canShare = typeof SharedArrayBuffer === "function" && globalThis.crossOriginIsolated !== false;
  return canShare ? new Int32Array(new SharedArrayBuffer(4 * (UNREAD + 1))) : undefined;
}

/** In a worker: counts an act that it has posted, and blocks while it is too far ahead. */
export function countPosted(cells: Int32Array): void {
  for (let unread = Atomics.add(cells, UNREAD, 1) + 1; unread >= MOST_UNREAD; unread = Atomics.load(cells, UNREAD)) {
    Atomics.wait(cells, UNREAD, unread);
  }
}

/** In the pool: `total` acts of this worker have now been read. */
export function acknowledge(cells: Int32Array, total: number): void {
  if (total % STRIDE !== 0) return;
  nextTurn(() => {
    Atomics.sub(cells, UNREAD, STRIDE);
    Atomics.notify(cells, UNREAD);
  });
}
