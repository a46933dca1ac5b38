import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { go, m } from "@chymyst/core";
import { expect, test } from "vitest";
import { matchId } from "../src/index.ts";
import { dump, restore } from "./dump.ts";
import { chemistry, OPTIONS, VALUES } from "./format-1.js";
import * as release from "./format-1.release.min.js";
import * as format2 from "./format-2.js";
import { failure } from "./servers.ts";
import { gate, ownRedis, patiently, siteOn } from "./sites.ts";

/** After a rank, or alone. */
const ID = /(?<=\b|\\t|\d{20})(?<!:)[1-9]\d{15}\b/g;

/** Blanks what differs from run to run: times, the process, its receipt, and the order of fields in Lua's JSON. */
function timeless(keys) {
  const json = JSON.stringify(keys);
  const text = json.replaceAll(/process:(\w+)/.exec(json)[1], "PROCESS").replace(/\b\d{13}(-\d+)?\b/g, "TIME");
  const ids = [...new Set(text.match(ID))].sort();
  const plain = text.replace(ID, (id) => `ID${ids.indexOf(id)}`);
  return JSON.parse(plain, (key, value) => {
    // Hashes of the text of functions, which a compiler may change.
    if (key === "chemistry") return value.replace(/"sign":"\w+"/g, "");
    if (key === "edition") return "EDITION";
    if (key.includes("process:")) return Object.keys(value.hash).sort();
    return typeof value === "string" && value.startsWith('[{"') ? JSON.parse(value) : value;
  });
}

test("the fixture of format 1 is what its release stores", async () => {
  const redis = await ownRedis();
  const ids = [];
  const { site, paid, packed, note, job, bid, ask } = await siteOn(
    redis,
    chemistry,
    OPTIONS,
  )({
    open: release.redisSite,
    concurrency: 1,
    role: (value) => (value === "fails" ? Promise.reject("no") : new Promise(() => ids.push(release.matchId()))),
  });
  const steps = [
    () => VALUES.forEach(note),
    () => [1, 2].forEach(bid),
    () => job("fails"),
    () => paid({ order: 1, cents: 5n }),
    () => packed({ order: 1 }),
    () => [2, "k".repeat(200)].map((order) => paid({ order, cents: 7n })),
    () => void ask("waits").catch(() => {}),
  ];
  for (const step of steps) {
    step();
    await site.idle();
  }
  job("held");
  for (const n of [5, 5, 3, 7]) bid(n);
  await expect.poll(() => ids, patiently).toHaveLength(2);
  const keys = await redis.use(dump);
  expect(timeless(keys)).toEqual(timeless(JSON.parse(readFileSync("test/format-1.json", "utf8"))));
});

const SHOP = "chymyst:{shop%0020%007b%00e9%007d}";

/** A server with a fixture, whose leases are over whatever this machine takes the date to be. */
async function serverWith(file, change = () => {}) {
  const redis = await ownRedis();
  const keys = JSON.parse(readFileSync(file, "utf8"));
  const { zset } = keys[Object.keys(keys).find((key) => key.endsWith(":leases"))];
  for (let index = 1; index < zset.length; index += 2) zset[index] = "1";
  change(keys);
  await redis.use((client) => restore(client, keys));
  return redis;
}

const formatOf = (redis) => redis.use((client) => client.hget(`${SHOP}:site`, "format"));

/** As format 1 leaves a site when a process dies at the start of a change of reactions. */
function halfSorted(keys) {
  for (const part of ["lanes", "ready", "barren", "held", "calls", "leases"]) delete keys[`${SHOP}:${part}`];
  delete keys[`${SHOP}:site`].hash['count "ask"'];
  keys[`${SHOP}:site`].hash.sorting = "0";
}

test.each([
  ["with the same reactions", 3, "1"],
  ["under a higher version", 4, "2"],
  ["half way through a change of reactions", 3, "2", halfSorted],
])("a site of format 1 opens whole %s", async (_, version, format, change) => {
  const redis = await serverWith("test/format-1.json", change);
  const ran = [];
  const join = siteOn(redis, chemistry, { ...OPTIONS, version });
  const { site, errors, paid, packed, note, job, bid, till, ask } = await join({
    role: (value) => ran.push([value, matchId()]),
  });
  expect(till.value).toBe(5n);
  await site.idle();
  assert.deepEqual(await site.soup(note), VALUES);
  const [letter] = await site.deadLetters();
  expect(letter).toMatchObject({ reaction: "work", inputs: ["fails"], error: "no", attempts: undefined });
  await site.replay(letter.id);
  for (const order of [2, "k".repeat(200)]) packed({ order });
  bid(8);
  await site.idle();
  expect(ran).toEqual([
    ["held", "9d1a09d31407e56c272f018a66f67ec9"],
    [[5, 5], expect.any(String)],
    [[3, 7], expect.any(String)],
    ["fails", expect.any(String)],
    [[2, 8], expect.any(String)],
  ]);
  expect([till.value, await site.soup(paid), await site.count(ask), errors]).toEqual([19n, [], 0, []]);
  expect([await site.counts(job), await site.counts(bid)]).toEqual([0, 1].map((waiting) => ({ waiting, held: 0 })));
  expect(await formatOf(redis)).toBe(format);
});

test("processes of the two releases share a site of format 1, which changes format only when the old have gone", async () => {
  const redis = await ownRedis();
  const retrying = (body) => {
    const { reactions, job, ...rest } = chemistry(body);
    reactions[2] = go([job], { name: "work", retry: { attempts: 2, delay: 300 } }, body);
    return { reactions, job, ...rest };
  };
  const join = siteOn(redis, retrying, OPTIONS);
  const ran = [];
  const old = await join({ open: release.redisSite, emitOnly: true, role: () => {} });
  const failed = gate();
  const next = await join({ role: (value) => (value === "again" ? Promise.reject(failed.open()) : ran.push(value)) });
  for (const [one, other, order] of [
    [old, next, 1],
    [next, old, 2],
  ]) {
    one.paid({ order, cents: 5n });
    other.packed({ order });
    one.bid(order);
    other.bid(10 - order);
    one.note("never");
    await other.ask();
  }
  await old.site.idle();
  expect([ran.splice(0).map((pair) => pair.toSorted()), old.till.value]).toEqual([[1, 2].map((n) => [n, 10 - n]), 10n]);

  // The old release even ends a backoff that the new has begun.
  old.job("again");
  await failed;
  await next.site.close();
  const watcher = await join({ emitOnly: true, role: () => {} });
  expect(await watcher.site.count(watcher.job)).toBe(1);
  const held = gate();
  const oldWorker = await join({ open: release.redisSite, role: (value) => ran.push(value) && held });
  await expect.poll(() => ran, patiently).toEqual(["again"]);
  expect(await watcher.site.counts(watcher.job)).toEqual({ waiting: 0, held: 1 });
  held.open();

  const more = (body) => {
    const { reactions, ...rest } = retrying(body);
    return { reactions: [...reactions, go([m("extra")], body)], ...rest };
  };
  const upgrade = () => siteOn(redis, more, { ...OPTIONS, version: 4 })({ role: (value) => ran.push(value) });
  expect((await failure(upgrade())).message).toMatch(
    /^CONFLICT: .*adds the reaction "extra".* 2 processes .* format 1/,
  );
  old.paid({ order: 3, cents: 1n });
  await Promise.all([old.site.close(), oldWorker.site.close()]);
  const { site, till } = await upgrade();
  watcher.packed({ order: 3 });
  await watcher.site.flush();
  await site.idle();
  expect([till.value, await formatOf(redis), [old, next, watcher].flatMap(({ errors }) => errors)]).toEqual([
    11n,
    "2",
    [],
  ]);
  expect((await failure(join({ open: release.redisSite, role: () => {} }))).code).toBe("UNKNOWN_FORMAT");
});

test("a site is stored exactly as format 2 has it", async () => {
  const redis = await ownRedis();
  const begun = gate();
  const role = ({ fate }) => (fate === "held" ? new Promise(begun.open) : Promise.reject(fate));
  const { site, job, line } = await siteOn(redis, format2.chemistry, format2.OPTIONS)({ role });
  job({ group: "a", rank: 1, fate: "buried" });
  await site.idle();
  job({ group: "b", rank: 1, fate: "retried" });
  await expect
    .poll(() => redis.use((client) => client.zlexcount("chymyst:{queue}:held", "[+", "(,")), patiently)
    .toBe(1);
  job({ group: "c", rank: 1, fate: "held" });
  await begun;
  for (const rank of [2, -0.5]) job({ group: "c", rank });
  job({ group: "d", rank: 0, delay: 3_600_000 });
  line("waits");
  await site.flush();
  const keys = await redis.use(dump);
  // The outline only repeats the chemistry, in an order that differs between servers. The next test does without it.
  const { hash } = keys["chymyst:{queue}:site"];
  for (const field in hash) if (field.startsWith("parsed")) delete hash[field];
  expect(timeless(keys)).toEqual(timeless(JSON.parse(readFileSync("test/format-2.json", "utf8"))));
});

test("a site that was stored in format 2 goes on from where its process died", async () => {
  const redis = await serverWith("test/format-2.json", (keys) => {
    const { zset } = keys["chymyst:{queue}:timers"];
    zset[0] = zset[0].replace(/ \d+/, ` ${"1".padStart(16, "0")}`);
  });
  const ran = [];
  const role = (job, attempt) => ran.push([job.group, job.rank, attempt]);
  const { site, errors, job, turn, line } = await siteOn(redis, format2.chemistry, format2.OPTIONS)({ role });
  await site.idle();
  expect(ran.toSorted((a, b) => a[0].localeCompare(b[0]))).toEqual([
    ["b", 1, 2],
    ["c", 1, 1],
    ["c", -0.5, 1],
    ["c", 2, 1],
    ["d", 0, 1],
  ]);
  expect(await site.deadLetters()).toMatchObject([{ inputs: [{ group: "a" }, undefined, undefined], attempts: 1 }]);
  expect([await site.count(job), await site.count(turn), await site.soup(line), errors]).toEqual([0, 0, ["waits"], []]);
});
