// Attempts, and the ways in which a match leaves a process before it is done.
import { once } from "node:events";
import { b, currentMatch, go, m } from "@chymyst/core";
import { FixedPool } from "@chymyst/pools";
import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { matchId } from "../src/index.ts";
import { failure } from "./servers.ts";
import { codes, gate, ownRedis, patiently, sharedRedis, siteOn, wireTo } from "./sites.ts";

const redis = sharedRedis();
const HOUR = 3_600_000;

function jobs(retry, server = redis) {
  return siteOn(server, (body) => {
    const [job, done, never] = [m("job"), m("done"), m("never")];
    return { job, done, reactions: [go([job], { retry }, (value) => body(value, done)), go([done, never], () => {})] };
  });
}

test("a close that gives up aborts its bodies, begins no attempt, and hands its matches back at once", async () => {
  const join = jobs({ attempts: 5 });
  const [begun, ended] = [gate(), gate()];
  const runs = [];
  const first = await join({
    lease: HOUR,
    pool: new FixedPool(1),
    async role(value, done) {
      const { signal } = currentMatch();
      runs.push([value, matchId()]);
      begun.open();
      await once(signal, "abort");
      ended.open(signal.reason.code);
      done(value);
    },
  });
  first.job("running");
  await begun;
  first.job("queued");
  await expect.poll(() => first.site.counts(first.job), patiently).toEqual({ waiting: 0, held: 2 });
  expect([(await failure(first.site.close({ timeout: 10 }))).name, await ended]).toEqual(["TimeoutError", "CLOSED"]);

  const watcher = await join({ emitOnly: true });
  expect(await watcher.site.counts(watcher.job)).toEqual({ waiting: 2, held: 0 });
  const again = [];
  await join({ role: (value) => again.push([value, matchId(), currentMatch().attempt]) });
  await watcher.site.idle();
  expect(runs).toEqual([["running", again[0][1]]]);
  expect(again).toEqual(["running", "queued"].map((value) => [value, expect.any(String), 1]));
  expect([await watcher.site.soup(watcher.done), first.errors]).toEqual([[], []]);
});

test("no number of closes that give up makes a dead letter", async () => {
  const join = jobs();
  for (let restart = 0; restart < 4; restart++) {
    const begun = gate();
    const { site, job } = await join({ deliveries: 1, role: () => new Promise(begun.open) });
    if (restart === 0) job("slow");
    await begun;
    await failure(site.close({ signal: AbortSignal.abort() }));
  }
  const { site, done } = await join({ deliveries: 1, role: (value, done) => done(value) });
  await site.idle();
  expect([await site.soup(done), await site.deadLetters()]).toEqual([["slow"], []]);
});

test("a backoff takes none of the concurrency or the pool, and holds up no close", async () => {
  const join = jobs({ attempts: 2, delay: HOUR });
  const { site, job, done } = await join({
    concurrency: 2,
    pool: new FixedPool(1),
    role: (value, done) => (value === "healthy" ? done(value) : Promise.reject(new Error("later"))),
  });
  for (let n = 0; n < 20; n++) job(n);
  job("healthy");
  await expect.poll(() => site.soup(done), patiently).toEqual(["healthy"]);
  expect(await site.counts(job)).toEqual({ waiting: 0, held: 20 });
  await expect(site.idle({ timeout: 50 })).rejects.toMatchObject({ name: "TimeoutError" });
  await site.close();
});

test("attempts and their delays outlive every process, and the dead letter has the body's own error", async () => {
  const join = jobs({ attempts: 3, delay: 40, factor: 100, maxDelay: 80 });
  const runs = [];
  for (let restart = 1; restart <= 3; restart++) {
    const ran = gate();
    const worker = await join({
      deliveries: 1,
      role() {
        runs.push({ attempt: currentMatch().attempt, id: matchId(), at: Date.now() });
        ran.open();
        throw new Error(`run ${runs.length}`);
      },
    });
    if (restart === 1) worker.job();
    await ran;
    await worker.site.close();
  }
  const { site } = await join({ role: () => expect.unreachable() });
  await site.idle();
  expect(runs).toMatchObject([1, 2, 3].map((attempt) => ({ attempt, id: runs[0].id })));
  expect(runs[1].at - runs[0].at).toBeGreaterThanOrEqual(40);
  expect(runs[2].at - runs[1].at).toBeGreaterThanOrEqual(80);
  expect(await site.deadLetters()).toMatchObject([{ attempts: 3, error: { message: "run 3" } }]);
});

test("an error that is not worth retrying is buried at once, and a replay has all its attempts again", async () => {
  const attempts = [];
  const { site, job } = await jobs({ attempts: 3, delay: 2, jitter: 1, when: (error) => error !== "fatal" })({
    role: () => Promise.reject(attempts.push(currentMatch().attempt) === 1 ? "fatal" : "passing"),
  });
  job();
  await site.idle();
  const [letter] = await site.deadLetters();
  await site.replay(letter.id);
  await site.idle();
  expect([letter.attempts, attempts]).toEqual([1, [1, 1, 2, 3]]);
});

test("a retry.when that throws is reported, and the dead letter has the body's own error", async () => {
  const { site, job, errors } = await jobs({ attempts: 3, when: (error) => error.no.such })({
    role: () => Promise.reject("own"),
  });
  job();
  await site.idle();
  expect(await site.deadLetters()).toMatchObject([{ attempts: 1, error: "own" }]);
  expect(errors.map(({ cause }) => cause)).toEqual([expect.any(TypeError), "own"]);
});

test("a caller waits through a backoff, and another process may answer it", async () => {
  const join = siteOn(redis, (body) => {
    const ask = b("ask");
    return { ask, reactions: [go([ask], { retry: { attempts: 2, delay: 30 } }, body ?? (() => {}))] };
  });
  const failed = gate();
  const first = await join({ role: () => Promise.reject(failed.open()) });
  const answer = (await join({ emitOnly: true })).ask();
  await failed;
  await first.site.close();
  await join({ role: ({ reply }) => reply(currentMatch().attempt) });
  expect(await answer).toBe(2);
});

test("a process that is cut off aborts its bodies when its lease is over, and begins no others", async () => {
  const wire = await wireTo(redis);
  const join = jobs({ attempts: 5 });
  const [begun, aborted] = [gate(), gate()];
  const runs = [];
  const cutOff = await join({
    url: wire.url,
    lease: 1500,
    pool: new FixedPool(1),
    async role(value) {
      const { signal } = currentMatch();
      begun.open(runs.push(value));
      await once(signal, "abort");
      aborted.open(signal.reason.code);
      throw signal.reason;
    },
  });
  for (const n of [1, 2]) cutOff.job(n);
  await expect.poll(() => cutOff.site.counts(cutOff.job), patiently).toEqual({ waiting: 0, held: 2 });
  await begun;
  wire.unplug();
  const { site, done } = await join({ role: (value, done) => done([value, currentMatch().attempt]) });
  expect(await aborted).toBe("LEASE_LOST");
  await site.idle();
  wire.plugIn();
  await cutOff.site.idle();
  expect([runs, await site.soup(done)]).toEqual([[1], [1, 2].map((n) => [n, 1])]);
});

test("a body is aborted when the server says that its lease has ended", async () => {
  const [begun, aborted] = [gate(), gate()];
  const { site, job } = await jobs()({
    lease: HOUR,
    role() {
      const { signal } = currentMatch();
      signal.addEventListener("abort", () => aborted.open(signal.reason.code));
      begun.open();
      return aborted;
    },
  });
  job();
  await begun;
  // As a jump of the server's clock would.
  const leases = `chymyst:{${site.name}}:leases`;
  await redis.use(async (client) => client.zadd(leases, 1, (await client.zrange(leases, 0, 0))[0]));
  await site.count(job);
  expect(await aborted).toBe("LEASE_LOST");
  await site.idle();
});

test("at maxmemory a worker that also emits goes on consuming, and its emits follow in order", async () => {
  const own = await ownRedis();
  const release = gate();
  const seen = [];
  const { site, job, errors } = await jobs(
    { attempts: 2 },
    own,
  )({
    concurrency: 2,
    async role(text) {
      const { attempt } = currentMatch();
      await release;
      if (attempt === 1 && text.length > 1) throw new Error("once more");
      seen.push(text.length > 1 ? "big" : text);
    },
  });
  for (let n = 0; n < 30; n++) job("x".repeat(400_000));
  await site.flush();
  await own.use((client) => client.config("SET", "maxmemory", "8mb"));
  job("a");
  const flushed = site.flush().then(() => seen.length);
  await expect.poll(() => own.use((client) => client.info("errorstats")), patiently).toContain("errorstat_OOM");
  job("b");
  release.open();
  expect(await flushed).toBeGreaterThan(0);
  await site.idle();
  expect(seen.filter((text) => text !== "big")).toEqual(["a", "b"]);
  expect([seen.length, codes(errors).filter((code) => code !== "UNREACHABLE")]).toEqual([32, []]);
});

test("a script touches no key that it was not given, whoever it has mail for", async () => {
  const own = await ownRedis();
  const wire = await wireTo(own);
  const strays = [];
  const seen = gate();
  const monitor = await new Redis({ port: own.port, lazyConnect: true }).monitor();
  let given = [];
  monitor.on("monitor", (_, args, source) => {
    if (args[0] === "echo") seen.open();
    if (source !== "lua") given = args;
    else if (/^chymyst:.*:process:/.test(args[1]) && !given.includes(args[1])) strays.push(args);
  });
  const join = siteOn(own, () => {
    const [ask, never] = [b("ask"), b("never")];
    const answer = ({ value, reply, defer }) => {
      if (value === "throw") throw "thrown";
      if (value === "now") reply(value);
      else defer(setImmediate(reply, value));
    };
    return { ask, never, reactions: [go([ask], answer), go([never, m("absent")], () => {})] };
  });
  const [worker, caller] = [await join(), await join({ url: wire.url, emitOnly: true, lease: 300 })];
  const outcomes = await Promise.all(["now", "later", "throw"].map((how) => caller.ask(how).catch((error) => error)));
  expect(outcomes).toEqual(["now", "later", "thrown"]);
  // The step that finds this caller's lease over could not have known to name its key.
  caller.never().catch(() => {});
  await caller.site.flush();
  wire.unplug();
  await expect.poll(() => worker.site.count(worker.never), patiently).toBe(0);
  await expect.poll(() => own.use((client) => client.keys("*:post")), patiently).toEqual([]);
  wire.plugIn();
  await expect.poll(() => worker.site.count(worker.never), patiently).toBe(1);
  await own.use((client) => client.echo("done"));
  await seen;
  monitor.disconnect();
  expect(strays).toEqual([]);
});
