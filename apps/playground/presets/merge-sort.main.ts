// Merge sort: no recursion, since sorted halves find each other by their parent.
import { mergeSort } from "./merge-sort/puzzle.ts";

console.log(await mergeSort([5, 2, 7, 1, 6, 3], (a, b) => a - b));
