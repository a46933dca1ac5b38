import assert from "node:assert/strict";
import { b, go, m, site } from "@chymyst/core";
import { knownBugs } from "../../../../packages/testing/test/known-bugs.ts";
import { median } from "../median.ts";
import { type Figure, type Race, type Suite, scaled } from "../suite.ts";

const SCHEDULES = scaled(2000);
const SEEDS = scaled(20);
const TASKS = [0, 1, 2];
const WAITS = 3;

type Pause = () => Promise<unknown>;

/** Three tasks, each of which waits three times. Gives the order in which they went on. */
async function threeTasks(pause: Pause, step: () => unknown): Promise<string> {
  let order = "";
  await Promise.all(
    TASKS.map(async (task) => {
      for (let wait = 0; wait < WAITS; wait++) {
        await pause();
        order += task;
        await step();
      }
    }),
  );
  assert.equal(order.length, TASKS.length * WAITS);
  return order;
}

async function withCounter(pause: Pause): Promise<string> {
  const count = m.static(0, "count");
  const add = b("add");
  site(
    go([count, add], (n, { reply }) => {
      count(n + 1);
      reply();
    }),
  );
  const order = await threeTasks(pause, add);
  assert.equal(count.value, order.length);
  return order;
}

/** Both run the very same scenario, and must each come to many different orders. */
function race(name: string, scenario: (pause: Pause) => Promise<string>, goal?: number): Race {
  const trial = (search: (run: (pause: Pause) => Promise<void>) => Promise<unknown>) => ({
    operations: SCHEDULES,
    async run() {
      const orders: string[] = [];
      await search(async (pause) => void orders.push(await scenario(pause)));
      assert.equal(orders.length, SCHEDULES);
      assert.ok(new Set(orders).size > SCHEDULES / 20);
    },
  });
  return {
    name,
    ratios: [{ of: "explore", to: ["fc.scheduler"], ...(goal && { goal }) }],
    contestants: {
      async explore() {
        const { explore } = await import("@chymyst/testing");
        return trial((run) => explore(({ pause }) => run(pause), { runs: SCHEDULES }));
      },
      async "fc.scheduler"() {
        const { default: fc } = await import("fast-check");
        return trial((run) =>
          fc.assert(
            fc.asyncProperty(fc.scheduler(), (scheduler) =>
              scheduler.waitFor(run(() => scheduler.schedule(Promise.resolve()))),
            ),
            { numRuns: SCHEDULES, seed: 1 },
          ),
        );
      },
    },
  };
}

const runsToFind = knownBugs.map(
  ({ name, code, options, program }): Figure => ({
    name: `Runs to find a known bug: ${name}`,
    async measure() {
      const { ExploreError, explore } = await import("@chymyst/testing");
      const runs: number[] = [];
      for (let seed = 1; seed <= SEEDS; seed++) {
        const error = await explore((controls) => program(controls, false), { ...options, seed }).catch(
          (error) => error,
        );
        assert.ok(error instanceof ExploreError && error.code === code);
        runs.push(error.runs);
      }
      return `median ${median(runs)}, most ${Math.max(...runs)}, of ${SEEDS} seeds`;
    },
  }),
);

export default [
  race("Schedules of three tasks that each pause three times", (pause) => threeTasks(pause, () => {}), 3),
  race("The same, with a call to a new site after each pause", withCounter),
  ...runsToFind,
] satisfies Suite;
