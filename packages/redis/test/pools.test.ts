import { b, go, m } from "@chymyst/core";
import { BlockingPool, FixedPool, WorkerPool } from "@chymyst/pools";
import { expect, test } from "vitest";
import { gate, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();

test("a FixedPool limits each process, which leaves the rest of a backlog to the others", async () => {
  const release = gate();
  const join = siteOn(redis, () => {
    const job = m("job");
    return { job, reactions: [go([job], () => release)] };
  });
  const pools = [new FixedPool(2), new FixedPool(2)];
  const { site, job } = await join({ pool: pools[0] });
  for (let n = 0; n < 60; n++) job(n);
  await site.flush();
  await join({ pool: pools[1] });
  await expect.poll(() => pools.map(({ running }) => running), patiently).toEqual([2, 2]);
  expect((await site.soup(job)).length).toBeGreaterThanOrEqual(50);
  release.open();
  await site.idle();
  expect(await site.count(job)).toBe(0);
});

test("a body on a BlockingPool gives up its slot while it calls another site", async () => {
  const pool = new BlockingPool(1);
  const doubler = await siteOn(redis, () => {
    const double = b("double");
    return { double, reactions: [go([double], ({ value, reply }) => reply(2 * value))] };
  })({ pool });
  const { ask } = await siteOn(redis, () => {
    const ask = b("ask");
    const relay = async ({ value, reply }) => reply(await doubler.double(value, { timeout: 100_000 }));
    return { ask, reactions: [go([ask], relay)] };
  })({ pool });
  expect(await Promise.all([1, 2, 3].map((n) => ask(n)))).toEqual([2, 4, 6]);
});

test("what a body emits from a worker thread is committed with it, or not at all", async () => {
  await using pool = new WorkerPool(new URL("tasks.js", import.meta.url), { size: 1 });
  const { site, job, done, total, errors } = await siteOn(redis, () => {
    const [job, done, total] = [m("job"), m("done"), m.static(0, "total")];
    const reactions = [go([total, job], pool.body("add", { total, done })), go([done, m("never")], () => {})];
    return { job, done, total, reactions };
  })();
  for (const n of [2, 3, 4, 5]) job(n);
  await site.idle();
  expect([total.value, await site.soup(done)]).toEqual([6, [2, 4]]);
  expect(errors.map(({ cause }) => cause.message)).toEqual(["3 is odd", "5 is odd"]);
});
