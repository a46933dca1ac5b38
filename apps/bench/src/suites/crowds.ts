// What a million copies that cannot run yet cost a Redis site's other jobs, and its server.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { after, b, go, lowestFirst, m, none } from "@chymyst/core";
import { startRedis } from "../../../../scripts/redis-server.ts";
import { ownName, server, tally, url } from "../on-redis.ts";
import { type Suite, scaled, type Trial } from "../suite.ts";

const JOBS = scaled(3000);
const CROWD = scaled(1_000_000);
const GROUPS = 100;
const BATCH = 10_000;
const DAY = 86_400_000;

interface Job {
  /** Below zero for one of the crowd. */
  readonly n: number;
  readonly group: number;
  readonly rank: number;
  readonly delay: number;
}

/** The crowd waits at the very input that the other jobs go through. Only so many run as there are tickets. */
async function open(url: string, name: string, run?: (n: number) => void) {
  const { redisSite } = await import("@chymyst/redis");
  const [job, ticket, blocked, ping] = [m<Job>("job"), m("ticket"), m<number>("blocked"), b("ping")];
  const due = after(
    job.by(({ group }) => group),
    ({ delay }) => delay,
    { background: true },
  );
  const site = await redisSite(
    { url, name, emitOnly: !run },
    go([lowestFirst(due, ({ rank }) => rank), none(blocked.by((group) => group)), ticket], ({ n }) => run!(n)),
    go([ping], ({ reply }) => reply()),
  );
  return { site, job, ticket, blocked, ping };
}

/** Emits a crowd, spread over the groups and ranks of the other jobs unless `more` says otherwise. */
async function fill(url: string, name: string, more: (n: number) => Partial<Job>): Promise<void> {
  const { site, job, blocked } = await open(url, name);
  blocked(-1);
  for (let n = 1; n <= CROWD; n++) {
    job({ n: -n, group: n % GROUPS, rank: n % 10, delay: 0, ...more(n) });
    if (n % BATCH === 0) await site.flush();
  }
  await site.close();
}

async function jobs(name: string, waiting: number): Promise<Trial> {
  const { add, check } = tally(JOBS);
  const { site, job, ticket } = await open(url(), name, add);
  assert.equal(await site.count(job), waiting);
  return {
    operations: JOBS,
    async run() {
      for (let n = 0; n < JOBS; n++) job({ n, group: n % GROUPS, rank: n % 10, delay: 0 });
      for (let n = 0; n < JOBS; n++) ticket();
      await site.idle();
      check();
    },
    close: () => site.close(),
  };
}

const crowds: Record<string, (n: number) => Partial<Job>> = {
  "delayed for a day": () => ({ delay: DAY }),
  "of a worse rank": (n) => ({ rank: 10 + (n % 1000) }),
  "behind a blocked key": () => ({ group: -1 }),
};

/** Fills a site with copies that are due at one moment, and waits for it. That must come after the last is stored. */
async function fillForOneMoment(url: string, allowed: number): Promise<void> {
  const { Redis } = await import("ioredis");
  const moment = Date.now() + allowed;
  let [emitted, lag] = [Date.now(), 0];
  await fill(url, "ripening", (n) => {
    // A delay runs from the copy's arrival, which may be as late as the end of its batch.
    if (n % BATCH === 1) [emitted, lag] = [Date.now(), Math.max(lag, Date.now() - emitted)];
    return { rank: -n, delay: Math.max(0, moment - Date.now()) };
  });
  const late = Date.now() - moment;
  if (late < 0) return setTimeout(Math.max(lag, Date.now() - emitted) - late);
  const client = new Redis(url);
  await client.flushall();
  client.disconnect();
  return fillForOneMoment(url, 1.5 * (allowed + late));
}

async function ripening(): Promise<string> {
  const { Redis } = await import("ioredis");
  const { url, stop } = await startRedis();
  const client = new Redis(url);
  try {
    await fillForOneMoment(url, 200 + CROWD / 25);
    await client.config("SET", "latency-monitor-threshold", "1");
    let first: number | undefined;
    const began = performance.now();
    const { site, ticket, ping } = await open(url, "ripening", (n) => (first ??= n));
    ticket();
    let slowestCall = 0;
    while (first === undefined) {
      const asked = performance.now();
      await ping();
      slowestCall = Math.max(slowestCall, performance.now() - asked);
    }
    const seconds = (performance.now() - began) / 1000;
    await site.close();
    assert.equal(first, -CROWD);
    const events = (await client.call("LATENCY", "LATEST")) as [name: string, at: number, last: number, most: number][];
    const longest = events.find(([name]) => name === "command")?.[3] ?? 0;
    return `all ripe in ${seconds.toFixed(1)} s; the longest script took ${longest} ms, and the slowest call meanwhile ${Math.round(slowestCall)} ms`;
  } finally {
    client.disconnect();
    await stop();
  }
}

export default [
  ...Object.entries(crowds).map(([kind, more]) => ({
    name: `Redis: 3,000 ranked jobs in 100 groups, beside a million ${kind}`,
    ratios: [{ of: "a million waiting", to: ["none waiting"] }],
    setUp: server([], (url) => fill(url, "crowded", more)),
    contestants: { "a million waiting": () => jobs("crowded", CROWD), "none waiting": () => jobs(ownName(), 0) },
  })),
  { name: "Redis: a million ranked copies fall due at once", measure: ripening },
] satisfies Suite;
