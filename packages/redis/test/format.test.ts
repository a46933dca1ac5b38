import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { matchId } from "../src/index.ts";
import { chemistry, OPTIONS, VALUES } from "./format-1.js";
import { ownRedis, patiently, siteOn } from "./sites.ts";

async function dump(client) {
  const readers = {
    hash: (key) => client.hgetall(key),
    zset: (key) => client.zrange(key, 0, -1, "WITHSCORES"),
    stream: (key) => client.xrange(key, "-", "+"),
  };
  const keys = {};
  for (const key of (await client.keys("*")).sort()) {
    const type = await client.type(key);
    keys[key] = { [type]: await readers[type](key) };
  }
  return keys;
}

async function restore(client, keys) {
  for (const [key, { hash, zset = [], stream = [] }] of Object.entries(keys)) {
    if (hash) await client.hset(key, hash);
    for (let index = 0; index < zset.length; index += 2) await client.zadd(key, zset[index + 1], zset[index]);
    for (const [id, fields] of stream) await client.xadd(key, id, ...fields);
  }
}

/** Blanks what differs from run to run: times, the process, its receipt, and the order of fields in Lua's JSON. */
function timeless(keys) {
  const json = JSON.stringify(keys);
  const text = json.replaceAll(/process:(\w+)/.exec(json)[1], "PROCESS").replace(/\b\d{13}(-\d+)?\b/g, "TIME");
  const ids = [...new Set(text.match(/\d{16}/g))].sort();
  const plain = text.replace(/\d{16}/g, (id) => `ID${ids.indexOf(id)}`);
  return JSON.parse(plain, (key, value) => {
    if (key.includes("process:")) return Object.keys(value.hash).sort();
    return typeof value === "string" && value.startsWith('[{"') ? JSON.parse(value) : value;
  });
}

test("a site is stored exactly as format 1 has it", async () => {
  const redis = await ownRedis();
  const ids = [];
  const { site, paid, packed, note, job, bid, ask } = await siteOn(
    redis,
    chemistry,
    OPTIONS,
  )({
    concurrency: 1,
    role: (value) => (value === "fails" ? Promise.reject("no") : new Promise(() => ids.push(matchId()))),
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

test("a site that was stored in format 1 goes on from where its process died", async () => {
  const redis = await ownRedis();
  const keys = JSON.parse(readFileSync("test/format-1.json", "utf8"));
  // Its lease is over, whatever this machine takes the date to be.
  keys["chymyst:{shop%0020%007b%00e9%007d}:leases"].zset[1] = "1";
  await redis.use((client) => restore(client, keys));
  const ran = [];
  const { site, errors, paid, packed, note, bid, till, ask } = await siteOn(
    redis,
    chemistry,
    OPTIONS,
  )({
    role: (value) => ran.push([value, matchId()]),
  });
  expect(till.value).toBe(5n);
  await site.idle();
  assert.deepEqual(await site.soup(note), VALUES);
  const [letter] = await site.deadLetters();
  expect(letter).toMatchObject({ reaction: "work", inputs: ["fails"], error: "no" });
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
});
