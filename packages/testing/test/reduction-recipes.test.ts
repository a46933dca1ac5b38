// Under `isolated`, tasks may share recipes. So all that a recipe keeps in a variable must show in its molecules.
import * as recipes from "@chymyst/patterns";
import { test } from "vitest";
import { compareSearches } from "./compare-searches.ts";

/** A failure is an outcome like any other. */
const attempts = (moves) =>
  Object.fromEntries(
    Object.entries(moves).map(([name, move]) => [
      name,
      (...values) => new Promise((resolve) => resolve(move(...values))).catch((error) => error.code ?? error.name),
    ]),
  );

const worlds = {
  semaphore({ pause }, bump) {
    const gate = recipes.semaphore(2);
    return {
      run: (n) => gate.run(n ? pause : bump),
      heavy: (n) => gate.run(bump, n ? { weight: 2 } : { priority: 1 }),
      keep: () => gate.acquire().then(bump),
      try: () => !!gate.tryAcquire(),
      idle: () => gate.idle().then(bump),
      toggle: (n) => (n ? gate.pause() : gate.resume()),
      resize: (n) => gate.resize(1 + 2 * n),
      read: (n) => (n ? gate.held : gate.available),
      settings: (n) => (n ? gate.size : gate.paused),
      waiting: () => gate.waiting,
    };
  },
  channel(_, bump) {
    const pipes = [recipes.channel(0), recipes.channel(1)];
    return {
      send: (n, task) => pipes[n].send(task),
      receive: (n) => pipes[n].receive(),
      trySend: (n, task) => pipes[n].trySend(task),
      tryReceive: (n) => pipes[n].tryReceive(),
      select: () => recipes.select(pipes).then(({ value }) => [value, bump()]),
      close: (n) => pipes[n].close(),
      size: (n) => pipes[n].size,
      closed: (n) => pipes[n].closed,
    };
  },
  "keyedLock and rwLock"({ pause }, bump) {
    const [keyed, { read, write }] = [recipes.keyedLock(), recipes.rwLock()];
    const work = () => pause().then(bump);
    return {
      one: (n) => keyed.run(n, work),
      both: () => keyed.run([0, 1], bump),
      read: (n) => read(n ? work : bump),
      write: (n) => write(n ? work : bump),
    };
  },
  resourcePool({ pause }, bump) {
    const pool = recipes.resourcePool({ max: 2, create: bump, destroy() {}, hookTimeout: Infinity });
    return {
      run: (n) => pool.run((thing) => (n ? pause().then(() => thing) : thing)),
      keep: () => pool.acquire().then(bump),
      close: () => pool.close(),
      read: (n) => (n ? pool.size : pool.available),
    };
  },
  "batch and singleFlight"({ pause }, bump) {
    const sums = recipes.batch((values) => pause().then(() => values.map(() => values.join())), { size: 2 });
    const flights = recipes.singleFlight();
    return {
      add: (_, task) => sums.add(task),
      drop: (_, task) => void sums.add(task),
      flush: () => sums.flush().then(bump),
      fly: (n, task) => flights.run(n, () => pause().then(() => task)),
    };
  },
  "barrier, allDone and exchanger"(_, bump) {
    const [pair, two, swap] = [recipes.barrier(2), recipes.allDone(2), recipes.exchanger()];
    return {
      arrive: () => pair.wait().then(bump),
      done: () => two.done(),
      wait: () => two.wait().then(bump),
      swap: (_, task) => swap.exchange(task),
    };
  },
};

test.each(Object.keys(worlds))("the reduced search finds what the full one does, with %s", async (name) => {
  const world = (controls) => {
    let shared = 0;
    return attempts(worlds[name](controls, () => controls.touch("shared") ?? shared++));
  };
  // Those two keep the most in variables, and their programs are the quickest.
  const share = name === "semaphore" || name === "channel" ? 1 / 4 : 1 / 20;
  await compareSearches(world, [Object.keys(world({})).join(" ")], { share, cap: 100 });
});
