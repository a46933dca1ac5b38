// Channel: a quick sender is held back by a buffer of two and a slow receiver.
import { pause } from "playground";
import { channel } from "./channel.ts";

const numbers = channel<number>(2);

async function produce() {
  for (const n of [1, 2, 3, 4, 5]) await numbers.send(n);
  numbers.close();
}

async function consume() {
  for await (const n of numbers) {
    await pause();
    console.log("Received", n);
  }
}

await Promise.all([produce(), consume()]);
