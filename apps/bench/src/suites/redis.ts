import assert from "node:assert/strict";
import { go, m } from "@chymyst/core";
import { DURABLE } from "../../../../scripts/redis-server.ts";
import { bulks, CONCURRENCY, completions, connection, ownName, server, tally, url } from "../on-redis.ts";
import { type Race, type Suite, scaled, type Trial } from "../suite.ts";

const JOBS = scaled(5000);
const ORDERS = scaled(1500);
const WAITING = scaled(1_000_000);
const opts = { removeOnComplete: true };

interface Part {
  readonly order: number;
}

const jobs: Race["contestants"] = {
  async chymyst() {
    const { redisSite } = await import("@chymyst/redis");
    const { add, check } = tally(JOBS);
    const job = m<Part>("job");
    const site = await redisSite(
      { url: url(), name: ownName(), concurrency: CONCURRENCY },
      go([job], async ({ order }) => add(order)),
    );
    return {
      operations: JOBS,
      async run() {
        for (let order = 0; order < JOBS; order++) job({ order });
        await site.idle();
        check();
      },
      close: () => site.close(),
    };
  },
  async BullMQ() {
    const { Queue, Worker } = await import("bullmq");
    const { add, check } = tally(JOBS);
    const options = { connection: connection() };
    const queue = new Queue<Part>(ownName(), options);
    const worker = new Worker<Part>(queue.name, async ({ data }) => void add(data.order), {
      ...options,
      concurrency: CONCURRENCY,
    });
    await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()]);
    return {
      operations: JOBS,
      async run() {
        const done = completions(worker, JOBS);
        for (const bulk of bulks(JOBS, (order) => ({ name: "job", data: { order }, opts }))) await queue.addBulk(bulk);
        await done;
        check();
      },
      close: async () => void (await Promise.all([worker.close(), queue.close()])),
    };
  },
};

/** Three bodies for each order, as in a flow: two parts, and what joins their results. */
async function openOrders(url: string, name: string, ship: (order: number) => void) {
  const { redisSite } = await import("@chymyst/redis");
  const [pay, pack, paid, packed] = [m<Part>("pay"), m<Part>("pack"), m<Part>("paid"), m<Part>("packed")];
  const key = ({ order }: Part): number => order;
  const site = await redisSite(
    { url, name, concurrency: CONCURRENCY },
    go([pay], async (part) => paid(part)),
    go([pack], async (part) => packed(part)),
    go([paid.by(key), packed.by(key)], async (a, b) => ship(a.order === b.order ? a.order : -1)),
  );
  return { site, pay, pack, paid };
}

async function joins(name: string, waiting: number): Promise<Trial> {
  const { add, check } = tally(ORDERS);
  const { site, pay, pack, paid } = await openOrders(url(), name, add);
  assert.equal(await site.count(paid), waiting);
  return {
    operations: ORDERS,
    async run() {
      for (let order = 0; order < ORDERS; order++) {
        pay({ order });
        pack({ order });
      }
      await site.idle();
      check();
    },
    close: () => site.close(),
  };
}

async function flows(): Promise<Trial> {
  const { FlowProducer, Worker } = await import("bullmq");
  const { add, check } = tally(ORDERS);
  const options = { connection: connection(), concurrency: CONCURRENCY };
  const producer = new FlowProducer({ connection: connection() });
  const parts = ["pay", "pack"].map((name) => new Worker<Part>(ownName() + name, async ({ data }) => data, options));
  const ship = new Worker(
    ownName(),
    async (job) => {
      const [a, b] = Object.values(await job.getChildrenValues<Part>());
      add(a!.order === b!.order ? a!.order : -1);
    },
    options,
  );
  const all = [producer, ship, ...parts];
  await Promise.all(all.map((one) => one.waitUntilReady()));
  const flow = (order: number) => ({
    name: "ship",
    queueName: ship.name,
    opts,
    children: parts.map(({ name }) => ({ name, queueName: name, data: { order }, opts })),
  });
  return {
    operations: ORDERS,
    async run() {
      const done = completions(ship, ORDERS);
      for (const bulk of bulks(ORDERS, flow)) await producer.addBulk(bulk);
      await done;
      check();
    },
    close: async () => void (await Promise.all(all.map((one) => one.close()))),
  };
}

async function fill(url: string): Promise<void> {
  const { site, paid } = await openOrders(url, "crowded", () => {});
  for (let n = 1; n <= WAITING; n++) {
    paid({ order: ORDERS + n });
    if (n % 10_000 === 0) await site.flush();
  }
  await site.close();
}

export default [
  {
    name: "Redis: 5,000 single-input jobs, end to end",
    ratios: [{ of: "chymyst", to: ["BullMQ"], goal: 3 }],
    setUp: server([]),
    contestants: jobs,
  },
  {
    name: "Redis: the same, with `appendfsync always`",
    ratios: [{ of: "chymyst", to: ["BullMQ"], goal: 3 }],
    setUp: server(DURABLE),
    contestants: jobs,
  },
  {
    name: "Redis: 1,500 orders, each two jobs and a keyed join",
    ratios: [{ of: "chymyst", to: ["BullMQ flows"] }],
    setUp: server([]),
    contestants: { chymyst: () => joins(ownName(), 0), "BullMQ flows": flows },
  },
  {
    name: "Redis: those orders, with a million molecules waiting",
    ratios: [{ of: "a million waiting", to: ["none waiting"] }],
    setUp: server([], fill),
    contestants: { "a million waiting": () => joins("crowded", WAITING), "none waiting": () => joins(ownName(), 0) },
  },
] satisfies Suite;
