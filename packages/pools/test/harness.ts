// The tests import the built package, since the build is what puts the workers' program in it.
import { execFile } from "node:child_process";
import { WorkerPool } from "@chymyst/pools";
import { onTestFinished, vi } from "vitest";

export const tasks = new URL("modules/tasks.js", import.meta.url);

export function poolOf(size, options = {}, module = tasks) {
  const pool = new WorkerPool(module, { size, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

export const shared = (length = 2) => new Int32Array(new SharedArrayBuffer(4 * length));
export const turn = () => new Promise(setImmediate);
export const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 2 });

export function open(gate) {
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
}

export function latch() {
  let release;
  const promise = new Promise((resolve) => {
    release = resolve;
  });
  return Object.assign(promise, { release });
}

/** Has every worker started, and teaches the pool that tasks are tiny, so that the next ones go in large batches. */
export async function warm(pool) {
  const gate = shared();
  const all = Array.from({ length: pool.size }, () => pool.run("block", gate));
  await until(() => gate[1] === pool.size);
  open(gate);
  await Promise.all(all);
  await Promise.all(Array.from({ length: 2000 }, (_, n) => pool.run("add", n, 1)));
  return pool;
}

/** Resolves to the first line that is printed through `console[method]`, and keeps all of them off the screen. */
export function listen(method) {
  const first = latch();
  const spy = vi.spyOn(console, method).mockImplementation(first.release);
  onTestFinished(() => spy.mockRestore());
  return Object.assign(first, { spy });
}

export function node(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { timeout: 100_000 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs a program in a process of its own, with the usual names imported. */
export const program = (code) =>
  node(
    "--input-type=module",
    "--eval",
    `import { b, go, m, site } from "@chymyst/core";
    import { BlockingPool, FixedPool, WorkerPool } from "@chymyst/pools";
    const tasks = ${JSON.stringify(tasks)};
    ${code}`,
  );
