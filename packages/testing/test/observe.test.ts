import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { b, go, m, site } from "@chymyst/core";
import { expect, test } from "vitest";
import { explore, record, whenConsumed, whenEmitted, whenScheduled } from "../src/index.ts";

function workshop() {
  const [job, worker, held, done] = [m("job"), m("worker"), [], []];
  const shop = site(
    { pool: { submit: (match) => held.push(match) } },
    go([job.times(2), worker], (jobs) => done.push(...jobs)),
  );
  return { job, worker, held, done, shop };
}

test("the three promises resolve at the emit, the match and the start of the body", async () => {
  const { job, worker, held, done, shop } = workshop();
  const seen = [];
  for (const when of [whenEmitted, whenScheduled, whenConsumed]) {
    when(shop, job, { where: (n) => n > 1 }).then((n) => seen.push(`${when.name} ${n} [${done}]`));
  }
  const after = async (step) => {
    step();
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    return seen.splice(0);
  };
  expect(await after(() => job(1))).toEqual([]);
  expect(await after(() => job(2))).toEqual(["whenEmitted 2 []"]);
  expect(await after(worker)).toEqual(["whenScheduled 2 []"]);
  expect(await after(() => held[0].start())).toEqual(["whenConsumed 2 [1,2]"]);
});

test("a wait times out on the site's clock, and shows the site", async () => {
  const scenario = async ({ clock }) => {
    const { job, shop } = workshop();
    job(1);
    const message = /"job" was not scheduled within 60000 ms.*soup: job\(1\)/s;
    await assert.rejects(whenScheduled(shop, job, { timeout: 60_000 }), {
      name: "TimeoutError",
      code: "TIMEOUT",
      message,
    });
    assert.equal(clock.now(), 60_000);
  };
  await explore(scenario, { runs: 1 });
});

test("a wait leaves no timer or listener, however it ends", async () => {
  const scenario = async ({ clock, sleep }) => {
    const { job, shop } = workshop();
    const controller = new AbortController();
    const options = { signal: controller.signal, timeout: 50 };
    let asked = 0;
    const waits = [
      whenEmitted(shop, job, options),
      whenEmitted(shop, job, { ...options, where: () => assert.fail(`asked ${++asked}`) }),
    ];
    job(1);
    job(2);
    assert.equal(await waits[0], 1);
    await assert.rejects(waits[1], /asked 1/);
    assert.deepEqual([asked, getEventListeners(controller.signal, "abort")], [1, []]);
    const aborted = whenEmitted(shop, job, options);
    controller.abort("stop");
    for (const wait of [aborted, whenEmitted(shop, job, options)])
      assert.equal(await wait.catch((reason) => reason), "stop");
    await sleep(100);
    assert.equal(clock.now(), 100);
  };
  // A timer that was left would be a second step.
  await explore(scenario, { runs: 1, maxSteps: 1 });
});

test("bad arguments reject at once", async () => {
  const { job, shop } = workshop();
  for (const args of [
    [job],
    [shop, m("stray")],
    [shop, job, { where: 1 }],
    [shop, job, { timeout: -1 }],
    [shop, job, () => true],
  ]) {
    await expect(whenEmitted(...args)).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
  }
  expect(() => record(job)).toThrow(/BAD_ARGUMENT: The site is job/);
});

test("a recording has each event until it is stopped, with values as they were", async () => {
  const [list, push, peek] = [m.static([], "list"), b("push"), b("peek")];
  const lists = site(
    go([list, push], { name: "append" }, (items, { value, reply }) => {
      if (value < 0) throw new RangeError("negative");
      items.push(value);
      list(items);
      reply();
    }),
    go([peek, m("never")], () => {}),
  );
  const recording = record(lists);
  await push(1);
  await push(-1).catch(() => {});
  await peek(undefined, { timeout: 0 }).catch(() => {});
  recording.stop();
  const asked = peek().catch(() => {});
  expect(String(recording).split("\n")).toEqual([
    "emit push(1)",
    "match append: list([]) + push(1)",
    "start append: list([]) + push(1)",
    "emit list([1])",
    "end append: list([]) + push(1)",
    "emit push(-1)",
    "match append: list([1]) + push(-1)",
    "start append: list([1]) + push(-1)",
    "failure append: list([1]) + push(-1) (RangeError: negative)",
    "emit list([1])",
    "end append: list([1]) + push(-1)",
    "emit peek",
    "withdrawal peek (TimeoutError)",
  ]);
  expect([recording.events.length, recording.soup()]).toEqual([13, [{ molecule: list, value: [1] }]]);
  await Promise.all([lists.close(), asked]);
});
