import { getEventListeners } from "node:events";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { b, go, inlinePool, m, site } from "../src/index.ts";
import { collecting, outcome, turn, withCode } from "./watch.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A site at which each `token` takes one call, and leaves it to the test to answer. */
function desk(options = {}) {
  const [ask, token] = [b("ask"), m("token")];
  const taken = [];
  const made = site(
    { pool: inlinePool, ...options },
    go([ask, token], (call) => {
      call.defer();
      taken.push(call);
    }),
  );
  return { ask, token, taken, made };
}

describe("rule 6 (one outcome per call)", () => {
  test("a reply or a failure settles it, and a second answer throws", async () => {
    const { ask, token, taken } = desk();
    const answers = [outcome(ask(1)), outcome(ask(2))];
    token();
    token();
    const [{ reply, value, waiting }, { fail }] = taken;
    expect([value, waiting, reply("yes"), fail("no"), taken[0].waiting]).toEqual([1, true, true, true, false]);
    expect(() => reply("again")).toThrow(withCode("DOUBLE_REPLY"));
    expect(() => taken[1].reply("again")).toThrow(withCode("DOUBLE_REPLY"));
    await turn();
    expect(answers).toEqual([{ value: "yes" }, { error: "no" }]);
  });

  test("a body that ends without an answer gives NO_REPLY, and a late answer is false", async () => {
    const ask = b("ask");
    const kept = [];
    site(go([ask.times(2)], { name: "forgetful" }, (calls) => kept.push(...calls.splice(0))));
    const first = outcome(ask());
    await expect(ask()).rejects.toThrow('NO_REPLY: "forgetful" ended without answering "ask"');
    expect([first, kept[0].reply()]).toEqual([{ error: withCode("NO_REPLY") }, false]);
  });

  test("a timeout withdraws it from the middle of the soup", async () => {
    const { ask, made } = desk();
    const answers = [outcome(ask(1)), outcome(ask(2, { timeout: 50 })), outcome(ask(3))];
    vi.advanceTimersByTime(49);
    expect(made.soup(ask)).toEqual([1, 2, 3]);
    vi.advanceTimersByTime(1);
    await turn();
    expect([made.soup(ask), answers[1].error.name, answers[1].error.code]).toEqual([[1, 3], "TimeoutError", "TIMEOUT"]);
  });

  test("a call that passes no pattern can be withdrawn too", async () => {
    const ask = b();
    const made = site(go([ask.is(0)], ({ reply }) => reply()));
    const answer = outcome(ask(1, { timeout: 5 }));
    expect(made.soup(ask)).toEqual([1]);
    await vi.runAllTimersAsync();
    expect([made.soup(ask), answer]).toEqual([[], { error: withCode("TIMEOUT") }]);
  });

  test("if it was consumed when its caller left, the body is told", async () => {
    const { ask, token, taken } = desk();
    const controller = new AbortController();
    const answer = outcome(ask(1, { signal: controller.signal }));
    token();
    const [early, late] = [vi.fn(), vi.fn()];
    taken[0].onLeave(early);
    controller.abort("gone");
    taken[0].onLeave(late);
    expect([taken[0].waiting, taken[0].reply(), early.mock.calls, late.mock.calls]).toEqual([false, false, [[]], [[]]]);
    await turn();
    expect(answer).toEqual({ error: "gone" });
  });

  test("an onLeave listener that throws is reported, and the others run", () => {
    const [options, errors] = collecting();
    const { ask, token, taken } = desk(options);
    outcome(ask(7, { timeout: 1 }));
    token();
    const other = vi.fn();
    taken[0].onLeave(() => JSON.parse("{"));
    taken[0].onLeave(other);
    vi.runAllTimers();
    expect([errors.map(({ inputs }) => inputs), other.mock.calls.length]).toEqual([[[7]], 1]);
  });

  test("a signal that has aborted rejects, and nothing is emitted", async () => {
    const { ask, token, taken } = desk();
    token();
    await expect(ask(1, { signal: AbortSignal.abort("early") })).rejects.toBe("early");
    expect(taken).toEqual([]);
  });

  test("thousands share one listener, and all leave before any reaction follows", async () => {
    const { ask, token, taken, made } = desk();
    const controller = new AbortController();
    const answers = Array.from({ length: 5000 }, (_, n) => outcome(ask(n, { signal: controller.signal })));
    ask("stays");
    token();
    taken[0].onLeave(token);
    expect(getEventListeners(controller.signal, "abort")).toHaveLength(1);
    controller.abort("all");
    await turn();
    expect([taken.map(({ value }) => value), made.soup(ask)]).toEqual([[0, "stays"], []]);
    expect(answers.filter(({ error }) => error === "all")).toHaveLength(5000);
  });

  test("they leave first even if an earlier listener of the signal emits", () => {
    const { ask, token, taken } = desk();
    const controller = new AbortController();
    controller.signal.addEventListener("abort", () => token());
    outcome(ask(1, { signal: controller.signal }));
    outcome(ask(2, { signal: controller.signal }));
    ask("stays");
    controller.abort();
    expect(taken.map(({ value }) => value)).toEqual(["stays"]);
  });

  test("a call that has left may still be the value of a plain molecule", () => {
    const [send, held, receive] = [b(), m(), b()];
    const received = vi.fn(({ waiting }, { reply }) => reply(waiting));
    site(
      { pool: inlinePool },
      go([send], (call) => {
        call.defer();
        held(call);
      }),
      go([held, receive], received),
    );
    const controller = new AbortController();
    outcome(send(1, { signal: controller.signal }));
    controller.abort();
    receive(undefined, { signal: new AbortController().signal });
    expect(received).toHaveBeenCalledOnce();
  });

  test("on inlinePool, not even another inline body's abort comes between a match and its body", async () => {
    const [start, arrive] = [m(), b()];
    const controller = new AbortController();
    const answers = [];
    site(
      { pool: inlinePool },
      go([arrive, arrive], (first, second) => {
        first.reply("met");
        second.defer();
      }),
      go([start], () => {
        for (const _ of [1, 2, 3]) answers.push(outcome(arrive(undefined, { signal: controller.signal })));
        controller.abort("gone");
      }),
    );
    start();
    await turn();
    expect(answers).toEqual([{ value: "met" }, { error: "gone" }, { error: "gone" }]);
  });

  test.each(["reply", "timeout", "abort", "close"])("after its %s, no timer or listener is left", (how) => {
    const { ask, token, taken, made } = desk();
    const controller = new AbortController();
    outcome(ask(1, { timeout: 1000, signal: controller.signal }));
    const left = () => [vi.getTimerCount(), getEventListeners(controller.signal, "abort").length];
    expect(left()).toEqual([1, 1]);
    if (how === "reply") {
      token();
      taken[0].reply();
    }
    if (how === "timeout") vi.advanceTimersByTime(1000);
    if (how === "abort") controller.abort();
    if (how === "close") made.close();
    expect(left()).toEqual([0, 0]);
  });

  test("Infinity, and delays past 2^31 ms, mean what they say", () => {
    const { ask, made } = desk();
    outcome(ask("for ever", { timeout: Infinity }));
    outcome(ask("long", { timeout: 2 ** 33 }));
    vi.advanceTimersByTime(2 ** 33 - 1);
    expect(made.soup(ask)).toEqual(["for ever", "long"]);
    vi.advanceTimersByTime(1);
    expect([made.soup(ask), vi.getTimerCount()]).toEqual([["for ever"], 0]);
  });

  test.each([
    [{ timeout: -1 }],
    [{ timeout: NaN }],
    [{ timeout: "5" }],
    [{ signal: {} }],
    [5],
    [new AbortController().signal],
  ])("options of %o reject with BAD_ARGUMENT; a blocking emit never throws", async (options) => {
    const { ask, made } = desk();
    await expect(ask(1, options)).rejects.toEqual(withCode("BAD_ARGUMENT"));
    expect(made.soup(ask)).toEqual([]);
  });
});
