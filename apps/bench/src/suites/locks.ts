import assert from "node:assert/strict";
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { startRedis } from "../../../../scripts/redis-server.ts";
import { type Race, type Suite, scaled, type Trial } from "../suite.ts";

const PROCESSES = 4;
const ENTRIES = 3200;

/** A process that has died is an error, not a wait for ever. */
function answerOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const died = (code: number | null): void => reject(new Error(`A contender exited with ${code}.`));
    child.once("exit", died).once("message", (message) => {
      child.off("exit", died);
      resolve(message as T);
    });
  });
}

async function contend(library: string, callers: number): Promise<Trial> {
  const script = new URL("../lock-contender.js", import.meta.url);
  const children = Array.from({ length: PROCESSES }, () => fork(script, [library, process.env.BENCH_REDIS_URL!]));
  await Promise.all(children.map(answerOf));
  const times = scaled(ENTRIES / PROCESSES / callers);
  const operations = PROCESSES * callers * times;
  return {
    operations,
    async run() {
      for (const child of children) child.send({ callers, times });
      const stays = (await Promise.all(children.map(answerOf<[number, number][]>))).flat().sort(([a], [b]) => a - b);
      assert.equal(stays.length, operations);
      assert(
        stays.every(([entered], index) => index === 0 || entered >= stays[index - 1]![1]),
        "Two held the lock at once.",
      );
    },
    async close() {
      for (const child of children) child.disconnect();
      await Promise.all(children.map((child) => once(child, "exit")));
    },
  };
}

function race(callers: number): Race {
  return {
    name: `Redis mutex, contended by ${PROCESSES} processes of ${callers === 1 ? "1 caller" : `${callers} callers`}`,
    async setUp() {
      const { url, stop } = await startRedis();
      return { env: { BENCH_REDIS_URL: url }, tearDown: stop };
    },
    contestants: {
      chymyst: () => contend("chymyst", callers),
      "redis-semaphore": () => contend("redis-semaphore", callers),
    },
    ratios: [{ of: "chymyst", to: ["redis-semaphore"], goal: 2 }],
  };
}

export default [race(16), race(1)] satisfies Suite;
