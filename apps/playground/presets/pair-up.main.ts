// Pair up: riders and taxis are paired strictly in order of arrival.
import { pause } from "playground";
import { pairUp } from "./pair-up.ts";

const rank = pairUp<string, number>();

async function ride(name: string) {
  await pause();
  console.log(`${name} takes taxi ${await rank.left(name)}.`);
}

const drive = (taxi: number) => pause().then(() => rank.right(taxi));

await Promise.all([
  ...["Ada", "Bo", "Cy"].map(ride),
  ...[1, 2, 3].map(drive),
]);
