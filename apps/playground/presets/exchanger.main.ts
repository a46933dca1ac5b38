// Exchanger: any two callers swap their values.
import { pause } from "playground";
import { exchanger } from "./exchanger.ts";

const market = exchanger<string>();

async function trade(fruit: string) {
  await pause();
  console.log(`${fruit} for ${await market.exchange(fruit)}`);
}

await Promise.all(["apple", "fig", "pear", "plum"].map(trade));
