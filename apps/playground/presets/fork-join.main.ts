// Fork and join: a sum is split in halves, with two steps at work at a time.
import { pause } from "playground";
import { forkJoin } from "./fork-join.ts";

const add = (list: number[]) => list.reduce((a, b) => a + b, 0);

const total = await forkJoin<number[], number>(
  [1, 2, 3, 4, 5, 6, 7, 8],
  {
    split(list) {
      const half = list.length >> 1;
      return half > 1
        ? [list.slice(0, half), list.slice(half)]
        : undefined;
    },
    solve: (list) => pause().then(() => add(list)),
    join: add,
    concurrency: 2,
  },
);
console.log("The sum is", total);
