// One fork at a time: these philosophers take the left fork first. Mostly that works.
import { b, go, m, site } from "@chymyst/core";
import { pause } from "playground";

const names = ["Kant", "Laozi", "Hypatia"];
const forks = names.map((_, seat) => m(`fork${seat}`));
const fed = m("fed");
const finish = b("finish");

const seats = names.map((name, seat) => {
  const left = forks[seat]!;
  const right = forks[(seat + 1) % names.length]!;
  const hungry = m(`${name} is hungry`);
  const holding = m(`${name} holds one`);
  const reactions = [
    go([hungry, left], { name: "take left" }, async () => {
      await pause();
      holding();
    }),
    go([holding, right], { name: "eat" }, () => {
      left();
      right();
      fed();
    }),
  ];
  return { hungry, reactions };
});

site(
  { name: "table" },
  ...seats.flatMap(({ reactions }) => reactions),
  go([fed.times(names.length), finish], { name: "clear" }, (_, call) =>
    call.reply(),
  ),
);
for (const fork of forks) fork();

const dinner = finish();
for (const { hungry } of seats) {
  await pause();
  hungry();
}
await dinner;
console.log("Everyone has eaten.");
