// Cigarette smokers: two ingredients are taken together, by the one smoker who needs both.
import { pause } from "playground";
import { cigaretteSmokers } from "./smokers/puzzle.ts";

await cigaretteSmokers(
  ["tobacco", "matches", "paper", "tobacco"],
  pause,
);
console.log("The agent has gone home.");
