import assert from "node:assert/strict";
import { resourcePool } from "@chymyst/patterns";
import { CANCELLED, parties, underEverySchedule } from "./cancellation.ts";

const boom = new Error("boom");

/** A pool that checks that no thing is shared, used once destroyed, or beyond `max`. `before` runs at the start of each create. */
function watched({ pause, invariant }, options, before = () => {}) {
  const [alive, lent] = [new Set(), new Set()];
  let made = 0;
  const pool = resourcePool({
    hookTimeout: Infinity,
    async create() {
      const id = ++made;
      alive.add(id);
      try {
        await before(id);
      } catch (error) {
        alive.delete(id);
        throw error;
      }
      return id;
    },
    destroy: (id) => assert.ok(!lent.has(id) && alive.delete(id)),
    ...options,
  });
  invariant("within max", () => alive.size <= options.max);
  const use = (wait) =>
    pool.run(async (id) => {
      assert.ok(alive.has(id) && !lent.has(id));
      lent.add(id);
      await pause("use");
      lent.delete(id);
      return id;
    }, wait);
  return { pool, use, alive };
}

underEverySchedule(
  "resourcePool survives a create that fails, and loses nothing to a caller that leaves",
  async (controls) => {
    const { pause, limit, outcome } = controls;
    const create = (id) => pause("create").then(() => id === 1 && Promise.reject(boom));
    const { pool, use } = watched(controls, { max: 1 }, create);
    const spared = (error) => assert.equal(error, boom);
    await parties(
      pause,
      () => outcome(use(limit)).catch(spared),
      () => use().catch(spared),
    );
    assert.equal(await pool.run((id) => id), 2);
  },
);

underEverySchedule("resourcePool serves a waiter from a release while its create hangs", async (controls) => {
  const { limit, outcome } = controls;
  const hung = {};
  hung.promise = new Promise((resolve) => Object.assign(hung, { resolve }));
  const { pool, use } = watched(controls, { max: 2 }, (id) => id === 2 && hung.promise);
  const lease = await pool.acquire();
  const results = Promise.all([outcome(use(limit)), use()]);
  await controls.pause("hold");
  await controls.pause("hold on");
  lease.release();
  assert.ok((await results).every((id) => id === 1 || id === CANCELLED));
  hung.resolve();
});

underEverySchedule(
  "resourcePool replaces what is not valid, and destroys all by the end of close",
  async (controls) => {
    const { pause, limit, outcome } = controls;
    const validate = (id) => pause("validate").then(() => id > 1);
    const { pool, use, alive } = watched(controls, { max: 1, validate });
    await pool.run(() => {});
    const [id] = await parties(
      pause,
      () => outcome(use(limit)).catch((error) => assert.equal(error.code, "CLOSED")),
      () => pool.close(),
    );
    assert.notEqual(id, 1);
    assert.deepEqual([pool.size, alive.has(1)], [0, false]);
  },
);

underEverySchedule("resourcePool lends nothing that has expired", async (controls) => {
  const { pause, limit, outcome } = controls;
  const { use } = watched(controls, { max: 1, idleTimeout: 100 });
  await use();
  await parties(pause, () => outcome(use(limit)));
  await use();
});
