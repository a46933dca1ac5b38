import assert from "node:assert/strict";
import { criticalSection, keyedLock, mutex, rateLimit, rwLock, semaphore } from "@chymyst/patterns";
import { assertInOrder, CANCELLED, parties, underEverySchedule } from "./cancellation.ts";

/** Notes who arrives, who enters and who is inside. A party that was cancelled must not have entered. */
function room({ pause, outcome }) {
  const [arrived, entered, inside] = [[], [], new Set()];
  const visit = (enter) => async (party) => {
    arrived.push(party);
    const stay = async () => {
      entered.push(party);
      inside.add(party);
      await pause("inside");
      inside.delete(party);
    };
    const result = await outcome(enter(stay));
    assert.equal(result !== CANCELLED, entered.includes(party));
  };
  return { arrived, entered, inside, visit };
}

underEverySchedule("mutex lets one in at a time, in order, and is free afterwards", async (controls) => {
  const { pause, limit, invariant } = controls;
  const { arrived, entered, inside, visit } = room(controls);
  const lock = mutex();
  invariant("one inside", () => inside.size <= 1);
  const impatient = visit((stay) => lock.run(stay, limit));
  await parties(pause, visit(lock.run), impatient, impatient);
  assertInOrder(entered, arrived);
  assert.deepEqual([!!lock.tryAcquire(), !!lock.tryAcquire()], [true, false]);
});

underEverySchedule("semaphore keeps its limit and its order with weights and double releases", async (controls) => {
  const { pause, limit, invariant } = controls;
  const { arrived, entered, inside, visit } = room(controls);
  const permits = semaphore(2);
  const weights = [1, 2, 1];
  const held = () => [...inside].reduce((sum, party) => sum + weights[party], 0);
  const waiting = new Set();
  invariant("two permits at most", () => held() <= 2);
  invariant("the first in line does not fit", () => waiting.size === 0 || held() + weights[[...waiting][0]] > 2);
  const take = (options) => (party) =>
    visit(async (stay) => {
      waiting.add(party);
      const release = await permits
        .acquire({ weight: weights[party], ...options })
        .finally(() => waiting.delete(party));
      await stay();
      release();
      release();
    })(party);
  await parties(pause, take({}), take(limit), take({}));
  assertInOrder(entered, arrived);
  assert.deepEqual([!!permits.tryAcquire({ weight: 2 }), !!permits.tryAcquire()], [true, false]);
});

underEverySchedule("criticalSection lets one in at a time, and an end works once", async (controls) => {
  const { pause, limit, invariant } = controls;
  const { arrived, entered, inside, visit } = room(controls);
  const begin = criticalSection();
  invariant("one inside", () => inside.size <= 1);
  const enter = (options) =>
    visit(async (stay) => {
      const end = await begin(options);
      await stay();
      end();
      end();
    });
  await parties(pause, enter({}), enter(limit), enter({}));
  assertInOrder(entered, arrived);
  await begin();
});

underEverySchedule("rwLock has readers or one writer, in order of arrival", async (controls) => {
  const { pause, limit, invariant } = controls;
  const { arrived, entered, inside, visit } = room(controls);
  const lock = rwLock();
  invariant("the writer is alone", () => !inside.has(1) || inside.size === 1);
  await parties(
    pause,
    visit(lock.read),
    visit((stay) => lock.write(stay, limit)),
    visit((stay) => lock.read(stay, limit)),
  );
  assertInOrder(entered, arrived);
  await lock.write(() => {});
});

underEverySchedule("keyedLock excludes by key, in order, with keys in opposite orders", async (controls) => {
  const { pause, limit, invariant } = controls;
  const { arrived, entered, inside, visit } = room(controls);
  const lock = keyedLock();
  invariant("one inside, as all want x", () => inside.size <= 1);
  await parties(
    pause,
    visit((stay) => lock.run(["x", "y"], stay)),
    visit((stay) => lock.run(["y", "x"], stay, limit)),
    visit((stay) => lock.run("x", stay)),
  );
  assertInOrder(entered, arrived);
  await lock.run(["x", "y"], () => {});
});

underEverySchedule("rateLimit keeps its rate and its order, and a cancelled call uses no slot", async (controls) => {
  const { pause, limit, clock, outcome } = controls;
  const limiter = rateLimit({ limit: 1, interval: 100 });
  const [arrived, passed, times] = [[], [], []];
  const pass = (options) => (party) => {
    arrived.push(party);
    return outcome(limiter.run(() => times.push(clock.now()) && passed.push(party), options));
  };
  await parties(pause, pass({}), pass(limit), pass({}));
  assertInOrder(passed, arrived);
  // Only a timeout makes the clock jump, so that a slot goes unused.
  for (const [n, time] of times.entries()) {
    assert.ok(time < 1000 ? time === 100 * n : n === 0 || time >= times[n - 1] + 100, `passed at ${times}`);
  }
});

underEverySchedule(
  "semaphore lets the urgent in first, none while paused, and is idle only at the end",
  async (controls) => {
    const { pause, limit, invariant } = controls;
    const { entered, inside, visit } = room(controls);
    const lock = semaphore(2);
    invariant("within its size", () => inside.size <= 1);
    const release = await lock.acquire({ weight: 2 });
    const visits = [visit(lock.run)(0), visit((stay) => lock.run(stay, { ...limit, priority: 1 }))(1)];
    const idle = lock.idle().then(() => assert.ok(entered.includes(0) && inside.size === 0));
    lock.pause();
    lock.resize(1);
    await parties(pause, release, () => assert.deepEqual(entered, []) ?? lock.resume());
    await Promise.all([...visits, idle]);
    assertInOrder(entered, [1, 0]);
  },
);

underEverySchedule("rateLimit keeps the weights of each key apart", async ({ pause, limit, clock, outcome }) => {
  const limiter = rateLimit({ limit: 2, interval: 100 });
  const start = (key, weight, options) => limiter.run(clock.now, { key, weight, ...options });
  const first = await start("a", 1);
  const [heavy, light] = await Promise.all([outcome(start("a", 2, limit)), pause().then(() => start("a", 1))]);
  assert.ok(
    heavy === CANCELLED || (heavy >= first + 100 && light >= heavy + 100),
    `${first}, ${String(heavy)}, ${light}`,
  );
  await start("b", 2, { timeout: 0 });
});
