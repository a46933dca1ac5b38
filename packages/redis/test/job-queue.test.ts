// The `jobQueue` recipe: the same tests on a local site, and on a Redis site that two workers share.
import { go, m, site } from "@chymyst/core";
import { jobQueue } from "@chymyst/patterns";
import { describe, expect, onTestFinished, test } from "vitest";
import { failure } from "./servers.ts";
import { gate, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();
const HOUR = 3_600_000;
const NO_JOBS = { waiting: 0, running: 0, delayed: 0, blocked: 0, done: 0, failed: 0, pending: 0, paused: false };

/** Each gives the queues and molecules of `chemistry`, with their `site`, and the same of `other` process. */
const kinds = {
  async "a local site"(chemistry) {
    const { reactions, ...own } = chemistry();
    const errors = [];
    const here = { ...own, errors, site: site({ onError: (error) => errors.push(error) }, ...reactions) };
    onTestFinished(() => void here.site.close());
    return { ...here, other: here };
  },
  async "a Redis site"(chemistry) {
    const join = siteOn(redis, chemistry);
    return { ...(await join()), other: await join() };
  },
};

const range = (count) => Array.from({ length: count }, (_, n) => n);
const aborted = (signal) => new Promise((resolve) => signal.addEventListener("abort", () => resolve(signal.reason)));
const never = () => new Promise(() => {});

describe.each(Object.entries(kinds))("on %s", (_, openKind) => {
  async function openAll(chemistry) {
    const opened = await openKind(chemistry);
    onTestFinished(() => expect([...opened.errors, ...opened.other.errors, ...opened.site.warnings]).toEqual([]));
    return opened;
  }

  async function open(handle, options) {
    const opened = await openAll(() => {
      const queue = jobQueue("mail", (data, job) => handle(data, job, queue), options);
      return { queue, reactions: queue.reactions };
    });
    const { queue, site } = opened;
    const reaches = (counts) => expect.poll(() => queue.counts(site), patiently).toEqual({ ...NO_JOBS, ...counts });
    return { ...opened, reaches };
  }

  /** The molecules that have any copy. */
  async function leftIn(site) {
    const counts = await Promise.all(site.molecules.map((molecule) => site.counts(molecule)));
    return site.molecules.filter((_, at) => counts[at].waiting + counts[at].held > 0).map(({ name }) => name);
  }

  describe("limits", () => {
    test("each job runs once, and is told who it is", async () => {
      const seen = [];
      const { queue, site, reaches } = await open((data, { id, uid, attempt, children }) => {
        seen.push({ data, id, uid, attempt, children });
      });
      for (const n of range(300)) queue.add(n, n % 2 ? { id: n } : undefined);
      await site.idle();
      expect(new Set(seen.map(({ uid }) => uid)).size).toBe(300);
      expect(seen.sort((a, b) => a.data - b.data)).toEqual(
        seen.map(({ uid }, n) => ({ data: n, id: n % 2 ? String(n) : uid, uid, attempt: 1, children: [] })),
      );
      await reaches({ done: 300 });
    });

    describe.each([{}, { rate: { limit: 20, interval: 5 } }])("with %j", (rate) => {
      test("concurrency and groupConcurrency are reached and never passed, through throws", async () => {
        const [running, most] = [{}, {}];
        const full = gate();
        const count = (group, change) => {
          for (const key of ["all", group]) {
            running[key] = (running[key] ?? 0) + change;
            most[key] = Math.max(most[key] ?? 0, running[key]);
          }
        };
        const { queue, site, reaches } = await open(
          async ({ group, n }, { attempt }) => {
            count(group, 1);
            if (running.all === 5) full.open();
            await full;
            await new Promise(setImmediate);
            count(group, -1);
            if (n % 5 === 0 || (n % 2 === 0 && attempt === 1)) throw new Error("no");
          },
          { ...rate, concurrency: 5, groupConcurrency: 2, retry: { attempts: 2 } },
        );
        for (const n of range(90)) queue.add({ group: `g${n % 3}`, n }, { group: `g${n % 3}` });
        await site.idle();
        expect([most.all, Math.max(most.g0, most.g1, most.g2)]).toEqual([5, 2]);
        await reaches({ done: 72, failed: 18 });
      });

      test("a busy group blocks no other, and jobs with no group are in none", async () => {
        const busy = gate();
        const { queue, site, reaches } = await open((wait) => wait && busy, { ...rate, groupConcurrency: 1 });
        for (const _ of range(200)) queue.add(true, { group: "big", priority: 9 });
        for (const _ of range(3)) queue.add(true);
        for (const _ of range(5)) queue.add(false, { group: "small" });
        await reaches({ waiting: 199, running: 4, done: 5 });
        busy.open();
        await site.idle();
        await reaches({ done: 208 });
      });

      test("a job that is cancelled while it waits never starts, though its turn comes at once", async () => {
        const ran = [];
        const handle = (id, _, queue) => {
          ran.push(id);
          queue.cancel(id + 1);
        };
        const { queue, site, reaches } = await open(handle, { ...rate, concurrency: 1 });
        queue.pause();
        for (const id of range(10)) queue.add(id, { id });
        await reaches({ waiting: 10, paused: true });
        queue.resume();
        queue.cancel(0);
        await site.idle();
        expect(ran).toEqual([1, 3, 5, 7, 9]);
        await reaches({ done: 5 });
      });

      test.each([{}, { groupConcurrency: 1 }])("a higher priority goes first, then the older: %j", async (options) => {
        const order = [];
        const { queue, site, reaches } = await open((n) => order.push(n), { ...rate, ...options, concurrency: 1 });
        queue.pause();
        for (const [n, priority] of [0, 5, -1, 5, 0.5, undefined].entries()) queue.add(n, { priority, group: n % 2 });
        await reaches({ waiting: 6, paused: true });
        queue.resume();
        await site.idle();
        expect(order).toEqual([1, 3, 4, 0, 5, 2]);
      });
    });

    test("the rate holds for the moments at which attempts start, though they throw or block the thread", async () => {
      const starts = [];
      const { queue, site } = await open(
        (n, { attempt }) => {
          const start = performance.now();
          starts.push(start);
          while (n < 4 && performance.now() < start + 25);
          if (n % 2 && attempt === 1) throw new Error("once more");
        },
        { rate: { limit: 3, interval: 60 }, retry: true },
      );
      for (const n of range(10)) queue.add(n);
      await site.idle();
      expect(starts).toHaveLength(15);
      for (const n of range(12)) expect(starts[n + 3] - starts[n]).toBeGreaterThanOrEqual(59);
    });

    test("the rate counts starts, so long jobs overlap beyond its limit", async () => {
      const end = gate();
      const { queue, reaches } = await open(() => end, { rate: { limit: 2, interval: 10 } });
      for (const n of range(9)) queue.add(n);
      await reaches({ running: 9 });
      end.open();
    });

    test("jobs that wait for the rate are still waiting, and can be cancelled", async () => {
      const { queue, site, reaches } = await open(() => {}, { rate: { limit: 2, interval: HOUR } });
      for (const id of range(3)) queue.add(id, { id });
      await reaches({ waiting: 1, done: 2 });
      queue.cancel(2);
      await site.idle();
      await reaches({ done: 2 });
    });

    test("a delayed job never starts early, and holds up no other", async () => {
      const waited = {};
      const { queue, reaches } = await open((name) => (waited[name] = performance.now() - added), { concurrency: 1 });
      const added = performance.now();
      queue.add("late", { delay: HOUR, priority: 1 });
      queue.add("soon", { delay: 40 });
      queue.add("named", { delay: 40, id: "named" });
      queue.add("now");
      await reaches({ delayed: 1, done: 3 });
      expect(Math.min(waited.soon, waited.named)).toBeGreaterThanOrEqual(39);
    });

    test("pause holds from its emit, lets running jobs end, and the last of pause and resume wins", async () => {
      const end = gate();
      const { queue, other, site, reaches } = await open(() => end);
      queue.add(1);
      await reaches({ running: 1 });
      for (const verb of ["pause", "pause", "resume", "resume", "pause"]) queue[verb]();
      queue.add(2);
      await reaches({ running: 1, waiting: 1, paused: true });
      end.open();
      await site.idle();
      await reaches({ done: 1, waiting: 1, paused: true });
      other.queue.resume();
      await reaches({ done: 2 });
    });
  });

  describe.each([{}, { rate: { limit: 20, interval: 5 } }])("from a handler, with %j", (rate) => {
    test.each(["at once", "after an await"])("a pause %s holds, though the handler throws", async (when) => {
      const { queue, site, reaches } = await open(
        async (_, __, queue) => {
          if (when !== "at once") await null;
          queue.pause();
          throw new Error("429");
        },
        { ...rate, concurrency: 1 },
      );
      for (const n of range(3)) queue.add(n);
      await site.idle();
      await reaches({ waiting: 2, failed: 1, paused: true });
    });

    test("pause and resume take effect while the handler still runs", async () => {
      const [calm, end] = [gate(), gate()];
      const { queue, site, reaches } = await open(async (first, _, queue) => {
        if (!first) return;
        queue.pause();
        await calm;
        queue.resume();
        await end;
      }, rate);
      queue.add(true);
      await reaches({ running: 1, paused: true });
      queue.add(false);
      expect(await queue.counts(site)).toMatchObject({ waiting: 1, done: 0 });
      calm.open();
      await reaches({ running: 1, done: 1 });
      end.open();
    });

    test("a pause for a time holds every job back, and ends by itself", async () => {
      const starts = [];
      const { queue, site, reaches } = await open(
        (_, __, queue) => {
          if (starts.push(performance.now()) > 1) return;
          queue.pause(80);
          throw new Error("429");
        },
        { ...rate, concurrency: 1, retry: true },
      );
      for (const n of range(3)) queue.add(n);
      await site.idle();
      expect(starts[1] - starts[0]).toBeGreaterThanOrEqual(79);
      await reaches({ done: 3 });
    });

    test("repeat and stopRepeat hold, though the handler throws", async () => {
      const handle = (_, __, queue) => {
        queue.stopRepeat("old");
        queue.repeat("new", 2, { every: HOUR });
        throw new Error("no");
      };
      const { queue, site, reaches } = await open(handle, rate);
      queue.repeat("old", 1, { every: HOUR });
      queue.add(0);
      await reaches({ failed: 1 });
      await expect.poll(() => queue.repeats(site), patiently).toEqual([{ id: "new", data: 2, every: HOUR }]);
    });

    test.each([
      [false, [0]],
      [true, [0, 1, 2]],
    ])("an add of its own id is dropped, unless it cancels first (%s)", async (cancels, wanted) => {
      const ran = [];
      const { queue, site } = await open((n, { id }, queue) => {
        if (ran.push(n) === 3) return n;
        if (cancels) queue.cancel(id);
        queue.add(n + 1, { id, delay: 1 });
        return n;
      }, rate);
      queue.add(0, { id: "poll" });
      expect(await queue.result("poll")).toBe(wanted.at(-1));
      await site.idle();
      expect(ran).toEqual(wanted);
    });
  });

  describe("ids", () => {
    test("a second add is dropped while the first is delayed, waiting or running, but not afterwards", async () => {
      const [end, ran] = [gate(), []];
      const { queue, other, reaches } = await open((data) => ran.push(data) && end.then(() => data), {
        concurrency: 1,
      });
      queue.add("running", { id: "r" });
      await reaches({ running: 1 });
      queue.add("waiting", { id: "w" });
      queue.add("delayed", { id: "d", delay: HOUR });
      await reaches({ running: 1, waiting: 1, delayed: 1 });
      for (const _ of range(70)) for (const id of "rwd") other.queue.add("twin", { id });
      expect(await other.queue.counts(other.site)).toMatchObject({ running: 1, waiting: 1, delayed: 1 });
      await reaches({ running: 1, waiting: 1, delayed: 1 });
      end.open();
      expect([await queue.result("r"), await queue.result("w")]).toEqual(["running", "waiting"]);
      queue.add("again", { id: "r" });
      expect(await queue.result("r")).toBe("again");
      expect(ran).toEqual(["running", "waiting", "again"]);
    });

    test("ids and groups may be any text, and no two are taken for one", async () => {
      const texts = [" ", "a", "a ", "a\t", "a\nb", "a b", "?", "\0", "__proto__", "é", "e\u0301", "\ud800", "\ud801"];
      texts.push("{x}", '"a"', "undefined", "x".repeat(50_000), `${"x".repeat(50_000)}y`);
      const end = gate();
      const { queue, reaches } = await open((_, { id }) => end.then(() => id), { groupConcurrency: 1 });
      for (const text of [...texts, ...texts]) queue.add(null, { id: text, group: text });
      await reaches({ running: texts.length });
      for (const text of texts) queue.add(null, { group: text });
      await reaches({ running: texts.length, waiting: texts.length });
      end.open();
      expect(await Promise.all(texts.map((text) => queue.result(text)))).toEqual(texts);
    });

    test("a result goes to all who ask, before the add, during the run and after it", async () => {
      const end = gate();
      const { queue, other, reaches } = await open((n) => end.then(() => ({ twice: 2 * n })));
      const before = queue.result(7);
      queue.add(21, { id: 7 });
      await reaches({ running: 1 });
      const during = range(120).map(() => other.queue.result("7"));
      expect((await failure(queue.result(7, { timeout: 1 }))).name).toBe("TimeoutError");
      end.open();
      expect(await Promise.all([before, ...during])).toEqual(range(121).map(() => ({ twice: 42 })));
      expect(await queue.result(7)).toEqual({ twice: 42 });
    });

    test("the result of an id that nobody added is an error, not a wait for ever", async () => {
      const { queue } = await open(() => {});
      expect(await failure(queue.result("nobody"))).toMatchObject({
        code: "UNKNOWN_JOB",
        message: expect.stringMatching(/"nobody".*keepDone/),
      });
    });

    test("cancel removes a job that waits, is delayed, backs off or has failed, and ignores other ids", async () => {
      const ran = [];
      const { queue, other, site, reaches } = await open(
        (data) => {
          ran.push(data);
          throw data;
        },
        { retry: { attempts: 2, delay: HOUR, when: (error) => error === "backoff" } },
      );
      for (const id of ["backoff", "failed"]) queue.add(id, { id });
      await reaches({ delayed: 1, failed: 1 });
      queue.pause();
      queue.add("waiting", { id: "waiting" });
      queue.add("delayed", { id: "delayed", delay: HOUR });
      await reaches({ waiting: 1, delayed: 2, failed: 1, paused: true });
      for (const id of ["failed", "unknown", "waiting", "delayed", "backoff"]) other.queue.cancel(id);
      for (const id of ["waiting", "delayed", "backoff"]) {
        expect((await failure(other.queue.result(id))).code).toBe("CANCELLED");
      }
      queue.resume();
      await site.idle();
      await reaches({});
      expect([ran.sort(), await leftIn(site)]).toEqual([["backoff", "failed"], ["mail.entry"]]);
    });

    test.each(["returns", "throws"])("cancel aborts a running job in any process, which then %s", async (how) => {
      const reasons = [];
      const { queue, site, reaches } = await open(
        async (_, { signal }) => {
          reasons.push((await aborted(signal)).code);
          if (how === "throws") signal.throwIfAborted();
        },
        { retry: true },
      );
      // More than one process takes.
      const ids = range(150);
      for (const id of ids) queue.add(id, { id });
      await reaches({ running: 150 });
      for (const id of ids) queue.cancel(id);
      await site.idle();
      expect(reasons).toEqual(ids.map(() => "CANCELLED"));
      expect((await failure(queue.result(0))).code).toBe("CANCELLED");
      expect(await leftIn(site)).toEqual(["mail.entry"]);
    });

    test("cancel and add take effect in order, however many are emitted at once", async () => {
      const ran = [];
      const { queue, site } = await open((data) => ran.push(data));
      for (const id of range(400)) {
        queue.add("old", { id, delay: HOUR });
        queue.cancel(id);
        queue.add(id % 2 ? "new" : "gone", { id, delay: id % 2 ? 0 : HOUR });
      }
      for (const id of range(200)) queue.cancel(2 * id);
      await site.idle();
      expect(ran).toEqual(range(200).map(() => "new"));
    });
  });

  describe("failures", () => {
    test("attempts share a uid, back off by the factor, and hold no slot meanwhile", async () => {
      const runs = [];
      const { queue, reaches } = await open(
        (data, { uid, attempt }) => {
          runs.push({ data, uid, attempt, time: performance.now() });
          if (data === "stuck" || (data === "flaky" && attempt < 3)) throw new Error("no");
          return attempt;
        },
        { concurrency: 1, retry: { attempts: 3, delay: 20, factor: 3 } },
      );
      queue.add("flaky", { id: "flaky" });
      expect(await queue.result("flaky")).toBe(3);
      expect(runs.map(({ uid, attempt }) => [uid, attempt])).toEqual([1, 2, 3].map((n) => [runs[0].uid, n]));
      expect(runs[1].time - runs[0].time).toBeGreaterThanOrEqual(19);
      expect(runs[2].time - runs[1].time).toBeGreaterThanOrEqual(59);
      await reaches({ done: 1 });

      const slow = await open((fails) => fails && Promise.reject(fails), {
        concurrency: 1,
        retry: { attempts: 2, delay: HOUR },
      });
      for (const fails of [true, true, false]) slow.queue.add(fails);
      await slow.reaches({ delayed: 2, done: 1 });
    });

    test.each([undefined, "named"])("a failed job can be read and run again (id: %s)", async (id) => {
      class Bounce extends Error {
        name = "Bounce";
        status = 550;
      }
      let mended = false;
      const [attempts, mourned] = [[], []];
      const { queue, other, site, reaches } = await open(
        ({ to }, { attempt }) => {
          attempts.push(attempt);
          if (!mended) throw new Bounce(`no ${to}`, { cause: new Bounce("no host") });
          return "sent";
        },
        { retry: { attempts: 2 }, onFailed: (job) => mourned.push(job) },
      );
      queue.add({ to: "ada" }, { id });
      await site.idle();
      const error = expect.objectContaining({ name: "Bounce", message: "no ada", status: 550 });
      const [job, ...rest] = await other.queue.failed(other.site);
      expect([job, rest]).toEqual([
        { id: id ?? expect.any(String), data: { to: "ada" }, error, attempts: 2, failedAt: expect.any(Date) },
        [],
      ]);
      expect([job.error.cause.message, mourned]).toEqual(["no host", [job]]);
      if (id) expect(await failure(queue.result(id))).toEqual(error);

      mended = true;
      for (const again of [job.id, job.id, "unknown"]) queue.retry(again);
      expect(await queue.result(job.id)).toBe("sent");
      await reaches({ done: 1 });
      expect(attempts).toEqual([1, 2, 1]);
    });

    test.each([
      ["undefined", undefined],
      ["a symbol", Symbol("no")],
      ["an object with no prototype and a function", Object.assign(Object.create(null), { f() {} })],
      ["a DOMException", AbortSignal.abort().reason],
      ["a huge error", new Error("x".repeat(2 ** 21))],
    ])("a job may throw %s", async (_, thrown) => {
      const { queue, site, reaches } = await open(() => Promise.reject(thrown));
      queue.add(1, { id: 1 });
      await failure(queue.result(1));
      await reaches({ failed: 1 });
      expect(String((await queue.failed(site))[0].error?.message)).not.toContain("could not store");
    });

    test("a retry.when that throws is reported, and the job fails with its own error", async () => {
      const retry = { attempts: 3, when: (error) => error.response.status >= 500 };
      const { queue, other, site, errors } = await open(() => Promise.reject(new Error("no")), { retry });
      queue.add(1);
      await site.idle();
      await expect.poll(() => [...errors, ...other.errors], patiently).not.toEqual([]);
      expect([...errors.splice(0), ...other.errors.splice(0)]).toMatchObject([
        { message: expect.stringContaining("mail: retry.when"), cause: { name: "TypeError" } },
      ]);
      expect(await queue.failed(site)).toMatchObject([{ attempts: 1, error: { message: "no" } }]);
    });

    test("a timeout aborts the signal, frees the slot and counts as an attempt", async () => {
      const signals = [];
      const { queue, reaches } = await open((_, { signal }) => signals.push(signal) && never(), {
        concurrency: 1,
        timeout: 10,
        retry: { attempts: 2 },
      });
      queue.add(1);
      queue.add(2, { id: "slow" });
      expect(await failure(queue.result("slow"))).toMatchObject({ name: "TimeoutError", code: "TIMEOUT" });
      await reaches({ failed: 2 });
      expect(signals.map(({ reason }) => reason.code)).toEqual(range(4).map(() => "TIMEOUT"));
    });
  });

  describe("parents", () => {
    const openAlbums = (resizeOne) =>
      openAll(() => {
        const resize = jobQueue("resize", resizeOne, { retry: { attempts: 2 } });
        const handle = (title, { children }) => [title, ...children.map((one) => one.value ?? one.reason.message)];
        const album = jobQueue("album", handle, { childQueues: [resize], concurrency: 1 });
        return { resize, album, reactions: [...resize.reactions, ...album.reactions] };
      });

    test("a parent gets each child's outcome, in order, from any queue and depth", async () => {
      const end = gate();
      const { resize, album, site } = await openAlbums(async (n) => {
        await end;
        if (n < 0) throw new Error("too small");
        return n + 1;
      });
      const inner = album.child("inner", { children: range(120).map((n) => resize.child(n)) });
      const children = [resize.child(1), inner, resize.child(-1), resize.child(5, { id: "late", delay: HOUR })];
      for (const _ of range(2)) album.add("outer", { id: "outer", children });
      await expect.poll(() => resize.counts(site), patiently).toEqual({ ...NO_JOBS, running: 122, delayed: 1 });
      await expect.poll(() => album.counts(site), patiently).toEqual({ ...NO_JOBS, blocked: 2 });
      end.open();
      resize.cancel("late");
      expect(await album.result("outer")).toEqual([
        "outer",
        2,
        ["inner", ...range(121).slice(1)],
        "too small",
        expect.stringMatching(/^CANCELLED/),
      ]);
    });

    test("each of many parents hears once that their child has failed, though it is retried", async () => {
      const end = gate();
      let mended = false;
      const { resize, album, site } = await openAlbums(() => end.then(() => mended || Promise.reject(new Error("no"))));
      const ids = range(100);
      for (const id of ids) album.add(id, { id, children: [resize.child(0, { id: "shared" }), resize.child(1)] });
      await expect.poll(() => resize.counts(site), patiently).toEqual({ ...NO_JOBS, running: 101 });
      end.open();
      expect(await Promise.all(ids.map((id) => album.result(id)))).toEqual(ids.map((id) => [id, "no", "no"]));
      mended = true;
      for (const { id } of await resize.failed(site)) resize.retry(id);
      await site.idle();
      expect([await resize.counts(site), await album.counts(site)]).toMatchObject([{ done: 101 }, { done: 100 }]);
      expect((await leftIn(site)).filter((name) => !/entry|done/.test(name))).toEqual([]);
    });

    test("parents share a child that has one id, and one that is cancelled leaves it running", async () => {
      const [end, ran] = [gate(), []];
      const { resize, album, site } = await openAlbums((n) => ran.push(n) && end.then(() => n));
      for (const id of "abc") album.add(id, { id, children: [resize.child(7, { id: "shared" })] });
      await expect.poll(() => album.counts(site), patiently).toEqual({ ...NO_JOBS, blocked: 3 });
      await expect.poll(() => resize.counts(site), patiently).toEqual({ ...NO_JOBS, running: 1 });
      album.cancel("b");
      expect((await failure(album.result("b"))).code).toBe("CANCELLED");
      end.open();
      expect([await album.result("a"), await album.result("c"), ran]).toEqual([["a", 7], ["c", 7], [7]]);
      await site.idle();
      expect((await leftIn(site)).filter((name) => !/entry|done/.test(name))).toEqual([]);
    });
  });

  describe("repeats", () => {
    test("a repeat that every process declares runs once for each interval, until it is stopped", async () => {
      const [runs, enough] = [[], gate()];
      const { queue, other, site } = await open((data, { id, uid }) => {
        if (runs.push({ data, id, uid, time: performance.now() }) === 4) enough.open();
      });
      const began = performance.now();
      for (const one of [queue, other.queue, queue]) one.repeat("digest", "news", { every: 30 });
      await enough;
      other.queue.stopRepeat("digest");
      await other.site.idle();
      for (const [n, { time }] of runs.entries()) expect(time - began).toBeGreaterThanOrEqual(30 * (n + 1) - 1);
      expect(new Set(runs.map(({ data, id }) => `${id} ${data}`))).toEqual(new Set(["digest news"]));
      expect([new Set(runs.map(({ uid }) => uid)).size, await queue.repeats(site)]).toEqual([runs.length, []]);
    });

    test("to declare it again does not put it off, but changes its data or its timing", async () => {
      const ran = [];
      const { queue, site, reaches } = await open((data) => ran.push(data));
      queue.repeat("r", "old", { every: HOUR });
      await expect.poll(() => queue.repeats(site), patiently).toEqual([{ id: "r", data: "old", every: HOUR }]);
      const declared = async () => {
        queue.repeat("r", "new", { every: 300 });
        return ran[0];
      };
      await expect.poll(declared, patiently).toBe("new");
      queue.stopRepeat("r");
      await site.idle();
      await reaches({ done: ran.length });
    });

    test("a function gives the times, each is used once, and it ends the repeat", async () => {
      const ran = [];
      const { queue, other, site } = await open(() => ran.push(Date.now()));
      const times = [200, 600, 1000].map((ms) => Date.now() + ms);
      const next = (date) => times.map((time) => new Date(time)).find((time) => time > date);
      for (const one of [queue, other.queue]) one.repeat("cron", null, { next });
      await Promise.all([site.idle(), other.site.idle()]);
      // A stalled machine may miss a time, but none comes early or twice.
      expect(ran.length).toBeGreaterThan(0);
      for (const [n, time] of ran.entries()) expect(time).toBeGreaterThanOrEqual(times[n] - 2);
      expect(await queue.repeats(site)).toEqual([]);
    });

    test("its jobs do not pile up, and each failure is kept", async () => {
      let turns = 0;
      const { queue, other, site, reaches } = await open(() => Promise.reject(new Error("no")));
      const next = (date) => (++turns < 12 ? date.getTime() + 2 : null);
      queue.pause();
      for (const one of [queue, other.queue]) one.repeat("r", 1, { next });
      await site.idle();
      await reaches({ waiting: 1, paused: true });
      queue.resume();
      queue.repeat("r", 1, { every: 1 });
      await expect.poll(async () => (await queue.failed(site)).length, patiently).toBeGreaterThan(2);
      for (const { id } of await queue.failed(site)) expect(id).toMatch(/^r \S+$/);
    });
  });

  test("queues and other reactions share a site, and add each other's jobs", async () => {
    const sent = [];
    const { site, signedUp } = await openAll(() => {
      const [signedUp, greeted] = [m("signedUp"), m("greeted")];
      const mail = jobQueue("mail", (name) => greeted(name));
      const accounts = jobQueue("accounts", async (name) => mail.add(await name, { id: name }));
      const own = [go([signedUp], (name) => accounts.add(name)), go([greeted], (name) => sent.push(name))];
      return { signedUp, reactions: [...mail.reactions, ...accounts.reactions, ...own] };
    });
    for (const name of ["ada", "bo"]) signedUp(name);
    await site.idle();
    expect(sent.sort()).toEqual(["ada", "bo"]);
  });

  test.each([
    [1, {}],
    [2, { rate: { limit: 8, interval: 2 } }],
  ])("through a storm of all the calls (seed %i, %j), the limits hold and every id ends", async (seed, rate) => {
    const pick = (count) => (seed = (seed * 48271) % 2147483647) % count;
    const [running, faults, ended] = [new Map(), [], new Set()];
    const handle = async ({ group, fails }, { uid, attempt, signal }) => {
      const peers = [...running.values()];
      if (running.has(uid) || ended.has(uid)) faults.push("a job ran twice");
      if (peers.length >= 4 || peers.filter((one) => one === group).length >= 2) faults.push("over a limit");
      running.set(uid, group);
      await new Promise(setImmediate);
      running.delete(uid);
      signal.throwIfAborted();
      if (attempt <= fails) throw new Error("no");
      ended.add(uid);
    };
    const options = { ...rate, concurrency: 4, groupConcurrency: 2, retry: { attempts: 2 }, keepDone: HOUR };
    const { other, ...here } = await open(handle, options);
    const job = (id, children, group = pick(3)) => [
      { group, fails: pick(3) },
      { id, group, children, priority: pick(3), delay: pick(2) },
    ];
    // How many jobs end in 400 calls depends on when the engine yields, so the storm goes on until enough have.
    for (let calls = 0; calls < (ended.size > 20 ? 400 : 10_000); calls++) {
      const { queue, site } = pick(2) ? here : other;
      const children = () => [queue.child(...job()), queue.child(...job(6 + pick(4)))];
      await [
        () => queue.add(...job(pick(10))),
        () => queue.add(...job(pick(6), children())),
        () => queue.cancel(pick(10)),
        () => queue.retry(pick(10)),
        () => (pick(4) ? queue.resume() : queue.pause(pick(2) ? 3 : undefined)),
        () => queue.counts(site).then(() => new Promise(setImmediate)),
      ][pick(6)]();
    }
    await other.site.idle();
    here.queue.resume();
    await here.site.idle();
    expect([faults, ended.size > 20]).toEqual([[], true]);
    expect((await leftIn(here.site)).filter((name) => !/entry|done|failed|ticket/.test(name))).toEqual([]);
    const entries = await here.site.soup(here.site.molecules.find(({ name }) => name === "mail.entry"));
    expect(entries.filter(({ outcome }) => !outcome)).toEqual([]);
  });

  test.each([{}, { rate: { limit: 50, interval: 5 } }])("nothing is left once all has expired: %j", async (rate) => {
    const options = { ...rate, concurrency: 9, groupConcurrency: 1, retry: true, keepDone: 0, keepFailed: 5 };
    const { queue, site } = await open((n, { signal }) => (n % 7 || signal.aborted ? n : Promise.reject(n)), options);
    for (const n of range(120)) {
      const children = n % 10 ? [] : [queue.child(n + 1), queue.child(7)];
      queue.add(n, { id: n % 2 ? n : undefined, group: n % 40, delay: n % 3, children });
      if (n % 9 === 0) queue.cancel(n);
    }
    expect(await queue.result(1)).toBe(1);
    await site.idle();
    await expect.poll(() => leftIn(site), patiently).toEqual([]);
  });
});
