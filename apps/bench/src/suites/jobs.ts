import assert from "node:assert/strict";
import { bulks, CONCURRENCY, completions, connection, ownName, server, tally, url } from "../on-redis.ts";
import { type Race, type Suite, scaled, type Trial } from "../suite.ts";

const JOBS = scaled(5000);
const LEVELS = 10;

/** What job number `n` is added with. Here a priority of 1 is the most urgent, as in BullMQ. */
interface Workload {
  readonly delay?: (n: number) => number;
  readonly priority?: (n: number) => number;
  readonly id?: (n: number) => string;
  /** Whether the limit on running jobs is over all processes. Either way, each process has it. */
  readonly shared?: boolean;
}

interface Data {
  readonly n: number;
  readonly due: number;
}

/** Makes each job's data, and checks that each ran once, none early, and one of the most urgent first. */
function referee({ delay, priority }: Workload) {
  const { add, check } = tally(JOBS);
  let [early, first] = [0, -1];
  return {
    dataOf: (n: number): Data => ({ n, due: delay ? Date.now() + delay(n) : 0 }),
    async handle({ n, due }: Data): Promise<void> {
      if (due && Date.now() < due - 1) early++;
      if (first < 0) first = n;
      add(n);
    },
    check(): void {
      check();
      assert.deepEqual([early, priority?.(first) ?? 1], [0, 1]);
      first = -1;
    },
  };
}

async function ours(workload: Workload): Promise<Trial> {
  const [{ jobQueue }, { redisSite }] = await Promise.all([import("@chymyst/patterns"), import("@chymyst/redis")]);
  const { delay, priority, id, shared } = workload;
  const { dataOf, handle, check } = referee(workload);
  const queue = jobQueue("bench", handle, { concurrency: shared ? CONCURRENCY : Infinity, keepDone: 0 });
  const site = await redisSite({ url: url(), name: ownName(), concurrency: CONCURRENCY }, ...queue.reactions);
  return {
    operations: JOBS,
    async run() {
      if (priority) queue.pause();
      for (let n = 0; n < JOBS; n++) {
        queue.add(dataOf(n), { delay: delay?.(n), priority: priority && -priority(n), id: id?.(n) });
      }
      if (priority) queue.resume();
      await site.idle();
      check();
    },
    close: () => site.close(),
  };
}

async function bullMq(workload: Workload): Promise<Trial> {
  const { Queue, Worker } = await import("bullmq");
  const { delay, priority, id } = workload;
  const { dataOf, handle, check } = referee(workload);
  const queue = new Queue<Data>(ownName(), { connection: connection() });
  const worker = new Worker<Data>(queue.name, ({ data }) => handle(data), {
    connection: connection(),
    concurrency: CONCURRENCY,
  });
  await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()]);
  if (workload.shared) await queue.setGlobalConcurrency(CONCURRENCY);
  const jobOf = (n: number) => ({
    name: "job",
    data: dataOf(n),
    opts: {
      removeOnComplete: true,
      ...(delay && { delay: delay(n) }),
      ...(priority && { priority: priority(n) }),
      ...(id && { jobId: id(n) }),
    },
  });
  return {
    operations: JOBS,
    async run() {
      const done = completions(worker, JOBS);
      if (priority) await queue.pause();
      for (const bulk of bulks(JOBS, jobOf)) await queue.addBulk(bulk);
      if (priority) await queue.resume();
      await done;
      check();
    },
    close: async () => void (await Promise.all([worker.close(), queue.close()])),
  };
}

function race(name: string, workload: Workload, goal?: number): Race {
  return {
    name: `jobQueue on Redis: ${name}`,
    ratios: [{ of: "jobQueue", to: ["BullMQ"], ...(goal && { goal }) }],
    setUp: server([]),
    contestants: { jobQueue: () => ours(workload), BullMQ: () => bullMq(workload) },
  };
}

export default [
  race("5,000 plain jobs", {}, 2),
  race("5,000 jobs, delayed by 1 to 50 ms", { delay: (n) => 1 + (n % 50) }, 2),
  race("5,000 jobs of ten priorities, added during a pause", { priority: (n) => LEVELS - (n % LEVELS) }, 2),
  race("5,000 plain jobs, under a limit that all processes share", { shared: true }),
  race("5,000 jobs, each with an id", { id: (n) => `job-${n}` }),
] satisfies Suite;
