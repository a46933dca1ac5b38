// Who waits, at which line, and who has what they want.
import { readFileSync } from "node:fs";
import { after, b, borrow, go, inlinePool, m, orElse, site } from "@chymyst/core";
import { keyedLock, mutex, resourcePool, rwLock, semaphore } from "@chymyst/patterns";
import { Mutex } from "async-mutex-0.4.0";
import { describe, expect, test } from "vitest";
import { failureOf, textOf } from "./failure.ts";

const source = readFileSync(import.meta.filename, "utf8").split("\n");

/** Each place in this file becomes the word that marks its line. */
const marked = (text) =>
  text.replace(/\S*deadlocks\.test\.ts:(\d+):\d+/g, (_, line) => /\/\/ ([A-Z]+)$/.exec(source[line - 1])?.[1] ?? "?");

const waitsOf = ({ trace }) => trace.waits.map(({ who, what, at }) => marked(`${who} | ${what} | ${at}`));

/** Two transfers, which take two locks in opposite orders. */
const bank =
  (makeLock) =>
  async ({ pause }) => {
    const [ann, bo] = [makeLock("ann"), makeLock("bo")];
    function transfer(from, to) {
      async function move() {
        await pause("read");
        await to.run(() => pause("write")); // INNER
      }
      return from.run(move); // OUTER
    }
    await Promise.all([
      transfer(ann, bo), // FIRST
      transfer(bo, ann), // SECOND
    ]);
  };

const beside = (scenario, beat) => (controls) => {
  beat(controls);
  return scenario(controls);
};

const heartbeat = async ({ sleep }) => {
  for (;;) await sleep(100);
};

const locks = {
  "a queue of resolvers"() {
    const queue = [];
    let isBusy = false;
    async function acquire() {
      if (isBusy) await new Promise((resolve) => queue.push(resolve));
      isBusy = true;
    }
    async function run(task) {
      await acquire();
      await task();
      isBusy = queue.length > 0;
      queue.shift()?.();
    }
    return { run };
  },
  "a promise that the last holder resolves"() {
    let last;
    async function run(task) {
      const earlier = last;
      let release;
      last = new Promise((resolve) => (release = resolve));
      await earlier;
      release(await task());
    }
    return { run };
  },
  "a chain of promises"() {
    let last = Promise.resolve();
    return { run: (task) => (last = last.then(task)) };
  },
  "a library's mutex"() {
    const mutex = new Mutex();
    return { run: (task) => mutex.runExclusive(task) };
  },
};

describe("of plain promises", () => {
  test.each(Object.keys(locks))("with %s, each waiter's line is named, and the other's call", async (kind) => {
    const waits = waitsOf(await failureOf(bank(locks[kind])));
    expect(waits).toEqual([
      expect.stringMatching(/move at INNER.* \| .*transfer at OUTER, from a task at SECOND/),
      expect.stringMatching(/move at INNER.* \| .*transfer at OUTER, from a task at FIRST/),
    ]);
  });

  test("two async functions that await each other are named", async () => {
    const error = await failureOf(({ pause }) => {
      async function ping() {
        await pause();
        await ponged; // PING
      }
      async function pong() {
        await pause();
        await pinged; // PONG
      }
      const [pinged, ponged] = [ping(), pong()];
      return pinged;
    });
    expect(waitsOf(error)).toEqual([
      expect.stringMatching(/^ping.* \| a promise made by pong .* \| PING$/),
      expect.stringMatching(/^pong.* \| a promise made by ping .* \| PONG$/),
    ]);
  });

  test("so is an event that never comes", async () => {
    const error = await failureOf(async () => {
      await new Promise((resolve) => new EventTarget().addEventListener("ready", resolve)); // EVENT
    });
    expect(waitsOf(error)).toEqual(["a task | a promise that it made | EVENT"]);
  });
});

describe("of recipes", () => {
  /** Its `run` is the call itself, so that it has no line in this file. */
  function lending(name) {
    const [run, turn] = [b(`${name}.run`), m("turn")];
    site(
      { name, pool: inlinePool },
      go([borrow(orElse(turn, () => {})), run], async (_, { value, reply }) => reply(await value())),
    );
    return { run };
  }

  function keyed(name) {
    const [acquire, release, free] = [b(`${name}.acquire`), m(`${name}.release`), m("free")];
    const same = (key) => key;
    site(
      { name, pool: inlinePool },
      go([free.by(same), acquire.by(same)], (_, { reply }) => reply()),
      go([release], free),
    );
    for (const key of "ab") release(key);
    return { acquire, release };
  }

  test("the trace and the soup have only the name and the public calls", async () => {
    const error = await failureOf(bank(lending));
    expect(textOf(error)).toEqual([
      'start → ann.run + pause("read") + bo.run + pause("read")',
      'pause("read") ends → bo.run',
      'pause("read") ends → ann.run',
    ]);
    expect(error.message).toContain("Soup:\n  ann: ann.run\n  bo: bo.run\n");
    expect(waitsOf(error).slice(2)).toEqual([
      expect.stringMatching(/^bo\.run \| bo \(held by bo\.run at OUTER\) \| INNER$/),
      expect.stringMatching(/^ann\.run \| ann \(held by ann\.run at OUTER\) \| INNER$/),
    ]);
  });

  test.each([
    ["acquire", (name) => mutex({ name })],
    ["acquire", (name, { run } = semaphore(2, { name })) => ({ run: (task) => run(task, { weight: 2 }) })],
    ["lock", (name, { run } = keyedLock({ name })) => ({ run: (task) => run("key", task) })],
    ["write", (name) => ({ run: rwLock({ name }).write })],
    ["acquire", (name) => resourcePool({ name, max: 1, create() {}, destroy() {}, hookTimeout: Infinity })],
  ])("each of ours that lends something names its holder (%#)", async (verb, make) => {
    const waits = waitsOf(await failureOf(bank(make)));
    const held = (name) => expect.stringMatching(`^${name}.*\\.${verb}.* \\| ${name}.* \\(held by ${name}.*\\.${verb}`);
    expect(waits.sort()).toEqual([held("ann"), held("bo")]);
  });

  test("namesakes are numbered", async () => {
    expect(textOf(await failureOf(bank(() => lending("lock"))))[1]).toBe('pause("read") ends → lock#2.run');
  });

  test("a caller holds its key until that is released", async () => {
    const error = await failureOf(async () => {
      const { acquire, release } = keyed("rows");
      await acquire("a");
      await acquire("b");
      release("a");
      await acquire("a"); // HOLDS
      await acquire("a"); // WAITS
    });
    expect(waitsOf(error)).toEqual(['rows.acquire("a") | rows (held by rows.acquire("a") at HOLDS) | WAITS']);
    expect(error.message).not.toContain("free");
  });
});

describe("beside a heartbeat", () => {
  const options = { maxSteps: 400 };
  const call = () => {
    const ask = b("ask");
    site(go([ask, m("never")], () => {}));
    return ask();
  };

  test.each(Object.keys(locks))("one of %s is a deadlock", async (kind) => {
    const error = await failureOf(beside(bank(locks[kind]), heartbeat), options);
    expect([error.code, error.trace.waits.length]).toEqual(["DEADLOCK", 2]);
  });

  test.each([
    ["a loop that sleeps", heartbeat],
    ["an interval", () => setInterval(() => {}, 10)],
    [
      "a molecule that ripens again and again",
      () => {
        const tick = m("tick");
        site(go([after(tick, 10)], () => tick()));
        tick();
      },
    ],
  ])("that is %s, so is a call that nothing answers", async (_, beat) => {
    const error = await failureOf(beside(call, beat), { ...options, globals: true });
    expect(error.message).toMatch(/^DEADLOCK: .* only a heartbeat.*\(and so on\).*ask waits for never/s);
    expect(error.message.split("\n").length).toBeLessThan(30);
    expect((await failureOf(beside(call, beat), { replay: error.replay })).code).toBe("DEADLOCK");
  });

  test.each([
    ["the heartbeat itself", heartbeat],
    [
      "the heartbeat, begun earlier",
      async (controls) => {
        const beating = heartbeat(controls);
        await controls.pause();
        await beating;
      },
    ],
    ["a timer that is still to come", beside(({ sleep }) => sleep(1e9), heartbeat)],
  ])("a wait for %s is none", async (_, scenario) => {
    expect((await failureOf(scenario, options)).code).toBe("LIVELOCK");
  });
});
