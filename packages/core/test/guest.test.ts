import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { b, go, inlinePool, m, site } from "../src/index.ts";
import { gate, program, turn } from "./watch.ts";

afterEach(() => void vi.useRealTimers());

describe("rule 11 (a good guest)", () => {
  // In a process of their own, since a failure is a hang.
  test.each([
    ["sync bodies", "() => spin()", ""],
    ["async bodies", "async () => spin(await 0)", ""],
    ["no setImmediate", "() => spin()", "delete globalThis.setImmediate"],
    ["no MessageChannel either", "() => spin()", "delete globalThis.setImmediate; delete globalThis.MessageChannel"],
  ])("endless chemistry with %s lets timers and I/O in", (_, body, before) => {
    const code = `
      const spin = m(); const spinning = site(go([spin], ${body})); spin();
      await new Promise((resolve) => setTimeout(resolve, 5));
      await (await import("node:fs/promises")).stat(".");
      await spinning.close(); console.log("let in");`;
    expect(program(code, before)).toBe("let in");
  });

  test("slow bodies yield after a few milliseconds, not after a fixed number of them", () => {
    const code = `
      const spin = m(); const spinning = site(go([spin], () => spin(time++))); spin();
      let longest = 0;
      for (let turn = 0, last = 0; turn < 20; turn++, last = time) {
        await new Promise(setImmediate);
        longest = Math.max(longest, time - last);
      }
      await spinning.close(); console.log(longest);`;
    expect(Number(program(code, "let time = 1; performance.now = () => time"))).toSatisfy((ms) => ms > 0 && ms <= 12);
  });

  // `time` is the program's own clock, which a body moves on as if it had been slow.
  test.each([
    ["200 quick ones of the same reaction", 200, "work", 25],
    ["200 quick ones of another", 200, "other", 25],
    ["5,000 quick ones of another", 5000, "other", 25],
    ["5,000 quick ones of the same, when only one in eight is timed", 5000, "work", 8 * 25],
  ])("slow bodies yield also after %s", (_, quick, molecule, most) => {
    const code = `
      const [work, other] = [m(), m()]; const made = site(go([work], (ms) => { time += ms; }), go([other], () => {}));
      for (let n = 0; n < ${quick}; n++) ${molecule}(0);
      for (let n = 0; n < 70; n++) work(25);
      const waits = [];
      for (let last = time; time < 70 * 25; last = time) {
        await new Promise(setImmediate);
        waits.push(time - last);
      }
      console.log(JSON.stringify([Math.max(...waits), Math.max(...waits.slice(2))]));`;
    const [longest, later] = JSON.parse(program(code, "let time = 0; performance.now = () => time"));
    expect([longest <= most, later]).toEqual([true, 25]);
  });

  test.each([
    ["all of them", undefined, () => vi.runAllTimersAsync()],
    ["all of them, run for a time", undefined, () => vi.advanceTimersByTimeAsync(1000)],
    ["only setTimeout", ["setTimeout", "clearTimeout"], () => vi.runAllTimersAsync()],
  ])("to run fake timers (%s) runs a chain of slow bodies to its end", async (_, toFake, run) => {
    const realTime = performance.now.bind(performance);
    vi.useFakeTimers(toFake && { toFake });
    const next = m();
    let ran = 0;
    site(
      go([next], () => {
        for (const end = realTime() + 1; realTime() < end; );
        if (++ran < 200) next();
      }),
    );
    next();
    await run();
    expect(ran).toBe(200);
  });

  test("a pending timeout or retry delay keeps the process alive, and nothing else does", () => {
    const code = `
      const [ask, never, flaky] = [b(), m(), m()]; let attempts = 0;
      site(go([ask, never], () => {}), go([flaky], { retry: { attempts: 2, delay: 5 } }, () => { if (!attempts++) throw 0; console.log("retried"); }));
      ask(); ask(0, { timeout: Infinity }); ask(0, { signal: new AbortController().signal });
      ask(0, { timeout: 5 }).catch((error) => flaky(console.log(error.name)));`;
    expect(program(code)).toBe("TimeoutError\nretried");
  });

  test("an unreachable site is collected, and a live one keeps no consumed value", async () => {
    const [kept, partner] = [m(), b()];
    const live = site(go([kept.by(Object), partner.by(Object)], (_, { reply }) => reply()));
    const refs = await (async () => {
      const [a, ask, values] = [m(), b(), [{}]];
      const made = site(
        go([a], () => {}),
        go([ask, ask], () => {}),
      );
      a();
      ask();
      kept(values[0]);
      await partner(values[0]);
      await made.idle();
      return [made, ...values].map((target) => new WeakRef(target));
    })();
    await turn();
    gc();
    expect([...refs.map((ref) => ref.deref()), live.soup(kept)]).toEqual([undefined, undefined, []]);
  });

  test("long chemistry runs under fake timers", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "setImmediate", "queueMicrotask", "performance", "Date"] });
    const count = m();
    const done = gate();
    site(go([count], (n) => (n < 1_000_000 ? count(n + 1) : done.open(n))));
    count(0);
    expect(await done).toBe(1_000_000);
  });

  test("values are opaque, but a reply adopts a thenable", async () => {
    const [a, echo] = [m(), b()];
    const thenable = { then: vi.fn((resolve) => resolve("adopted")) };
    const got = [];
    const made = site(
      go([a], (value) => void got.push(value)),
      go([echo], ({ value, reply }) => reply(value)),
    );
    a(undefined);
    a(NaN);
    a(thenable);
    await made.idle();
    expect([got, thenable.then.mock.calls]).toEqual([[undefined, NaN, thenable], []]);
    expect(await echo(thenable)).toBe("adopted");
  });

  test("undefined keeps its place among other values", () =>
    fc.assert(
      fc.property(fc.array(fc.constantFrom(undefined, undefined, 1, "take"), { size: "medium" }), (steps) => {
        const [a, take] = [m(), m()];
        const got = [];
        const made = site(
          { pool: inlinePool },
          go([a, take], (value) => got.push(value)),
        );
        for (const step of steps) (step === "take" ? take : a)(step);
        expect([...got, ...made.soup(a)]).toStrictEqual(steps.filter((step) => step !== "take"));
      }),
    ));

  test("keys and constants compare as in a Map", async () => {
    const [a, c] = [m(), m()];
    const made = site(
      go([a.by((key) => key).times(2)], () => {}),
      go([c.is(NaN), c.is(0)], () => {}),
    );
    for (const key of [NaN, 0, 1, {}, undefined, NaN, -0, "1", {}, undefined]) a(key);
    c(NaN);
    c(-0);
    expect([made.soup(a), made.soup(c)]).toEqual([[1, {}, "1", {}], []]);
  });
});

test("a waiting plain molecule takes at most 32 bytes, even where reactions compete", () => {
  const [a, c, d] = [m(), m(), m()];
  const made = site(
    go([a, c], () => {}),
    go([a, d], () => {}),
  );
  const heap = () => gc() ?? process.memoryUsage().heapUsed;
  const before = heap();
  for (let n = 0; n < 300_000; n++) a(n);
  expect((heap() - before) / 300_000).toBeLessThanOrEqual(32);
  expect(made.soup(a)).toHaveLength(300_000);
});
