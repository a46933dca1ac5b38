// First result: the first success wins, and a failure does not end the race.
import { sleep } from "playground";
import { firstResult } from "./first-result.ts";

const mirror =
  (name: string, delay: number, up: boolean) => async () => {
    await sleep(delay);
    if (!up) throw new Error(`${name} is down`);
    return name;
  };

const winner = await firstResult([
  mirror("Oslo", 100, false),
  mirror("Lima", 300, true),
  mirror("Pune", 800, true),
]);
console.log("Served from", winner);
