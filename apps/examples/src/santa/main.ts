import { setTimeout as sleep } from "node:timers/promises";
import { santaClaus } from "./puzzle.ts";

await santaClaus({
  holiday: () => sleep(60 * Math.random()),
  work: () => sleep(100 * Math.random()),
  async deliver(reindeer) {
    console.log(`Santa delivers toys with ${reindeer.length} reindeer`);
    await sleep(20);
  },
  async consult(elves) {
    console.log(`Santa helps elves ${elves.join(", ")}`);
    await sleep(10);
  },
});
console.log("Santa sleeps after 2 deliveries and 6 consultations.");
