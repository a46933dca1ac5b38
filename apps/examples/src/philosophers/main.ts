import { setTimeout as sleep } from "node:timers/promises";
import { diningPhilosophers } from "./puzzle.ts";

const NAMES = ["Aristotle", "Hypatia", "Kant", "Laozi", "Spinoza"];

await diningPhilosophers({
  think: () => sleep(40 * Math.random()),
  async eat(seat) {
    console.log(`${NAMES[seat]} eats, with forks ${seat} and ${(seat + 1) % NAMES.length}`);
    await sleep(40 * Math.random());
  },
});
console.log("Everyone has had 3 meals.");
