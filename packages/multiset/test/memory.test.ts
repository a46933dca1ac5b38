import { expect, test } from "vitest";
import { CountedBag, FifoBag, KeyedBag, Queue } from "../src/index.ts";

function heap() {
  gc();
  return process.memoryUsage().heapUsed;
}

// Large enough that what else the process allocates meanwhile, such as compiled code, does not show.
const N = 1_000_000;

test.each([
  ["Queue", new Queue(), (bag, n) => bag.add(n), (bag) => bag.shift()],
  ["FifoBag", new FifoBag(), (bag, n) => bag.add(n), (bag) => bag.shift()],
  ["KeyedBag", new KeyedBag(), (bag, n) => bag.add(n, n), (bag, n) => bag.shift(n)],
  ["CountedBag", new CountedBag(), (bag, n) => bag.add(n), (bag, n) => bag.delete(n)],
])("a %s gives its memory back as it empties", (_, bag, add, remove) => {
  const before = heap();
  for (let n = 0; n < N; n++) add(bag, n);
  const full = heap() - before;
  for (let n = 0; n < N; n++) remove(bag, n);
  expect(heap() - before).toBeLessThan(full / 5);
  expect(bag.size).toBe(0);
});
