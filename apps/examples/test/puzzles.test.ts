import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeSort } from "../src/merge-sort/puzzle.ts";
import { nRendezvous } from "../src/n-rendezvous/puzzle.ts";
import { diningPhilosophers } from "../src/philosophers/puzzle.ts";
import { santaClaus } from "../src/santa/puzzle.ts";
import { cigaretteSmokers } from "../src/smokers/puzzle.ts";

/** A function that waits for a different number of turns of the event loop each time. */
const dawdling = fc.array(fc.nat(3), { minLength: 1 }).map((turns) => () => {
  let calls = 0;
  return async () => {
    for (let left = turns[calls++ % turns.length]; left > 0; left--) await new Promise(setImmediate);
  };
});

test("every philosopher gets every meal, and no two neighbours eat together", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 2, max: 7 }), fc.nat(4), dawdling, async (seats, meals, dawdler) => {
      const dawdle = dawdler();
      const eating = new Set();
      const eaten = Array(seats).fill(0);
      const eat = async (seat) => {
        expect(eating.has((seat + 1) % seats) || eating.has((seat + seats - 1) % seats)).toBe(false);
        eating.add(seat);
        await dawdle();
        eating.delete(seat);
        eaten[seat]++;
      };
      await diningPhilosophers({ seats, meals, think: dawdle, eat });
      expect(eaten).toEqual(Array(seats).fill(meals));
    }),
  ));

test("philosophers who share no fork do eat together", async () => {
  const seen = { eating: 0, most: 0 };
  await diningPhilosophers({
    async eat() {
      seen.most = Math.max(seen.most, ++seen.eating);
      await new Promise(setImmediate);
      seen.eating--;
    },
  });
  expect(seen.most).toBe(2);
});

test("in each round the right smoker smokes, alone", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom("tobacco", "paper", "matches")), dawdling, async (rounds, dawdler) => {
      const dawdle = dawdler();
      const log = [];
      await cigaretteSmokers(rounds, async (smoker) => {
        log.push(smoker);
        await dawdle();
        log.push("out");
      });
      expect(log).toEqual(rounds.flatMap((smoker) => [smoker, "out"]));
    }),
  ));

test("Santa does one job at a time, with nine reindeer or three elves", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(3), fc.nat(6), dawdling, async (years, consultations, dawdler) => {
      const dawdle = dawdler();
      const groups = { deliver: [], consult: [] };
      let busy = false;
      const job = (name) => async (visitors) => {
        expect(busy).toBe(false);
        busy = true;
        groups[name].push(new Set(visitors).size);
        await dawdle();
        busy = false;
      };
      const jobs = { deliver: job("deliver"), consult: job("consult") };
      await santaClaus({ years, consultations, holiday: dawdle, work: dawdle, ...jobs });
      expect(groups).toEqual({ deliver: Array(years).fill(9), consult: Array(consultations).fill(3) });
    }),
  ));

test("the reindeer go before elves who have waited longer", async () => {
  const log = [];
  let comeBack;
  const holidays = new Promise((resolve) => (comeBack = resolve));
  await santaClaus({
    years: 1,
    consultations: 3,
    holiday: () => holidays,
    deliver: () => log.push("reindeer"),
    async consult() {
      log.push("elves");
      await new Promise(setImmediate);
      comeBack();
      await new Promise(setImmediate);
    },
  });
  expect(log).toEqual(["elves", "reindeer", "elves", "elves"]);
});

test("merge sort agrees with the built-in stable sort", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(5), fc.nat()), { maxLength: 60, size: "max" }), async (list) => {
      const compare = ([a], [b]) => a - b;
      expect(await mergeSort(list, compare)).toEqual(list.toSorted(compare));
    }),
  ));

test.each([0, 1, 2, 10_000])("none of %i parties goes on before all have arrived", async (parties) => {
  let arrived = 0;
  const seen = [];
  await nRendezvous({
    parties,
    async before(party) {
      for (let turns = party % 4; turns > 0; turns--) await new Promise(setImmediate);
      arrived++;
    },
    after: () => seen.push(arrived),
  });
  expect(seen).toEqual(Array(parties).fill(parties));
});

test("a step that fails rejects its puzzle", async () => {
  const fail = () => {
    throw "failed";
  };
  const outcomes = await Promise.allSettled([
    diningPhilosophers({ eat: fail }),
    cigaretteSmokers(["paper"], fail),
    santaClaus({ deliver: fail }),
    mergeSort([2, 1], fail),
    nRendezvous({ parties: 2, after: fail }),
  ]);
  expect(outcomes.map(({ reason }) => reason)).toEqual(Array(5).fill("failed"));
});

test.each([
  ["philosophers", /^(.* eats, .*\n){15}Everyone/],
  ["smokers", /^(The smoker .*\n){9}The agent/],
  ["santa", /^(Santa (delivers|helps) .*\n){8}Santa sleeps/],
  ["merge-sort", /^guard molecule reaction site soup\n$/],
  ["n-rendezvous", /after 10000 have arrived.\nAll 10000/],
])("%s runs as a program", (name, printed) => {
  expect(execFileSync(process.execPath, [`dist/${name}/main.js`], { encoding: "utf8" })).toMatch(printed);
});
