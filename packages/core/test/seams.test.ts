import { AsyncLocalStorage } from "node:async_hooks";
import { expect, onTestFinished, test, vi } from "vitest";
import { b, go, inlinePool, m, site } from "../src/index.ts";
import { bind, describeMolecule, extend, realClock } from "../src/seams.ts";
import { outcome, turn, withCode } from "./watch.ts";

test("a runtime takes the place of the queue, the clock and the log", async () => {
  const [jobs, timers, log] = [[], [], vi.fn()];
  const clock = { now: () => 0, after: (...timer) => timers.push(timer) && (() => {}) };
  const stop = extend({ site: () => ({ clock, log, enqueue: (job) => jobs.push(job) }) });
  const [a, ask] = [m(), b()];
  const made = site(
    go([a], JSON.parse),
    go([ask, ask], () => {}),
  );
  stop();
  const answer = outcome(ask(0, { timeout: 1e6 }));
  a("{");
  await turn();
  expect([made.clock, timers, log.mock.calls]).toEqual([clock, [[1e6, expect.any(Function), ask]], []]);
  jobs[0].run();
  timers[0][1]();
  await turn();
  expect([log.mock.calls, answer]).toEqual([[[withCode("REACTION_FAILED")]], { error: withCode("TIMEOUT") }]);
  expect(site(go([m()], () => {})).clock).not.toBe(clock);
});

test("an abandoned job's pool hears of its end once", () => {
  const [jobs, onEnd, a] = [[], vi.fn(), m()];
  onTestFinished(extend({ site: () => ({ clock: realClock, enqueue: (job) => jobs.push(job) }) }));
  site(
    { pool: { submit: (job) => job.start({ onEnd }) } },
    go([a], () => {}),
  );
  a();
  jobs[0].abandon();
  expect(onEnd).toHaveBeenCalledOnce();
  jobs[0].run();
  expect(onEnd).toHaveBeenCalledOnce();
});

test("an extension sees each call, and can keep an async context from the bodies that it triggers", async () => {
  const context = new AsyncLocalStorage();
  const call = (reply, { name }, value) => reply.then((result) => [name, value, result, context.getStore()]);
  onTestFinished(extend({ call, detach: (run) => context.run("detached", run) }));
  for (const options of [{}, { pool: inlinePool }]) {
    const ask = b("ask");
    site(
      options,
      go([ask], ({ reply }) => reply(context.getStore())),
    );
    expect(await context.run("caller", ask, 1)).toEqual(["ask", 1, "detached", "caller"]);
  }
});

test("a port receives a bound molecule's emits", async () => {
  const [state, ask] = [m.static(1, "state"), b()];
  const port = { emit: vi.fn(), call: async (value, { timeout }) => value + timeout, value: 7 };
  const unbind = bind(new Map([state, ask].map((molecule) => [molecule, port])));
  state(2);
  expect([port.emit.mock.calls, state.value, await ask(1, { timeout: 2 })]).toEqual([[[2]], 7, 3]);
  expect([state, ask].map(describeMolecule)).toEqual([{ named: true, initial: 1 }, { named: false }]);
  expect(() => site(go([ask], () => {}))).toThrow(withCode("ALREADY_BOUND"));
  unbind();
  expect(state).toThrow(withCode("UNBOUND"));
});
