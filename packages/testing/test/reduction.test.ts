import { after, b, borrow, choose, go, lowestFirst, m, none, offer, orElse, site, tryEmit, upTo } from "@chymyst/core";
import { expect, test } from "vitest";
import { compareSearches } from "./compare-searches.ts";
import { counter, lock } from "./parts.ts";

const worlds = {
  "plain inputs"({ pause, sleep, touch, pick }, pools, running) {
    const [counters, locks, shared] = [pools.map(counter), pools.map(lock), [0, 0]];
    const [items, get, either] = [[m("x"), m("y")], b("get"), b("either")];
    const bump = (n) => touch(n) ?? shared[n]++;
    const shop = site(
      pools[0],
      go([items[0], get], (item, { reply }) => reply([item, bump(0)])),
      ...items.map((item) => go([item, either], (value, { reply }) => reply(value))),
    );
    return {
      add: (n) => counters[n].add(),
      locked: (n) =>
        locks[n]
          .take()
          .then(() => pause())
          .then(() => [bump(n), locks[n].free()]),
      take: (n) => locks[n].take(),
      free: (n) => locks[n].free(),
      put: (n, task) => items[n](task),
      get: () => get(),
      touch: bump,
      peek: (n) => [counters[n].count.value, shop.soup(items[n])],
      idle: () => shop.idle(),
      join: (_, task) => running[task - 1],
      either: () => either(),
      timed: (n) => locks[n].take(undefined, { timeout: 5 }).catch(() => "late"),
      sleep: (n) => sleep(3 + 4 * n),
      pick: () => pick([0, 1]),
    };
  },

  "the richer inputs"({ pause, touch }, pools) {
    const [item, all, best, empty] = [m("item"), b("all"), b("best"), b("empty")];
    const [turn, work, quiet, state, update] = [m("turn"), b("work"), b("quiet"), m("state"), b("update")];
    const [seed, ripe, left, right] = [m("seed"), b("ripe"), b("left"), b("right")];
    const sides = [m("x"), m("y")];
    const same = (key) => key;
    const give = (value, { reply }) => reply(value);
    let shared = 0;
    const shop = site(
      pools[0],
      go([upTo(item, 2), all], give),
      go([lowestFirst(item, (n) => -n), best], give),
      go([none(item), empty], give),
    );
    site(
      pools[1],
      go([orElse(turn.by(same), same), work.by(same)], async (_, { reply }) =>
        reply(await pause().then(() => touch("shared") ?? shared++)),
      ),
      go([none(turn), quiet], give),
    );
    site(
      pools[0],
      go([orElse(state, () => 0), update], (n, { reply }) => reply(n) && state(n + 1)),
    );
    site(pools[1], go([after(seed, 4), ripe], give));
    site(pools[0], go([sides[0], left], give));
    site(pools[1], go([sides[1], right], give));
    const lenders = [1, 2].map((max) => {
      const [conn, query] = [m("conn"), b("query")];
      site(
        pools[max - 1],
        go([borrow(orElse(conn, () => [], { max })), query], async (uses, { reply }) =>
          reply(uses.push(await pause())),
        ),
      );
      return query;
    });
    return {
      put: (_, task) => item(task),
      all: () => all(),
      best: () => best(),
      empty: () => empty(),
      counts: () => shop.counts(item),
      work: (n) => work(n),
      quiet: () => quiet(),
      update: () => update(),
      sow: (_, task) => seed(task),
      ripe: () => ripe(),
      side: (n, task) => sides[n](task),
      choose: () => choose({ left: offer(left), right: offer(right) }),
      try: (n, task) => tryEmit(sides[n], task),
      poll: (n) => tryEmit([left, right][n]),
      query: (n) => lenders[n](),
    };
  },

  "waits for many"({ pause, touch }, pools) {
    const [parent, child, quick, done, both] = [m("parent"), m("child"), m("quick"), m("done"), b("both")];
    let shared = 0;
    const bump = () => touch("shared") ?? shared++;
    const shop = site(
      pools[0],
      go([parent], (n) => pause().then(() => (n ? child(0) : quick(0)))),
      go([child], (n) => pause().then(n ? bump : done)),
      go([quick], (n) => (n ? bump() : done())),
    );
    site(
      pools[1],
      go([done.times(2), both], (_, { reply }) => reply()),
    );
    return {
      parent: (n) => parent(n),
      child: (n) => child(n),
      quick: (n) => quick(n),
      done: () => done(),
      later: (n) => void pause().then(() => quick(n)),
      idle: (n) => shop.idle().then(() => n && bump()),
      early: (n) => [shop.idle(), child(n)][0],
      gather: (n) => Promise.all([pause(), n ? pause() : shop.idle()]).then(bump),
      both: () => both().then(bump),
      touch: bump,
    };
  },

  keys({ pause, touch }, pools) {
    const [put, get, empty, turn, work, pair] = [m("put"), b("get"), b("empty"), m("turn"), b("work"), m("pair")];
    const [same, first, second] = [(key) => key, ([key]) => key, ([, key]) => key % 2];
    const give = (value, { reply }) => reply(value);
    let shared = 0;
    const bump = () => touch("shared") ?? shared++;
    const shop = site(
      pools[0],
      go([put.by(first), get.by(same)], give),
      go([none(put.by(first)), empty.by(same)], give),
    );
    const [left, right] = [b("left"), b("right")];
    site(
      pools[1],
      go([borrow(orElse(turn.by(same), same)), work.by(same)], async (_, { reply }) => reply(await pause())),
      go([pair.by(first), left.by(same)], give),
      go([pair.by(second), right.by(same)], give),
    );
    return {
      put: (n, task) => put([n, task]),
      get: (n) => get(n).catch(bump),
      empty: (n) => empty(n),
      peek: () => shop.soup(put),
      counts: () => shop.counts(put),
      close: () => void shop.close(),
      work: (n) => work(n).then(bump),
      pair: (n, task) => pair([n, task]),
      left: (n) => left(n),
      right: (n) => right(n),
    };
  },
};

const circles = {
  "plain inputs": [
    "add add locked locked take free put get touch peek idle join either timed sleep pick",
    "put put get either either peek idle touch",
    "locked take free timed touch join",
  ],
  "the richer inputs": [
    "put put all best empty counts",
    "work work quiet update query query",
    "sow ripe update",
    "side choose choose try poll",
  ],
  "waits for many": ["parent child quick later idle idle early gather touch", "quick child done done both touch"],
  keys: ["put put get empty peek counts", "get get close", "work put get", "pair pair left right"],
};

test.each(Object.keys(worlds))("the reduced search finds what the full one does, with %s", async (name) => {
  const { full, reduced } = await compareSearches(worlds[name], circles[name], { share: 1 / 5, cap: 200 });
  expect(reduced).toBeLessThan(full / 1.5);
});
