import { getEventListeners } from "node:events";
import { fileURLToPath } from "node:url";
import { cpuCores, WorkerPool } from "@chymyst/pools";
import { describe, expect, test } from "vitest";
import { open, poolOf, program, shared, tasks, turn, until, warm } from "./harness.ts";

test("run resolves to the export's result, whatever it is", async () => {
  const pool = await warm(poolOf(1));
  const small = [undefined, null, true, false, NaN, -0, 0, -1, 0.1, Infinity];
  const others = [1n, "", "ready", ["ready"], ["threw", 1], new Map([[1, new Date(0)]])];
  const values = others.flatMap((other) => [...small, other]);
  expect(await Promise.all(values.map((value) => pool.run("echo", value)))).toEqual(values);
  expect(await pool.run("add", 1, 2)).toBe(3);
  expect(await pool.run("later", "async")).toBe("async");
});

test("a module may be given by its path, and may be CommonJS", async () => {
  const pool = poolOf(1, {}, fileURLToPath(new URL("common.cjs", tasks)));
  expect(await pool.run("triple", 2)).toBe(6);
  await expect(pool.run("toString")).rejects.toMatchObject({ code: "NO_EXPORT" });
});

test("workers start as tasks need them, up to the size, and follow resize()", async () => {
  expect(new WorkerPool(tasks).size).toBe(cpuCores);
  const pool = poolOf(2);
  expect(pool.workers).toBe(0);
  await pool.run("add", 1, 1);
  expect(pool.workers).toBe(1);
  const gate = shared();
  const all = Array.from({ length: 4 }, () => pool.run("block", gate));
  await until(() => gate[1] === 2);
  expect([pool.workers, pool.running, pool.queued]).toEqual([2, 2, 2]);
  pool.resize(3);
  await until(() => gate[1] === 3);
  pool.resize(1);
  await turn();
  open(gate);
  expect(new Set(await Promise.all(all)).size).toBe(3);
  await turn();
  expect([pool.size, pool.workers, pool.running, pool.queued]).toEqual([1, 1, 0, 0]);
});

describe("batches", () => {
  test("20,000 tasks each get their own result", async () => {
    const pool = poolOf(2);
    const numbers = [...Array(20_000).keys()];
    expect(await Promise.all(numbers.map((n) => pool.run("add", n, 0)))).toEqual(numbers);
  });

  test("no task waits behind a long one while a worker is idle, nor does a result", async () => {
    const pool = await warm(poolOf(2));
    const gate = shared();
    const tiny = () => Array.from({ length: 100 }, (_, n) => pool.run("add", n, 1));
    const [before, long, behind] = [tiny(), pool.run("block", gate), tiny()];
    await Promise.all([...before, ...behind]);
    await pool.run("open", gate);
    await long;
    expect(gate[1]).toBe(1);
  });

  test("a task behind a long one is not passed over for ever", async () => {
    const pool = await warm(poolOf(2));
    const gate = shared();
    let stuck = true;
    const long = pool.run("block", gate).then(() => (stuck = false));
    const opener = pool.run("open", gate);
    const stream = async () => {
      while (stuck) await pool.run("add", 1, 1);
    };
    await Promise.all([long, opener, ...Array.from({ length: 3000 }, stream)]);
    expect(gate[0]).toBe(1);
  });

  test("tasks that are given one object each get a copy of their own", async () => {
    const pool = await warm(poolOf(1));
    const counter = { n: 0 };
    const runs = Array.from({ length: 20 }, () => [
      pool.run("bump", counter),
      pool.run("bumpInner", { inner: counter }),
      pool.run("bumpInner", { inner: { deep: counter } }),
    ]);
    expect(new Set(await Promise.all(runs.flat()))).toEqual(new Set([1]));
  });
});

describe("with()", () => {
  test("buffers move there at the call, and back by transferring()", async () => {
    const pool = poolOf(1);
    const bytes = new Uint8Array([1, 2, 3]);
    const doubled = pool.with({ transfer: [bytes.buffer] }).run("double", bytes);
    expect(bytes.length).toBe(0);
    expect(await doubled).toEqual(new Uint8Array([2, 4, 6]));
    expect(await pool.run("keptLength")).toBe(0);
  });

  test("a timeout stops a task that spins, and only that one", async () => {
    const pool = await warm(poolOf(1));
    const runs = shared(3);
    const outcomes = await Promise.allSettled([
      pool.run("tally", runs, 0),
      pool.with({ timeout: 200 }).run("tally", runs, 1, "spin"),
      pool.run("tally", runs, 2),
    ]);
    expect(outcomes).toMatchObject([{ value: 0 }, { reason: { name: "TimeoutError", code: "TIMEOUT" } }, { value: 2 }]);
    expect([runs[0], runs[2]]).toEqual([1, 1]);
  });

  test("an abort stops a task that spins, and only that one", async () => {
    const pool = await warm(poolOf(1));
    const runs = shared(3);
    const stop = new AbortController();
    const outcomes = Promise.allSettled([
      pool.run("tally", runs, 0),
      pool.with({ signal: stop.signal }).run("tally", runs, 1, "spin"),
      pool.run("tally", runs, 2),
    ]);
    await until(() => runs[1] === 1);
    stop.abort("enough");
    expect(await outcomes).toMatchObject([{ value: 0 }, { reason: "enough" }, { value: 2 }]);
    expect([...runs]).toEqual([1, 1, 1]);
  });

  test("aborted tasks that had not begun never run and cost no worker; one listener serves them all", async () => {
    const pool = await warm(poolOf(1));
    const [gate, runs] = [shared(), shared(1)];
    const stop = new AbortController();
    const first = pool.run("block", gate);
    const aborted = Array.from({ length: 2000 }, () => pool.with({ signal: stop.signal }).run("tally", runs, 0));
    await until(() => gate[1] === 1);
    expect(getEventListeners(stop.signal, "abort")).toHaveLength(1);
    stop.abort("no");
    aborted.push(pool.with({ signal: stop.signal }).run("tally", runs, 0));
    expect(new Set((await Promise.allSettled(aborted)).map(({ reason }) => reason))).toEqual(new Set(["no"]));
    open(gate);
    expect(await pool.run("whoAmI")).toBe(await first);
    expect([runs[0], pool.queued, getEventListeners(stop.signal, "abort")]).toEqual([0, 0, []]);
  });

  test("to abort a task that has just finished does not stop the one after it", async () => {
    const pool = await warm(poolOf(1));
    const gate = shared();
    const stop = new AbortController();
    const quick = pool.with({ signal: stop.signal }).run("add", 1, 1);
    const next = pool.run("block", gate);
    await null;
    // Without a turn of the event loop, so that the first result is still on its way.
    Atomics.wait(gate, 1, 0, 200);
    stop.abort("late");
    await expect(quick).rejects.toBe("late");
    open(gate);
    expect([await next, gate[1]]).toEqual([expect.any(Number), 1]);
  });
});

describe("its life", () => {
  test("close() lets running and queued tasks finish, and later ones reject with CLOSED", async () => {
    const pool = poolOf(1);
    const gate = shared();
    const begun = [pool.run("block", gate), pool.run("add", 1, 2)];
    const closed = pool.close();
    await expect(pool.run("add", 1, 1)).rejects.toMatchObject({ code: "CLOSED" });
    open(gate);
    await closed;
    expect([pool.workers, await begun[1]]).toEqual([0, 3]);
  });

  test("await using closes it", async () => {
    const pool = new WorkerPool(tasks);
    {
      await using _ = pool;
    }
    await expect(pool.run("add", 1, 1)).rejects.toMatchObject({ code: "CLOSED" });
  });

  test("the idle timeout stops an idle worker, and never a busy one", async () => {
    const pool = poolOf(2, { idleTimeout: 1 });
    const gate = shared();
    await pool.run("add", 1, 1);
    const busy = pool.run("block", gate);
    await pool.run("add", 1, 1);
    await until(() => pool.workers === 1);
    open(gate);
    expect(await busy).toEqual(expect.any(Number));
    await until(() => pool.workers === 0);
    expect(await pool.run("add", 1, 1)).toBe(2);
  });

  test("a busy pool keeps the process alive, an idle one does not, and what workers print is not lost", async () => {
    const result = await program(`
      const pool = new WorkerPool(tasks, { idleTimeout: Infinity });
      await pool.with({ timeout: 1e10 }).run("evaluate", "setInterval(() => {}, 1000)");
      const slow = "return new Promise((end) => setTimeout(end, 100)).then(() => [1, 2, 3].forEach((n) => console.log(n)))";
      pool.run("evaluate", slow).then(() => console.log("done"));`);
    expect(result).toEqual({ status: 0, stdout: "1\n2\n3\ndone\n", stderr: "" });
  });
});

test("bad arguments are BAD_ARGUMENT", async () => {
  for (const module of ["./relative.js", "", undefined, null, 3, {}, () => {}]) {
    expect(() => new WorkerPool(module)).toThrow("BAD_ARGUMENT: The module");
  }
  const sizes = [0, 1.5, Infinity, "2"].map((size) => ({ size }));
  for (const options of [...sizes, 2, { maxThreads: 2 }, { idleTimeout: NaN }, { resourceLimits: { heap: 1 } }]) {
    expect(() => new WorkerPool(tasks, options)).toThrow("BAD_ARGUMENT");
  }
  const pool = poolOf(1);
  for (const options of [{ timeout: -1 }, { signal: 1 }, { transfer: 1 }, { timout: 1 }, AbortSignal.abort(), null]) {
    await expect(pool.with(options).run("add", 1, 1)).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
  }
  await expect(pool.run(() => 1)).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
  expect(() => pool.body("count", { found: 1 })).toThrow('BAD_ARGUMENT: The output "found"');
  expect(() => pool.with({ transfer: [] }).body("count")).toThrow("BAD_ARGUMENT");
  expect(pool.workers).toBe(0);
});
