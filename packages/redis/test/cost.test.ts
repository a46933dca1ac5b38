// Costs are counted here, in commands and in guards asked, not timed.
import { setTimeout } from "node:timers/promises";
import { b, go, m } from "@chymyst/core";
import { expect, onTestFinished, test } from "vitest";
import { commands, ownRedis, patiently, sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();

/** All but the checks that the server is alive. */
const ALL = /^(?!info|hello|ping|client)/;

function orders() {
  const [paid, packed, ask] = [m("paid"), m("packed"), b("ask")];
  const reactions = [
    go([paid.where((n) => n >= 0).by((n) => n), packed.by((n) => n)], () => {}),
    go([ask], ({ reply }) => reply()),
  ];
  return { paid, packed, ask, reactions };
}

test("idle processes run no script, however many leases go by", async () => {
  const own = await ownRedis();
  const join = siteOn(own, orders, { lease: 30, deliveries: 1000 });
  const all = [await join(), await join(), await join({ emitOnly: true })];
  all[2].paid(1);
  await all[2].ask();
  await Promise.all(all.map(({ site }) => site.idle()));
  // The last news may still be on its way, so the first quiet spell is the one that counts.
  let quiet = false;
  for (let spell = 0; spell < 10 && !quiet; spell++) {
    const before = await commands(own, ALL);
    await setTimeout(1200);
    quiet = before === (await commands(own, ALL));
  }
  expect(quiet).toBe(true);
});

test("a join costs no more commands when copies that cannot match are waiting", async () => {
  const own = await ownRedis();
  const { site, paid, packed } = await siteOn(own, orders)();
  const cost = async () => {
    await site.idle();
    const before = await commands(own, ALL);
    for (let n = 0; n < 500; n++) for (const emit of [paid, packed]) emit(n);
    await site.idle();
    return (await commands(own, ALL)) - before;
  };
  const alone = await cost();
  for (let n = 1000; n < 11_000; n++) for (const value of [n, -n]) paid(value);
  expect(await cost()).toBeLessThan(1.1 * alone);
  const waiting = await site.soup(paid);
  expect([waiting.length, waiting.slice(-4)]).toEqual([20_000, [10_998, -10_998, 10_999, -10_999]]);
});

test("a step reads none of the reactions that have no work", async () => {
  const own = await ownRedis();
  const done = [];
  const { site, job, rare } = await siteOn(
    own,
    () => {
      const [job, rare] = [m("job"), Array.from({ length: 20 }, (_, n) => m(`rare ${n}`))];
      const others = rare.map((one, n) => go([n % 2 ? one : one.by((key) => key).times(2)], () => done.push(n)));
      return { job, rare, reactions: [...others, go([job], () => done.push("job"))] };
    },
    { name: "wide" },
  )();
  await site.idle();
  await own.use(async (client) => {
    for (let rule = 3; rule <= 20; rule++)
      expect(await client.hset("chymyst:{wide}:site", `parsed ${rule}`, "unreadable")).toBe(0);
  });
  for (const emit of [rare[0], rare[0], rare[1], job]) emit(7);
  await site.idle();
  expect(done).toEqual([0, 1, "job"]);
});

test("keys that a search has set aside come back in pages, and the oldest still goes first", async () => {
  const own = await ownRedis();
  const sold = [];
  const join = siteOn(
    own,
    () => {
      const [bid, offer, clearance] = [m("bid"), m("offer"), m("clearance")];
      const sale = go([bid.by((n) => n), offer], { when: (n, least) => n >= least }, (n) => sold.push(n));
      return { bid, offer, clearance, reactions: [sale, go([clearance, offer], (_, least) => sold.push(`${least}`))] };
    },
    { name: "parking" },
  );
  const parked = () => own.use((client) => client.zlexcount("chymyst:{parking}:ready", "[parked", "+"));
  const first = await join();
  for (let n = 0; n < 5000; n++) first.bid(n);
  first.offer(1e9);
  await first.site.idle();
  await first.site.close();
  expect(await parked()).toBe(5000);

  const { site, offer, clearance } = await join();
  const monitor = await own.use((client) => client.monitor());
  onTestFinished(() => monitor.disconnect());
  const pages = [];
  monitor.on("monitor", (_, [command, key, ...members]) => {
    if (command === "ZREM" && key.endsWith(":ready")) pages.push(members.filter((one) => /^parked/.test(one)).length);
  });
  offer(4500);
  clearance();
  clearance();
  await site.idle();
  expect(sold).toEqual([4500, "1000000000"]);
  await expect.poll(() => pages.filter((size) => size >= 1000), patiently).toEqual([2000, 2000, 1000]);
});

test("a guard is not asked again about copies that it has refused, nor about a backlog behind a match", async () => {
  let asked = 0;
  const pairs = [];
  const { site, bid, offer } = await siteOn(redis, () => {
    const [bid, offer] = [m("bid"), m("offer")];
    const when = (x, y) => ++asked && x >= y;
    return { bid, offer, reactions: [go([bid, offer], { when }, (...pair) => pairs.push(pair))] };
  })();
  for (let n = 0; n < 400; n++) {
    bid(n);
    offer(1000 + n);
  }
  await site.idle();
  asked = 0;
  offer(399);
  await site.idle();
  expect(pairs).toEqual([[399, 399]]);
  expect(asked).toBeLessThanOrEqual(400);

  for (let n = 0; n < 400; n++) bid(5000);
  await site.idle();
  expect(pairs).toHaveLength(401);
  expect(asked).toBeLessThan(2000);
});

test("processes that race for guarded matches under many keys take each once", async () => {
  const seen = [];
  const join = siteOn(redis, () => {
    const [side, token] = [m("side"), m("token")];
    const half = (parity) => side.where((n) => n % 2 === parity).by((n) => n >> 1);
    const pair = go([half(0), half(1), token], { when: (even, _, limit) => even < limit }, (even) => seen.push(even));
    return { side, token, reactions: [pair] };
  });
  const [{ site, side, token }] = await Promise.all([join(), join(), join()]);
  for (let n = 0; n < 600; n++) side(n);
  token(-1);
  await site.idle();
  for (let n = 0; n < 300; n++) token(500);
  await site.idle();
  expect(seen.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 250 }, (_, n) => 2 * n));
  expect([await site.count(side), await site.count(token)]).toEqual([100, 51]);
});

test("the largest batch is taken whole, and a commit over the limit fails its body", async () => {
  const { site, item, errors } = await siteOn(redis, () => {
    const item = m("item");
    const flood = (batch) => {
      expect(batch).toEqual([...Array(10_000).keys()]);
      for (let n = 0; n <= 100_000; n++) item(n);
    };
    return { item, reactions: [go([item.times(10_000)], flood)] };
  })();
  for (let n = 0; n < 10_000; n++) item(n);
  await site.idle();
  expect([errors.map(({ cause }) => cause.code), await site.count(item)]).toEqual([["TOO_LARGE"], 0]);
  expect((await site.deadLetters())[0].inputs[0]).toHaveLength(10_000);
});
