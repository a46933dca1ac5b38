// Single flight: three callers ask for one key, and share one load.
import { pause } from "playground";
import { singleFlight } from "./single-flight.ts";

const loads = singleFlight<string, number>();

async function load() {
  console.log("Loading, once.");
  await pause();
  return 42;
}

const ask = () => loads.run("answer", load);
console.log(await Promise.all([ask(), ask(), ask()]));
