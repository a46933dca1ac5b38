import assert from "node:assert/strict";
import { b, go, inlinePool, m, site } from "@chymyst/core";
import { describe, expect, test } from "vitest";
import { failureOf, textOf } from "./failure.ts";

const waitsOf = async (scenario) => (await failureOf(scenario)).trace.waits.map(({ who, what }) => `${who} | ${what}`);

test("a deadlock's message has the trace, the soup, who waits for what, and the replay", async () => {
  const error = await failureOf(async ({ pause }) => {
    const [key, spare, enter, knock] = [m("key"), m("spare"), b("enter"), b("knock")];
    site(
      go([key, enter], { name: "visit" }, async (_key, { reply }) => reply(await knock("again"))),
      go([key, knock, spare], () => {}),
    );
    key();
    spare(1);
    await pause("lunch");
    await enter(7);
  });
  expect(error.message.replace(/at \S*trace\.test\.ts:\d+:\d+/g, "at HERE")).toBe(
    `DEADLOCK: The scenario waits, and nothing can run. A wait on something outside the scenario looks the same, so use pause() or sleep() in place of that.

Trace:
  1. start → key + spare(1) + pause("lunch")
  2. pause("lunch") ends → enter(7)
  3. visit: key + enter(7) → knock("again")

Soup:
  knock("again") + spare(1)

Waiting:
  enter(7) waits for a reply from [visit: key + enter(7)]
    called at HERE
  knock("again"), called by [visit: key + enter(7)], waits for key (held by [visit: key + enter(7)])
    called at HERE

Replay it with { replay: "${error.replay}" }`,
  );
});

test("the trace is plain data, with the soup and the time after each step", async () => {
  const { trace } = await failureOf(async ({ sleep }) => {
    const [sum, add] = [m.static({ total: 0 }, "sum"), m("add")];
    site(
      { name: "till", pool: inlinePool },
      go([sum, add], (state, n) => sum(Object.assign(state, { total: state.total + n }))),
    );
    await sleep(30);
    add(2);
    throw new Error("look");
  });
  const soup = (...copies) => [
    { site: "till", molecules: copies.map((copy) => ({ name: "sum", count: 1, copies: [copy] })) },
  ];
  expect(structuredClone(trace)).toEqual({
    steps: [
      { kind: "start", text: 'start → sum({"total":0}) + timer(30 ms)', time: 0, soup: soup('sum({"total":0})') },
      { kind: "timer", text: "timer(30 ms) fires → add(2)", time: 30, soup: soup() },
      { kind: "body", text: 'sum({"total":0}) + add(2) → sum({"total":2})', time: 30, soup: soup('sum({"total":2})') },
    ],
    soup: soup('sum({"total":2})'),
    waits: [],
  });
});

test("unnamed molecules read the same each time", async () => {
  const scenario = () => {
    const [ask, never] = [b(), m()];
    site(go([ask, never], () => {}));
    return ask();
  };
  expect(await waitsOf(scenario)).toEqual(["blocking1 | plain2"]);
  expect((await failureOf(scenario)).message).toBe((await failureOf(scenario)).message);
});

test("each kind of wait is named", async () => {
  const outer = b("outer");
  site(go([outer, m("never")], () => {}));
  const waits = await waitsOf(() => {
    const [meet, pick, later, hang, queued, item] = [
      b("meet"),
      b("pick"),
      b("later"),
      m("hang"),
      m("queued"),
      m("item"),
    ];
    site(
      go([meet.times(3)], () => {}),
      go([pick, item.is(1)], () => {}),
      go([later], ({ defer }) => defer()),
      go([hang], () => new Promise(() => {})),
      go([queued], { pool: { submit() {} } }, () => {}),
    );
    for (const emit of [item, hang, queued]) emit();
    return Promise.all([meet(), pick(), later(), outer()]);
  });
  expect(waits).toEqual([
    "meet | 2 more meet",
    "pick | copies that pass the conditions of [pick + item]",
    "later | a reply that was deferred",
    "outer | a site that was made outside the scenario",
    "[hang] | its body to end",
    "[queued] | its turn to start",
  ]);
});

test("a large soup makes no large message", async () => {
  const error = await failureOf(() => {
    const [item, take] = [m("item"), b("take")];
    site(go([item, take, m("never")], () => {}));
    for (let n = 0; n < 20_000; n++) item(n);
    return Promise.all(Array.from({ length: 1000 }, (_, n) => take(n)));
  });
  expect(error.message).toContain("item × 20000 + take × 1000");
  expect(error.message.length).toBeLessThan(4000);
});

describe("shrinking", () => {
  const seeds = Array.from({ length: 10 }, (_, seed) => seed);
  const noise = ({ pause }) => {
    const hum = m("hum");
    site(go([hum], (n) => n > 0 && hum(n - 1)));
    hum(10);
    for (let task = 0; task < 3; task++)
      (async () => {
        for (let step = 0; step < 10; step++) await pause("noise");
      })();
  };

  test.each(seeds)("leaves out the 41 steps that have nothing to do with the failure (seed %i)", async (seed) => {
    const scenario = async (controls) => {
      noise(controls);
      let inside = 0;
      const enter = async (name) => {
        await controls.pause(name);
        assert.equal(++inside, 1);
        await controls.pause(name);
        inside--;
      };
      await Promise.all([enter("task"), enter("task")]);
    };
    const error = await failureOf(scenario, { seed });
    expect(textOf(error).slice(1)).toEqual(['pause("task") ends → pause("task")', 'pause("task") ends']);
  });

  test.each(seeds)("takes away the timeouts that are not needed (seed %i)", async (seed) => {
    const scenario = async () => {
      const ask = b("ask");
      site(go([ask], ({ reply }) => reply(true)));
      const answers = await Promise.all([0, 1, 2, 3, 4].map((n) => ask(n, { timeout: 100 + n }).catch(() => false)));
      assert.ok(answers[3]);
    };
    const timeouts = textOf(await failureOf(scenario, { seed })).filter((text) => text.startsWith("timeout"));
    expect(timeouts).toEqual(["timeout(103 ms) of ask fires"]);
  });
});
