// What the oracle cannot check of the richer inputs: time, failures, several processes, and cost.
import { setTimeout } from "node:timers/promises";
import { after, b, borrow, choose, go, lowestFirst, m, none, offer, orElse, tryEmit, upTo } from "@chymyst/core";
import { expect, test } from "vitest";
import { matchId } from "../src/index.ts";
import { failure } from "./servers.ts";
import { codes, commands, gate, ownRedis, patiently, sharedRedis, siteOn, wireTo } from "./sites.ts";

const redis = sharedRedis();
const HOUR = 3_600_000;
const id = (value) => value;
const nothing = () => {};
const SCRIPTS = /^eval/;

/** The keys that a site has, beside those that an empty one may have. */
async function leftovers({ name }) {
  const keys = await redis.use((client) => client.keys(`*{${name}}:*`));
  return keys.filter((key) => !/:(site|dead|leases|process:\w+)$/.test(key));
}

function reminders(body) {
  const remind = m("remind");
  return { remind, reactions: [go([after(remind, id)], (delay) => body(delay))] };
}

test("a delay outlives its emitter, is never cut short, and ripe copies go oldest first", async () => {
  const join = siteOn(redis, reminders);
  const emitter = await join({ emitOnly: true });
  const began = Date.now();
  for (const delay of [60, 20, -1, Infinity, Number.NaN]) emitter.remind(delay);
  await emitter.site.close();
  expect(codes(emitter.errors)).toEqual(["REACTION_FAILED"]);
  await setTimeout(70);
  const ran = [];
  const { site, remind } = await join({ role: (delay) => ran.push([delay, Date.now() - began]) });
  await site.idle();
  const emitted = Date.now() - began;
  remind(150);
  await site.idle();
  expect(ran.map(([delay]) => delay)).toEqual([60, 20, -1, 150]);
  expect(ran[3][1] - emitted).toBeGreaterThanOrEqual(150);
  expect([await site.soup(remind), await site.counts(remind)]).toEqual([[Infinity, NaN], { waiting: 2, held: 0 }]);
});

test("an idle worker sleeps until a copy that another process emitted is due", async () => {
  const own = await ownRedis();
  const join = siteOn(own, reminders);
  const ran = gate();
  await join({ role: ran.open });
  const { site, remind } = await join({ emitOnly: true });
  const before = await commands(own, SCRIPTS);
  for (const delay of [40 * 24 * HOUR, 1000]) remind(delay);
  await site.flush();
  expect(await ran).toBe(1000);
  await setTimeout(200);
  expect((await commands(own, SCRIPTS)) - before).toBeLessThanOrEqual(7);
});

test("idle waits only while time alone would let a reaction fire", async () => {
  const { site, order, paid, stale, beat, gong } = await siteOn(redis, () => {
    const [order, paid, stale, beat, gong] = ["order", "paid", "stale", "beat", "gong"].map((name) => m(name));
    const reactions = [
      go([after(order.by(id), HOUR), paid.by(id)], nothing),
      go([after(stale, HOUR, { background: true })], nothing),
      go([after(beat.times(2), HOUR), none(gong)], nothing),
    ];
    return { order, paid, stale, beat, gong, reactions };
  })();
  const isBusy = () => expect(site.idle({ timeout: 150 })).rejects.toMatchObject({ name: "TimeoutError" });
  for (let n = 0; n < 1200; n++) order(n);
  for (const emit of [() => paid(-1), stale, beat]) emit();
  await site.idle();
  beat();
  await isBusy();
  gong();
  await site.idle();
  paid(1199);
  await isBusy();
});

test("a heartbeat needs no seed, and beats in one process at a time", async () => {
  const beats = [];
  const join = siteOn(redis, () => ({
    reactions: [go([borrow(orElse(after(m("tick"), 30), nothing))], () => beats.push([Date.now(), matchId()]))],
  }));
  const all = await Promise.all([join(), join()]);
  await expect.poll(() => beats.length, patiently).toBeGreaterThan(4);
  await Promise.all(all.map(({ site }) => site.close()));
  expect(beats.slice(1).every(([at], index) => at - beats[index][0] >= 30)).toBe(true);
  expect(new Set(beats.map(([, id]) => id)).size).toBe(beats.length);
});

test("limits hold over all processes, through throws, and a busy key blocks no other", async () => {
  const running = [];
  const most = { all: 0, host: 0 };
  const done = [];
  const release = gate();
  const join = siteOn(redis, () => {
    const [visit, hostSlot, slot, finished] = [m("visit"), m("hostSlot"), m("slot"), b("finished")];
    const crawl = async ({ host, n }) => {
      most.all = Math.max(most.all, running.push(host));
      most.host = Math.max(most.host, running.filter((other) => other === host).length);
      await (host === "slow" ? release : setTimeout(1));
      running.splice(running.indexOf(host), 1);
      if (done.push(host) && n % 5 === 0) throw new Error("refused");
    };
    const reactions = [
      go(
        [visit.by(({ host }) => host), orElse(hostSlot.by(id), id, { max: 2 }), orElse(slot, nothing, { max: 5 })],
        crawl,
      ),
      go([finished, none(visit)], ({ reply }) => reply(done.length)),
    ];
    return { visit, hostSlot, slot, finished, reactions };
  });
  const [{ site, visit, hostSlot, slot, finished }] = await Promise.all([join(), join(), join()]);
  for (let n = 0; n < 20; n++) visit({ host: "slow", n });
  for (let n = 0; n < 60; n++) visit({ host: n % 4, n });
  const total = finished();
  await expect.poll(() => done.length, patiently).toBe(60);
  await expect.poll(() => site.counts(slot), patiently).toEqual({ waiting: 0, held: 2 });
  release.open();
  expect([await total, most]).toEqual([80, { all: 5, host: 2 }]);
  expect([await site.count(hostSlot), await site.count(slot)]).toEqual([0, 0]);
  expect((await site.deadLetters())[0].inputs).toEqual([{ host: expect.anything(), n: 0 }, undefined, undefined]);
  expect(await leftovers(site)).toEqual([]);
});

function permits(body) {
  const [job, permit, conn] = [m("job"), m("permit"), m("conn")];
  const inputs = [borrow(permit), borrow(orElse(conn, () => "made")), job];
  return { job, permit, conn, reactions: [go(inputs, (...got) => body(...got))] };
}

test("a borrowed copy returns once, after a throw, a lapse or the last delivery, and a replay brings no other", async () => {
  const join = siteOn(redis, permits, { deliveries: 2 });
  const { site, job, permit, conn } = await join({ emitOnly: true });
  const stock = async () => [await site.soup(permit), await site.soup(conn), await site.counts(permit)];
  const whole = [["only"], ["made"], { waiting: 1, held: 0 }];
  const ids = [];
  permit("only");
  job("fails");
  const failing = await join({ role: () => Promise.reject(ids.push(matchId())) });
  await site.idle();
  await failing.site.close();
  expect(await stock()).toEqual(whole);

  job("kills");
  for (let delivery = 0; delivery < 2; delivery++) {
    const [wire, taken] = [await wireTo(redis), gate()];
    await join({ url: wire.url, lease: 400, role: () => new Promise(() => taken.open(wire.unplug())) });
    await taken;
    await expect.poll(stock, patiently).toEqual(whole);
  }
  const letters = await site.deadLetters();
  expect(letters.map(({ inputs }) => inputs)).toEqual(["fails", "kills"].map((job) => [undefined, undefined, job]));
  for (const letter of letters) await site.replay(letter.id);
  await join({ role: () => ids.push(matchId()) });
  await site.idle();
  expect([await stock(), ids.length, ids[1]]).toEqual([whole, 3, ids[0]]);
});

test("the state of a key returns if its body fails, unless one was emitted meanwhile", async () => {
  let hold;
  const { site, add, sum } = await siteOn(redis, () => {
    const [add, sum] = [m("add"), m("sum")];
    const key = ({ key }) => key;
    const state = orElse(sum.by(key), (key) => ({ key, total: 0 }));
    const body = async ({ key, total }, { n }) => {
      sum({ key, total: total + n });
      if (n < 0) throw await hold;
    };
    return { add, sum, reactions: [go([state, add.by(key)], body)] };
  })();
  for (const [key, n] of Object.entries({ a: 5, b: -1 })) add({ key, n });
  add({ key: "a", n: -1 });
  await site.idle();
  expect(await site.soup(sum)).toEqual([{ key: "a", total: 5 }]);

  hold = gate();
  add({ key: "a", n: -1 });
  await expect.poll(() => site.counts(sum), patiently).toEqual({ waiting: 0, held: 1 });
  sum({ key: "a", total: 100 });
  await site.flush();
  hold.open();
  await site.idle();
  expect(await site.soup(sum)).toEqual([{ key: "a", total: 100 }]);
});

test("a copy that cannot be made fails its match, which loses nothing and does not spin", async () => {
  const { site, job, errors } = await siteOn(redis, () => {
    const job = m("job");
    const reactions = [
      go([job.by(id), orElse(m("turn").by(id), () => "another key")], { retry: true }, () => expect.unreachable()),
      go([borrow(orElse(after(m("tick"), 1, { background: true }), () => Symbol()))], () => expect.unreachable()),
    ];
    return { job, reactions };
  })();
  job("k".repeat(500));
  await expect.poll(() => site.deadLetters(), patiently).toMatchObject([{ inputs: ["k".repeat(500), undefined] }]);
  expect(
    errors
      .slice(0, 2)
      .map(({ cause }) => cause.code)
      .sort(),
  ).toEqual(["BAD_ARGUMENT", "BAD_VALUE"]);
  expect(errors.length).toBeLessThan(30);
});

test("ranks order as numbers do", async () => {
  const ranks = [-Infinity, -1e300, -2, -1.5, -Number.MIN_VALUE, 0, -0, Number.MIN_VALUE, 1, 10, 2 ** 53, Infinity];
  const seen = [];
  const { site, job } = await siteOn(redis, () => {
    const job = m("job");
    return { job, reactions: [go([upTo(lowestFirst(job, id), Infinity)], (all) => seen.push(all))] };
  })();
  for (const rank of [...ranks.slice(0, 5).reverse(), ...ranks.slice(7).reverse(), 0, -0]) job(rank);
  await site.idle();
  expect(seen).toEqual([ranks]);
});

test("a call that is not yet ripe can leave, and leaves nothing", async () => {
  const { site, ask } = await siteOn(redis, () => {
    const ask = b("ask");
    const reactions = [go([after(ask, HOUR)], nothing), go([m("probe"), none(after(ask, HOUR))], nothing)];
    return { ask, reactions };
  })();
  const controller = new AbortController();
  const call = failure(ask(1, { signal: controller.signal }));
  expect(await site.counts(ask)).toEqual({ waiting: 1, held: 0 });
  controller.abort("enough");
  await site.idle();
  const keys = await leftovers(site);
  expect([await call, keys]).toEqual(["enough", []]);
});

test("choose and tryEmit refuse its molecules, and emit nothing", async () => {
  const { site, job, ping } = await siteOn(redis, queue)();
  const refusal = { code: "BAD_ARGUMENT", message: expect.stringMatching(/local/) };
  for (const refused of [async () => tryEmit(job, {}), async () => choose({ ping: offer(ping) })]) {
    expect(await failure(refused())).toMatchObject(refusal);
  }
  expect([await site.count(job), await site.count(ping)]).toEqual([0, 0]);
});

function queue(body) {
  const [job, groupSlot, slot, paused, ping] = [m("job"), m("groupSlot"), m("slot"), m("paused"), b("ping")];
  const due = after(
    job.by(({ group }) => group),
    ({ delay = 0 }) => delay,
  );
  const inputs = [
    lowestFirst(due, ({ n }) => -n),
    orElse(groupSlot.by(id), id),
    orElse(slot, nothing, { max: 50 }),
    none(paused),
  ];
  return {
    job,
    groupSlot,
    paused,
    ping,
    reactions: [go(inputs, (job) => body(job)), go([ping], ({ reply }) => reply())],
  };
}

test("a job costs no more commands when delayed, ranked and blocked ones wait", async () => {
  const own = await ownRedis();
  const done = [];
  const { site, job } = await siteOn(
    own,
    queue,
  )({
    role: ({ group }) => (group === "stuck" ? new Promise(nothing) : done.push(group)),
  });
  const cost = async () => {
    await site.flush();
    const before = await commands(own, /^[hz]/);
    for (let n = 0; n < 300; n++) job({ group: n % 100, n });
    await expect.poll(() => done.length, patiently).toBe(300);
    done.length = 0;
    return (await commands(own, /^[hz]/)) - before;
  };
  job({ group: "stuck", n: 0 });
  const alone = await cost();
  for (let n = 0; n < 5000; n++)
    for (const more of [{ group: "stuck" }, { group: n, delay: HOUR }]) job({ n, ...more });
  expect(await cost()).toBeLessThan(1.2 * alone);
});

test("a crowd that is due at once ripens in pages, while other reactions go on, and its best goes first", async () => {
  const own = await ownRedis();
  const join = siteOn(own, queue, { name: "crowd" });
  const emitter = await join({ emitOnly: true });
  for (let n = 0; n < 9000; n++) emitter.job({ group: "all", n, delay: HOUR });
  await emitter.site.close();
  // An hour passes.
  await own.use(async (client) => {
    const timers = await client.zrange("chymyst:{crowd}:timers", 0, -1);
    const due = timers.flatMap((timer) => [0, timer.replace(/ (\d+)/, (_, time) => ` ${time - 1000 * HOUR}`)]);
    await client.multi().del("chymyst:{crowd}:timers").zadd("chymyst:{crowd}:timers", due).exec();
  });
  const first = gate();
  const order = [];
  const { ping } = await join({ role: ({ n }) => new Promise(() => first.open(order.push(n))) });
  await Promise.all([ping().then(() => order.push("ping")), first]);
  expect(order).toEqual(["ping", 8999]);
  expect(await commands(own, /^zremrangebylex/)).toBe(9);
});
