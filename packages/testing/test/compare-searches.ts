// On generated programs, the reduced search must come to just the outcomes of the full one.
import { inlinePool } from "@chymyst/core";
import fc from "fast-check";
import { expect } from "vitest";
import { explore } from "../src/index.ts";

/**
 * `world` makes some sites, and gives the moves that a task can make on them. A move gets 0 or 1, and the task's number.
 * Moves meet more often if they are drawn from one of the `circles`. Gives the runs that each search took in all.
 */
export async function compareSearches(world, circles, { share, cap }) {
  const tasksOf = (circle) => {
    const move = fc.tuple(fc.constantFrom("pause", "await", ...circle.split(" ")), fc.nat(1));
    return fc.array(fc.array(move, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 3 });
  };
  const program = fc.record({
    tasks: fc.oneof(...circles.map(tasksOf)),
    inline: fc.tuple(fc.boolean(), fc.boolean()),
    order: fc.constantFrom("oldest", "oldest", "oldest", "any"),
    timers: fc.constantFrom("anytime", "idle"),
  });
  const totals = { full: 0, reduced: 0 };
  const property = fc.asyncProperty(program, async ({ tasks, inline, ...options }) => {
    // Each task writes down only what it sees itself. Some are left waiting, which is an outcome too.
    const scenario = (controls, logs) => {
      const pools = inline.map((isInline) => (isInline ? { pool: inlinePool } : {}));
      const running = [];
      const moves = { pause: () => controls.pause(), await: () => null, ...world(controls, pools, running) };
      const run = async (task) => {
        await controls.pause();
        for (const [name, n] of tasks[task]) logs[task].push(await moves[name](n, task));
      };
      for (const task of tasks.keys()) running.push(run(task));
    };
    const search = async (more) => {
      const all = [];
      const record = (controls) => scenario(controls, all[all.push(tasks.map(() => [])) - 1]);
      const { complete, runs } = await explore(record, { ...options, exhaustive: true, runs: cap, ...more });
      return { complete, runs, outcomes: [...new Set(all.map((logs) => JSON.stringify(logs)))].sort() };
    };
    const full = await search({});
    const reduced = await search({ isolated: true });
    // Where the full search is cut short, what it has seen must still be found.
    if (reduced.complete)
      expect(reduced.outcomes).toEqual(full.complete ? full.outcomes : expect.arrayContaining(full.outcomes));
    else expect(full.complete).toBe(false);
    totals.full += full.runs;
    totals.reduced += reduced.runs;
  });
  await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) });
  return totals;
}
