import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { b, currentMatch, go, inlinePool, m, site } from "../src/index.ts";
import { outcome, withCode } from "./watch.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers().restoreAllMocks());

/** When each attempt began, of a body that throws the number of its attempt, and what its caller got. */
async function attempts(retry, onError) {
  const ask = b();
  const times = [];
  site(
    { onError },
    go([ask], { retry, pool: inlinePool }, () => {
      times.push(performance.now());
      throw currentMatch().attempt;
    }),
  );
  const seen = outcome(ask());
  await vi.runAllTimersAsync();
  return [times, seen.error];
}

test("maxDelay caps a backoff, also once that has overflowed", async () => {
  expect(await attempts({ attempts: 5, delay: 10, factor: 1e200, maxDelay: 25 })).toEqual([[0, 10, 35, 60, 85], 5]);
});

test("jitter shortens each delay by up to its share", async () => {
  vi.spyOn(Math, "random").mockReturnValueOnce(0).mockReturnValueOnce(0.5);
  expect(await attempts({ attempts: 3, delay: 100, jitter: 0.5 })).toEqual([[0, 100, 175], 3]);
});

test("an error that `when` declines, or throws at, is the last", async () => {
  expect(await attempts({ attempts: Infinity, when: (error) => error < 2 })).toEqual([[0, 0], 2]);
  const onError = vi.fn();
  expect(await attempts({ attempts: Infinity, when: (error) => error.no.such }, onError)).toEqual([[0], 1]);
  expect(onError.mock.calls.map(([{ message, cause }]) => [message.includes("retry.when"), cause.name])).toEqual([
    [true, "TypeError"],
  ]);
});

test.each([{ maxDelay: -1 }, { jitter: 2 }, { jitter: true }, { when: true }, { when: async () => true }])(
  "retry refuses %o",
  (options) => {
    expect(() => go([m()], { retry: { attempts: 2, ...options } }, () => {})).toThrow(withCode("BAD_ARGUMENT"));
  },
);

test("currentMatch() works in a body with no retry, and only before its first await", async () => {
  const ask = b();
  site(
    go([ask], async ({ reply }) => {
      const { attempt, signal } = currentMatch();
      await null;
      expect(currentMatch).toThrow(withCode("BAD_ARGUMENT"));
      reply([attempt, signal.aborted]);
    }),
  );
  expect(await ask()).toEqual([1, false]);
});
