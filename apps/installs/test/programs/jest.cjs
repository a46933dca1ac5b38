// A user's Jest tests. Those that need a real Node under the sandbox's copy of `process` are the point.
const { after, b, ChymystError, go, m, site } = require("@chymyst/core");
const { semaphore } = require("@chymyst/patterns");
const { BlockingPool, FixedPool, WorkerPool } = require("@chymyst/pools");
const { explore } = require("@chymyst/testing");

afterEach(() => jest.useRealTimers());

function never() {
  const call = b("call");
  site(go([call, m("missing")], ({ reply }) => reply()));
  return call;
}

test("the packages share one core", () => {
  expect(() => semaphore(-1)).toThrow(ChymystError);
  expect(() => new FixedPool(-1)).toThrow(ChymystError);
});

test("endless chemistry lets a timer in", async () => {
  const spin = m("spin");
  let spinning = true;
  const spinner = site(go([spin], () => (spinning ? spin() : undefined)));
  spin();
  await new Promise((resolve) => setTimeout(resolve));
  spinning = false;
  await spinner.idle();
  expect(spinner.soup(spin)).toEqual([]);
});

test("a timeout goes by fake timers", async () => {
  jest.useFakeTimers();
  const outcome = never()(undefined, { timeout: 3_600_000 }).catch((error) => error.code);
  await jest.advanceTimersByTimeAsync(3_600_001);
  expect(await outcome).toBe("TIMEOUT");
});

test("a copy ripens by fake timers, and no sooner", async () => {
  jest.useFakeTimers();
  const egg = m("egg");
  const eat = jest.fn();
  site(go([after(egg, (ms) => ms)], eat));
  egg(60_000);
  await jest.advanceTimersByTimeAsync(30_000);
  egg(40_000);
  await jest.advanceTimersByTimeAsync(39_999);
  expect(eat.mock.calls).toEqual([[60_000]]);
  await jest.advanceTimersByTimeAsync(1);
  expect(eat.mock.calls).toEqual([[60_000], [40_000]]);
});

test("a BlockingPool follows a body across an await", async () => {
  const depth = b("depth");
  site(
    { pool: new BlockingPool(1) },
    go([depth], async ({ value, reply }) => {
      await null;
      reply(value === 0 ? 0 : 1 + (await depth(value - 1)));
    }),
  );
  expect(await depth(3)).toBe(3);
});

test("a WorkerPool runs tasks, moves buffers and says why a worker died", async () => {
  const tasks = "data:text/javascript,export const size = (x) => x.byteLength, quit = () => process.exit(3)";
  const pool = new WorkerPool(tasks, { size: 1 });
  const buffer = new ArrayBuffer(8);
  const transfer = globalThis.structuredClone ? [buffer] : []; // jsdom has none
  expect(await pool.with({ transfer }).run("size", buffer)).toBe(8);
  await expect(pool.run("quit")).rejects.toMatchObject({ code: "WORKER_DIED" });
  await pool.close();
});

describe.each(["real", "fake"])("with %s timers, explore", (timers) => {
  beforeEach(() => {
    if (timers === "fake") jest.useFakeTimers();
  });

  const twoIncrements = (run) => async (controls) => {
    let count = 0;
    const increment = async () => {
      const read = count;
      await controls.pause();
      count = read + 1;
    };
    await Promise.all([run(increment), controls.pause().then(() => run(increment))]);
    expect(count).toBe(2);
  };

  test("finds a lost update", async () => {
    await expect(explore(twoIncrements((task) => task()))).rejects.toThrow(/Received/);
  });

  test("passes every schedule of it under a lock", async () => {
    const locked = (controls) => twoIncrements(semaphore(1).run)(controls);
    expect(await explore(locked, { exhaustive: true })).toMatchObject({ complete: true });
  });

  test("finds a deadlock, and the user's line", async () => {
    const error = await explore(async () => await never()()).catch((error) => error);
    expect(error.code).toBe("DEADLOCK");
    expect(error.trace.waits[0].at).toContain(__filename);
  });

  test("finds a rejection that nobody handles", async () => {
    const careless = async ({ pause }) => {
      pause().then(() => Promise.reject(new Error("dropped")));
      await pause();
    };
    await expect(explore(careless)).rejects.toThrow(/dropped/);
  });
});

test("explore follows a scenario through process.nextTick", async () => {
  const ticking = async ({ pause }) => {
    for (let i = 0; i < 5; i++) await new Promise((resolve) => process.nextTick(resolve));
    await pause();
  };
  expect(await explore(ticking, { exhaustive: true })).toMatchObject({ complete: true });
});
