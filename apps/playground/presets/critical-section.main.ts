// Critical section: one caller at a time is between begin and end.
import { pause } from "playground";
import { criticalSection } from "./critical-section.ts";

const begin = criticalSection();
let balance = 0;

async function deposit(amount: number) {
  const end = await begin();
  const before = balance;
  await pause();
  balance = before + amount;
  end();
}

await Promise.all([10, 20, 30].map(deposit));
if (balance !== 60) throw new Error(`The balance is ${balance}.`);
console.log("The balance is", balance);
