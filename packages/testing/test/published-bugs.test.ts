// Bugs that were reported in packages on npm, found in the releases that had them, and not in those that mended them.
import assert from "node:assert/strict";
import * as mutex032 from "async-mutex-0.3.2";
import * as mutex040 from "async-mutex-0.4.0";
import pool315 from "generic-pool-3.1.5";
import pool340 from "generic-pool-3.4.0";
import pool390 from "generic-pool-3.9.0";
import memoize601 from "p-memoize-6.0.1";
import memoize711 from "p-memoize-7.1.1";
import Queue810 from "p-queue-8.1.0";
import Queue811 from "p-queue-8.1.1";
import { describe, expect, test } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf } from "./failure.ts";

/** A server that counts its connections, and a pool's factory for them. */
function database(remote) {
  const open = new Set();
  const server = remote({ connect: () => [...open.add({})].at(-1), end: (connection) => open.delete(connection) });
  return { open, factory: { create: () => server.connect(), destroy: (connection) => server.end(connection) } };
}

const bugs = [
  {
    // https://github.com/DirtyHairy/async-mutex/issues/52
    name: "async-mutex: waitForUnlock returns while the next in line has the lock",
    releases: [mutex032, mutex040],
    says: /still locked/,
    async scenario({ Mutex }, { pause }) {
      const mutex = new Mutex();
      const read = async () => {
        await pause("request");
        await mutex.waitForUnlock();
        assert.ok(!mutex.isLocked(), "still locked");
      };
      const writes = [mutex.runExclusive(() => pause("write")), mutex.runExclusive(() => pause("write"))];
      await Promise.all([...writes, read()]);
    },
  },
  {
    // https://github.com/coopernurse/node-pool/pull/173
    name: "generic-pool: a waiting caller gets nothing after a destroy",
    releases: [pool315, pool390],
    options: { timers: "idle" },
    says: /^DEADLOCK/,
    async scenario({ createPool }, { pause, pick, remote }) {
      const pool = createPool(database(remote).factory, { max: 1 });
      const query = async () => {
        const connection = await pool.acquire();
        await pause("query");
        await pool[pick(["release", "destroy"])](connection);
      };
      await Promise.all([query(), pause("request").then(query)]);
    },
  },
  {
    // https://github.com/coopernurse/node-pool/issues/159
    name: "generic-pool: clear leaves open a connection that was being made",
    releases: [pool340, pool390],
    says: /left open/,
    async scenario({ createPool }, { pause, remote }) {
      const { open, factory } = database(remote);
      const pool = createPool(factory, { min: 1, max: 1 });
      await pause("shutdown");
      await pool.drain();
      await pool.clear();
      assert.equal(open.size, 0, "left open");
    },
  },
  {
    // To mend this is all that 8.1.1 changed.
    name: "p-queue: a task that was aborted in the queue uses up an interval",
    releases: [Queue810, Queue811],
    options: { timers: "idle" },
    says: /an interval went unused/,
    async scenario(Queue, { pause }) {
      const queue = new Queue({ intervalCap: 1, interval: 1000 });
      const controller = new AbortController();
      const starts = [];
      const request = (options) =>
        pause("request").then(() => queue.add(() => starts.push(performance.now()), options));
      pause("cancel").then(() => controller.abort());
      await Promise.allSettled([request({ signal: controller.signal }), request(), request()]);
      assert.ok(starts.at(-1) <= 1000 * (starts.length - 1), "an interval went unused");
    },
  },
  {
    // https://github.com/sindresorhus/p-memoize/issues/43
    name: "p-memoize: calls that overlap each run the function",
    releases: [memoize601, memoize711],
    says: /loaded twice/,
    async scenario(memoize, { pause, remote }) {
      let loads = 0;
      const load = memoize(remote(() => ++loads));
      await Promise.all([1, 2].map(() => pause("request").then(() => load("page"))));
      assert.equal(loads, 1, "loaded twice");
    },
  },
];

describe.each(bugs)("$name", ({ releases: [old, mended], scenario, says, options }) => {
  test("is found in the old release", async () => {
    const { message } = await failureOf((controls) => scenario(old, controls), { ...options, globals: true });
    expect(message).toMatch(says);
  });

  test("is in no schedule of the mended one", async () => {
    const search = explore((controls) => scenario(mended, controls), { ...options, globals: true, exhaustive: true });
    expect((await search).reasons).toEqual([]);
  });
});
