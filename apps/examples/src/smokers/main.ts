import { cigaretteSmokers, type Ingredient } from "./puzzle.ts";

const INGREDIENTS: Ingredient[] = ["tobacco", "paper", "matches"];
const rounds = Array.from({ length: 9 }, () => INGREDIENTS[Math.floor(3 * Math.random())]!);

await cigaretteSmokers(rounds, (smoker) => {
  const taken = INGREDIENTS.filter((ingredient) => ingredient !== smoker);
  console.log(`The smoker with ${smoker} takes ${taken.join(" and ")}`);
});
console.log("The agent has gone home after 9 rounds.");
