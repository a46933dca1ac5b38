import { afterEach, describe, expect, test, vi } from "vitest";
import {
  b,
  ChymystError,
  clearErrorLog,
  errorLog,
  go,
  guard,
  inlinePool,
  m,
  ReactionError,
  site,
} from "../src/index.ts";
import { collecting, outcome, turn } from "./watch.ts";

const boom = new Error("boom");
const crash = () => {
  throw boom;
};

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  clearErrorLog();
});

describe("rule 8 (a failure goes to one place)", () => {
  test.each([crash, async () => crash()])(
    "unanswered callers get that very error, and onError nothing",
    async (body) => {
      const ask = b();
      const [options, errors] = collecting();
      site(
        options,
        go([ask, ask, ask], (first, second) => {
          first.reply("fine");
          second.defer();
          return body();
        }),
      );
      const answers = await Promise.allSettled([ask(), ask(), ask()]);
      expect([answers[0].value, answers[1].reason === boom, answers[2].reason === boom, errors]).toEqual([
        "fine",
        true,
        true,
        [],
      ]);
    },
  );

  test("with no caller left, onError gets it with the input values, and the site lives on", async () => {
    const [a, ask] = [m("a"), b("ask")];
    const [options, errors] = collecting();
    const made = site(
      options,
      go([a.times(2), ask], (batch) => batch.pop() && crash()),
    );
    for (const _ of [1, 2]) {
      const controller = new AbortController();
      a(1);
      a(2);
      outcome(ask(3, { signal: controller.signal }));
      controller.abort();
    }
    await made.idle();
    expect(errors).toHaveLength(2);
    expect(errors[1]).toBeInstanceOf(ReactionError);
    expect(errors[1]).toBeInstanceOf(ChymystError);
    expect(errors[1]).toMatchObject({ code: "REACTION_FAILED", cause: boom, inputs: [[1, 2], 3] });
    expect(errors[1].message).toBe('REACTION_FAILED: "a × 2 + ask" failed at "site": Error: boom');
  });

  test.each([
    ["where", (a) => go([a.where(crash)], vi.fn()), [1]],
    ["by", (a) => go([a.by(crash)], vi.fn()), [1]],
    ["when", (a) => go([a], { when: crash }, vi.fn()), [1]],
    ["guard([])", (a) => go([a], { when: [guard([], crash)] }, vi.fn()), []],
  ])("a throwing %s counts as false, and is reported", (_, reaction, inputs) => {
    const a = m();
    const [options, errors] = collecting();
    const made = site(options, reaction(a));
    a(1);
    expect([made.soup(a), errors]).toEqual([[1], [expect.objectContaining({ cause: boom, inputs })]]);
  });

  test("onError may emit, even about a guard that threw in the middle of a match", () => {
    const [a, c] = [m(), m()];
    const got = [];
    const when = (n) => n > 0 || crash();
    const made = site(
      { pool: inlinePool, onError: () => a(1) },
      go([a, c], { when }, (...values) => got.push(values)),
    );
    a(0);
    c("only");
    expect([got, made.soup(a), made.soup(c)]).toEqual([[[1, "only"]], [0], []]);
  });

  test("by default it is printed, and the last 100 are kept", async () => {
    const print = vi.spyOn(console, "error").mockImplementation(() => {});
    const a = m();
    const made = site(go([a], crash));
    for (let n = 0; n < 250; n++) a(n);
    await made.idle();
    expect([print.mock.calls.length, errorLog().length, errorLog()[0].inputs]).toEqual([250, 100, [150]]);
    clearErrorLog();
    expect(errorLog()).toEqual([]);
  });

  test.each([() => JSON.parse("{"), async () => JSON.parse("{")])(
    "if onError fails too, both are logged",
    async (onError) => {
      vi.spyOn(console, "error").mockImplementation(() => {});
      const a = m();
      site({ onError }, go([a], crash));
      a();
      await turn();
      expect(errorLog().map(({ cause }) => cause)).toEqual([boom, expect.any(SyntaxError)]);
    },
  );

  test("anything may be thrown", async () => {
    const a = m();
    const [options, errors] = collecting();
    const made = site(
      options,
      go([a], (thrown) => Promise.reject(thrown)),
    );
    const { proxy, revoke } = Proxy.revocable({}, {});
    const thrown = [undefined, Symbol("odd"), Object.create(null), 1n, proxy];
    revoke();
    thrown.forEach(a);
    await made.idle();
    expect(errors.map(({ cause }, i) => cause === thrown[i])).toEqual(thrown.map(() => true));
  });

  test("retry reruns the body on the same inputs, waits longer each time, and tells only the last failure", async () => {
    vi.useFakeTimers({ now: 0 });
    const [state, a] = [m.static("held"), m()];
    const [options, errors] = collecting();
    const attempts = [];
    const retry = { attempts: 4, delay: 10, factor: 3 };
    const made = site(
      options,
      go([state, a.times(1)], { retry }, (value, batch) =>
        Promise.reject(attempts.push([Date.now(), value, batch.pop()])),
      ),
    );
    a(1);
    const idle = outcome(made.idle());
    for (const delay of [10, 30, 90]) {
      await turn();
      expect([idle, made.soup(state)]).toEqual([{}, []]);
      expect(() => state("from outside")).toThrow(/STATIC_MISUSE/);
      vi.advanceTimersByTime(delay);
    }
    await made.idle();
    expect(attempts).toEqual([0, 10, 40, 130].map((time) => [time, "held", 1]));
    expect([errors.map(({ cause }) => cause), made.soup(state)]).toEqual([[4], ["held"]]);
  });

  test.each([
    ["does neither", () => {}, 3],
    ["has answered a call", (_, call) => call.reply(), 1],
    ["has emitted a static input", (state) => state(1), 1],
  ])("an attempt that %s runs that many times", async (_, act, attempts) => {
    const [state, ask] = [m.static(0), b()];
    const body = vi.fn((_, call) => crash(act(state, call)));
    const made = site(collecting()[0], go([state, ask], { retry: true }, body));
    outcome(ask());
    await made.idle();
    expect(body).toHaveBeenCalledTimes(attempts);
  });

  test("a defer in a failed attempt does not excuse the next", async () => {
    const ask = b();
    site(
      go(
        [ask],
        { retry: true },
        vi.fn().mockImplementationOnce(({ defer }) => crash(defer())),
      ),
    );
    await expect(ask()).rejects.toThrow(/NO_REPLY/);
  });
});
