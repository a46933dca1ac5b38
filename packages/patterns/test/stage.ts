// Random scripts of calls, aborts and timeouts, played on fake timers.
import { b, go, inlinePool, m, site } from "@chymyst/core";
import fc from "fast-check";
import { afterEach, beforeEach, vi } from "vitest";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
});
afterEach(() => {
  vi.useRealTimers();
});

const lastInLine = b("lastInLine");
site(go([lastInLine], (call) => call.reply()));

/** Resolves when everything that can happen without time passing has happened. On a busy machine bodies take more turns. */
export async function quiet() {
  for (let round = 0; round < 2; round++) {
    await lastInLine();
    await new Promise(setImmediate);
  }
}

/** A promise's outcome, readable at any time. */
export function watch(promise) {
  const seen = { state: "pending", value: undefined, error: undefined };
  promise.then(
    (value) => Object.assign(seen, { state: "fulfilled", value }),
    (error) => Object.assign(seen, { state: "rejected", error }),
  );
  return seen;
}

export function deferred() {
  const ends = {};
  const promise = new Promise((resolve, reject) => Object.assign(ends, { resolve, reject }));
  return { promise, ...ends };
}

export const never = () => new Promise(() => {});
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs `action` inside an inline body, where an emit returns before its own inline body has run. */
export function insideInlineBody(action) {
  const begin = m("begin");
  const errors = [];
  site({ pool: inlinePool, onError: ({ cause }) => errors.push(cause) }, go([begin], action));
  begin();
  if (errors.length > 0) throw errors[0];
}

const SIGNALS = 3;
const signalIndex = fc.nat(SIGNALS - 1);

/** Steps follow each other in one tick, unless a pause comes between. Several calls share each signal. */
export function scripts(action) {
  const move = fc.record({
    action,
    signal: fc.option(signalIndex, { nil: undefined, freq: 2 }),
    timeout: fc.option(fc.nat(20), { nil: undefined, freq: 2 }),
  });
  const abort = fc.record({ abort: signalIndex, renew: fc.boolean() });
  const inline = fc.array(fc.oneof({ weight: 3, arbitrary: fc.record({ move }) }, abort), {
    minLength: 2,
    maxLength: 5,
  });
  const step = fc.oneof(
    { weight: 8, arbitrary: fc.record({ move }) },
    { weight: 3, arbitrary: fc.record({ inline }) },
    { weight: 2, arbitrary: abort },
    { weight: 1, arbitrary: fc.record({ abort: signalIndex, renew: fc.constant(true), listener: move }) },
    { weight: 2, arbitrary: fc.record({ advance: fc.nat(12) }) },
    { weight: 3, arbitrary: fc.record({ pause: fc.constantFrom("microtask", "turn") }) },
  );
  return fc.array(step, { maxLength: 40, size: "max" });
}

/** Gives each action to `act`, with its options. `atRest` is called whenever nothing more can happen by itself. */
export async function play(script, act, atRest = () => {}) {
  const listeners = [];
  const fresh = (_, index) => {
    const controller = new AbortController();
    // This listener is older than the engine's, so it acts while the engine has yet to hear of the abort.
    controller.signal.addEventListener("abort", () => listeners[index] && perform(listeners[index]));
    return controller;
  };
  const controllers = Array.from({ length: SIGNALS }, fresh);
  const perform = ({ action, signal, timeout }) => act(action, { signal: controllers[signal]?.signal, timeout });
  const take = (step) => {
    if (step.move) perform(step.move);
    else if (step.inline) insideInlineBody(() => step.inline.forEach(take));
    else if ("advance" in step) vi.advanceTimersByTime(step.advance);
    else {
      listeners[step.abort] = step.listener;
      controllers[step.abort].abort("aborted");
      if (step.renew) controllers[step.abort] = fresh(undefined, step.abort);
    }
  };
  vi.clearAllTimers();
  for (const step of [...script, { pause: "turn" }]) {
    if (!step.pause) take(step);
    else if (step.pause === "microtask") await null;
    else {
      await quiet();
      atRest();
    }
  }
}

export const inState = (calls, state) => calls.filter((call) => call.state === state);
export const wasCancelled = ({ error }) => error === "aborted" || error?.name === "TimeoutError";
export const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
