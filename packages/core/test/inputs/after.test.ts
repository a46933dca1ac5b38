import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { after, b, borrow, go, inlinePool, m, none, orElse, site } from "../../src/index.ts";
import { collecting, outcome, program, repeat, turn, withCode } from "../watch.ts";

const inline = { pool: inlinePool };
const nothing = () => {};
const id = (value) => value;

describe.each([
  ["with a fake clock", ["setTimeout", "clearTimeout", "performance"]],
  ["as Jest and vitest fake it by default", undefined],
])("after, %s", (_, toFake) => {
  beforeEach(() => void vi.useFakeTimers(toFake && { toFake }));
  afterEach(() => void vi.useRealTimers());

  test("takes a copy once it has waited, and never sooner", () => {
    const job = m();
    const got = [];
    site(
      inline,
      go([after(job, id)], (delay) => got.push([delay, performance.now()])),
    );
    for (const delay of [30, 10, 0, 20, -5, 10]) job(delay);
    vi.runAllTimers();
    expect(got).toEqual([
      [0, 0],
      [-5, 0],
      [10, 10],
      [10, 10],
      [20, 20],
      [30, 30],
    ]);
  });

  test("among ripe copies the oldest goes first, whichever ripened first", () => {
    const [job, worker] = [m(), m()];
    const got = [];
    site(
      inline,
      go([after(job, id), worker], (delay) => got.push(delay)),
    );
    for (const delay of [20, 10, 50]) job(delay);
    vi.advanceTimersByTime(20);
    repeat(3, worker);
    expect(got).toEqual([20, 10]);
  });

  test("one timer serves a site, none is left when nothing ripens, and close() ends it", async () => {
    const [a, c, take] = [m(), m(), m()];
    const made = site(inline, go([after(a, id)], nothing), go([after(c, 5)], nothing), go([c, take], nothing));
    c();
    take();
    expect(vi.getTimerCount()).toBe(0);
    repeat(100, (n) => c(a(200 - n)));
    expect(vi.getTimerCount()).toBe(1);
    await made.close();
    expect([vi.getTimerCount(), made.counts(a)]).toEqual([0, { waiting: 100, held: 0 }]);
  });

  test("a site is idle unless time alone would let a reaction fire", async () => {
    const [job, worker, stale] = [m(), m(), m()];
    const made = site(
      inline,
      go([after(job, id), worker], nothing),
      go([after(stale, 5, { background: true })], nothing),
    );
    const isIdle = async () => {
      const seen = outcome(made.idle());
      await turn();
      return "value" in seen;
    };
    stale();
    job(10);
    expect(await isIdle()).toBe(true);
    worker();
    expect(await isIdle()).toBe(false);
    vi.advanceTimersByTime(10);
    worker();
    job(Infinity);
    expect([await isIdle(), made.soup(stale), made.soup(job)]).toEqual([true, [], [Infinity]]);
  });

  test("it is not idle while a guard that has rejected the ripe copies has others to come", async () => {
    const [slot, job] = [m(), m()];
    const when = (_, delay) => delay > 0;
    const made = site(inline, go([orElse(slot, nothing), after(job, id)], { when }, nothing));
    slot();
    job(10);
    job(0);
    job(0);
    const seen = outcome(made.idle());
    await turn();
    expect(seen).toEqual({});
    await vi.advanceTimersByTimeAsync(10);
    expect([seen, made.soup(job)]).toEqual([{ value: undefined }, [0, 0]]);
  });

  test("a call can leave while it ripens, and a delay past 2³¹ ms means what it says", async () => {
    const ask = b();
    const made = site(
      inline,
      go([after(ask, id)], ({ reply }) => reply(performance.now())),
    );
    const [early, late] = [outcome(ask(10, { timeout: 5 })), outcome(ask(2 ** 32))];
    await vi.runAllTimersAsync();
    expect([early, late, made.soup(ask)]).toEqual([{ error: withCode("TIMEOUT") }, { value: 2 ** 32 }, []]);
  });

  test("a borrowed copy begins again, which makes a heartbeat and a sliding window", async () => {
    const [beat, ticket, pass] = [m(), m(), b()];
    const [beats, passes] = [[], []];
    const made = site(
      inline,
      go([borrow(after(beat, 40))], () => beats.push(performance.now())),
      go([borrow(orElse(after(ticket, 50), nothing, { max: 2 })), pass], (_, { reply }) => reply(performance.now())),
    );
    beat();
    repeat(5, () => pass().then((time) => passes.push(time)));
    await vi.advanceTimersByTimeAsync(125);
    await made.close();
    expect([beats, passes]).toEqual([
      [40, 80, 120],
      [0, 0, 50, 50, 100],
    ]);
  });

  test("none(after()) holds until a copy is that old", () => {
    const [job, ask] = [m(), m()];
    const made = site(inline, go([ask, none(after(job, 10))], nothing));
    job();
    ask();
    vi.advanceTimersByTime(10);
    ask("late");
    expect(made.soup(ask)).toEqual(["late"]);
  });

  test.each([NaN, "5", undefined])("a delay of %s is reported once, and the copy stays", (delay) => {
    const [options, errors] = collecting();
    const job = m("job");
    const made = site(options, go([after(job, id)], nothing));
    job(delay);
    expect([made.soup(job), vi.getTimerCount()]).toEqual([[delay], 0]);
    expect(errors).toEqual([expect.objectContaining({ inputs: [delay], cause: withCode("BAD_ARGUMENT") })]);
  });

  test("toString shows what is ripening", () => {
    const job = m("job");
    const made = site(go([after(job, 30)], nothing));
    job();
    vi.advanceTimersByTime(10);
    job();
    expect(String(made)).toBe("site\n  after(job, 30) → …\n  soup: job × 2\n  ripening: job × 2 (the first in 20 ms)");
  });
});

test("it works where only setTimeout is faked", () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const job = m();
  const got = [];
  site(
    inline,
    go([after(job, id)], (delay) => got.push(delay)),
  );
  for (const delay of [3e6, 1e6, 2e6]) job(delay);
  vi.advanceTimersByTime(2.5e6);
  vi.useRealTimers();
  expect(got).toEqual([1e6, 2e6]);
});

test("it works under the mock timers of node:test, which leave performance.now alone", () => {
  const code = `
    const { mock } = await import("node:test"); mock.timers.enable({ apis: ["setTimeout"] });
    const job = m(); const got = []; site({ pool: core.inlinePool }, go([core.after(job, 1000)], (n) => got.push(n)));
    job(1); mock.timers.tick(600); job(2); mock.timers.tick(399); got.push("-"); mock.timers.tick(1); got.push("-");
    mock.timers.tick(599); got.push("-"); mock.timers.tick(1); console.log(got.join(""));`;
  expect(program(code)).toBe("-1--2");
});

test("on real timers it is never early, and keeps the process alive only while time alone would fire something", () => {
  const code = `
    const [job, stale, stuck, never] = [m(), m(), m(), m()]; let early = 0, ran = 0;
    site(
      go([core.after(job, ({ delay }) => delay)], ({ since, delay }) => { ran++; if (performance.now() - since < delay) early++; }),
      go([core.after(stale, 1e7, { background: true })], () => {}),
      go([core.after(stuck, 1e7), never], () => {}),
    );
    stale(); stuck();
    for (let n = 0; n < 200; n++) job({ delay: n / 7, since: performance.now() });
    process.on("exit", () => console.log(ran, early));`;
  expect(program(code)).toBe("200 0");
});
