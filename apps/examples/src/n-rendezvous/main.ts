import { setTimeout as sleep } from "node:timers/promises";
import { nRendezvous } from "./puzzle.ts";

let arrived = 0;
let left = 0;
await nRendezvous({
  parties: 10_000,
  before: () => sleep(100 * Math.random()).then(() => arrived++),
  after() {
    if (left++ === 0) console.log(`The first party goes on after ${arrived} have arrived.`);
  },
});
console.log(`All ${left} have gone on.`);
