// Parallel or: true as soon as one test says so, though another never ends.
import { sleep } from "playground";
import { parallelOr } from "./parallel-or.ts";

const found = await parallelOr([
  () => sleep(200).then(() => false),
  () => new Promise(() => {}),
  () => sleep(600).then(() => true),
]);
console.log("Found:", found);
