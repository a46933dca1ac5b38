import { b, go, m } from "@chymyst/core";
import { expect, test } from "vitest";
import { DURABLE } from "../../../scripts/redis-server.ts";
import { matchId } from "../src/index.ts";
import { codes, gate, ownRedis, patiently, sharedRedis, siteOn, wireTo } from "./sites.ts";

const redis = sharedRedis();

function chemistry(body = (value, done) => done(value)) {
  const [job, done, never, echo, total] = [m("job"), m("done"), m("never"), b("echo"), m.static(0, "total")];
  const reactions = [
    go([job], (value) => body(value, done)),
    go([done, never], () => {}),
    go([echo, total], ({ value, reply }, n) => reply(value) && total(n + 1)),
  ];
  return { job, done, echo, total, reactions };
}

test("an emit, a take, a commit and a reply each count once when their confirmation is lost", async () => {
  const wire = await wireTo(redis);
  let runs = 0;
  let commit;
  const { site, job, done, echo, total, errors } = await siteOn(
    wire,
    chemistry,
  )({
    role(value, done) {
      runs++;
      commit = wire.loseReplyTo("the-commit");
      done(`${value}, the-commit`);
    },
  });
  const emit = wire.loseReplyTo("the-emit");
  job("the-emit");
  await emit;
  await site.idle();
  await commit;
  expect([runs, await site.soup(done)]).toEqual([1, ["the-emit, the-commit"]]);
  const reply = wire.loseReplyTo("answers");
  expect(await Promise.all([echo("hello"), reply])).toEqual(["hello", undefined]);
  expect([total.value, errors]).toEqual([1, []]);
});

test("a lease is renewed for as long as the body runs", async () => {
  const [begun, release] = [gate(), gate()];
  const { site, job, errors } = await siteOn(redis, chemistry, { name: "renewed", lease: 6000 })({
    role: () => begun.open() ?? release,
  });
  const deadline = () =>
    redis.use(async (client) => +(await client.zrange("chymyst:{renewed}:leases", 0, 0, "WITHSCORES"))[1]);
  job();
  await begun;
  const first = await deadline();
  await expect.poll(deadline, patiently).toBeGreaterThan(first + 1000);
  release.open();
  await site.idle();
  expect(errors).toEqual([]);
});

test("a process that is cut off loses its match to an idle one, with the same id, and its commit is refused", async () => {
  const wire = await wireTo(redis);
  const join = siteOn(redis, chemistry, { deliveries: 100 });
  const [begun, release, rerun] = [gate(), gate(), gate()];
  const ids = new Set();
  const first = await join({
    url: wire.url,
    lease: 300,
    async role(_, done) {
      ids.add(matchId());
      wire.unplug();
      begun.open();
      await release;
      done("late");
    },
  });
  // The first takes its own job in the step that emits it, so this one hears only of the lease.
  const second = await join({ role: (_, done) => rerun.open(ids.add(matchId())) ?? done("second") });
  await second.site.idle();
  first.job();
  await Promise.all([begun, rerun]);
  release.open();
  wire.plugIn();
  await first.site.idle();
  expect([ids.size, await first.site.soup(first.done)]).toEqual([1, ["second"]]);
  expect(codes(first.errors)).toContain("LEASE_LOST");
});

test("the inputs of a lapsed match are back in the soup, until so many leases have lapsed that it is a dead letter", async () => {
  const join = siteOn(redis, chemistry, { deliveries: 4, lease: 50 });
  const watcher = await join({ emitOnly: true });
  const seen = [];
  for (const value of ["poison", "innocent"]) watcher.job(value);
  await watcher.site.flush();
  /** Takes what it is given, and is never heard of again. */
  const crash = async () => {
    const [wire, taken] = [await wireTo(redis), gate()];
    const values = [];
    const role = (value) => new Promise(() => taken.open(values.push(value), wire.unplug()));
    await join({ url: wire.url, role });
    await taken;
    seen.push(values);
    const back = async () => (await watcher.site.soup(watcher.job)).length + (await watcher.site.deadLetters()).length;
    await expect.poll(back, patiently).toBe(2);
  };
  for (let round = 0; round < 4; round++) await crash();
  expect(seen).toEqual([["poison", "innocent"], ["poison", "innocent"], ["poison"], ["poison"]]);
  expect(await watcher.site.deadLetters()).toMatchObject([{ inputs: ["poison"], error: { code: "LEASE_LOST" } }]);
  expect([await watcher.site.soup(watcher.job), codes(watcher.errors)]).toEqual([["innocent"], ["LEASE_LOST"]]);
});

test("flush and calls wait through a restart, emits are bounded meanwhile, and a call that timed out is never sent", async () => {
  const own = await ownRedis(DURABLE);
  const { site, job, done, echo, total } = await siteOn(own, chemistry)({ outbox: 3 });
  expect(await echo("first")).toBe("first");
  await own.kill();
  await expect(site.idle({ timeout: 50 })).rejects.toMatchObject({ name: "TimeoutError" });
  const wait = { timeout: 1 };
  for (const read of [() => site.soup(done, wait), () => site.count(done, wait), () => site.deadLetters({}, wait)]) {
    await expect(read()).rejects.toMatchObject({ name: "TimeoutError" });
  }
  await expect(echo("too late", { timeout: 10 })).rejects.toMatchObject({ name: "TimeoutError" });
  job(1);
  job(2);
  const waits = [echo("patient"), site.flush()];
  expect(() => job(3)).toThrow(expect.objectContaining({ code: "OUTBOX_FULL" }));
  await expect(echo("full")).rejects.toMatchObject({ code: "OUTBOX_FULL" });
  await expect(site.flush({ timeout: 10 })).rejects.toMatchObject({ name: "TimeoutError" });
  await own.start();
  expect(await Promise.all(waits)).toEqual(["patient", undefined]);
  await site.idle();
  expect([await site.soup(done), total.value]).toEqual([[1, 2], 2]);
});

test("after a restart that lost everything, the site says so and begins again", async () => {
  const own = await ownRedis();
  const join = siteOn(own, chemistry);
  const { site, echo, total, errors } = await join({ emitOnly: true });
  const worker = await join();
  await echo();
  await worker.site.close();
  const call = echo().catch(({ code }) => code);
  await site.flush();
  await own.kill();
  await own.start();
  expect(await call).toBe("CALL_LOST");
  await site.idle();
  expect([total.value, codes(errors).filter((code) => code !== "UNREACHABLE")]).toEqual([0, ["DATA_LOST"]]);
  await join();
  expect(await echo("again")).toBe("again");
});

test("after a restart from an older snapshot, what a process had finished since is run again, not held for ever", async () => {
  const own = await ownRedis();
  const [begun, release] = [gate(), gate()];
  const { site, job, done, errors } = await siteOn(
    own,
    chemistry,
  )({
    role: (value, done) => release.then(() => done(value), begun.open()),
  });
  job(1);
  await begun;
  await own.use((client) => client.save());
  release.open();
  await site.idle();
  await own.kill();
  await own.start();
  await site.idle();
  expect(await site.soup(done)).toEqual([1]);
  expect(codes(errors)).toContain("DATA_LOST");
});

test("a full server refuses emits whole, and workers go on to make room", async () => {
  const own = await ownRedis();
  const join = siteOn(own, chemistry);
  const { site, job } = await join({ emitOnly: true });
  const sizes = [];
  const release = gate();
  const worker = await join({ concurrency: 1, role: (text) => release.then(() => sizes.push(text.length)) });
  for (let n = 0; n < 20; n++) job("x".repeat(500_000));
  await site.flush();
  await own.use((client) => client.config("SET", "maxmemory", "8mb"));
  job("y");
  await expect.poll(() => own.use((client) => client.info("errorstats")), patiently).toContain("errorstat_OOM");
  release.open();
  await site.idle();
  expect([sizes, worker.errors]).toEqual([[...Array(20).fill(500_000), 1], []]);
});

test("close does not wait for a server that is away unless it has something to send, and then it can be cut short", async () => {
  const wire = await wireTo(redis);
  const join = siteOn(wire, chemistry);
  const [calm, burdened] = [await join(), await join()];
  await Promise.all([calm.site.idle(), burdened.site.idle()]);
  wire.unplug();
  await calm.site.close();
  burdened.job();
  const flushed = burdened.site.flush().catch(({ code }) => code);
  await expect(burdened.site.close({ timeout: 10 })).rejects.toMatchObject({ name: "TimeoutError" });
  expect(await flushed).toBe("CLOSED");
});
