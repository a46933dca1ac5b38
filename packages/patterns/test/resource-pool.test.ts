import { clearErrorLog, errorLog } from "@chymyst/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { resourcePool } from "../src/index.ts";
import { deferred, inState, never, play, quiet, scripts, sleep, wasCancelled, watch } from "./stage.ts";

/** A pool of numbers, from 1. `creates` has what the first few calls of create do before they give theirs. */
function numbers(options, ...creates) {
  const [made, destroyed] = [[], []];
  const create = async (signal) => {
    const id = made.push(signal);
    await creates[id - 1]?.();
    return id;
  };
  return { made, destroyed, pool: resourcePool({ create, destroy: (id) => destroyed.push(id), ...options }) };
}
const same = (thing) => thing;

const actions = fc.oneof(
  { weight: 6, arbitrary: fc.constant({ verb: "acquire" }) },
  {
    weight: 12,
    arbitrary: fc.record({
      verb: fc.constantFrom("release", "discard", "spoil", "pass", "pass", "fail"),
      pick: fc.nat(3),
    }),
  },
);

test("whatever fails, is slow or is cancelled, no thing is shared, lost or over the limit, and nobody is stuck", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 3 }), fc.boolean(), scripts(actions), async (max, validates, script) => {
      const [things, gates, leases, calls, faults] = [[], [], [], [], []];
      const alive = () => things.filter(({ ended }) => !ended);
      const gate = () => gates[gates.push(deferred()) - 1].promise;
      let creating = 0;
      const pool = resourcePool({
        max,
        idleTimeout: 10,
        async create() {
          if (++creating + alive().length > max) faults.push("too many");
          await gate().finally(() => creating--);
          return things[things.push({}) - 1];
        },
        validate: validates ? (thing) => gate().then(() => !thing.spoilt) : undefined,
        destroy(thing) {
          if (thing.ended || thing.lent) faults.push("destroyed wrongly");
          thing.ended = true;
        },
      });
      const hold = (lease) => {
        if (lease.value.lent || lease.value.ended) faults.push("lent wrongly");
        lease.value.lent = true;
        leases.push(lease);
      };
      const any = (list, pick) => list.splice(pick % list.length, 1)[0];
      const act = ({ verb, pick }, options) => {
        if (verb === "acquire") calls.push(watch(pool.acquire(options).then(hold)));
        else if (verb === "pass") any(gates, pick)?.resolve();
        else if (verb === "fail") any(gates, pick)?.reject("failed");
        else if (leases.length > 0) {
          const lease = any(leases, pick);
          Object.assign(lease.value, { lent: false, spoilt: verb === "spoil" });
          lease[verb === "discard" ? verb : "release"]();
          lease.release();
        }
      };
      await play(script, act, () => {
        expect(pool.size).toBe(creating + alive().length);
        if (inState(calls, "pending").length > 0 && gates.length === 0) expect(leases).toHaveLength(max);
      });
      const closed = watch(pool.close());
      while (gates.length + leases.length > 0) {
        act({ verb: gates.length > 0 ? "pass" : "release", pick: 0 });
        await quiet();
      }
      await quiet();
      expect([faults, alive(), closed.state, errorLog(), vi.getTimerCount()]).toEqual([[], [], "fulfilled", [], 0]);
      for (const call of calls.filter(({ state }) => state !== "fulfilled")) {
        expect(wasCancelled(call) || call.error === "failed" || call.error.code === "CLOSED").toBe(true);
      }
    }),
  ));

test("it reuses before it creates, and takes a thing back from a task that fails", async () => {
  const { pool, made } = numbers({ max: 5 });
  await expect(pool.run(() => Promise.reject("failed"))).rejects.toBe("failed");
  for (let turn = 0; turn < 3; turn++) expect(await pool.run(same)).toBe(1);
  expect([made.length, pool.size, pool.available, pool.waiting]).toEqual([1, 1, 1, 0]);
});

test("waiters are served in order of arrival", async () => {
  const { pool } = numbers({ max: 1, validate: async () => true });
  const order = [];
  await Promise.all([0, 1, 2, 3].map((id) => pool.run(async () => order.push(id))));
  expect(order).toEqual([0, 1, 2, 3]);
});

test("under a light load, the things that are not needed expire", async () => {
  const { pool, destroyed } = numbers({ max: 3, idleTimeout: 100 });
  for (const lease of await Promise.all([1, 2, 3].map(() => pool.acquire()))) lease.release();
  for (let turn = 0; turn < 15; turn++) {
    expect(await pool.run(same)).toBe(3);
    await vi.advanceTimersByTimeAsync(10);
  }
  await quiet();
  expect([destroyed, pool.size]).toEqual([[1, 2], 1]);
});

test("a waiter whose create is slow is served by a release, and what is made is then spare", async () => {
  const slow = deferred();
  const { pool } = numbers({ max: 2 }, undefined, () => slow.promise);
  const lease = await pool.acquire();
  const waiter = pool.run(same);
  await quiet();
  lease.release();
  expect(await waiter).toBe(1);
  slow.resolve();
  await quiet();
  expect(pool.available).toBe(2);
});

test("a create that fails rejects one caller, and the next tries again", async () => {
  const { pool } = numbers({ max: 1 }, () => Promise.reject("down"));
  const outcomes = await Promise.allSettled([pool.run(same), pool.run(same)]);
  expect(outcomes.map(({ reason, value }) => reason ?? value)).toEqual(["down", 2]);
});

test("a create that hangs holds up no later caller while there is room", async () => {
  const { pool } = numbers({ max: 2 }, never);
  const first = watch(pool.run(same, { timeout: 10 }));
  await quiet();
  await vi.advanceTimersByTimeAsync(10);
  expect([first.error.name, await pool.run(same)]).toEqual(["TimeoutError", 2]);
});

test("a create that hangs is given up on, and what it gives later is destroyed", async () => {
  const { pool, made, destroyed } = numbers({ max: 1, name: "db" }, () => sleep(40_000));
  const calls = [watch(pool.run(same)), watch(pool.run(same))];
  await quiet();
  await vi.advanceTimersByTimeAsync(30_000);
  await quiet();
  expect([calls[0].error.message, made[0].aborted, calls[1].value]).toEqual([
    expect.stringContaining('"db.create"'),
    true,
    2,
  ]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect([destroyed, pool.size]).toEqual([[1], 1]);
});

test.each([
  ["gives false", () => false],
  ["throws", () => JSON.parse("")],
  ["hangs", never],
])("when validate %s, the caller gets another spare thing", async (_, fault) => {
  const { pool, made, destroyed } = numbers({ max: 3, hookTimeout: 50, validate: (id) => id === 1 || fault() });
  for (const lease of await Promise.all([pool.acquire(), pool.acquire()])) lease.release();
  const call = pool.run(same);
  await quiet();
  await vi.advanceTimersByTimeAsync(50);
  await quiet();
  expect([await call, made.length, destroyed]).toEqual([1, 2, [2]]);
});

test.each([
  ["fails", () => Promise.reject("stuck")],
  ["hangs", never],
])("a destroy that %s is logged, and frees its place", async (_, destroy) => {
  const { pool } = numbers({ max: 1, hookTimeout: 50, destroy });
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  (await pool.acquire()).discard();
  const call = pool.run(same);
  await quiet();
  await vi.advanceTimersByTimeAsync(50);
  expect([await call, errorLog().length]).toEqual([2, 1]);
  printed.mockRestore();
  clearErrorLog();
});

test("close rejects waiters, waits for what is lent, and does not wait for a create that hangs", async () => {
  const { pool, made, destroyed } = numbers({ max: 2 }, undefined, never);
  const lease = await pool.acquire();
  const waiters = [watch(pool.run(same)), watch(pool.run(same))];
  await quiet();
  const closed = watch(pool.close());
  waiters.push(watch(pool.acquire()));
  await quiet();
  expect(waiters.map(({ error }) => error.code)).toEqual(["CLOSED", "CLOSED", "CLOSED"]);
  expect([closed.state, made[1].aborted, destroyed]).toEqual(["pending", true, []]);
  lease.release();
  await pool.close();
  expect([destroyed, vi.getTimerCount()]).toEqual([[1], 0]);
});

test("a lease and the pool work with using", async () => {
  const { pool, destroyed } = numbers({ max: 1 });
  {
    await using owned = pool;
    for (const _ of [0, 1]) {
      using lease = await owned.acquire();
      expect(lease.value).toBe(1);
    }
  }
  expect(destroyed).toEqual([1]);
});
