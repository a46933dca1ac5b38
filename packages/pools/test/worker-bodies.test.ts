import { AsyncLocalStorage } from "node:async_hooks";
import { b, clearErrorLog, errorLog, go, inlinePool, m, site } from "@chymyst/core";
import { BlockingPool } from "@chymyst/pools";
import { expect, test } from "vitest";
import { latch, listen, poolOf, shared, turn, until, warm } from "./harness.ts";

/** A blocking molecule whose body is `code`, run in a worker with `call` and the outputs in scope. */
function served(pool, code, outputs = {}, options = {}) {
  const ask = b("ask");
  const body = pool.body("evaluate", outputs);
  const source = `const [call, { ${Object.keys(outputs)} }] = args; return (async () => { ${code} })()`;
  site(go([ask], options, (call) => body(source, call)));
  return ask;
}

/** A molecule that stays in the soup. */
function inert(molecule) {
  const holder = site(go([molecule, m()], () => {}));
  return () => holder.soup(molecule);
}

test("what a body emits arrives in order, before the reaction ends", async () => {
  const [job, found] = [m(), m()];
  const soup = inert(found);
  const counting = site(go([job], poolOf(2).body("count", { found })));
  job(5000);
  await counting.idle();
  expect(soup()).toEqual([...Array(5000).keys()]);
});

test("a worker's emits are made in the async context of their own body", async () => {
  const storage = new AsyncLocalStorage();
  const job = m();
  const seen = [];
  const body = poolOf(1).body("count", { found: () => seen.push(storage.getStore()) });
  const counting = site(go([job], (name) => storage.run(name, () => body(1))));
  for (const name of ["first", "second"]) job(name);
  await counting.idle();
  storage.disable();
  expect(seen).toEqual(["first", "second"]);
});

test("a body may hold a static molecule, and emit it again", async () => {
  const pool = poolOf(2);
  const [total, add] = [m.static(0), m()];
  const body = pool.body("evaluate", { total });
  const adder = site(go([total, add], (sum, n) => body("args[2].total(args[0] + args[1])", sum, n)));
  for (let n = 1; n <= 100; n++) add(n);
  await adder.idle();
  expect(total.value).toBe(5050);
});

test("blocking inputs are answered from the worker, under the same rules", async () => {
  const pool = poolOf(1);
  const square = b();
  site(go([square], pool.body("square")));
  expect(await Promise.all([2, 3].map((n) => square(n)))).toEqual([4, 9]);
  await expect(served(pool, "call.fail(new TypeError('no'))")()).rejects.toThrow(TypeError);
  await expect(served(pool, "throw new RangeError('no')")()).rejects.toThrow(RangeError);
  await expect(served(pool, "")()).rejects.toMatchObject({ code: "NO_REPLY" });
  await expect(served(pool, "call.reply(() => {})")()).rejects.toMatchObject({ code: "NOT_CLONEABLE" });
  const told = b();
  const code = latch();
  site(go([told], (call) => call.reply(code.release(call.value))));
  await served(pool, "call.reply(); try { call.reply(); } catch (error) { await told(error.code); }", { told })();
  expect(await code).toBe("DOUBLE_REPLY");
});

test("calls that come by times() are answered too", async () => {
  const arrive = b();
  const body = poolOf(1).body("evaluate");
  site(go([arrive.times(3)], (calls) => body("args[0].forEach((call, i) => call.reply(call.value + i))", calls)));
  expect(await Promise.all(["a", "b", "c"].map((name) => arrive(name)))).toEqual(["a0", "b1", "c2"]);
});

test("blocking outputs are awaited in the worker, with their errors, timeouts and signals", async () => {
  const pool = poolOf(1);
  const [invert, never] = [b(), b()];
  const soup = inert(never);
  site(go([invert], ({ value, reply, fail }) => (value ? reply(1 / value) : fail(new RangeError("zero")))));
  const ask = served(pool, "call.reply(await invert(call.value))", { invert });
  expect(await ask(4)).toBe(0.25);
  await expect(ask(0)).rejects.toThrow(RangeError);
  await expect(served(pool, "await never(1, { timeout: 1 })", { never })()).rejects.toMatchObject({ code: "TIMEOUT" });
  const aborting = served(pool, "await never(1, { signal: AbortSignal.timeout(1) }).catch((e) => call.reply(e.name))", {
    never,
  });
  expect([await aborting(), soup()]).toEqual(["TimeoutError", []]);
});

test("a body that spins sees its caller leave", async () => {
  const pool = poolOf(1);
  const [gate, stop, seen] = [shared(), new AbortController(), m()];
  const soup = inert(seen);
  const code = "call.onLeave(() => seen('left')); call.value[1] = 1; while (call.waiting); seen(call.reply())";
  const call = served(pool, code, { seen })(gate, { signal: stop.signal });
  await until(() => gate[1]);
  stop.abort("gone");
  await expect(call).rejects.toBe("gone");
  await pool.close();
  expect(soup()).toEqual(["left", false]);
});

test("a deferred call keeps its worker from the idle timeout, and fails if the worker goes", async () => {
  const pool = poolOf(1, { idleTimeout: 0 });
  const park = b();
  const parking = site(go([park], pool.body("park")));
  const first = park();
  await parking.idle();
  await new Promise((resolve) => setTimeout(resolve, 1));
  await pool.run("unpark", "at last");
  expect(await first).toBe("at last");
  await until(() => pool.workers === 0);

  const second = park().catch(({ code }) => code);
  await parking.idle();
  await pool.run("evaluate", "process.exit()").catch(() => {});
  const third = park().catch(({ code }) => code);
  await parking.idle();
  await pool.close();
  expect([await second, await third]).toEqual(["WORKER_DIED", "CLOSED"]);
});

test("a deferred call whose site has closed lets its worker go", async () => {
  const pool = poolOf(1, { idleTimeout: 0 });
  const park = b();
  const parking = site(go([park], pool.body("park")));
  const call = park().catch(({ code }) => code);
  await parking.close();
  await until(() => pool.workers === 0);
  expect(await call).toBe("CLOSED");
});

test("a reaction whose worker dies is retried, and what it awaited leaves the soup", async () => {
  const never = b();
  const soup = inert(never);
  const code = "if (++call.value[0] < 3) { never(); process.exit(); } call.reply(call.value[0])";
  expect(await served(poolOf(1), code, { never }, { retry: true })(shared())).toBe(3);
  expect(soup()).toEqual([]);
});

test("a timeout stops a body that spins, and its inputs reach onError", async () => {
  const [job, failed] = [m(), latch()];
  site({ onError: failed.release }, go([job], poolOf(1).with({ timeout: 50 }).body("evaluate")));
  job("for (;;);");
  expect(await failed).toMatchObject({ inputs: ["for (;;);"], cause: { code: "TIMEOUT" } });
});

test("a body that emits without end cannot run far ahead of its site, nor keep timers from firing", async () => {
  const [posted, stop, found] = [shared(), new AbortController(), m()];
  let lead = 0;
  let mostInATurn = 0;
  let inThisTurn = 0;
  site(
    { pool: inlinePool },
    go([found], (n) => {
      if (inThisTurn++ === 0) turn().then(() => (inThisTurn = 0));
      mostInATurn = Math.max(mostInATurn, inThisTurn);
      lead = Math.max(lead, posted[0] - n);
      if (n === 30_000) setTimeout(() => stop.abort("enough"));
    }),
  );
  const pool = poolOf(1).with({ signal: stop.signal });
  await expect(served(pool, "for (;;) found(++call.value[0])", { found })(posted)).rejects.toBe("enough");
  expect(Math.max(lead, mostInATurn)).toBeLessThan(5000);
});

test("an emit that throws at the site fails the body", async () => {
  await expect(served(poolOf(1), "lost()", { lost: m("lost") })()).rejects.toMatchObject({ code: "UNBOUND" });
});

test("an emit after the body's end is logged with its value, and kills nothing", async () => {
  const printed = listen("error");
  const pool = poolOf(1);
  const found = m();
  const soup = inert(found);
  clearErrorLog();
  await served(pool, "call.reply(); setTimeout(found, 1, 'late')", { found })();
  await printed;
  expect([errorLog(), soup(), pool.workers]).toMatchObject([[{ code: "LATE_EMIT", inputs: ["late"] }], [], 1]);
});

test("a body may await a reaction of the same pool, even from within a batch", async () => {
  const pool = await warm(poolOf(2));
  const [outer, square] = [b(), b()];
  site(go([outer], pool.body("relay", { ask: square })), go([square], pool.body("square")));
  const calls = [outer(3), ...Array.from({ length: 50 }, () => square(2))];
  expect(await Promise.all(calls)).toEqual([9, ...Array(50).fill(4)]);
});

test("it warns when every worker awaits what only a worker can give", async () => {
  const warning = listen("warn");
  const pool = poolOf(1, { warnAfter: 1 });
  const [outer, square] = [b(), b()];
  site(go([outer], pool.body("relay", { ask: square })), go([square], pool.body("square")));
  const call = outer(3);
  expect(await warning).toMatch(/^LIKELY_DEADLOCK: .*"relay".*"square".*another pool/);
  pool.resize(2);
  expect(await call).toBe(9);
});

test("on a BlockingPool, a worker's wait is its own body's, not that of the body that started the worker", async () => {
  const pool = poolOf(1);
  const limit = new BlockingPool(1);
  const [starter, running, outer] = [m(), b(), b()];
  const [started, end] = [latch(), latch()];
  site(
    go([starter], { pool: limit }, () => pool.run("add", 1, 1).then(() => Promise.all([started.release(), end]))),
    go([running], (call) => turn().then(() => call.reply(limit.running))),
    go([outer], { pool: limit }, pool.body("relay", { ask: running })),
  );
  starter();
  await started;
  expect(await served(pool, "call.reply(await running())", { running })()).toBe(1);
  end.release();
  expect(await outer()).toBe(0);
});
