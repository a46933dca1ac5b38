import { b, go, inlinePool, m, site } from "@chymyst/core";
import { BlockingPool, blockingIdle } from "@chymyst/pools";
import fc from "fast-check";
import { expect, test } from "vitest";
import { latch, program, turn } from "./harness.ts";

/** `on(pool)(body)` runs a body on the pool, and resolves to what it returns. */
function on(pool, options = {}) {
  const call = b();
  site(go([call], { pool, ...options }, async ({ value, reply }) => reply(await value())));
  return call;
}

const counts = ({ running, waiting, queued }) => ({ running, waiting, queued });

test("200 nested calls finish on a pool of 1, however many awaits come first", async () => {
  const run = on(new BlockingPool(1));
  const depth = async (n) => {
    await turn();
    await null;
    return n === 0 ? 0 : 1 + (await run(() => depth(n - 1)));
  };
  expect(await run(() => depth(200))).toBe(200);
});

test("in any tree of waits, all finish, and no more than its size are ever at work", () => {
  const { plan } = fc.letrec((tie) => ({
    plan: fc.array(tie("step"), { maxLength: 3 }),
    step: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom({ kind: "work" }, { kind: "idle" }, { kind: "fail" }),
      fc.record({ kind: fc.constantFrom("all", "each", "inIdle"), plans: fc.array(tie("plan"), { maxLength: 3 }) }),
    ),
  }));
  return fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 3 }), fc.array(plan, { maxLength: 4 }), async (size, plans) => {
      const pool = new BlockingPool(size);
      const run = on(pool);
      const start = (plan) => run(() => follow(plan));
      let atWork = 0;
      let most = 0;
      async function follow(plan) {
        for (const { kind, plans } of plan) {
          if (kind === "idle") await blockingIdle(turn);
          if (kind === "fail") await run(() => Promise.reject()).catch(() => {});
          if (kind === "all") await Promise.all(plans.map(start));
          if (kind === "each") for (const call of plans.map(start)) await call;
          if (kind === "inIdle") await blockingIdle(() => blockingIdle(() => Promise.all(plans.map(start))));
          most = Math.max(most, ++atWork);
          await turn();
          atWork--;
        }
      }
      await Promise.all(plans.map(start));
      await pool.close();
      expect(most).toBeLessThanOrEqual(size);
      expect(counts(pool)).toEqual({ running: 0, waiting: 0, queued: 0 });
    }),
  );
});

test("a body that comes back waits for a slot, and goes before those that have not begun", async () => {
  const pool = new BlockingPool(1);
  const run = on(pool);
  const [wait, hog, hogging] = [latch(), latch(), latch()];
  const log = [];
  const all = [
    run(() => blockingIdle(() => wait).then(() => log.push("back"))),
    run(() => {
      hogging.release();
      return hog;
    }),
    run(() => log.push("new")),
  ];
  await hogging;
  wait.release();
  await turn();
  expect([log, counts(pool)]).toEqual([[], { running: 1, waiting: 1, queued: 1 }]);
  hog.release();
  await Promise.all(all);
  expect(log).toEqual(["back", "new"]);
});

test("a call that is not awaited costs the body no slot", async () => {
  const pool = new BlockingPool(1);
  const run = on(pool);
  const seen = await run(async () => {
    const reply = run(() => {});
    await turn();
    const before = counts(pool);
    await reply;
    return before;
  });
  expect(seen).toEqual({ running: 1, waiting: 0, queued: 1 });
});

test("a body may return the call's own promise, or await one that another body emitted", async () => {
  const pool = new BlockingPool(1);
  const run = on(pool);
  const start = m();
  const done = latch();
  site(go([start], { pool }, () => run(done.release)));
  start();
  await done;

  const never = b();
  const unblock = m();
  site(go([never, unblock], { pool }, ({ reply }) => reply("shared")));
  const [cached] = await run(() => [never()]);
  const result = await run(async () => {
    unblock();
    return await cached;
  });
  expect(result).toBe("shared");
});

test.each([
  ["the default pool", {}],
  ["inlinePool", { pool: inlinePool }],
])("a body's identity does not reach one that it triggers on %s", async (_, options) => {
  const pool = new BlockingPool(1);
  const trigger = m();
  const [waiting, end] = [latch(), latch()];
  const other = site(
    options,
    go([trigger], () => blockingIdle(() => Promise.all([waiting.release(), end]))),
  );
  const seen = await on(pool)(async () => {
    await turn();
    trigger();
    await waiting;
    return counts(pool);
  });
  end.release();
  await other.idle();
  expect(seen).toEqual({ running: 1, waiting: 0, queued: 0 });
});

test("a body's identity does not outlive it", async () => {
  const pool = new BlockingPool(1);
  const run = on(pool);
  const [signal, hog, done] = [latch(), latch(), latch()];
  await run(() => void signal.then(() => blockingIdle(turn)).then(done.release));
  const hogging = run(() => hog);
  signal.release();
  await done;
  expect(counts(pool)).toEqual({ running: 1, waiting: 0, queued: 0 });
  hog.release();
  await hogging;
});

test("an attempt that fails while it waits is retried with a slot, and one that ends so frees none", async () => {
  const pool = new BlockingPool(1);
  const forever = () => blockingIdle(() => new Promise(() => {}));
  const seen = [];
  await on(pool, { retry: true })(() => {
    seen.push(pool.running);
    return seen.length < 3 ? Promise.all([forever(), Promise.reject()]) : Promise.race([forever(), turn()]);
  });
  await pool.close();
  expect([seen, counts(pool)]).toEqual([[1, 1, 1], { running: 0, waiting: 0, queued: 0 }]);
});

test("a call that times out gives the body a slot before its error", async () => {
  const pool = new BlockingPool(1);
  const never = b();
  site(go([never, m()], () => {}));
  const seen = await on(pool)(() => never(undefined, { timeout: 1 }).catch(({ name }) => [name, pool.running]));
  expect(seen).toEqual(["TimeoutError", 1]);
});

test("outside a BlockingPool, blockingIdle only calls its function", async () => {
  expect(await blockingIdle(() => 1)).toBe(1);
  await expect(blockingIdle(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
  await expect(blockingIdle(Promise.resolve())).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
});

test("promises are tracked only while a body of a BlockingPool is in flight", async () => {
  const { stdout } = await program(`
    const { AsyncLocalStorage } = await import("node:async_hooks");
    const { run, disable } = AsyncLocalStorage.prototype;
    let on = false;
    AsyncLocalStorage.prototype.run = function (...args) { on = true; return run.apply(this, args); };
    AsyncLocalStorage.prototype.disable = function () { on = false; disable.call(this); };
    for (const pool of [new FixedPool(1), new BlockingPool(1), new FixedPool(1)]) {
      const ask = b();
      site({ pool }, go([ask], ({ reply }) => reply(on)));
      const during = await ask();
      await new Promise(setImmediate);
      console.log(during, on);
    }`);
  expect(stdout).toBe("false false\ntrue false\nfalse false\n");
});
