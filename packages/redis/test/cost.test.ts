// Costs are counted here, in commands and in guards asked, not timed.
import { setTimeout } from "node:timers/promises";
import { b, go, m } from "@chymyst/core";
import { expect, test } from "vitest";
import { commands, ownRedis, sharedRedis, siteOn } from "./sites.ts";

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
