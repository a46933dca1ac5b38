// Map and reduce: two items are mapped at a time, and the results are summed in order.
import { pause } from "playground";
import { mapReduce } from "./map-reduce.ts";

const total = await mapReduce([1, 2, 3, 4, 5], {
  map: (n) => pause().then(() => n * n),
  reduce: (sum, square) => sum + square,
  initial: 0,
  concurrency: 2,
});
console.log("The squares add up to", total);
