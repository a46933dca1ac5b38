import assert from "node:assert/strict";
import { b, go, inlinePool, m, site } from "@chymyst/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { explore } from "../src/index.ts";
import { failureOf } from "./failure.ts";

/** Tries every schedule, and gives each run's log as one word. */
async function logsOf(scenario, options = {}) {
  const logs = [];
  const result = await explore(
    (controls) => {
      const log = [];
      logs.push(log);
      return scenario(controls, (entry) => void log.push(entry));
    },
    { exhaustive: true, ...options },
  );
  expect(result).toEqual({ runs: logs.length, complete: true });
  return logs.map((log) => log.join("")).sort();
}

const tasks =
  (...lengths) =>
  ({ pause }, log = () => {}) => {
    lengths.forEach(async (length, task) => {
      for (let step = 0; step < length; step++) {
        await pause();
        log(task);
      }
    });
  };

/** A site whose one reaction logs the value. */
function logger(log, options = {}) {
  const say = m("say");
  site(options, go([say], log));
  return say;
}

describe("counts worked out by hand", () => {
  test.each([
    [[0], 1],
    [[5], 1],
    [[1, 1], 2],
    [[2, 2], 6], // 4! / (2! 2!)
    [[3, 2], 10], // 5! / (3! 2!)
    [[1, 1, 1, 1], 24], // 4!
    [[2, 2, 2], 90], // 6! / (2! 2! 2!)
  ])("tasks of %j pauses interleave in %i ways, each tried once", async (lengths, count) => {
    const logs = await logsOf(tasks(...lengths));
    expect([logs.length, new Set(logs).size]).toEqual([count, count]);
  });

  test("the bodies of one site and pool keep their order", async () => {
    expect(await logsOf((_, log) => [..."abc"].map(logger(log)))).toEqual(["abc"]);
  });

  test("those of two sites interleave, though only a variable connects them", async () => {
    const logs = await logsOf((_, log) => {
      [..."ab"].map(logger(log));
      [..."xy"].map(logger(log));
    });
    expect(logs).toEqual(["abxy", "axby", "axyb", "xaby", "xayb", "xyab"]);
  });

  test("so do those of two pools at one site", async () => {
    const logs = await logsOf((_, log) => {
      const [near, far] = [m("near"), m("far")];
      site(go([near], log), go([far], { pool: { submit: (job) => job.start() } }, log));
      near("a");
      near("b");
      far("x");
    });
    expect(logs).toEqual(["abx", "axb", "xab"]);
  });

  test("an inline body is never put off", async () => {
    const logs = await logsOf((_, log) => {
      logger(log)("x");
      logger(log, { pool: inlinePool })("a");
      log("b");
    });
    expect(logs).toEqual(["abx"]);
  });

  const timedCall = (options) => async (_, log) => {
    const ask = b("ask");
    site(
      options,
      go([ask], ({ reply }) => log(reply() ? "R" : "L")),
    );
    await ask(undefined, { timeout: 3_600_000 }).catch(() => log("T"));
  };

  test("a timeout fires between the match and the body, or never", async () => {
    expect(await logsOf(timedCall({}))).toEqual(["R", "TL"]);
  });

  test("but not before an inline body, nor with idle timers", async () => {
    expect(await logsOf(timedCall({ pool: inlinePool }))).toEqual(["R"]);
    expect(await logsOf(timedCall({}), { timers: "idle" })).toEqual(["R"]);
  });

  test("sleeps keep their order, and a pause falls anywhere among them", async () => {
    const logs = await logsOf(({ sleep, pause }, log) => {
      sleep(20).then(() => log("b"));
      sleep(10).then(() => log("a"));
      pause().then(() => log("x"));
    });
    expect(logs).toEqual(["abx", "axb", "xab"]);
  });

  test("a timeout may fire before a shorter sleep, but a sleep not before a shorter timeout", async () => {
    const race =
      (timeout) =>
      async ({ sleep }, log) => {
        const [ask, never] = [b("ask"), m("never")];
        site(go([ask, never], () => {}));
        await Promise.all([ask(undefined, { timeout }).catch(() => log("T")), sleep(50).then(() => log("S"))]);
      };
    expect(await logsOf(race(100))).toEqual(["ST", "TS"]);
    expect(await logsOf(race(10))).toEqual(["TS"]);
  });

  test("the next body starts both before and after the promises of the last one go on", async () => {
    const logs = await logsOf(async ({ pause }, log) => {
      const say = logger(async (letter) => {
        log(letter);
        await null;
        log(letter.toUpperCase());
      });
      await pause();
      say("a");
      say("b");
    });
    expect(new Set(logs)).toEqual(new Set(["aAbB", "abAB"]));
  });

  test.each([
    ["an await", (then) => Promise.resolve().then(then)],
    ["a microtask", queueMicrotask],
    ["a tick", (then) => process.nextTick(then)],
  ])("a body starts both before and after %s of its emitter", async (_, defer) => {
    const logs = await logsOf((_, log) => {
      logger(log)("b");
      defer(() => log("e"));
    });
    expect(logs).toEqual(["be", "eb"]);
  });
});

describe('with order: "any"', () => {
  test("three bodies start in 3! orders", async () => {
    const logs = await logsOf((_, log) => [..."abc"].map(logger(log)), { order: "any" });
    expect(logs).toEqual(["abc", "acb", "bac", "bca", "cab", "cba"]);
  });

  test("bodies on equal values are not told apart", async () => {
    expect(await logsOf((_, log) => [..."aab"].map(logger(log)), { order: "any" })).toEqual(["aab", "aba", "baa"]);
  });

  test("any copy may be taken, by any reaction", async () => {
    const scenario = (_, log) => {
      const [left, right, take] = [m("left"), m("right"), m("take")];
      site(go([left, take], log), go([right, take], log));
      left("a");
      left("b");
      right("x");
      take();
    };
    expect(await logsOf(scenario)).toEqual(["a"]);
    expect(new Set(await logsOf(scenario, { order: "any" }))).toEqual(new Set("abx"));
  });
});

describe("complete", () => {
  test("is false for a search that hit its cap, by however little", async () => {
    expect(await explore(tasks(2, 2), { exhaustive: true, runs: 5 })).toEqual({ runs: 5, complete: false });
    expect(await explore(tasks(2, 2), { exhaustive: true, runs: 6 })).toEqual({ runs: 6, complete: true });
    expect(await explore(tasks(2, 2), { exhaustive: true, runs: Infinity })).toEqual({ runs: 6, complete: true });
  });

  test("is false for a loop that polls, which has no end of schedules", async () => {
    const polling = async ({ pause }) => {
      let done = false;
      pause().then(() => (done = true));
      while (!done) await pause();
    };
    expect(await explore(polling, { exhaustive: true, maxSteps: 40 })).toEqual({ runs: 21, complete: false });
  });
});

describe("a search that hits its cap", () => {
  /** Three tasks of 12 pauses, which fail as soon as their order is a bad one. */
  const long = (isBad) => async (controls) => {
    const log = [];
    tasks(12, 12, 12)(controls, (task) => log.push(task) && assert.ok(!isBad(log.join(""))));
  };

  test.each([
    ["the first two steps are swapped", (order) => order.startsWith("1")],
    ["one task runs to its end before the others begin", (order) => order.startsWith("2".repeat(12))],
    ["one task is held back to the last", (order) => order.indexOf("0") === 24],
  ])("has tried the shallow schedules first: %s", async (_, isBad) => {
    expect((await failureOf(long(isBad), { exhaustive: true })).runs).toBeLessThan(5);
  });

  test("says which bound it finished", async () => {
    // The default order has 34 steps with two rivals, one with one, and a last.
    const shallow = 1 + 2 * 34 + 1;
    const boundAfter = async (runs) =>
      (
        await explore(
          long(() => false),
          { exhaustive: true, runs },
        )
      ).bound;
    expect([await boundAfter(shallow - 1), await boundAfter(shallow)]).toEqual([0, 1]);
    const { reasons } = await explore(
      long(() => false),
      { exhaustive: true, runs: shallow },
    );
    expect(reasons).toEqual([expect.stringContaining("every schedule with up to 1 departure")]);
    expect((await explore(tasks(2, 2), { exhaustive: true })).bound).toBe(Infinity);
  });

  const deep =
    (...lengths) =>
    ({ pause }) =>
      lengths.map(async (length) => {
        for (let step = 0; step < length; step++) await pause().then(() => {});
      });

  test("goes past the default one only to finish a scenario whose plain schedules are within it", async () => {
    const plain = await explore(deep(3, 2, 1, 1), { exhaustive: true, fine: false });
    expect([plain.runs, plain.complete, plain.bound]).toEqual([420, false, Infinity]);
    const { runs, complete } = await explore(deep(3, 2, 1, 1), { exhaustive: true });
    expect([runs > 10_000, complete]).toEqual([true, true]);
    expect(await explore(tasks(4, 4, 4, 4), { exhaustive: true })).toEqual({ runs: 10_000, complete: false });
  });
});

test("pruning loses nothing: the search sees each log that the event loop or a random schedule gives", () => {
  // Each actor is a task or a reaction, and all of them write to one array.
  const move = fc.constantFrom("await", "await", "emit", "call", "pause");
  const actors = fc.array(fc.array(move, { maxLength: 2 }), { minLength: 2, maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(actors, fc.constantFrom("oldest", "any"), async (scripts, order) => {
      const scenario = async ({ pause }, log) => {
        const note = logger(log);
        const ask = b("ask");
        site(go([ask], ({ value, reply }) => reply(log(value))));
        const act = async (actor) => {
          for (const move of scripts[actor]) {
            log(actor);
            if (move === "emit") note("n");
            else await (move === "call" ? ask("q") : move === "pause" ? pause() : null);
          }
        };
        for (const actor of scripts.keys()) actor === 1 ? logger(act)(actor) : act(actor);
      };
      fc.pre(
        (await explore((controls) => scenario(controls, () => {}), { order, exhaustive: true, runs: 300 })).complete,
      );
      const all = await logsOf(scenario, { order });
      const logs = [[]];
      scenario({ pause: () => new Promise(setImmediate) }, (entry) => void logs[0].push(entry));
      for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate);
      await explore(
        (controls) => {
          const log = [];
          logs.push(log);
          return scenario(controls, (entry) => void log.push(entry));
        },
        { order, runs: 100 },
      );
      expect(logs.map((log) => log.join("")).filter((log) => !all.includes(log))).toEqual([]);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});
