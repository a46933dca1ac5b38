// State machine: each state is a molecule, and each transition a reaction. Emit coin or push by hand.
import { after, b, go, m, site } from "@chymyst/core";
import { sleep } from "playground";

const locked = m("locked");
const open = m("open");
const coin = m("coin");
const push = b("push");

site(
  { name: "turnstile" },
  go([locked, coin], { name: "unlock" }, () => open()),
  go([open, push], { name: "turn" }, (_, { reply }) => {
    reply();
    locked();
  }),
  // No timer to cancel: if `turn` takes `open`, this has nothing.
  go([after(open, 3000)], { name: "relock" }, () => locked()),
);
locked();

const enter = (name: string) =>
  push(undefined, { timeout: 1000 }).then(
    () => console.log(`${name} is through.`),
    () => console.log(`${name} gives up.`),
  );

// An event that the state cannot take waits for one that can.
coin();
coin();
await sleep(500);
await enter("Ann");
await sleep(4000);
await enter("Bob");
