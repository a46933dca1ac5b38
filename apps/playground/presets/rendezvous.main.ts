// Rendezvous: three parties wait for each other, and a latecomer walks straight in.
import { pause } from "playground";
import { rendezvous } from "./rendezvous.ts";

const meeting = rendezvous(3);

async function attend(name: string) {
  await pause();
  await meeting.wait();
  console.log(`${name} is in.`);
}

await Promise.all(["Ada", "Bo", "Cy", "Di"].map(attend));
