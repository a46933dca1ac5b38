import assert from "node:assert/strict";
import { b, go, inlinePool, m, site } from "@chymyst/core";
import { describe, expect, test } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf, textOf } from "./failure.ts";

const boom = new Error("boom");
const fail = () => {
  throw boom;
};

describe("a search", () => {
  const orders = async (seed) => {
    const log = [];
    await explore(({ pause }) => Promise.all([..."abcd"].map((task) => pause().then(() => log.push(task)))), {
      seed,
      runs: 20,
    });
    return log.join("");
  };

  test("tries the same schedules for the same seed, and others for another", async () => {
    expect(await orders(7)).toBe(await orders(7));
    expect(new Set(await Promise.all([7, 8, -7, 2 ** 32 + 7].map(orders))).size).toBe(4);
  });

  test("calls the scenario once for each run", async () => {
    let calls = 0;
    expect(await explore(() => calls++, { runs: 17 })).toEqual({ runs: 17, complete: false });
    expect(calls).toBe(17);
  });

  test("does not take a loop that polls for a livelock", async () => {
    const polling = async ({ pause, sleep }) => {
      let done = false;
      sleep(10).then(() => pause().then(() => (done = true)));
      while (!done) await pause();
    };
    await explore(polling, { maxSteps: 100 });
  });

  test.each([
    [undefined, {}, /The scenario is undefined/],
    [fail, null, /options is null/],
    [fail, { run: 3 }, /An option of explore\(\) is "run"/],
    [fail, { runs: 0 }, /runs is 0/],
    [fail, { runs: Infinity }, /runs is Infinity/],
    [fail, { runs: "5" }, /runs is "5"/],
    [fail, { seed: 0.5 }, /seed is 0.5/],
    [fail, { exhaustive: 1 }, /exhaustive is 1/],
    [fail, { order: "random" }, /order is "random"/],
    [fail, { timers: false }, /timers is false/],
    [fail, { globals: "yes" }, /globals is "yes"/],
    [fail, { fine: 1 }, /fine is 1/],
    [fail, { replay: "3:oldest:anytime:10000::::0" }, /replay is/],
    [fail, { maxSteps: NaN }, /maxSteps is NaN/],
    [fail, { replay: "" }, /replay is ""/],
    [fail, { replay: "1:oldest:anytime:10000:0x" }, /replay is/],
    [fail, { replay: "2:oldest:anytime:10000:::0" }, /replay is/],
  ])("refuses bad arguments: %#", async (scenario, options, message) => {
    await expect(explore(scenario, options)).rejects.toMatchObject({
      code: "BAD_ARGUMENT",
      message: expect.stringMatching(message),
    });
  });

  test("cannot begin inside a scenario", async () => {
    expect((await failureOf(() => explore(() => {}))).cause.code).toBe("BAD_ARGUMENT");
  });
});

describe("FAILED", () => {
  const reacting = (options, body = fail) => {
    const poke = m("poke");
    site(options, go([poke], body));
    poke();
  };

  test.each([
    ["the scenario, at once", fail],
    ["the scenario, later", ({ pause }) => pause().then(fail)],
    ["a task that nobody awaits", ({ pause }) => void pause().then(fail)],
    ["a task that nobody awaits, though the scenario then hangs", ({ pause }) => new Promise(() => pause().then(fail))],
    ["a body, after the scenario has ended", () => reacting({})],
    ["an inline body", () => reacting({ pool: inlinePool })],
    ["an async body", ({ pause }) => reacting({}, () => pause().then(fail))],
    ["a callback of the clock", ({ clock }) => void clock.after(5, fail)],
    ["an invariant", ({ invariant }) => invariant("holds", fail)],
    [
      "a guard",
      () => {
        const poke = m("poke");
        site(go([poke.where(fail)], () => {}));
        poke();
      },
    ],
    [
      "a body whose caller does not listen",
      () => {
        const ask = b("ask");
        site(go([ask], fail));
        ask();
      },
    ],
  ])("has as its cause what was thrown by %s", async (_, scenario) => {
    const error = await failureOf(scenario);
    expect([error.code, error.cause]).toEqual(["FAILED", boom]);
    expect(error.message).toMatch(/^FAILED: .*: boom\n/);
  });

  test("is not for a failure that a caller or an onError takes", async () => {
    await explore(async ({ pause }) => {
      const ask = b("ask");
      site(go([ask], fail));
      const answer = assert.rejects(ask(), boom);
      reacting({ onError() {} });
      await pause();
      await answer;
    });
  });

  test("is for an onError that throws, and for a static molecule that is kept", async () => {
    expect((await failureOf(() => reacting({ onError: () => assert.fail("unexpected") }))).code).toBe("FAILED");
    const { cause } = await failureOf(() => {
      const [count, poke] = [m.static(0, "count"), m("poke")];
      site(go([count, poke], () => {}));
      poke();
    });
    expect(cause.code).toBe("STATIC_MISUSE");
  });
});

describe("LIVELOCK", () => {
  const endless = (options) => {
    const ball = m("ball");
    site(
      options,
      go([ball], () => ball()),
    );
    ball();
  };

  test("tells endless chemistry that outlasts the scenario from a scenario that never ends", async () => {
    expect((await failureOf(() => endless({}))).message).toMatch(
      /^LIVELOCK: The scenario has ended, but .* 10000 steps/,
    );
    expect((await failureOf(() => new Promise(() => endless({})))).message).toMatch(
      /^LIVELOCK: The scenario has not ended/,
    );
  });

  test("stops endless inline bodies, and an endless loop of inline calls that ignores errors", async () => {
    expect((await failureOf(() => endless({ pool: inlinePool }), { maxSteps: 500 })).code).toBe("LIVELOCK");
    const calling = async () => {
      const ask = b("ask");
      site(
        { pool: inlinePool },
        go([ask], ({ reply }) => reply()),
      );
      for (;;) await ask().catch(() => {});
    };
    expect((await failureOf(calling, { maxSteps: 500 })).code).toBe("LIVELOCK");
  });

  test("is for one step more than maxSteps", async () => {
    const five = async ({ pause }) => {
      for (let step = 0; step < 5; step++) await pause();
    };
    await explore(five, { maxSteps: 5, runs: 1 });
    expect((await failureOf(five, { maxSteps: 4 })).code).toBe("LIVELOCK");
  });

  test("keeps the two ends of a long trace", async () => {
    const error = await failureOf(() => endless({}));
    expect(error.trace.steps.length).toBe(502);
    expect(error.trace.steps[251]).toMatchObject({ kind: "gap", text: "… 9500 steps …" });
    expect(error.message.length).toBeLessThan(2000);
  });
});

describe("virtual time", () => {
  test("is shared by sleeps, timeouts, retry delays and the clocks of sites", async () => {
    const scenario = async ({ sleep, clock }) => {
      const [ask, flaky, never] = [b("ask"), b("flaky"), m("never")];
      const times = [];
      const timed = site(
        go([ask, never], () => {}),
        go([flaky], { retry: { attempts: 3, delay: 1000, factor: 10 } }, () => fail(times.push(timed.clock.now()))),
      );
      await sleep(2 ** 40);
      await assert.rejects(ask(undefined, { timeout: 7 }), { name: "TimeoutError" });
      await assert.rejects(flaky(), boom);
      assert.deepEqual(
        [...times, clock.now()],
        [7, 1007, 11_007, 11_007].map((time) => 2 ** 40 + time),
      );
    };
    expect(await explore(scenario, { exhaustive: true })).toMatchObject({ complete: true });
  });

  test("never comes to Infinity", async () => {
    expect((await failureOf(({ sleep }) => sleep(Infinity))).code).toBe("DEADLOCK");
  });

  test("a sleep ends early when its signal aborts, and leaves no timer", async () => {
    await explore(
      async ({ sleep, clock }) => {
        const controller = new AbortController();
        const sleeping = sleep(100, { signal: controller.signal });
        clock.after(10, () => controller.abort(boom));
        clock.after(20, () => assert.equal(clock.now(), 20));
        await assert.rejects(sleeping, boom);
        await assert.rejects(sleep(1, { signal: controller.signal }), boom);
        for (const delay of [-1, NaN, "5"]) await assert.rejects(sleep(delay), { code: "BAD_ARGUMENT" });
      },
      { runs: 5 },
    );
  });
});

describe("an invariant", () => {
  const workers =
    (leaky) =>
    ({ pause, invariant }) => {
      const [token, job] = [m("token"), m("job")];
      const work = go([token, job], async (id, n) => {
        await pause();
        if (!leaky || n !== 3) token(id);
      });
      site(work);
      for (const id of [1, 2, 3]) token(id);
      for (const n of [1, 2, 3, 4]) job(n);
      invariant("tokens waiting plus tokens held is 3", ({ soup, held, running }) => {
        assert.equal(running(work).length, held(job).length);
        return [...soup(token), ...held(token)].sort().join() === "1,2,3";
      });
    };

  test("sees the soup and the running reactions after every step", async () => {
    await explore(workers(false), { runs: 200 });
    const error = await failureOf(workers(true));
    expect(error.message).toMatch(/^FAILED: The invariant "tokens waiting plus tokens held is 3" does not hold/);
    expect(textOf(error).at(-1)).toBe("pause(3) ends");
  });

  test.each([
    ["is async", ({ invariant }) => invariant("later", async () => true)],
    ["has no name", ({ invariant }) => invariant(() => true)],
    [
      "asks about an unbound molecule",
      ({ invariant }) => invariant("lost", ({ held }) => held(m("stray")).length === 0),
    ],
  ])("that %s is BAD_ARGUMENT", async (_, scenario) => {
    expect((await failureOf(scenario)).cause.code).toBe("BAD_ARGUMENT");
  });
});

describe("a replay", () => {
  const race =
    (rivals, check = (log) => assert.notEqual(log[0], 1)) =>
    async ({ pause }) => {
      const log = [];
      await Promise.all(Array.from({ length: rivals }, (_, task) => pause().then(() => log.push(task))));
      check(log);
    };

  test("passes once the fault is mended", async () => {
    const { replay } = await failureOf(race(2));
    expect(
      await explore(
        race(2, () => {}),
        { replay },
      ),
    ).toEqual({ runs: 1, complete: false });
  });

  test.each([0, 1, 3])("is NOT_REPEATABLE with %i tasks in place of 2", async (rivals) => {
    const { replay } = await failureOf(race(2));
    expect((await failureOf(race(rivals), { replay })).code).toBe("NOT_REPEATABLE");
  });

  test("that was stored still runs", async () => {
    const scenario = async ({ pause, sleep }) => {
      const [item, take] = [m("item"), b("take")];
      site(go([item, take], (n, { reply }) => reply(n)));
      for (const n of [1, 2]) item(n);
      const log = [];
      await Promise.all(
        [take(undefined, { timeout: 9 }).catch(() => 0), sleep(5).then(() => 5), pause().then(() => 6)].map(
          async (entry) => log.push(await entry),
        ),
      );
      assert.notDeepEqual(log, [5, 2, 6]);
    };
    expect((await failureOf(scenario, { replay: "1:any:anytime:10000:1-2-0x2:0:h75dsq" })).cause.actual).toEqual([
      5, 2, 6,
    ]);
  });
});

describe("NOT_REPEATABLE", () => {
  test("is for a failure that does not come again, and keeps its cause", async () => {
    let calls = 0;
    const error = await failureOf(() => ++calls === 3 && fail());
    expect([error.code, error.cause]).toEqual(["NOT_REPEATABLE", boom]);
  });

  test("is for an exhaustive search whose tree changes", async () => {
    let rivals = 2;
    const scenario = ({ pause }) => Promise.all(Array.from({ length: rivals++ }, pause));
    expect((await failureOf(scenario, { exhaustive: true })).code).toBe("NOT_REPEATABLE");
  });
});
