import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { debounce } from "../src/index.ts";
import { deferred, inState, insideInlineBody, play, quiet, scripts, wasCancelled, watch } from "./stage.ts";

test("each caller that stays gets the result of the last that stayed in its burst, and no timer outlives them", () =>
  fc.assert(
    fc.asyncProperty(scripts(fc.constantFrom("a", "a", "b", "b", "flush")), async (script) => {
      const { run, flush } = debounce({ delay: 8 });
      const [calls, ran] = [[], []];
      const act = (key, options) => {
        if (key === "flush") return flush();
        const id = calls.length;
        const task = () => ran.push(id) && id;
        calls.push(Object.assign(watch(run(key, task, options)), { key, arrival: performance.now() }));
      };
      await play(script, act, () => {
        const waiting = inState(calls, "pending");
        for (const { key } of waiting) {
          expect(performance.now() - calls.findLast((call) => call.key === key).arrival).toBeLessThan(8);
        }
        if (waiting.length === 0) expect(vi.getTimerCount()).toBe(0);
      });
      const flushed = watch(flush());
      await quiet();
      expect(flushed.state).toBe("fulfilled");
      for (const [id, call] of calls.entries()) {
        if (wasCancelled(call)) expect(ran).not.toContain(id);
        else expect(call.value).toBe(ran.find((last) => last >= id && calls[last].key === call.key));
      }
      expect(inState(calls, "pending")).toEqual([]);
    }),
  ));

/** Calls every 6 ms, for each of the keys in turn, and tells when a task ran for which. */
async function starts(options, keys) {
  const { run } = debounce(options);
  const [began, ran] = [performance.now(), []];
  for (const key of keys) {
    run(key, () => ran.push(`${key} at ${performance.now() - began}`));
    await vi.advanceTimersByTimeAsync(6);
  }
  await vi.runAllTimersAsync();
  return ran;
}

test("a call puts off its own key alone", async () => {
  expect(await starts({ delay: 10 }, "baaa")).toEqual(["b at 10", "a at 28"]);
});

test("maxDelay ends a burst that is never quiet", async () => {
  expect(await starts({ delay: 10, maxDelay: 20 }, "aaaaaa")).toEqual(["a at 20", "a at 40"]);
});

test("flush waits for the tasks that it starts and those that were running, and leaves their failures to their callers", async () => {
  const { run, flush } = debounce({ delay: 10 });
  const [early, late] = [deferred(), deferred()];
  run("a", () => early.promise);
  await vi.advanceTimersByTimeAsync(10);
  const calls = [];
  insideInlineBody(() => calls.push(watch(run("a", () => 0)), watch(run("a", () => late.promise)), watch(flush())));
  late.reject("failed");
  await quiet();
  expect(calls.map(({ error, state }) => error ?? state)).toEqual(["failed", "failed", "pending"]);
  early.resolve();
  await quiet();
  expect(calls[2].state).toBe("fulfilled");
});
