import assert from "node:assert/strict";
import { b, go, m, site } from "@chymyst/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { schedule } from "../src/index.ts";
import { failureOf } from "./failure.ts";

/** Deposits of 10 or more are audited between the read and the write. */
const deposits =
  (amounts, mended) =>
  async ({ pause }) => {
    const [deposit, turn] = [b("deposit"), m.static(undefined, "turn")];
    let balance = 0;
    site(
      go(mended ? [deposit, turn] : [deposit], async ({ value, reply }) => {
        const seen = balance;
        if (value >= 10) await pause("audit");
        balance = seen + value;
        reply();
        if (mended) turn();
      }),
    );
    await Promise.all(amounts.map((amount) => pause().then(() => deposit(amount))));
    assert.equal(
      balance,
      amounts.reduce((a, b) => a + b, 0),
    );
  };

const amounts = fc.array(fc.integer({ min: 1, max: 1000 }));
const property = (mended) => fc.asyncProperty(amounts, schedule(), (data, { run }) => run(deposits(data, mended)));

test("a property passes for the mended program", () => fc.assert(property(true)));

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("data and schedule shrink together (seed %i)", async (seed) => {
  const { counterexample, counterexamplePath: path, errorInstance } = await fc.check(property(false), { seed });
  const [data, shrunk] = counterexample;
  expect(data.toSorted()).toEqual([1, 10]);
  expect(errorInstance.trace.steps.length).toBe(8);
  expect(fc.stringify(shrunk)).toBe(`{ replay: "${errorInstance.replay}" }`);
  expect((await failureOf(deposits(data, false), { replay: errorInstance.replay })).message).toBe(
    errorInstance.message,
  );

  const again = await fc.check(property(false), { seed, path, endOnFailure: true });
  expect([again.numRuns, again.counterexample[0], again.errorInstance.replay]).toEqual([1, data, errorInstance.replay]);
});

test("each schedule is one run, the same each time, and they differ", async () => {
  const orderUnder = async ({ run }) => {
    const log = [];
    await run(({ pause }) => [..."abc"].map((task) => pause().then(() => log.push(task))));
    return log.join("");
  };
  const schedules = fc.sample(schedule(), 100);
  const orders = await Promise.all(schedules.map(orderUnder));
  expect(new Set(orders)).toEqual(new Set(["abc", "acb", "bac", "bca", "cab", "cba"]));
  expect(await Promise.all(schedules.map(orderUnder))).toEqual(orders);
});

test("it takes the options that shape a schedule, and no others", async () => {
  const [{ run }] = fc.sample(schedule({ maxSteps: 1 }), 1);
  await expect(run(({ pause }) => pause().then(pause))).rejects.toMatchObject({ code: "LIVELOCK" });
  expect(() => schedule({ runs: 5 })).toThrow(/BAD_ARGUMENT/);
});
