import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { explore } from "@chymyst/testing";
import { afterEach, expect, test, vi } from "vitest";
import { connectionPool } from "../src/connection-pool/chemistry.ts";

afterEach(() => vi.useRealTimers());

function database(pause = async () => {}) {
  const made = [];
  async function connect() {
    await pause();
    const connection = { id: made.length, open: true, end: () => (connection.open = false) };
    made.push(connection);
    return connection;
  }
  return { connect, made, open: () => made.filter(({ open }) => open).map(({ id }) => id) };
}

test("over sockets, queries that throw leak no connection, and the process ends", async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["dist/connection-pool/main.js"]);
  expect([stdout, stderr]).toEqual(["100 queries, of which 10 threw, on 4 connections\n", ""]);
});

test("on any schedule a connection is open and has one user, there are at most max, and close ends them", () =>
  explore(
    async ({ pause }) => {
      const { connect, open } = database(pause);
      const pool = connectionPool({ connect, max: 2, idle: 5 });
      const busy = new Set();
      const work = (n) => async (connection) => {
        expect(busy.has(connection)).toBe(false);
        busy.add(connection);
        await pause();
        expect([connection.open, open().length <= 2]).toEqual([true, true]);
        busy.delete(connection);
        if (n % 2) throw n;
        return n;
      };
      const client = (n) => pause().then(() => pool.use(work(n)).catch((error) => [error]));
      expect(await Promise.all([0, 1, 2, 3].map(client))).toEqual([0, [1], 2, [3]]);
      await pool.close();
      expect(open()).toEqual([]);
    },
    { runs: 100 },
  ));

test("a light load keeps one connection, and none keeps none", async () => {
  vi.useFakeTimers();
  const { connect, open } = database();
  const pool = connectionPool({ connect, idle: 100 });
  await Promise.all([1, 2, 3].map(() => pool.use(() => {})));
  expect(open()).toEqual([0, 1, 2]);
  for (let tick = 0; tick < 10; tick++) {
    await vi.advanceTimersByTimeAsync(20);
    await pool.use(() => {});
  }
  expect(open()).toEqual([2]);
  await vi.advanceTimersByTimeAsync(100);
  expect(open()).toEqual([]);
});

test("a failure to connect goes to its caller, and a broken connection is replaced", async () => {
  const { connect } = database();
  const pool = connectionPool({ connect: vi.fn(connect).mockRejectedValueOnce("refused"), max: 1 });
  await expect(pool.use(() => {})).rejects.toBe("refused");
  await pool.use((connection) => connection.end());
  expect(await pool.use(({ id }) => id)).toBe(1);
});

test("a connection that has broken is not asked to end, since it might never answer", async () => {
  vi.useFakeTimers();
  const end = vi.fn();
  const pool = connectionPool({ connect: async () => ({ open: false, end }), idle: 100 });
  await pool.use(() => {});
  await vi.advanceTimersByTimeAsync(100);
  await pool.use(() => {});
  await pool.close();
  expect(end).not.toHaveBeenCalled();
});

test("a caller may give up waiting, and close turns away the rest but lets begun work finish", async () => {
  const { connect, open } = database();
  const pool = connectionPool({ connect, max: 1 });
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  const begun = pool.use((connection) => finished.then(() => connection.open));
  await expect(pool.use(() => {}, { timeout: 1 })).rejects.toMatchObject({ code: "TIMEOUT" });
  const waiting = pool.use(() => {});
  const closed = pool.close();
  await expect(waiting).rejects.toMatchObject({ code: "CLOSED" });
  finish();
  await closed;
  expect([await begun, open()]).toEqual([true, []]);
});
