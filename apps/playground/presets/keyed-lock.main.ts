// Keyed lock: transfers lock both their accounts in one step, so they cannot deadlock.
import { pause } from "playground";
import { keyedLock } from "./keyed-lock.ts";

const accounts = keyedLock();

const transfer = (from: string, to: string) =>
  accounts.run([from, to], async () => {
    await pause();
    console.log(`${from} has paid ${to}.`);
  });

await Promise.all([
  transfer("Ada", "Bo"),
  transfer("Bo", "Ada"),
  transfer("Cy", "Di"),
]);
