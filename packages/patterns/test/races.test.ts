import fc from "fast-check";
import { expect, test } from "vitest";
import { firstResult, parallelAnd, parallelOr } from "../src/index.ts";
import { deferred, quiet, watch } from "./stage.ts";

/** The tasks end in a random order, with an abort somewhere among them, or not at all. */
const races = fc.array(fc.constantFrom(true, false, "fail"), { maxLength: 5 }).chain((ends) =>
  fc.record({
    ends: fc.constant(ends),
    order: fc.shuffledSubarray([...ends.keys(), "abort"], { minLength: Math.max(ends.length - 1, 0) }),
    pause: fc.boolean(),
  }),
);

/** Runs a race. `before` has the tasks that ended before any abort, in order. */
async function run(recipe, { ends, order, pause }) {
  const controller = new AbortController();
  const tasks = ends.map(deferred);
  const signals = [];
  const starts = tasks.map(({ promise }) => (signal) => {
    signals.push(signal);
    return promise;
  });
  const outcome = watch(recipe(starts, { signal: controller.signal }));
  for (const index of order) {
    if (pause || index === "abort") await quiet();
    if (index === "abort") controller.abort("aborted");
    else if (ends[index] === "fail") tasks[index].reject(index);
    else tasks[index].resolve(ends[index]);
  }
  await quiet();
  const aborted = order.includes("abort");
  const before = aborted ? order.slice(0, order.indexOf("abort")) : order;
  const unfinished = aborted ? { error: "aborted" } : { state: "pending" };
  return { outcome, before, unfinished, signals: signals.map((signal) => signal.aborted) };
}

test("firstResult gives the first success, and aborts every signal but the winner's", () =>
  fc.assert(
    fc.asyncProperty(races, async (race) => {
      const { ends } = race;
      const { outcome, before, unfinished, signals } = await run(firstResult, race);
      const winner = before.find((index) => ends[index] !== "fail");
      if (winner !== undefined) expect(outcome.value).toBe(ends[winner]);
      else if (before.length < ends.length) expect(outcome).toMatchObject(unfinished);
      else {
        expect(outcome.error).toBeInstanceOf(AggregateError);
        expect(outcome.error.errors).toEqual([...ends.keys()]);
      }
      expect(signals).toEqual(ends.map((_, index) => outcome.state !== "pending" && index !== winner));
    }),
  ));

test.each([
  ["parallelOr", parallelOr, true],
  ["parallelAnd", parallelAnd, false],
])("%s answers as soon as the answer is certain, and never before", (_, recipe, decisive) =>
  fc.assert(
    fc.asyncProperty(races, async (race) => {
      const { ends } = race;
      const { outcome, before, unfinished, signals } = await run(recipe, race);
      const failed = before.filter((index) => ends[index] === "fail");
      if (before.some((index) => ends[index] === decisive)) expect(outcome.value).toBe(decisive);
      else if (before.length < ends.length) expect(outcome).toMatchObject(unfinished);
      else if (failed.length > 0) expect(outcome.error.errors).toEqual(failed);
      else expect(outcome.value).toBe(!decisive);
      expect(signals).toEqual(ends.map(() => outcome.state !== "pending"));
    }),
  ),
);

test.each([firstResult, parallelOr])("a task that throws at once is only a failure (%o)", async (recipe) => {
  const broken = () => {
    throw new Error("broken");
  };
  expect(await recipe([broken, () => true])).toBe(true);
});
