// Concurrent map: pages load two at a time, and are read in order.
import { pause } from "playground";
import { mapConcurrent } from "./map-concurrent.ts";

async function load(page: number) {
  await pause();
  return `Page ${page} is here.`;
}

const texts = mapConcurrent([1, 2, 3, 4], load, { concurrency: 2 });
for await (const text of texts) console.log(text);
