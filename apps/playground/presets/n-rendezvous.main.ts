// N-rendezvous: each body waits for the next, and the last to arrive undoes the chain.
import { pause } from "playground";
import { nRendezvous } from "./n-rendezvous/puzzle.ts";

await nRendezvous({
  parties: 5,
  before: pause,
  after: (party) => console.log(`Party ${party} goes on.`),
});
