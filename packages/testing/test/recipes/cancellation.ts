// Runs a scenario under every schedule, once for each way in which its waits can be cancelled.
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { explore } from "../../src/index.ts";

export const CANCELLED = Symbol("cancelled");

/** The result of a wait, or CANCELLED. Any other failure stays one. */
const attempt = (wait) =>
  wait.catch((error) => {
    if (error === CANCELLED || error?.name === "TimeoutError") return CANCELLED;
    throw error;
  });

/** Each gives the scenario a `pause`, and the options for the waits that may be cancelled. */
const ways = {
  "a timeout": ({ pause }) => ({ pause, limit: { timeout: 1000 } }),
  "an abort at any step": ({ pause }) => {
    const controller = new AbortController();
    pause("abort").then(() => controller.abort(CANCELLED));
    return { pause, limit: { signal: controller.signal } };
  },
  "an abort in the very tick of any step": ({ pause }) => {
    const controller = new AbortController();
    let armed = false;
    pause("arm").then(() => (armed = true));
    return {
      limit: { signal: controller.signal },
      async pause(label) {
        await pause(label);
        if (armed) afterTicks(Number(process.env.TICKS ?? 2), () => controller.abort(CANCELLED));
      },
    };
  },
};

function afterTicks(count, then) {
  if (count === 0) then();
  else Promise.resolve().then(() => afterTicks(count - 1, then));
}

/** The scenario also gets `limit`, and `outcome(wait)`, which is `attempt` but makes sure that both outcomes come up. */
export function underEverySchedule(name, scenario) {
  test.each(Object.keys(ways))(`${name}, with %s`, async (way) => {
    const seen = new Set();
    const outcome = async (wait) => {
      const result = await attempt(wait);
      seen.add(result === CANCELLED);
      return result;
    };
    const { complete } = await explore((controls) => scenario({ ...controls, ...ways[way](controls), outcome }), {
      exhaustive: true,
      runs: 50_000,
    });
    expect([complete, seen.size]).toEqual([true, 2]);
  });
}

/** Starts each party after a pause of its own, so that they arrive in every order. */
export function parties(pause, ...bodies) {
  return Promise.all(bodies.map((body, index) => pause(`party ${index}`).then(() => body(index))));
}

/** Those that were served, were served in order of arrival. */
export function assertInOrder(served, arrived) {
  assert.deepEqual(
    served,
    arrived.filter((party) => served.includes(party)),
  );
}
