import assert from "node:assert/strict";
import {
  firstResult,
  forkJoin,
  mapConcurrent,
  mapReduce,
  parallelAnd,
  parallelOr,
  singleFlight,
  workList,
} from "@chymyst/patterns";
import { CANCELLED, parties, underEverySchedule } from "./cancellation.ts";

const boom = new Error("boom");
const causes = (error) => error.errors ?? Promise.reject(error);

/** Tasks that each pause and then give their result, or throw it if it is an error. */
function tasksOf(pause, results) {
  const [signals, ended] = [[], []];
  const tasks = results.map((result, index) => async (signal) => {
    signals[index] = signal;
    await pause(`task ${index}`);
    ended.push(result);
    if (result instanceof Error) throw result;
    return result;
  });
  return { tasks, signals, ended };
}

underEverySchedule("firstResult gives the first success, and aborts the others", async ({ pause, limit, outcome }) => {
  const results = [boom, "a", "b"];
  const { tasks, signals, ended } = tasksOf(pause, results);
  const winner = await outcome(firstResult(tasks, limit));
  if (winner !== CANCELLED)
    assert.equal(
      winner,
      ended.find((result) => result !== boom),
    );
  assert.deepEqual(
    signals.map(({ aborted }) => aborted),
    results.map((result) => result !== winner),
  );
});

underEverySchedule("firstResult fails only once all have", async ({ pause, limit, outcome }) => {
  const failures = [boom, new Error("bang")];
  const result = await outcome(firstResult(tasksOf(pause, failures).tasks, limit).catch(causes));
  if (result !== CANCELLED) assert.deepEqual(result, failures);
});

for (const [decide, decisive] of [
  [parallelOr, true],
  [parallelAnd, false],
]) {
  for (const [results, expected] of [
    [[boom, !decisive, decisive], decisive],
    [[!decisive, !decisive], !decisive],
    [[boom, !decisive], [boom]],
  ]) {
    underEverySchedule(`${decide.name} of ${results} is ${expected}`, async ({ pause, limit, outcome }) => {
      const { tasks, signals, ended } = tasksOf(pause, results);
      const verdict = await outcome(decide(tasks, limit).catch(causes));
      assert.ok(signals.every(({ aborted }) => aborted));
      if (verdict === CANCELLED) return;
      assert.deepEqual(
        [verdict, expected === decisive ? ended.find((result) => result === decisive) : ended.length],
        [expected, expected === decisive ? decisive : 2],
      );
    });
  }
}

underEverySchedule("singleFlight shares one task, and aborts it only when all have left", async (controls) => {
  const { pause, limit, outcome, invariant } = controls;
  const flights = singleFlight();
  const [running, started] = [new Set(), []];
  const live = () => [...running].filter(({ aborted }) => !aborted).length;
  let waiting = 0;
  invariant("one task for as long as anyone waits", () => live() === Math.min(waiting, 1));
  const task = async (signal) => {
    const number = started.push(signal) - 1;
    running.add(signal);
    await pause("task");
    running.delete(signal);
    return number;
  };
  const call = (options) => async () => {
    waiting++;
    const number = await outcome(flights.run("key", task, options));
    waiting--;
    assert.ok(number === CANCELLED || !started[number].aborted);
  };
  await parties(pause, call(limit), call(limit), call({}));
});

/** Work that keeps to a limit, and is not begun once the job is over. */
function limited({ pause, invariant }, most) {
  const job = { running: 0, over: false };
  invariant(`${most} at once`, () => job.running <= most && !job.late);
  job.work = async (result) => {
    job.late ||= job.over;
    job.running++;
    await pause("work");
    job.running--;
    return result;
  };
  return job;
}

underEverySchedule("mapReduce keeps its limit and the order of its source, and closes it", async (controls) => {
  const job = limited(controls, 2);
  let open = false;
  function* letters() {
    try {
      open = true;
      yield* "ab";
    } finally {
      open = false;
    }
  }
  const plan = { map: job.work, reduce: (text, letter) => text + letter, initial: "", concurrency: 2 };
  assert.ok([CANCELLED, "ab"].includes(await controls.outcome(mapReduce(letters(), plan, controls.limit))));
  job.over = true;
  await controls.pause("after");
  assert.ok(!open);
});

underEverySchedule("forkJoin joins in order, and cannot deadlock on a limit of one", async (controls) => {
  const job = limited(controls, 1);
  const split = (text) => (text.length > 1 ? [text[0], text.slice(1)] : undefined);
  const plan = {
    split,
    solve: (letter) => job.work(letter.toUpperCase()),
    join: (parts) => parts.join(""),
    concurrency: 1,
  };
  assert.ok([CANCELLED, "AB"].includes(await controls.outcome(forkJoin("ab", plan, controls.limit))));
  job.over = true;
});

underEverySchedule("workList does each item once, and ends only after what its work adds", async (controls) => {
  const job = limited(controls, 2);
  const started = [];
  const work = async (item, add) => {
    started.push(item);
    await job.work();
    add("b");
  };
  const results = await controls.outcome(workList(["a", "a"], { work, concurrency: 2 }, controls.limit));
  job.over = true;
  if (results !== CANCELLED) assert.deepEqual([started, [...results.keys()], job.running], [["a", "b"], ["a", "b"], 0]);
});

for (const ordered of [true, false]) {
  underEverySchedule(`mapConcurrent (ordered: ${ordered}) keeps its limit, and closes its source`, async (controls) => {
    const timer = new AbortController();
    const { timeout, signal = timer.signal } = controls.limit;
    if (timeout) controls.clock.after(timeout, () => timer.abort(CANCELLED));
    const job = limited(controls, 2);
    const [got, ended] = [[], []];
    let open = false;
    async function* letters() {
      try {
        open = true;
        yield* "abc";
      } finally {
        open = false;
      }
    }
    const map = async (letter) => ended[ended.push(await job.work(letter)) - 1];
    const read = async () => {
      for await (const letter of mapConcurrent(letters(), map, { concurrency: 2, ordered, signal })) got.push(letter);
    };
    const result = await controls.outcome(read());
    job.over = true;
    assert.deepEqual(got, (ordered ? [..."abc"] : ended).slice(0, result === CANCELLED ? got.length : 3));
    await controls.pause("after");
    assert.ok(!open);
  });
}
