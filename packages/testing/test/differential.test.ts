// Generated programs run on the real event loop, and the search must have found each outcome that they come to.
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { explore } from "../src/index.ts";
import { MOVES, perform } from "./programs.ts";

const UNHANDLED = "an unhandled rejection";

/** Real delays are so many times longer, so that Node's rounding to milliseconds swaps no timers. */
const STRETCH = 3;

/** Every outcome, or undefined if there are too many schedules. A failure ends the search, so it stands alone. */
async function searched(tasks) {
  const logs = [];
  const scenario = (controls) => {
    const log = [];
    logs.push(log);
    return perform(tasks, controls, (entry) => void log.push(entry));
  };
  try {
    const { complete } = await explore(scenario, { exhaustive: true, runs: 1500 });
    return complete ? logs.map((log) => log.join(" ")) : undefined;
  } catch (error) {
    expect(error.message).toMatch(/^FAILED: A promise was rejected/);
    return [UNHANDLED];
  }
}

/** Each pause takes the next of the lengths. Those that are due together end in one task, as on a shared socket. */
async function real(tasks, lengths) {
  const log = [];
  let outcome;
  let stalled = false;
  let taskBegan;
  const realTimeout = setTimeout;
  const timers = vi.spyOn(globalThis, "setTimeout").mockImplementation((callback, delay) => {
    taskBegan ??= performance.now();
    const timer = realTimeout(() => callback((taskBegan = undefined)), delay * STRETCH);
    stalled ||= performance.now() - taskBegan > 1;
    return timer;
  });
  const listeners = process.listeners("unhandledRejection");
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", () => (outcome = UNHANDLED));
  const batches = new Map();
  let pauses = 0;
  const pause = () =>
    new Promise((resolve) => {
      const length = lengths[pauses++ % lengths.length];
      if (batches.has(length)) return void batches.get(length).push(resolve);
      const end = () => {
        taskBegan = undefined;
        for (const resume of batches.get(length)) resume();
        batches.delete(length);
      };
      batches.set(length, [resolve]);
      if (length === 0) setImmediate(end);
      else realTimeout(end, length);
    });
  const sleep = (delay, { signal } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const timer = setTimeout(resolve, delay);
      signal?.addEventListener("abort", () => reject(clearTimeout(timer)));
    });
  const clock = { after: (delay, callback) => setTimeout(callback, delay) };
  try {
    await perform(tasks, { pause, sleep, clock }, (entry) => void log.push(entry));
    await new Promise(setImmediate);
  } finally {
    timers.mockRestore();
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  }
  // To the search, a step takes no time. A busy machine may stop the process between two timers that one step sets.
  return stalled ? undefined : (outcome ?? log.join(" "));
}

test("each outcome of a real run is among those of the search", async () => {
  const ignore = () => {};
  process.on("rejectionHandled", ignore);
  onTestFinished(() => process.off("rejectionHandled", ignore));
  const task = fc.array(fc.constantFrom("pause", "await", ...MOVES), { minLength: 2, maxLength: 3 });
  const lengths = fc.array(fc.constantFrom(0, 0, 1, 5, 11, 20), { minLength: 1, maxLength: 3 });
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(fc.tuple(task, task), fc.tuple(lengths, lengths, lengths), async (tasks, trials) => {
      const outcomes = await searched(tasks);
      if (!outcomes || outcomes[0] === UNHANDLED) return;
      for (const trial of trials) {
        const outcome = await real(tasks, trial);
        if (outcome !== undefined) expect(outcomes, `${++compared} compared`).toContain(outcome);
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2, endOnFailure: true },
  );
  expect(compared).toBeGreaterThan(20);
});
