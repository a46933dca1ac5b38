import { spawn } from "node:child_process";
import { once } from "node:events";
import { setImmediate, setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { redisLocks } from "../src/index.ts";
import { failure } from "./servers.ts";
import { codes, gate, ownRedis, patiently, sharedRedis, wireTo } from "./sites.ts";

const redis = sharedRedis();
let names = 0;

/** Each `open` has its own connection and lease, as another process would. */
function locksOn({ url }) {
  const name = `locks${++names}`;
  const open = async (options) => {
    const errors = [];
    const locks = await redisLocks({ url, name, onError: (error) => errors.push(error), ...options });
    onTestFinished(() => locks.close({ timeout: 0 }).catch(() => {}));
    /** Resolves once the server has all that was asked before. */
    const sent = async () => (await locks.mutex(String(Math.random())).tryAcquire())();
    return { ...locks, errors, sent };
  };
  return Object.assign(open, { prefix: `chymyst:locks:{${name}}:`, shared: name });
}

const scriptsRun = async (server) => {
  const counts = (await server.use((client) => client.info("commandstats"))).matchAll(/cmdstat_eval\w*:calls=(\d+)/g);
  return [...counts].reduce((sum, [, calls]) => sum + Number(calls), 0);
};
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const rising = (numbers) => numbers.every((number, index) => index === 0 || number > numbers[index - 1]);

test("a mutex lets in one at a time of all processes, with rising fences, and leaves nothing behind", async () => {
  const open = locksOn(redis);
  const all = [await open(), await open(), await open()];
  const fences = [];
  let inside = 0;
  const task = async ({ fence }) => {
    expect(++inside).toBe(1);
    if (fences.push(fence) % 3 === 0) await setImmediate();
    inside--;
    if (fences.length % 7 === 0) throw new Error("a throw releases too");
  };
  const contend = async (locks) => {
    for (let n = 0; n < 25; n++) {
      await locks
        .mutex("ledger")
        .run(task)
        .catch(({ message }) => expect(message).toBe("a throw releases too"));
    }
  };
  await Promise.all(all.flatMap((locks) => [1, 2, 3, 4].map(() => contend(locks))));
  expect([fences.length, rising(fences), fences.every(Number.isSafeInteger)]).toEqual([300, true, true]);
  await redis.use(async (client) => {
    expect(await client.keys(`${open.prefix}*`)).toEqual([`${open.prefix}state`]);
    expect((await client.hkeys(`${open.prefix}state`)).sort()).toEqual(["fence", "format"]);
  });
});

test("a semaphore admits just those that a plain queue would, through acquires, tries, releases and aborts", async () => {
  const open = locksOn(redis);
  const all = [await open(), await open()];
  const move = fc.record({
    kind: fc.constantFrom("acquire", "acquire", "try", "end", "end"),
    who: fc.nat(1),
    weight: fc.integer({ min: 1, max: 3 }),
    pick: fc.nat(),
  });
  let round = 0;
  const agrees = async (moves) => {
    const name = `model${++round}`;
    /** In the order of arrival. Those at the front that fit are the holders. */
    const callers = [];
    const fit = (count) => callers.slice(0, count).reduce((sum, { weight }) => sum + weight, 0) <= 3;
    for (const { kind, who, weight, pick } of moves) {
      const semaphore = all[who].semaphore(name, 3);
      const caller = { weight, who, leaving: new AbortController() };
      if (kind === "end") {
        const [ending] = callers.splice(pick % callers.length, 1);
        if (ending?.release) await ending.release();
        else ending?.leaving.abort();
        await all[ending?.who ?? 0].sent();
      } else if (kind === "try") {
        caller.release = await semaphore.tryAcquire({ weight });
        expect(!!caller.release).toBe(fit(callers.push(caller)));
        if (!caller.release) callers.pop();
      } else {
        callers.push(caller);
        caller.admitted = semaphore.acquire({ weight, signal: caller.leaving.signal }).then(
          (release) => (caller.release = release),
          () => {},
        );
        await all[who].sent();
      }
      await Promise.all(callers.map(({ admitted }, index) => fit(index + 1) && admitted));
      expect(callers.map(({ release }) => !!release)).toEqual(callers.map((_, index) => fit(index + 1)));
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(move, { minLength: 15, maxLength: 30 }), agrees), { numRuns: 15 });
});

test("those that wait send nothing, and the callers of one process pass a mutex on with no round trip", async () => {
  const own = await ownRedis();
  const open = locksOn(own);
  const [holder, waiter] = [await open({ lease: 3_600_000 }), await open({ lease: 3_600_000 })];
  const release = await holder.mutex("a").acquire();
  await holder.rateLimit("b", { limit: 1, interval: 3_600_000 }).wait();
  const order = [];
  const runs = Array.from({ length: 2500 }, (_, n) => waiter.mutex("a").run(() => order.push(n)));
  const limited = failure(waiter.rateLimit("b", { limit: 1, interval: 3_600_000 }).wait());
  await Promise.all([holder.sent(), waiter.sent()]);
  const before = await scriptsRun(own);
  await setTimeout(300);
  expect([await scriptsRun(own), order]).toEqual([before, []]);
  await release();
  await Promise.all(runs);
  expect(order).toEqual([...runs.keys()]);
  expect((await scriptsRun(own)) - before).toBeLessThan(10);
  await waiter.close();
  expect((await limited).code).toBe("CLOSED");
});

test("a long line of tasks that never wait still lets the event loop turn", async () => {
  const mutex = (await locksOn(redis)()).mutex("a");
  let [turned, ran] = [undefined, 0];
  const task = () => {
    if (ran++ === 0) turned = setTimeout(1).then(() => ran);
    block(2);
  };
  await Promise.all(Array.from({ length: 50 }, () => mutex.run(task)));
  expect(await turned).toBeLessThan(25);
});

test("a lease is renewed while its task runs, and a holder that is cut off is told before the next gets in", async () => {
  const [open, wire] = [locksOn(redis), await wireTo(redis)];
  const [first, second] = [await open({ url: wire.url, lease: 1500 }), await open()];
  const release = await first.mutex("a").acquire();
  const deadline = () =>
    redis.use(async (client) => +(await client.zrange(`${open.prefix}leases`, 0, 0, "WITHSCORES"))[1]);
  await expect.poll(deadline, patiently).toBeGreaterThan(await deadline());
  const behind = first.mutex("a").run(({ fence }) => fence);
  await first.sent();
  wire.unplug();
  const next = await second.mutex("a").run(({ fence }) => [fence, release.signal.reason?.code]);
  expect(next).toEqual([expect.any(Number), "LEASE_LOST"]);
  await release();
  wire.plugIn();
  expect(rising([release.fence, next[0], await behind])).toBe(true);
  expect(first.errors[0].message).toMatch(/^LEASE_LOST: .*"a".*not renewed/);
});

test("a task that blocked past its lease sees so at once, and the caller behind it does not start on that lease", async () => {
  const locks = await locksOn(redis)({ lease: 500 });
  const mutex = locks.mutex("a");
  const blocking = (hold) => {
    block(510);
    return hold.signal.aborted;
  };
  expect(await Promise.all([mutex.run(blocking), mutex.run(({ signal }) => signal.aborted)])).toEqual([true, false]);
  expect(codes(locks.errors)).toContain("LEASE_LOST");
});

test("an acquire and a release each count once when their answers are lost, and a grant outlasts a cut", async () => {
  const [open, wire] = [locksOn(redis), await wireTo(redis)];
  const [near, far] = [await open(), await open({ url: wire.url })];
  const [here, there] = [near.semaphore("twice", 2), far.semaphore("twice", 2)];
  const [, release] = await Promise.all([wire.loseReplyTo("twice"), there.acquire()]);
  const other = await here.tryAcquire();
  expect([typeof other, await here.tryAcquire()]).toEqual(["function", undefined]);

  const waiting = there.acquire();
  await far.sent();
  wire.unplug();
  await other();
  wire.plugIn();
  const held = await waiting;
  await Promise.all([wire.loseReplyTo("leaves"), release(), release()]);
  expect([await here.tryAcquire({ weight: 2 }), held.signal.aborted, far.errors]).toEqual([undefined, false, []]);
  await held();
  expect(await here.tryAcquire({ weight: 2 })).toBeDefined();
});

test("after a restart that lost everything, holders are told, waiters go on, and fences still rise", async () => {
  const own = await ownRedis();
  const open = locksOn(own);
  const [first, second] = [await open(), await open()];
  const release = await first.mutex("a").acquire();
  const [next, told] = [second.mutex("a").acquire(), once(release.signal, "abort")];
  await second.sent();
  await own.kill();
  await own.start();
  await told;
  expect(release.signal.reason.message).toMatch(/^LEASE_LOST: .*forgotten/);
  expect((await next).fence).toBeGreaterThan(release.fence);
});

test("a rate limit holds over all processes for the moments at which tasks start, and a caller that left uses no slot", async () => {
  const open = locksOn(redis);
  const all = [await open(), await open()];
  const starts = [];
  const task = () => {
    // A busy process hears late of its slots.
    if (starts.push(performance.now()) % 5 === 1) block(50);
  };
  const limits = all.map((locks) => locks.rateLimit("api", { limit: 3, interval: 60 }));
  await Promise.all(Array.from({ length: 15 }, (_, n) => limits[n % 2].run(task)));
  expect(Math.min(...starts.slice(3).map((start, index) => start - starts[index]))).toBeGreaterThanOrEqual(59.9);

  const hourly = all[0].rateLimit("hourly", { limit: 1, interval: 3_600_000 });
  const leaving = new AbortController();
  const left = failure(hourly.wait({ signal: leaving.signal }));
  await setImmediate();
  leaving.abort();
  await left;
  await hourly.wait();
  expect(await failure(hourly.wait({ timeout: 20 }))).toMatchObject({
    name: "TimeoutError",
    message: expect.stringContaining("within 20 ms. Its turn has not come"),
  });
});

test("close turns waiters away and lets holders end; cut short, it aborts them and leaves their permits taken", async () => {
  const open = locksOn(redis);
  const [calm, hasty, other] = [await open(), await open(), await open()];
  const [begun, finish] = [gate(), gate()];
  const running = calm.mutex("a").run(() => begun.open() ?? finish);
  const waiting = failure(calm.mutex("a").acquire());
  await begun;
  const closed = calm.close();
  expect(codes([await waiting, await failure(calm.mutex("b").tryAcquire())])).toEqual(["CLOSED", "CLOSED"]);
  finish.open("done");
  expect(await Promise.all([running, closed])).toEqual(["done", undefined]);
  {
    await using held = await other.mutex("a").tryAcquire();
    expect(held.fence).toBeGreaterThan(0);
  }

  const release = await hasty.mutex("a").tryAcquire();
  expect((await failure(hasty.close({ timeout: 10 }))).name).toBe("TimeoutError");
  await release();
  expect([release.signal.reason.code, await other.mutex("a").tryAcquire()]).toEqual(["CLOSED", undefined]);
});

test("a process lives while it waits, ends once its release is sent, and if killed is passed over", async () => {
  const open = locksOn(redis);
  const locks = await open();
  const start = (lease, rest) => {
    const code = `
      const { redisLocks } = await import("./dist/index.js");
      const mutex = (await redisLocks({ url: "${redis.url}", name: "${open.shared}", lease: ${lease} })).mutex("a");
      ${rest}`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", code], { stdio: ["ignore", "pipe", "ignore"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    return { child, ended: once(child, "close"), spoke: once(child.stdout, "data") };
  };
  const killed = start(500, `await mutex.acquire(); console.log("held"); setInterval(() => {}, 1000);`);
  await killed.spoke;
  const patient = start(3_600_000, `const asked = mutex.acquire(); console.log("asked"); void (await asked)();`);
  await patient.spoke;
  killed.child.kill("SIGKILL");
  expect(await patient.ended).toEqual([0, null]);
  expect(await locks.mutex("a").tryAcquire()).toBeDefined();
});

test("they need no more than the documented rights, and holders can renew and leave on a server that is full", async () => {
  const own = await ownRedis();
  const rights = "~chymyst:* &chymyst:* +@read +@write +@scripting +@pubsub +@connection +time";
  await own.use((client) => client.acl("SETUSER", "worker", "on", ">word", ...rights.split(" ")));
  const open = locksOn({ url: own.url.replace("//", "//worker:word@") });
  const [first, second] = [await open(), await open()];
  const release = await first.mutex("a").acquire();
  const next = second.mutex("a").run(() => "next");
  await second.sent();
  await own.use((client) => client.config("SET", "maxmemory", "1"));
  await release();
  expect([await next, first.errors, second.errors]).toEqual(["next", [], []]);
});

test("names are data, and what cannot work is refused", async () => {
  const open = locksOn(redis);
  const locks = await open();
  for (const name of ["a", "a\t", "a\n1", "\ud800", "\ud801", "format", '"', "{x}"]) {
    expect(await locks.mutex(name).tryAcquire()).toBeDefined();
    await locks.rateLimit(name, { limit: 1, interval: 60_000 }).wait();
  }
  const two = locks.semaphore("two", 2);
  const mistakes = [
    ...[{ name: "" }, { lease: 1 }, { leese: 1000 }, { url: undefined }, { onError: 1 }].map((bad) => () => open(bad)),
    ...[{ weight: 3 }, { weight: 0 }, { weight: null }, { timeout: -1 }, 5].map((bad) => () => two.acquire(bad)),
    ...[undefined, { limit: 0, interval: 1 }, { limit: 1, interval: "1s" }].map(
      (bad) => () => locks.rateLimit("r", bad),
    ),
    () => redisLocks(redis.url),
    () => locks.mutex(7),
    () => locks.semaphore("s", 1.5),
    () => two.run(),
  ];
  for (const mistake of mistakes) expect((await failure((async () => mistake())())).code).toBe("BAD_ARGUMENT");
  expect(await failure(two.acquire({ signal: AbortSignal.abort("why") }))).toBe("why");
  await redis.use((client) => client.hset(`${open.prefix}state`, "format", "9"));
  expect((await failure(open())).code).toBe("UNKNOWN_FORMAT");
});
