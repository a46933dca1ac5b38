export { CountedBag } from "./counted-bag.ts";
export { FifoBag } from "./fifo-bag.ts";
export { KeyedBag } from "./keyed-bag.ts";
export { Queue } from "./queue.ts";
export type { Entry, Link } from "./ring.ts";
