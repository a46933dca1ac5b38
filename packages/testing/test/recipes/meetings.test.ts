import assert from "node:assert/strict";
import { allDone, barrier, exchanger, pairUp, rendezvous } from "@chymyst/patterns";
import { CANCELLED, parties, underEverySchedule } from "./cancellation.ts";

/** Starts parties that may be left waiting, and gives each one's outcome so far. */
function gather({ pause, outcome }, ...waits) {
  const [arrived, waiting, results] = [[], new Set(), new Map()];
  const join = (wait) => async (party) => {
    arrived.push(party);
    waiting.add(party);
    results.set(party, await outcome(wait(party)));
    waiting.delete(party);
  };
  parties(pause, ...waits.map(join));
  const served = () => [...results].filter(([, result]) => result !== CANCELLED);
  return { arrived, waiting, results, served };
}

underEverySchedule("barrier lets whole batches through, and a cancelled caller does not count", (controls) => {
  const gate = barrier(2);
  const impatient = () => gate.wait(controls.limit);
  const { waiting, served } = gather(
    controls,
    () => gate.wait(),
    impatient,
    impatient,
    () => gate.wait(),
  );
  controls.invariant("only whole batches pass", () => served().length % 2 === 0);
  controls.invariant("no whole batch waits", () => waiting.size < 2);
});

underEverySchedule("rendezvous holds callers until enough wait together, and then stays open", (controls) => {
  const meeting = rendezvous(2);
  const impatient = () => meeting.wait(controls.limit);
  const { waiting, served } = gather(controls, () => meeting.wait(), impatient, impatient);
  controls.invariant("shut or open", () =>
    served().length === 0 ? waiting.size < 2 : served().length >= 2 && waiting.size === 0,
  );
});

underEverySchedule("exchanger gives both a value, or neither", (controls) => {
  const market = exchanger();
  const impatient = (party) => market.exchange(party, controls.limit);
  const { waiting, results, served } = gather(controls, (party) => market.exchange(party), impatient, impatient);
  controls.invariant("swaps are mutual", () =>
    served().every(([party, other]) => other !== party && results.get(other) === party),
  );
  controls.invariant("no two wait", () => waiting.size < 2);
});

underEverySchedule("pairUp pairs the oldest of each side, and gives both a partner or neither", (controls) => {
  const floor = pairUp();
  const { arrived, waiting, results, served } = gather(
    controls,
    (party) => floor.left(party, controls.limit),
    (party) => floor.left(party),
    (party) => floor.right(party, controls.limit),
  );
  controls.invariant("pairs are mutual", () => served().every(([party, other]) => results.get(other) === party));
  controls.invariant("no pair waits", () => !waiting.has(2) || waiting.size === 1);
  controls.invariant("nobody is passed over", () => {
    const [older, younger] = arrived.filter((party) => party < 2);
    return results.get(younger) !== 2 || results.get(older) === CANCELLED;
  });
});

underEverySchedule(
  "allDone frees its waiters after the last done, and not before",
  async ({ pause, limit, outcome }) => {
    const work = allDone(2);
    let done = 0;
    const check = async (wait) => assert.ok((await outcome(wait)) === CANCELLED || done === 2);
    await parties(
      pause,
      () => work.done(done++),
      () => ++done && check(work.doneAndWait(limit)),
      () => check(work.wait(limit)),
      () => check(work.wait()),
    );
  },
);
