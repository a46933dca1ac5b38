import { availableParallelism } from "node:os";
import { b, go, m, site } from "@chymyst/core";
import { BlockingPool, cpuCores, defaultPool, FixedPool, withPool } from "@chymyst/pools";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { latch, listen, program, turn } from "./harness.ts";

/** A site whose bodies run until the test ends them. */
function held(pool, options = {}) {
  const job = m("job");
  const started = [];
  const ends = [];
  const body = (value) => {
    started.push(value);
    return new Promise((resolve, reject) => ends.push({ resolve, reject }));
  };
  return { job, started, ends, site: site({ pool, onError() {}, ...options }, go([job], body)) };
}

describe.each([FixedPool, BlockingPool])("$name", (Pool) => {
  test("it follows a model through any emits, ends, failures and resizes, on two sites", () => {
    const step = fc.oneof(
      fc.record({ emit: fc.nat(1) }),
      fc.record({ emit: fc.nat(1) }),
      fc.record({ end: fc.nat(), how: fc.constantFrom("resolve", "reject") }),
      fc.record({ resize: fc.integer({ min: 1, max: 4 }) }),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 30, size: "max" }), async (steps) => {
        const pool = new Pool(2);
        const started = [];
        const ends = [];
        const body = (n) => new Promise((resolve, reject) => started.push(n) + ends.push({ resolve, reject }));
        const jobs = [m(), m()];
        for (const job of jobs) site({ pool, onError() {} }, go([job], body));
        const model = { size: 2, emitted: 0, started: 0, running: 0 };
        for (const step of [...steps, { resize: Infinity }]) {
          if ("emit" in step) jobs[step.emit](model.emitted++);
          else if ("resize" in step) pool.resize((model.size = step.resize));
          else if (ends.length > 0) {
            ends.splice(step.end % ends.length, 1)[0][step.how]();
            model.running--;
          }
          for (; model.running < model.size && model.started < model.emitted; model.running++) model.started++;
          while (started.length < model.started || pool.running > model.running) await turn();
          expect(started).toEqual([...Array(model.started).keys()]);
          expect([pool.size, pool.running, pool.queued]).toEqual([
            model.size,
            model.running,
            model.emitted - model.started,
          ]);
        }
        for (const { resolve } of ends) resolve();
        await pool.close();
      }),
    );
  });

  test("a long queue of sync bodies takes no stack", async () => {
    const job = m();
    let sum = 0;
    const adder = site(
      { pool: new Pool(1) },
      go([job], (n) => (sum += n)),
    );
    for (let n = 0; n < 100_000; n++) job(1);
    await adder.idle();
    expect(sum).toBe(100_000);
  });

  test("close() lets running and queued bodies finish, and a refused input reaches onError", async () => {
    const pool = new Pool(1);
    const refused = latch();
    const { job, started, ends } = held(pool, { onError: refused.release });
    job("running");
    job("queued");
    const closed = vi.fn();
    const closing = pool.close().then(closed);
    job("late");
    expect(await refused).toMatchObject({ inputs: ["late"], cause: { code: "CLOSED" } });
    ends[0].resolve();
    while (ends.length < 2) await turn();
    expect(closed).not.toHaveBeenCalled();
    ends[1].resolve();
    await closing;
    expect(started).toEqual(["running", "queued"]);
  });

  test("a refused call rejects with CLOSED, and its static input returns", async () => {
    const pool = new Pool(1);
    const state = m.static(7);
    const get = b("get");
    const owner = site(go([state, get], { pool, name: "read", retry: true }, () => {}));
    await pool.close();
    await expect(get()).rejects.toMatchObject({ code: "CLOSED", message: expect.stringContaining('"read"') });
    expect(owner.soup(state)).toEqual([7]);
  });

  test("withPool and await using close it, even on a throw", async () => {
    const isClosed = (pool) => {
      const ping = b();
      site(go([ping], { pool }, ({ reply }) => reply(false)));
      return ping().catch(({ code }) => code === "CLOSED");
    };
    const [first, second, third] = [new Pool(1), new Pool(1), new Pool(1)];
    expect(await withPool(first, isClosed)).toBe(false);
    await expect(withPool(second, () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    await expect(async () => {
      await using _ = third;
      throw new RangeError();
    }).rejects.toThrow(RangeError);
    expect(await Promise.all([first, second, third].map(isClosed))).toEqual([true, true, true]);
  });

  test("has a slot for each core unless given a size, which resize() always needs", () => {
    expect([new Pool().size, new Pool(undefined, { warnAfter: 1 }).size]).toEqual([cpuCores, cpuCores]);
    expect(() => new Pool().resize()).toThrow("BAD_ARGUMENT");
  });

  test.each([0, -1, 1.5, NaN, "2", null])("a size of %o is BAD_ARGUMENT", (size) => {
    expect(() => new Pool(size)).toThrow(`BAD_ARGUMENT: The size of a ${Pool.name}`);
    expect(() => new Pool(1).resize(size)).toThrow("BAD_ARGUMENT");
  });

  test.each([{ warnAfter: -1 }, { warnafter: 1 }, null, 3])("options of %o are BAD_ARGUMENT", (options) => {
    expect(() => new Pool(1, options)).toThrow("BAD_ARGUMENT");
  });
});

describe("the deadlock warning", () => {
  function fakeTime() {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    onTestFinished(() => vi.useRealTimers());
    return listen("warn").spy;
  }

  test("names the reactions and the cure, once", async () => {
    const warn = fakeTime();
    const pool = new FixedPool(1);
    const outer = b("outer");
    const inner = b("inner");
    site(
      { pool },
      go([outer], { name: "asker" }, async ({ reply }) => reply(await inner())),
      go([inner], { name: "answerer" }, ({ reply }) => reply(1)),
    );
    const calls = [outer()];
    await turn();
    vi.advanceTimersByTime(4999);
    expect(warn).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(warn.mock.calls[0][0]).toMatch(/^LIKELY_DEADLOCK: .*FixedPool\(1\).*"asker".*"answerer".*BlockingPool/);
    calls.push(outer());
    vi.advanceTimersByTime(60_000);
    expect(warn).toHaveBeenCalledOnce();
    pool.resize(3);
    expect(await Promise.all(calls)).toEqual([1, 1]);
  });

  test("is silent while bodies end, or while no queued body holds a call, and leaves nothing behind", async () => {
    const warn = fakeTime();
    const listeners = process.listenerCount("beforeExit");
    const pool = new FixedPool(1);
    const { job, ends } = held(pool);
    const ping = b();
    site(go([ping], { pool }, ({ reply }) => reply()));
    for (let n = 0; n < 3; n++) job(n);
    expect(vi.getTimerCount()).toBe(0);
    const pong = ping();
    for (let n = 0; n < 3; n++) {
      while (!ends[n]) await turn();
      vi.advanceTimersByTime(4000);
      ends[n].resolve();
    }
    await pong;
    expect(warn).not.toHaveBeenCalled();
    expect([vi.getTimerCount(), process.listenerCount("beforeExit")]).toEqual([0, listeners]);
  });

  test("appears in a program that would otherwise exit in silence, and does not hold it", async () => {
    const { stderr, status } = await program(`
      const outer = b("outer"), inner = b("inner");
      site({ pool: new FixedPool(1, { warnAfter: 1e12 }) }, go([outer], () => inner()), go([inner], () => {}));
      await outer();`);
    expect(stderr).toMatch(/^LIKELY_DEADLOCK: .*"outer".*"inner"/);
    expect(status).toBe(13);
  });
});

test("cpuCores counts the cores, and defaultPool is the pool of a site that is given none", () => {
  expect(cpuCores).toBe(availableParallelism());
  const task = m();
  let pool;
  site(go([task], () => {})).subscribe(({ job }) => (pool ??= job?.pool));
  task();
  expect(pool).toBe(defaultPool);
});
