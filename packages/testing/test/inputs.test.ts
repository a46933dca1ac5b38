// The richer inputs under a schedule, and in its reports.
import assert from "node:assert/strict";
import { after, b, borrow, choose, go, inlinePool, m, none, offer, orElse, site, tryEmit, upTo } from "@chymyst/core";
import { describe, expect, test } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf, textOf } from "./failure.ts";

async function outcomesOf(scenario, options = {}) {
  const outcomes = new Set();
  const { reasons } = await explore(async (controls) => outcomes.add(await scenario(controls)), {
    exhaustive: true,
    ...options,
  });
  expect(reasons).toEqual([]);
  return [...outcomes].sort();
}

/** `sleep`, made of `after`. */
function ripening() {
  const wait = b("wait");
  site(
    { pool: inlinePool },
    go([after(wait, (delay) => delay)], ({ reply }) => reply()),
  );
  return wait;
}

describe("after", () => {
  test.each([{}, { globals: true }])("goes by virtual time, under %o", async (options) => {
    const scenario = ({ clock }) => ripening()(3_600_000).then(clock.now);
    expect(await outcomesOf(scenario, options)).toEqual([3_600_000]);
  });

  test.each(["anytime", "idle"])("races with pauses as a sleep does, with timers: %s", async (timers) => {
    const race = (makeSleep) => async (controls) => {
      const sleep = makeSleep(controls);
      const log = [];
      const late = async () => {
        await controls.pause();
        log.push("p");
        await sleep(10);
        log.push("y");
      };
      await Promise.all([sleep(15).then(() => log.push("x")), late()]);
      return log.join("");
    };
    const orders = await outcomesOf(
      race(({ sleep }) => sleep),
      { timers },
    );
    expect(orders).toEqual(timers === "idle" ? ["pyx"] : ["pxy", "pyx", "xpy"]);
    expect(await outcomesOf(race(ripening), { timers })).toEqual(orders);
  });

  test("may take a copy before a partner comes for it, or not", async () => {
    const scenario = async ({ pause }) => {
      const [entry, get] = [m("entry"), b("get")];
      const cache = site(
        go([after(entry, 1000, { background: true })], () => {}),
        go([entry, get], (_, { reply }) => reply("hit")),
        go([none(entry), get], (_, { reply }) => reply("miss")),
      );
      entry();
      await pause();
      return get().finally(() => cache.close());
    };
    expect(await outcomesOf(scenario)).toEqual(["hit", "miss"]);
    expect(await outcomesOf(scenario, { timers: "idle" })).toEqual(["hit"]);
  });

  test("keeps a run going only if it is not in the background", async () => {
    const ticking = (background) => () => {
      const tick = m("tick");
      site(go([after(tick, 5, { background })], () => tick()));
      tick();
    };
    expect(await outcomesOf(ticking(true))).toEqual([undefined]);
    expect((await failureOf(ticking(false), { maxSteps: 50 })).code).toBe("LIVELOCK");
  });
});

test("a choose may go either way, and a tryEmit may be too soon", async () => {
  const scenario = async ({ pause }) => {
    const [left, right, x, y] = [b("left"), b("right"), m("x"), m("y")];
    site(go([left, x], ({ reply }) => reply()));
    site(go([right, y], ({ reply }) => reply()));
    const chosen = pause().then(() => choose({ left: offer(left), right: offer(right) }));
    const [taken] = await Promise.all([pause().then(() => tryEmit(x)), pause().then(y)]);
    return `${(await chosen).name} ${taken}`;
  };
  expect(await outcomesOf(scenario)).toEqual(["left true", "right false"]);
});

test("a report shows what ripens, what is made and what is held", async () => {
  const error = await failureOf(
    async ({ sleep }) => {
      const [conn, query, job, done, other, log] = [m("conn"), b("query"), m("job"), b("done"), b("other"), m("log")];
      site(
        go([after(job, 30)], () => query()),
        go([borrow(orElse(conn, () => 7)), query, upTo(log, 5), none(other)], () =>
          choose({ done: offer(done), other: offer(other) }),
        ),
        go([done, none(job)], () => assert.fail()),
      );
      for (const emit of [log, log, job]) emit(1);
      await sleep(10);
      job(2);
      tryEmit(job, 3);
      await done();
    },
    { timers: "idle" },
  );
  expect(error.message.replace(/\n +called at .*|\n\nReplay.*/g, "").replace(/^.*\n\n/, "")).toMatchInlineSnapshot(`
    "Trace:
      1. start → log(1) × 2 + timer(30 ms) + job(1) + timer(10 ms)
      2. timer(10 ms) fires → job(2) + tryEmit(job) + done
      3. timer(30 ms) fires → job(1) is ripe + timer(10 ms)
      4. job(1) → query
      5. borrow(new conn(7)) + query + log(1) × 2 + none(other) → done + other
      6. timer(10 ms) fires → job(2) is ripe
      7. job(2) → query

    Soup:
      job(1) (held) + job(2) (held) + conn(7) (held) + query + other + done × 2

    Waiting:
      done waits for the last job to go (held by [job(2)])
      query, called by [job(1)], waits for a reply from [borrow(new conn(7)) + query + log(1) × 2 + none(other)]
      choose(done, other), called by [borrow(new conn(7)) + query + log(1) × 2 + none(other)], waits for the last job to go (held by [job(2)])
      query, called by [job(2)], waits for conn (held by [borrow(new conn(7)) + query + log(1) × 2 + none(other)]) and log (held by [borrow(new conn(7)) + query + log(1) × 2 + none(other)]) and the last other to go"
  `);
  const jobs = error.trace.steps.map(({ soup }) => soup[0].molecules.find(({ name }) => name === "job"));
  expect(jobs.slice(1, 3)).toEqual([
    { name: "job", count: 2, copies: ["job(1) (ripening)", "job(2) (ripening)"] },
    { name: "job", count: 1, copies: ["job(2) (ripening)"], held: ["job(1)"] },
  ]);
});

test("a copy is new if an equal one waits that is not ripe", async () => {
  const error = await failureOf(
    async () => {
      const [ticket, pass] = [m("ticket"), b("pass")];
      site(go([borrow(orElse(after(ticket, 50), () => {}, { max: 2 })), pass], (_, { reply }) => reply()));
      for (let count = 0; count < 3; count++) await pass();
      assert.fail();
    },
    { timers: "idle" },
  );
  expect(textOf(error).flatMap((text) => /^borrow\(.*?\)/.exec(text) ?? [])).toEqual([
    "borrow(new ticket)",
    "borrow(new ticket)",
    "borrow(ticket)",
  ]);
});
