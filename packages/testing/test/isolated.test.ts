import assert from "node:assert/strict";
import { b, go, inlinePool, m, orElse, site } from "@chymyst/core";
import { channel, mutex } from "@chymyst/patterns";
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

  test("eight counters of one site, each under its key, and a count of those that are done", async () => {
    const runs = await runsOf(({ pause }) => {
      const [count, add, done, finish] = [m("count"), m("add"), m("done"), b("finish")];
      const zero = (key) => ({ key, n: 0 });
      site(
        go(
          [
            orElse(
              count.by(({ key }) => key),
              zero,
            ),
            add.by((key) => key),
          ],
          async ({ key, n }) => {
            await pause();
            count({ key, n: n + 1 });
            done();
          },
        ),
        go([done.times(8), finish], (_, { reply }) => reply()),
      );
      times(8, (key) => pause().then(() => add(key)));
      return finish();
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
    (seats, isOrdered, reaches) =>
    ({ pause }) => {
      const forks = Array.from({ length: seats }, () => mutex());
      return times(seats, async (seat) => {
        const wanted = [seat, (seat + 1) % seats];
        const [first, second] = (isOrdered ? wanted.sort() : wanted).map((index) => forks[index]);
        await pause("think");
        await first.run(async () => {
          if (reaches) await pause("reach");
          await second.run(() => pause("eat"));
        });
      });
    };

  test.each([
    [5, true],
    [4, false],
  ])("%i philosophers with a mutex for each fork (a pause between forks: %s)", async (seats, reaches) => {
    await runsOf(dinner(seats, true, reaches));
    expect((await failureOf(dinner(seats, false, reaches), isolated)).code).toBe("DEADLOCK");
  });

  test("five philosophers at one site, and a wait until that is idle", () =>
    runsOf(async ({ pause }) => {
      const [forks, hungry] = ["fork", "hungry"].map((name) => [0, 1, 2, 3, 4].map((seat) => m(name + seat)));
      const meals = hungry.map((philosopher, seat) => {
        const both = [forks[seat], forks[(seat + 1) % 5]];
        return go([philosopher, ...both], async () => {
          await pause("eat");
          for (const fork of both) fork();
        });
      });
      const table = site(...meals);
      for (const fork of forks) fork();
      await times(5, (seat) => pause("think").then(hungry[seat]));
      await table.idle();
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
      "the moment at which a site is idle",
      async ({ pause }) => {
        const work = m("work");
        let isDone = false;
        const shop = site(go([work], (isLate) => pause().then(() => (isDone ||= isLate))));
        pause().then(() => work(true));
        work(false);
        await shop.idle();
        assert.ok(isDone);
      },
    ],
    [
      "the order between keys, if it is looked at",
      async ({ pause }) => {
        const [x, y] = [m("x"), m("y")];
        const shop = site(go([x.by(String), y.by(String)], () => {}));
        await two(
          pause,
          () => x(1),
          () => x(2),
        );
        assert.deepEqual(shop.soup(x), [1, 2]);
      },
    ],
    [
      "a gap in a step, though only another order shows that it matters",
      async ({ pause }) => {
        const pipe = channel(1);
        const closer = async () => {
          const size = await pipe.size;
          pipe.close();
          return size;
        };
        const [size, isSent] = await two(pause, closer, () =>
          pipe.send(1).then(
            () => true,
            () => false,
          ),
        );
        assert.ok(size > 0 || !isSent);
      },
    ],
    [
      "a lock that was free in time for a call that would have timed out",
      async ({ pause }) => {
        const { acquire } = mutex();
        const release = await acquire();
        await two(pause, release, () => acquire({ timeout: 5 }));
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
