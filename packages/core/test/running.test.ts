import { describe, expect, test, vi } from "vitest";
import { b, go, inlinePool, m, site } from "../src/index.ts";
import { collecting, gate, outcome, turn, withCode } from "./watch.ts";

const eager = { submit: (job) => job.start() };

describe("rule 5 (no re-entry)", () => {
  test.each([
    ["the default pool", {}],
    ["a pool that starts jobs at once", { pool: eager }],
  ])("on %s, no body runs inside the emit", async (_, options) => {
    const a = m();
    const body = vi.fn();
    const made = site(options, go([a], body));
    a();
    expect(body).not.toHaveBeenCalled();
    await made.idle();
    expect(body).toHaveBeenCalledOnce();
  });

  test("on inlinePool, bodies run before the outermost emit returns, and never inside one another", () => {
    const [a, c] = [m(), m()];
    const log = [];
    site(
      { pool: inlinePool },
      go([a], () => {
        c();
        log.push("a");
      }),
    );
    site(
      { pool: inlinePool },
      go([c], () => log.push("c")),
    );
    a();
    expect(log).toEqual(["a", "c"]);
  });

  test.each([
    ["the default pool", {}],
    ["inlinePool", { pool: inlinePool }],
    ["a pool that starts jobs at once", { pool: eager }],
  ])("on %s, a long chain between two sites uses constant stack", async (_, options) => {
    const [ping, pong] = [m(), m()];
    const done = gate();
    site(
      options,
      go([ping], (n) => (n === 0 ? done.open("done") : pong(n - 1))),
    );
    site(options, go([pong], ping));
    ping(100_000);
    expect(await done).toBe("done");
  });

  test("a pool that refuses a backlog, returning a static input each time, uses constant stack", async () => {
    const [state, a] = [m.static(0), m()];
    let errors = 0;
    const made = site({ pool: { submit: (job) => job.refuse("no") }, onError: () => errors++ }, go([state, a], state));
    for (let n = 0; n < 10_000; n++) a();
    await made.idle();
    expect([errors, made.soup(state)]).toEqual([10_000, [0]]);
  });
});

describe("a pool of one's own", () => {
  test("it sees each job, decides when it starts, wraps its attempts and hears of its end", async () => {
    const [a, ask] = [m(), b()];
    const [jobs, log] = [[], []];
    const pool = { submit: (job) => jobs.push(job) };
    let attempts = 0;
    const reaction = go([a.times(2), ask], { pool, retry: true }, async (_, { reply }) => {
      if (++attempts < 2) throw new Error("again");
      reply("done");
    });
    const made = site({ pool: inlinePool }, reaction);
    a(1);
    a(2);
    const answer = outcome(ask(3));
    const idle = outcome(made.idle());
    await turn();
    expect([jobs[0].reaction, jobs[0].pool, jobs[0].inputs, attempts, idle]).toEqual([
      reaction,
      pool,
      [[1, 2], 3],
      0,
      {},
    ]);
    jobs[0].start({ around: (body) => log.push("around") && body(), onEnd: () => log.push("end") });
    await made.idle();
    expect([log, answer]).toEqual([["around", "around", "end"], { value: "done" }]);
    expect(() => jobs[0].start()).toThrow(withCode("BAD_ARGUMENT"));
  });

  test.each([
    ["refuses", (job) => job.refuse("full")],
    [
      "throws",
      () => {
        throw "full";
      },
    ],
  ])("if it %s, the inputs reach the caller or onError, with no retry", async (_, submit) => {
    const [a, ask] = [m(), b()];
    const [options, errors] = collecting();
    const body = vi.fn();
    const made = site({ ...options, pool: { submit } }, go([a], { retry: true }, body), go([ask], body));
    a(1);
    await expect(ask()).rejects.toBe("full");
    await made.idle();
    expect(errors).toEqual([expect.objectContaining({ cause: "full", inputs: [1] })]);
    expect(body).not.toHaveBeenCalled();
  });
});
