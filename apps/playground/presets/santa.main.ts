// Santa Claus: nine reindeer or three elves wake him, and the reindeer go first.
import { pause } from "playground";
import { santaClaus } from "./santa/puzzle.ts";

await santaClaus({
  years: 2,
  consultations: 4,
  holiday: pause,
  work: pause,
  deliver: pause,
  consult: pause,
});
console.log("Santa sleeps.");
