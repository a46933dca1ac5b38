// released.json was recorded with the first release. People keep replays and seeds in their tests: never record it anew.
import fc from "fast-check";
import { expect, test } from "vitest";
import { chemistry, schedule } from "../src/index.ts";
import { failureOf, textOf } from "./failure.ts";
import { knownBugs } from "./known-bugs.ts";
import { failing } from "./programs.ts";
import released from "./released.json" with { type: "json" };

const bugNamed = (name) => knownBugs.find((bug) => bug.name === name);
const endOf = (error) => ({ code: error.code, steps: textOf(error).length, last: textOf(error).at(-1) });

test.each(released.bugs)("a released replay of $name fails as it did", async ({ name, replay, code, steps, last }) => {
  const error = await failureOf((controls) => bugNamed(name).program(controls, false), { replay });
  expect([endOf(error), error.replay]).toEqual([{ code, steps, last }, replay]);
});

test("released replays of programs with timers, ticks, aborts and rejections give the same order and time", async () => {
  for (const { tasks, replay, outcome } of released.programs) {
    const { message } = await failureOf(failing(tasks.split(" | ").map((task) => task.split(", "))), { replay });
    expect(message.split("\n")[0], tasks).toBe(outcome);
  }
});

test("a released seed finds the same failure in the same early run", async () => {
  for (const { name, seed, runs, code, steps, last } of released.bugs.filter(({ runs }) => runs <= 16)) {
    const { program, options } = bugNamed(name);
    const error = await failureOf((controls) => program(controls, false), { ...options, seed });
    expect([error.runs, endOf(error)], name).toEqual([runs, { code, steps, last }]);
  }
});

test("a released seed of fast-check gives the same chemistry and the same schedules", async () => {
  expect(fc.sample(chemistry(), { seed: 7, numRuns: 12 }).map(String)).toEqual(released.chemistry);
  const firstOrders = [];
  for (const { run } of fc.sample(schedule(), { seed: 7, numRuns: 8 })) {
    const orders = [];
    await run(({ pause }) => {
      const order = [];
      orders.push(order);
      return Promise.all(
        [..."abcd"].map(async (task) => {
          for (const _ of [1, 2]) {
            await pause();
            order.push(task);
          }
        }),
      );
    });
    firstOrders.push(orders[0].join(""));
  }
  expect(firstOrders).toEqual(released.schedules);
});
