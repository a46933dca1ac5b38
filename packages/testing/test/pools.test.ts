import assert from "node:assert/strict";
import { b, go, site } from "@chymyst/core";
import { BlockingPool, blockingIdle, FixedPool } from "@chymyst/pools";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { checkAtomicity, checkConservation, chemistry, explore, schedule } from "../src/index.ts";
import { failureOf } from "./failure.ts";

/** Two calls, each of whose bodies waits for another body on the same pool. */
const nested =
  (poolOf) =>
  async ({ pause }) => {
    const [outer, inner] = [b("outer"), b("inner")];
    site(
      { pool: poolOf() },
      go([outer], async ({ value, reply }) => reply(await pause().then(() => inner(value)))),
      go([inner], ({ value, reply }) => reply(value * 10)),
    );
    assert.deepEqual(await Promise.all([1, 2].map((n) => pause().then(() => outer(n)))), [10, 20]);
  };

test.each(Object.entries({ FixedPool, BlockingPool }))("random chemistry keeps the laws on a %s", (_, Pool) =>
  fc.assert(
    fc.asyncProperty(
      chemistry({ inputs: "all" }),
      fc.integer({ min: 1, max: 3 }),
      schedule(),
      (program, size, { run }) =>
        run(async ({ pause, invariant }) => {
          const pool = new Pool(size);
          invariant("the limit", () => pool.running <= size);
          const recording = await program.run({ pool, pause });
          checkConservation(recording);
          checkAtomicity(recording);
        }),
    ),
  ),
);

test("a FixedPool that is too small is a deadlock, with the queued bodies named", async () => {
  const { code, trace } = await failureOf(nested(() => new FixedPool(2)));
  expect(code).toBe("DEADLOCK");
  expect(trace.waits).toContainEqual({ who: "[inner(1)]", what: "its turn to start", at: undefined });
});

test.each([
  ["a FixedPool of 3", () => new FixedPool(3)],
  ["a BlockingPool of 1", () => new BlockingPool(1)],
])("the same chemistry passes every schedule on %s", async (_, poolOf) => {
  expect(await explore(nested(poolOf), { exhaustive: true })).toMatchObject({ complete: true });
});

test("a pool that outlives failed runs has all its slots back, and warns of nothing", async () => {
  const warn = vi.spyOn(console, "warn");
  const listeners = process.listenerCount("beforeExit");
  const pool = new FixedPool(2, { warnAfter: 0 });
  expect((await failureOf(nested(() => pool))).code).toBe("DEADLOCK");
  await new Promise((resolve) => setTimeout(resolve));
  expect([pool.running, pool.queued, warn.mock.calls, process.listenerCount("beforeExit")]).toEqual([
    0,
    0,
    [],
    listeners,
  ]);
});

test("so has a BlockingPool, whose bodies were waiting", async () => {
  const pool = new BlockingPool(1);
  const stuck = ({ sleep }) => {
    const ask = b("ask");
    site(
      { pool },
      go([ask], () => blockingIdle(() => sleep(Infinity))),
    );
    return Promise.all([ask(), ask()]);
  };
  expect((await failureOf(stuck)).code).toBe("DEADLOCK");
  expect([pool.running, pool.queued, pool.waiting]).toEqual([0, 0, 0]);
});
