// Dining philosophers: each takes both forks or neither, so none waits with one in hand.
import { pause } from "playground";
import { diningPhilosophers } from "./philosophers/puzzle.ts";

await diningPhilosophers({
  seats: 5,
  meals: 5,
  think: pause,
  eat: pause,
});
console.log("Everyone has eaten.");
