// A binary heap in a plain array. Its items know their place, so any of them can move or leave in O(log n).

export interface Placed {
  /** -1 while it is in no heap. */
  index: number;
}

export type Comparer<T> = (a: T, b: T) => number;

/** Adds an item, or moves one whose order has changed. */
export function place<T extends Placed>(heap: T[], item: T, order: Comparer<T>): void {
  let index = item.index < 0 ? heap.length : item.index;
  for (;;) {
    const left = 2 * index + 1;
    let next = (index - 1) >> 1;
    if (index === 0 || order(heap[next]!, item) <= 0) {
      next = left + 1 < heap.length && order(heap[left + 1]!, heap[left]!) < 0 ? left + 1 : left;
      if (next >= heap.length || order(heap[next]!, item) >= 0) break;
    }
    heap[index] = heap[next]!;
    heap[index]!.index = index;
    heap[next] = item;
    index = next;
  }
  heap[index] = item;
  item.index = index;
}

export function displace<T extends Placed>(heap: T[], item: T, order: Comparer<T>): void {
  if (item.index < 0) return;
  const last = heap.pop()!;
  if (last !== item) {
    last.index = item.index;
    place(heap, last, order);
  }
  item.index = -1;
}

/** The items, least first, at O(log k) for the kth. The heap must not change meanwhile. */
export function* ascending<T>(heap: readonly T[], order: Comparer<T>): Generator<T, void> {
  const frontier: { at: number; index: number }[] = [];
  const byItem: Comparer<{ at: number }> = (a, b) => order(heap[a.at]!, heap[b.at]!);
  for (let at = 0; at < heap.length; ) {
    yield heap[at]!;
    for (const child of [2 * at + 1, 2 * at + 2])
      if (child < heap.length) place(frontier, { at: child, index: -1 }, byItem);
    const [next] = frontier;
    if (!next) return;
    displace(frontier, next, byItem);
    at = next.at;
  }
}
