// What the `jobQueue` recipe promises only on Redis: commits, kills, restarts and processes that differ.
import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { go, m } from "@chymyst/core";
import { jobQueue } from "@chymyst/patterns";
import { expect, onTestFinished, test, vi } from "vitest";
import { failure } from "./servers.ts";
import { gate, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();
const HOUR = 3_600_000;

/** The role is the handler, or `{ handle, ...options }`. */
function queueOn(options) {
  return siteOn(
    redis,
    (role = () => {}) => {
      const { handle, ...own } = role.handle ? role : { handle: role };
      const queue = jobQueue("mail", (data, job) => handle(data, job, queue), { ...options, ...own });
      return { queue, reactions: queue.reactions };
    },
    { version: 1 },
  );
}

function startWorker({ name }, options, starts) {
  const args = [redis.url, name, JSON.stringify(options)];
  const child = fork(new URL("job-worker.js", import.meta.url), args, { execArgv: [] });
  child.on("message", (start) => starts.push(start));
  onTestFinished(() => void child.kill("SIGKILL"));
  return () => child.kill("SIGKILL") && once(child, "exit");
}

test.each([{}, { rate: { limit: 3, interval: 200 } }])(
  "a killed worker's jobs run again, within the limits, and what they added is gone: %j",
  async (rate) => {
    const options = { ...rate, concurrency: 3, groupConcurrency: 2 };
    const join = queueOn(options);
    const { queue, site } = await join({ emitOnly: true });
    for (let n = 0; n < 12; n++) queue.add(n, { id: n, group: n < 6 ? "a" : "b" });
    const results = Promise.all([0, 6, 11].map((id) => queue.result(id)));
    const starts = [];
    for (const round of [1, 2]) {
      const kill = startWorker(site, options, starts);
      await expect.poll(() => starts.length, patiently).toBeGreaterThanOrEqual(3 * round);
      expect(await queue.counts(site)).toMatchObject({ running: 3 });
      await kill();
    }

    const [running, most, ran] = [{ a: 0, b: 0 }, { all: 0, group: 0 }, []];
    const role = async (n, { uid, attempt }) => {
      const group = n < 6 ? "a" : "b";
      ran.push({ data: n, uid, attempt, time: Date.now() });
      most.group = Math.max(most.group, ++running[group]);
      most.all = Math.max(most.all, running.a + running.b);
      await sleep(5);
      running[group]--;
      return n;
    };
    await Promise.all([join({ role }), join({ role })]);
    expect(await results).toEqual([0, 6, 11]);
    await site.idle();
    expect(ran.map(({ data }) => data).sort((a, b) => a - b)).toEqual([...Array(12).keys()]);
    expect([most.all <= 3, most.group <= 2, ran.every(({ attempt }) => attempt === 1)]).toEqual([true, true, true]);
    for (const { data, uid } of starts) expect(ran.find((one) => one.data === data).uid).toBe(uid);
    const times = rate.rate ? [...starts, ...ran].map(({ time }) => time) : [];
    for (let n = 3; n < times.length; n++) expect(times[n] - times[n - 3]).toBeGreaterThanOrEqual(198);
    expect(await queue.counts(site)).toMatchObject({ waiting: 0, running: 0, done: 12, failed: 0 });
  },
);

test("a job that starts again after a kill waits for the rate", async () => {
  const options = { rate: { limit: 1, interval: HOUR } };
  const join = queueOn(options);
  const { queue, site } = await join({ emitOnly: true });
  const starts = [];
  queue.add(1);
  const kill = startWorker(site, options, starts);
  await expect.poll(() => starts, patiently).toHaveLength(1);
  await kill();
  await join({ role: () => starts.push("again") });
  const waiting = site.molecules.find(({ name }) => name === "mail.waiting");
  await expect.poll(() => site.soup(waiting), patiently).toHaveLength(1);
  expect(starts).toHaveLength(1);
});

test("a job that has its ticket, but no process with room, still heeds a pause and a cancel", async () => {
  const [end, ran] = [gate(), []];
  const role = (id) => ran.push(id) && end;
  const { queue, site } = await queueOn({ rate: { limit: 10, interval: 1 } })({ role, concurrency: 1 });
  for (const id of [1, 2, 3]) queue.add(id, { id });
  const cleared = site.molecules.find(({ name }) => name === "mail.cleared");
  await expect.poll(() => site.counts(cleared), patiently).toEqual({ waiting: 2, held: 1 });
  await expect.poll(() => ran, patiently).toEqual([1]);
  queue.cancel(2);
  queue.pause();
  end.open();
  await site.idle();
  expect(ran).toEqual([1]);
  queue.resume();
  await site.idle();
  expect(ran).toEqual([1, 3]);
});

test("a parent hears once of each child, though their worker is killed", async () => {
  const join = queueOn();
  const { queue, site } = await join({ emitOnly: true });
  const starts = [];
  queue.add(0, { id: "parent", children: [queue.child(1), queue.child(2, { id: 2 }), queue.child(3, { id: 3 })] });
  const kill = startWorker(site, {}, starts);
  await expect.poll(() => starts, patiently).toHaveLength(3);
  await kill();
  queue.cancel(3);
  await join({ role: (n, { children }) => n || children.map(({ value, reason }) => value ?? reason.code) });
  expect(await queue.result("parent")).toEqual([1, 2, "CANCELLED"]);
});

test.each([undefined, "named"])("a job that leaves no room for its error still fails (id: %s)", async (id) => {
  const { queue, site } = await queueOn()({ role: () => Promise.reject(new Error("no".repeat(1000))) });
  queue.add("x".repeat(2 ** 20 - 500), { id });
  await site.idle();
  expect((await queue.failed(site)).map(({ error }) => error.slice(0, 11))).toEqual(["Error: nono"]);
});

test("what a handler adds or emits is committed with its success, and with nothing else", async () => {
  const [ran, heard] = [[], []];
  const { queue, site } = await siteOn(redis, () => {
    const note = m("note");
    const handle = async (data, { attempt }) => {
      if (typeof data === "string") return ran.push(data);
      await null;
      queue.add(`plain ${attempt}`);
      queue.add(`named ${attempt}`, { id: attempt });
      note(attempt);
      if (attempt === 1) throw new Error("no");
      if (attempt === 2) await new Promise(() => {});
    };
    const queue = jobQueue("mail", handle, { retry: true, timeout: 50 });
    return { queue, reactions: [...queue.reactions, go([note], (n) => heard.push(n))] };
  })();
  queue.add(0);
  await site.idle();
  expect([ran.sort(), heard, await site.deadLetters()]).toEqual([["named 3", "plain 3"], [3], []]);
});

test("a job that throws while its process closes keeps its count and its error", async () => {
  const join = queueOn({ retry: { attempts: 3 } });
  const { queue, site } = await join({ emitOnly: true });
  const attempts = [];
  queue.add(1);
  for (let round = 0; round < 3; round++) {
    const [began, closing] = [gate(), gate()];
    const role = async (_, { attempt }) => {
      began.open(attempts.push(attempt));
      await closing;
      throw new RangeError(`attempt ${attempt}`);
    };
    const worker = await join({ role });
    await began;
    await Promise.all([worker.site.close(), closing.open()]);
  }
  await join({ role: () => attempts.push("too many") });
  await site.idle();
  expect([attempts, await queue.failed(site)]).toMatchObject([
    [1, 2, 3],
    [{ attempts: 3, error: new RangeError("attempt 3") }],
  ]);
});

test("a close that gives up aborts the signal, and costs the job no attempt", async () => {
  const join = queueOn();
  const began = gate();
  const role = (_, { signal }) => {
    began.open(signal);
    return sleep(HOUR, undefined, { signal });
  };
  const first = await join({ role });
  first.queue.add(1, { id: 1 });
  const signal = await began;
  await failure(first.site.close({ timeout: 0 }));
  const { queue } = await join({ role: (_, { attempt }) => attempt });
  expect([signal.reason.code, await queue.result(1)]).toEqual(["CLOSED", 1]);
});

test("data that cannot be stored is refused by add, and such a result fails its job with no retry", async () => {
  const { queue, site } = await queueOn({ retry: true })({ role: () => () => {} });
  expect(() => queue.add(() => {})).toThrow(/^BAD_VALUE/);
  queue.add("its result is not kept");
  queue.add("named", { id: 1 });
  expect((await failure(queue.result(1))).code).toBe("BAD_VALUE");
  await site.idle();
  expect(await queue.failed(site)).toMatchObject([{ data: "named", attempts: 1 }]);
});

test("a parent fails if its children's results are too large together", async () => {
  const { queue, site } = await queueOn()({
    role: (_, { children }) => children[0]?.reason.code ?? "x".repeat(400_000),
  });
  queue.add("parent", { id: 1, children: [1, 2, 3, 4].map((n) => queue.child(n)) });
  expect((await failure(queue.result(1))).code).toBe("TOO_LARGE");
  await site.idle();
  expect(await queue.counts(site)).toMatchObject({ blocked: 0, done: 4, failed: 1 });
  queue.retry(1);
  expect(await queue.result(1)).toBe("TOO_LARGE");
});

test("with no worker, an add with an id is pending, and its delay is running", async () => {
  const join = queueOn();
  const { queue, site } = await join({ emitOnly: true });
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() - 2 * HOUR);
  queue.add("due", { id: 1, delay: HOUR });
  queue.add("not yet", { id: 2, delay: 3 * HOUR });
  clock.mockRestore();
  expect(await queue.counts(site)).toMatchObject({ pending: 2, delayed: 0 });
  await join({ role: (data) => data });
  expect(await queue.result(1)).toBe("due");
  expect(await queue.counts(site)).toMatchObject({ pending: 0, delayed: 1 });
});

test("with no worker, pauses and repeats read as they were last set, and a result waits for one", async () => {
  const join = queueOn();
  const worker = await join({ role: (data) => data });
  worker.queue.add("sent", { id: 1 });
  for (const id of ["kept", "stopped", "changed"]) worker.queue.repeat(id, "old", { every: HOUR });
  await worker.queue.result(1);
  await worker.site.close();

  const { queue, site } = await join({ emitOnly: true });
  for (const [verb, paused] of Object.entries({ pause: true, resume: false })) {
    queue[verb]();
    expect(await queue.counts(site)).toMatchObject({ paused });
  }
  queue.stopRepeat("stopped");
  for (const id of ["changed", "added"]) queue.repeat(id, "new", { every: HOUR });
  const repeats = (await queue.repeats(site)).map(({ id, data }) => `${id} ${data}`);
  expect(repeats.sort()).toEqual(["added new", "changed new", "kept old"]);
  expect((await failure(queue.result(1, { timeout: 1 }))).code).toBe("TIMEOUT");
  const result = queue.result(1);
  await join();
  expect(await result).toBe("sent");
});

test("a pause for a time ends, though the process that asked for it is gone", async () => {
  const join = queueOn();
  const paused = gate();
  const first = await join({ role: (_, __, queue) => new Promise(() => paused.open(queue.pause(200))) });
  first.queue.add(1, { id: 1 });
  await paused;
  await first.site.flush();
  await failure(first.site.close({ timeout: 0 }));
  expect(await (await join({ role: () => "sent" })).queue.result(1)).toBe("sent");
});

test("a repeat outlives its processes, and waits for one that has its function", async () => {
  const join = queueOn();
  const ran = [];
  const role = () => ran.push(Date.now());
  const next = (date) => date.getTime() + 20;
  const first = await join({ role });
  first.queue.repeat("cron", 1, { next });
  await expect.poll(() => ran.length, patiently).toBeGreaterThan(0);
  await first.site.close();

  const { queue, site } = await join({ role });
  await expect.poll(() => queue.repeats(site), patiently).toMatchObject([{ id: "cron" }]);
  const before = ran.length;
  queue.repeat("cron", 1, { next });
  await expect.poll(() => ran.length, patiently).toBeGreaterThan(before + 3);
});

test("a new version adds limits, while jobs have their tickets", async () => {
  const join = queueOn({ rate: { limit: 10, interval: 1 } });
  const end = gate();
  const old = await join({ role: () => end, concurrency: 1 });
  for (const n of [1, 2, 3]) old.queue.add(n, { group: n });
  const cleared = old.site.molecules.find(({ name }) => name === "mail.cleared");
  await expect.poll(() => old.site.counts(cleared), patiently).toEqual({ waiting: 2, held: 1 });
  await Promise.all([old.site.close(), end.open()]);
  const { queue, site } = await join({ role: { handle() {}, concurrency: 2, groupConcurrency: 1 }, version: 2 });
  await site.idle();
  expect(await queue.counts(site)).toMatchObject({ waiting: 0, done: 3 });
});

test("a new version lowers the rate, while jobs wait", async () => {
  const join = queueOn();
  const old = await join({ role: { handle() {}, rate: { limit: 20, interval: 100 } } });
  for (let n = 0; n < 20; n++) old.queue.add(n);
  await old.site.idle();
  await old.site.close();
  const starts = [];
  const role = { handle: () => starts.push(performance.now()), rate: { limit: 2, interval: 100 } };
  const { queue, site } = await join({ role, version: 2 });
  for (let n = 0; n < 6; n++) queue.add(n);
  await expect.poll(() => queue.counts(site), patiently).toMatchObject({ done: 26 });
  for (let n = 2; n < 6; n++) expect(starts[n] - starts[n - 2]).toBeGreaterThanOrEqual(99);
});
