// One of the processes that contend for a lock: `lock-contender.js LIBRARY URL`. Each message says how many callers take
// it how many times, and is answered with the moments at which each entered and left, by a clock that all processes share.
type Locked = (task: () => Promise<void>) => Promise<unknown>;

const [library, url] = process.argv.slice(2) as [string, string];

const libraries: Record<string, () => Promise<Locked>> = {
  async chymyst() {
    const { redisLocks } = await import("@chymyst/redis");
    const mutex = (await redisLocks({ url, name: "bench" })).mutex("contended");
    return (task) => mutex.run(task);
  },
  async "redis-semaphore"() {
    const [{ Redis }, { Mutex }] = await Promise.all([import("ioredis"), import("redis-semaphore")]);
    const client = new Redis(url);
    return async (task) => {
      // It keeps no order, so a caller may wait for most of a run.
      const mutex = new Mutex(client, "contended", { acquireTimeout: 600_000 });
      await mutex.acquire();
      try {
        await task();
      } finally {
        await mutex.release();
      }
    };
  },
};

const locked = await libraries[library]!();
process.on("disconnect", () => process.exit());
process.on("message", async ({ callers, times }: { callers: number; times: number }) => {
  const stays: [entered: number, left: number][] = [];
  const task = async (): Promise<void> => {
    const entered = Number(process.hrtime.bigint());
    await new Promise(setImmediate);
    stays.push([entered, Number(process.hrtime.bigint())]);
  };
  const caller = async (): Promise<void> => {
    for (let time = 0; time < times; time++) await locked(task);
  };
  await Promise.all(Array.from({ length: callers }, caller));
  process.send!(stays);
});
process.send!("ready");
