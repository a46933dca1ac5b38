import { AsyncLocalStorage } from "node:async_hooks";
import { b, go, site as localSite, m } from "@chymyst/core";
import { expect, test } from "vitest";
import { matchId } from "../src/index.ts";
import { codes, gate, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();
const turn = () => new Promise(setImmediate);

/** `job` runs the body that the process is given as its role, and `done` stays in the soup. */
function jobs(options = {}) {
  return siteOn(redis, (body) => {
    const [job, done, never, ask] = [m("job"), m("done"), m("never"), b("ask")];
    const reactions = [
      go([job], options, (value) => body(value, { job, done, ask })),
      go([done, never], () => {}),
      go([ask], ({ reply }) => reply()),
    ];
    return { job, done, reactions };
  });
}

function counter() {
  const [count, incr, get, forget] = [m.static(0, "count"), m("incr"), b("get"), m("forget")];
  const reactions = [
    go([count, incr], (n) => count(n + 1)),
    go([count, get], (n, { reply }) => {
      reply(n);
      count(n);
    }),
    go([count, forget], (n, twice) => {
      if (!twice) return;
      count(n + 1);
      count(n + 2);
    }),
  ];
  return { count, incr, get, forget, reactions };
}

test("what one process emits, another runs, and one that joins only to emit runs nothing", async () => {
  const join = jobs();
  const sender = await join({ emitOnly: true, role: () => expect.unreachable() });
  for (const n of [1, 2, 3]) sender.job(n);
  await sender.site.flush();
  expect(await sender.site.soup(sender.job)).toEqual([1, 2, 3]);
  const idle = sender.site.idle();
  await join({ role: (n, { done }) => done(2 * n) });
  await idle;
  sender.job(4);
  await sender.site.idle();
  expect(await sender.site.soup(sender.done)).toEqual([2, 4, 6, 8]);
  expect(sender.errors).toEqual([]);
});

test("a body's emits, before and after an await, appear together when it ends", async () => {
  const [begun, ended] = [gate(), gate()];
  const { site, job, done } = await jobs()({
    async role(_, { done }) {
      done("before");
      await turn();
      done("after");
      begun.open();
      await ended;
    },
  });
  job();
  await begun;
  done("outside");
  expect(await site.soup(done)).toEqual(["outside"]);
  expect([await site.soup(job), await site.count(job)]).toEqual([[], 1]);
  ended.open();
  await site.idle();
  expect(await site.soup(done)).toEqual(["outside", "before", "after"]);
  expect(await site.count(job)).toBe(0);
});

test("a failed attempt emits nothing, and a retry has fresh inputs and the same id", async () => {
  const seen = [];
  const { site, job, done, errors } = await jobs({ retry: { attempts: 3, delay: 1 } })({
    async role(value, { done }) {
      await turn();
      done(seen.push([matchId(), value.n++]));
      if (seen.length < 3) throw new Error("not yet");
    },
  });
  job({ n: 0 });
  await site.idle();
  expect(await site.soup(done)).toEqual([3]);
  expect(seen).toEqual(Array(3).fill([expect.stringMatching(/^[0-9a-f]{32}$/), 0]));
  job({ n: 0 });
  await site.idle();
  expect(seen.map(([id]) => id === seen[0][0])).toEqual([true, true, true, false]);
  expect(errors).toEqual([]);
  expect(matchId).toThrow(expect.objectContaining({ code: "OUTSIDE_BODY" }));
});

test("a body that keeps failing is a dead letter, which can be read, replayed with its id, or discarded", async () => {
  class Declined extends Error {
    name = "Declined";
    status = 402;
    response = new WeakMap();
  }
  const ids = [];
  let broken = true;
  const { site, job, done, errors } = await jobs({ name: "charge", retry: { attempts: 2 } })({
    role(n, { done }) {
      if (n === 1n) ids.push(matchId());
      done(n);
      if (broken) throw new Declined(`no ${n}`);
    },
  });
  for (const n of [1n, 2n, 3n]) job(n);
  await site.idle();
  expect(errors.map(({ code, inputs, cause }) => [code, inputs, cause instanceof Declined])).toEqual(
    [1n, 2n, 3n].map((n) => ["REACTION_FAILED", [n], true]),
  );
  const [first, second] = await site.deadLetters({ limit: 2 });
  expect(first).toMatchObject({ reaction: "charge", inputs: [1n], failedAt: expect.any(Date) });
  expect(first.error).toMatchObject({ name: "Declined", message: "no 1", status: 402, stack: errors[0].cause.stack });
  expect(await site.deadLetters({ after: second.id })).toMatchObject([{ inputs: [3n] }]);

  broken = false;
  expect(await Promise.all([site.replay(first.id), site.replay(first.id)])).toEqual([true, false]);
  expect([await site.discard(second.id), await site.replay(second.id)]).toEqual([true, false]);
  await site.idle();
  expect(await site.soup(done)).toEqual([1n]);
  expect(ids).toEqual([ids[0], ids[0], ids[0]]);
  expect(await site.deadLetters()).toHaveLength(1);
  await expect(site.replay("+")).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
});

test("a replayed input meets copies that a search had already passed over", async () => {
  let broken = true;
  const pairs = [];
  const { site, bid, ask } = await siteOn(redis, () => {
    const [bid, ask] = [m("bid"), m("ask")];
    const trade = go([bid, ask], { when: (x, y) => x === y }, (...pair) => {
      if (broken) throw new Error("closed");
      pairs.push(pair);
    });
    return { bid, ask, reactions: [trade] };
  })();
  for (const n of [1, 2]) bid(n);
  for (const n of [1, 3]) ask(n);
  await site.idle();
  broken = false;
  await site.replay((await site.deadLetters())[0].id);
  await site.idle();
  expect(pairs).toEqual([[1, 1]]);
});

test("a body cannot wait on its own site, but can on another", async () => {
  const other = await siteOn(redis, counter)();
  const outcomes = [];
  const { site, job } = await jobs()({
    async role(_, { ask }) {
      await turn();
      const waits = [ask(), site.flush(), site.idle(), site.replay("1-0"), other.get(), other.site.flush()];
      outcomes.push(...(await Promise.all(waits.map((wait) => wait.catch(({ code }) => code)))));
    },
  });
  job();
  await site.idle();
  expect(outcomes).toEqual(["OWN_SITE", "OWN_SITE", "OWN_SITE", "OWN_SITE", 0, undefined]);
});

test("a body's identity reaches neither the local bodies that it sets off, nor what it leaves running", async () => {
  const [relay, later, finished] = [b("relay"), gate(), gate()];
  const { site, job, done } = await jobs()({
    async role(_, { done, ask }) {
      later.then(() => ask()).then(() => finished.open(done("left behind")));
      await relay();
      throw new Error("dropped");
    },
  });
  localSite(
    go([relay], async ({ reply }) => {
      done("local");
      reply(await site.flush());
    }),
  );
  job();
  await site.idle();
  later.open();
  await finished;
  expect(await site.soup(done)).toEqual(["local", "left behind"]);
});

test("a static molecule is created once, and every process sees its last committed value", async () => {
  const join = siteOn(redis, counter);
  const all = await Promise.all([join(), join(), join({ emitOnly: true })]);
  for (let n = 0; n < 90; n++) all[n % 3].incr();
  await Promise.all(all.map(({ site }) => site.flush()));
  expect(await all[2].get()).toBe(90);
  all[0].incr();
  for (const { count } of all) await expect.poll(() => count.value, patiently).toBe(91);
  await Promise.all(all.map(({ site }) => site.close()));
  const late = await join();
  expect([late.count.value, await late.site.soup(late.count)]).toEqual([91, [91]]);
});

test("a static molecule keeps its one copy when it is misused", async () => {
  const { site, count, forget, get, errors } = await siteOn(redis, counter)();
  expect(() => count(5)).toThrow(expect.objectContaining({ code: "STATIC_MISUSE" }));
  forget(false);
  forget(true);
  expect(await get()).toBe(0);
  expect(errors.map(({ cause, code }) => cause?.code ?? code)).toEqual(["STATIC_MISUSE", "STATIC_MISUSE"]);
  await site.idle();
  expect(await site.count(count)).toBe(1);
});

test("a process holds no more matches of a reaction than its concurrency, and other reactions go on", async () => {
  const release = gate();
  const join = siteOn(redis, () => {
    const [job, ping] = [m("job"), b("ping")];
    return { job, ping, reactions: [go([job], () => release), go([ping], ({ reply }) => reply("pong"))] };
  });
  const { site, job, ping } = await join({ concurrency: 2 });
  for (let n = 0; n < 5; n++) job(n);
  expect(await ping()).toBe("pong");
  expect(await site.soup(job)).toEqual([2, 3, 4]);
  release.open();
  await site.idle();
  expect(await site.count(job)).toBe(0);
});

test("a pool sees the reaction and its values, and is given little more than it starts", async () => {
  const waiting = [];
  const pool = { submit: (job) => waiting.push(job) };
  const context = new AsyncLocalStorage();
  const { site, job, done, errors } = await jobs({ name: "work", pool, retry: true })({
    role: (n, { done }) => done([n, context.getStore()]),
  });
  for (let n = 0; n < 50; n++) job(n);
  expect(await site.soup(job)).toHaveLength(49);
  expect(waiting).toMatchObject([{ reaction: { name: "work" }, inputs: [0], pool }]);

  const ended = gate();
  waiting.shift().start({ around: (body) => context.run("pooled", body), onEnd: ended.open });
  await ended;
  await expect.poll(() => waiting.length, patiently).toBeGreaterThan(0);
  expect(await site.soup(done)).toEqual([[0, "pooled"]]);

  pool.submit = () => {
    throw new Error("full");
  };
  for (const job of waiting) job.refuse(new Error("full"));
  await site.idle();
  expect(errors.map(({ cause }) => cause.message)).toEqual(Array(49).fill("full"));
  expect(await site.deadLetters()).toHaveLength(49);
});

test("a younger match does not take what an older one is waiting for room to use", async () => {
  const order = [];
  const release = gate();
  const { site, token, slow, quick } = await siteOn(redis, () => {
    const [token, slow, quick] = [m("token"), m("slow"), m("quick")];
    const reactions = [
      go([token, slow], (_, n) => order.push(n) && release),
      go([token, quick], (_, n) => order.push(n)),
    ];
    return { token, slow, quick, reactions };
  })({ concurrency: 1 });
  for (const emit of [token, token, () => slow(1), () => slow(2), () => quick(3)]) emit();
  expect(await site.soup(quick)).toEqual([3]);
  release.open();
  await site.idle();
  expect(order).toEqual([1, 2]);
});

test("a condition that throws counts as false, and is reported", async () => {
  const { site, a, c, errors } = await siteOn(redis, () => {
    const [a, c] = [m("a"), m("c")];
    const reactions = [go([a.where((x) => x.ok), c], { when: (_, y) => y.ok }, () => expect.unreachable())];
    return { a, c, reactions };
  })();
  a(null);
  a({ ok: true });
  c(null);
  await site.idle();
  expect(errors.map(({ inputs }) => inputs)).toEqual([[null], [{ ok: true }, null]]);
  expect(codes(errors)).toEqual(["REACTION_FAILED", "REACTION_FAILED"]);
  expect(await site.soup(a)).toEqual([null, { ok: true }]);
});

test("close lets bodies end and commits them, leaves the rest for others, and then refuses emits", async () => {
  const [begun, release] = [gate(), gate()];
  const join = jobs();
  const { site, job } = await join({
    concurrency: 1,
    async role(n, { done }) {
      begun.open();
      await release;
      done(n);
    },
  });
  job(1);
  job(2);
  await begun;
  const closed = site.close();
  job(3);
  release.open();
  await Promise.all([closed, site.close(), site[Symbol.asyncDispose]()]);
  expect(() => job(4)).toThrow(expect.objectContaining({ code: "CLOSED" }));
  await expect(site.soup(job)).rejects.toMatchObject({ code: "CLOSED" });
  const next = await join({ emitOnly: true });
  expect([await next.site.soup(next.done), await next.site.soup(next.job)]).toEqual([[1], [2, 3]]);
});
