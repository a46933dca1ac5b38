// Barrier: callers go through in threes, again and again.
import { pause } from "playground";
import { barrier } from "./barrier.ts";

const lap = barrier(3);

async function run(name: string) {
  for (const round of [1, 2]) {
    await pause();
    await lap.wait();
    console.log(`${name} has ended lap ${round}.`);
  }
}

await Promise.all(["Ada", "Bo", "Cy"].map(run));
