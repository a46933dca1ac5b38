import assert from "node:assert/strict";
import { go, inlinePool, m, site } from "@chymyst/core";
import { mutex } from "@chymyst/patterns";
import { FixedPool } from "@chymyst/pools";
import { describe, expect, test } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf } from "./failure.ts";
import { counter, lock } from "./parts.ts";

const isolated = { isolated: true };
const times = (count, task) => Promise.all(Array.from({ length: count }, (_, index) => task(index)));

describe("within the default cap, it finishes", () => {
  async function runsOf(scenario) {
    const { runs, reasons } = await explore(scenario, isolated);
    expect(reasons).toEqual([]);
    return runs;
  }

  test("eight independent counters, in one run", async () => {
    const runs = await runsOf(async ({ pause }) => {
      const counters = await times(8, async () => {
        const own = counter();
        for (const _ of [1, 2]) await pause().then(own.add);
        return own;
      });
      for (const { add } of counters) assert.equal(await add(), 2);
    });
    expect(runs).toBe(1);
  });

  test.each([
    ["the recipe", () => mutex().run],
    [
      "a reaction",
      () => {
        const { take, free } = lock();
        return (task) => take().then(task).finally(free);
      },
    ],
  ])("six clients of a mutex, once for each order of arrival: %s", async (_, make) => {
    const runs = await runsOf(({ pause, touch, invariant }) => {
      const exclusively = make();
      let inside = 0;
      invariant("one inside", () => inside <= 1);
      return times(6, async () => {
        await pause();
        await exclusively(async () => {
          touch("inside");
          inside++;
          await pause();
          touch("inside");
          inside--;
        });
      });
    });
    expect(runs).toBe(720);
  });

  const dinner =
    (isOrdered, reaches) =>
    ({ pause }) => {
      const forks = Array.from({ length: 5 }, () => mutex());
      return times(5, async (seat) => {
        const wanted = [seat, (seat + 1) % 5];
        const [first, second] = (isOrdered ? wanted.sort() : wanted).map((index) => forks[index]);
        await pause("think");
        await first.run(async () => {
          if (reaches) await pause("reach");
          await second.run(() => pause("eat"));
        });
      });
    };

  test.each([true, false])(
    "five philosophers with a mutex for each fork (a pause between forks: %s)",
    async (reaches) => {
      await runsOf(dinner(true, reaches));
      expect((await failureOf(dinner(false, reaches), isolated)).code).toBe("DEADLOCK");
    },
  );

  test("five philosophers at one site", () =>
    runsOf(({ pause }) => {
      const [forks, hungry] = ["fork", "hungry"].map((name) => [0, 1, 2, 3, 4].map((seat) => m(name + seat)));
      const meals = hungry.map((philosopher, seat) => {
        const both = [forks[seat], forks[(seat + 1) % 5]];
        return go([philosopher, ...both], async () => {
          await pause("eat");
          for (const fork of both) fork();
        });
      });
      site(...meals);
      for (const fork of forks) fork();
      return times(5, (seat) => pause("think").then(hungry[seat]));
    }));
});

describe("it takes as shared", () => {
  const two = (pause, first, second) => Promise.all([pause().then(first), pause().then(second)]);

  test.each([
    [
      "a key",
      ({ pause, touch }) => {
        let isSet = false;
        return two(
          pause,
          () => touch("flag") ?? (isSet = true),
          () => touch("flag") ?? assert.ok(isSet),
        );
      },
    ],
    [
      "a remote object",
      async ({ remote }) => {
        const store = remote(new Set());
        assert.ok((await Promise.all([store.add(1), store.has(1)]))[1]);
      },
    ],
    ["a race", async ({ pause }) => assert.equal(await Promise.race([0, 1].map((n) => pause().then(() => n))), 0)],
    [
      "a signal",
      ({ pause }) => {
        const controller = new AbortController();
        return two(
          pause,
          () => controller.abort(),
          () => assert.ok(controller.signal.aborted),
        );
      },
    ],
    [
      "a pool",
      ({ pause }) => {
        const pool = new FixedPool(1);
        return two(pause, counter({ pool }).add, () => assert.equal(pool.running, 1));
      },
    ],
    [
      "a promise that rejects",
      async ({ pause }) => {
        const [first, second] = [pause(), pause().then(assert.fail)];
        await first;
        await second.catch(() => {});
      },
    ],
    [
      "what an invariant sees of two sites",
      ({ pause, invariant }) => {
        const [paid, shipped] = [counter({ pool: inlinePool }), counter({ pool: inlinePool })];
        invariant("paid first", () => shipped.count.value <= paid.count.value);
        return two(pause, paid.add, shipped.add);
      },
    ],
  ])("%s", async (_, scenario) => {
    expect((await failureOf(scenario, isolated)).code).toBe("FAILED");
  });
});
