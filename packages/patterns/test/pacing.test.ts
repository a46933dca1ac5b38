import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { batch, rateLimit, singleFlight } from "../src/index.ts";
import { ascending, deferred, inState, play, quiet, scripts, wasCancelled, watch } from "./stage.ts";

const sizes = fc.integer({ min: 1, max: 4 });

/** The same script, but with time passing a millisecond at a go, so that continuations can read when they were let in. */
const slowly = (script) =>
  script.flatMap((step) =>
    "advance" in step
      ? [
          { pause: "turn" },
          ...Array(step.advance)
            .fill([{ advance: 1 }, { pause: "turn" }])
            .flat(),
        ]
      : step,
  );

test("a rate limit lets each caller in at the first moment allowed, and a cancelled one uses no slot", () =>
  fc.assert(
    fc.asyncProperty(sizes, fc.nat(15), scripts(fc.constant("run")), async (limit, interval, script) => {
      const { run } = rateLimit({ limit, interval });
      const calls = [];
      await play(slowly(script), (_, options) => {
        const call = watch(run(() => performance.now(), options));
        calls.push(Object.assign(call, { arrival: performance.now() }));
      });
      const starts = [];
      for (const call of calls.filter((call) => !wasCancelled(call))) {
        const due = Math.max(call.arrival, starts.length < limit ? 0 : starts.at(-limit) + interval);
        expect(call.value).toBe(due <= performance.now() ? due : undefined);
        starts.push(due);
      }
      if (inState(calls, "pending").length === 0) expect(vi.getTimerCount()).toBe(0);
    }),
  ));

test("a rate limit holds even where timers fire early", async () => {
  const { wait } = rateLimit({ limit: 1, interval: 100 });
  const start = performance.now();
  await wait();
  const second = watch(wait());
  const now = vi.spyOn(performance, "now").mockReturnValue(start + 99.5);
  await vi.advanceTimersByTimeAsync(100);
  expect(second.state).toBe("pending");
  now.mockRestore();
  await vi.advanceTimersByTimeAsync(1);
  expect(second.state).toBe("fulfilled");
});

test("batch hands over each value that stayed once, in order, in time, and gives each its own result", () =>
  fc.assert(
    fc.asyncProperty(
      sizes,
      fc.integer({ min: 1, max: 15 }),
      scripts(fc.constantFrom("add", "add", "add", "add", "flush")),
      async (size, delay, script) => {
        const batches = [];
        const handle = (values) => {
          batches.push(values);
          return values.map((id) => -id);
        };
        const { add, flush } = batch(handle, { size, delay });
        const calls = [];
        await play(
          script,
          (verb, options) => {
            if (verb === "flush") flush();
            else calls.push(Object.assign(watch(add(calls.length, options)), { arrival: performance.now() }));
          },
          () => {
            const waiting = inState(calls, "pending");
            expect(waiting.length).toBeLessThan(size);
            for (const { arrival } of waiting) expect(performance.now() - arrival).toBeLessThan(delay);
            if (waiting.length === 0) expect(vi.getTimerCount()).toBe(0);
          },
        );
        flush();
        await quiet();
        const stayed = [...calls.keys()].filter((id) => !wasCancelled(calls[id]));
        for (const id of stayed) expect(calls[id].value).toBe(-id);
        const handled = batches.flat();
        expect(handled).toEqual(ascending([...new Set(handled)]));
        for (const { length } of batches) expect(length >= 1 && length <= size).toBe(true);
      },
    ),
  ));

test("a value whose caller has left is not handled, and does not fill its batch", async () => {
  const handle = vi.fn();
  const { add } = batch(handle, { size: 2 });
  const gone = watch(add("gone", { timeout: 5 }));
  vi.advanceTimersByTime(5);
  await Promise.all([add("a"), add("b")]);
  expect([gone.error.name, handle.mock.calls]).toEqual(["TimeoutError", [[["a", "b"]]]]);
});

test("a batch by time stays open for its whole delay", async () => {
  const handle = vi.fn();
  const { add } = batch(handle, { delay: 10 });
  add("a");
  await vi.advanceTimersByTimeAsync(9);
  const last = add("b");
  vi.advanceTimersByTime(1);
  await last;
  expect(handle.mock.calls).toEqual([[["a", "b"]]]);
});

test.each([
  ["fails", () => Promise.reject({ code: "DOWN" }), "DOWN"],
  ["gives too few results", () => [1], "BAD_ARGUMENT"],
  ["gives no array", () => "ab", "BAD_ARGUMENT"],
])("when handle %s, the whole batch is told", async (_, handle, code) => {
  const { add } = batch(handle, { size: 2 });
  const outcomes = await Promise.allSettled([add(1), add(2)]);
  expect(outcomes.map(({ reason }) => reason.code)).toEqual([code, code]);
});

test("singleFlight runs one live task a key, shares its outcome, and aborts it only when all have left", () =>
  fc.assert(
    fc.asyncProperty(
      scripts(fc.tuple(fc.constantFrom("run", "run", "resolve", "reject"), fc.nat(1))),
      async (script) => {
        const { run } = singleFlight();
        const flights = [];
        const calls = [];
        const live = (key) => flights.filter((flight) => flight.key === key && !flight.ended && !flight.signal.aborted);
        await play(
          script,
          ([verb, key], options) => {
            const task = (signal) => {
              const flight = { key, signal, ...deferred() };
              flights.push(flight);
              return flight.promise;
            };
            if (verb === "run") return calls.push(Object.assign(watch(run(key, task, options)), { key }));
            const flight = flights.find((flight) => flight.key === key && !flight.ended);
            if (flight) Object.assign(flight, { ended: true })[verb](flight);
          },
          () => {
            for (const key of [0, 1]) {
              expect(live(key).length).toBe(inState(calls, "pending").some((call) => call.key === key) ? 1 : 0);
            }
          },
        );
        for (const call of calls.filter((call) => call.state !== "pending" && !wasCancelled(call))) {
          const flight = call.value ?? call.error;
          expect([flight.key, flight.signal.aborted]).toEqual([call.key, false]);
        }
      },
    ),
  ));

test("singleFlight keeps no result: a later call runs the task again", async () => {
  const { run } = singleFlight();
  let runs = 0;
  const task = async () => ++runs;
  expect(await Promise.all([run("k", task), run("k", task)])).toEqual([1, 1]);
  expect(await run("k", task)).toBe(2);
});

test("with weights and keys, each caller starts at the first moment that its own key allows", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ key: fc.constantFrom(undefined, "a", 0), weight: sizes, gap: fc.nat(6) }), {
        maxLength: 20,
      }),
      async (wishes) => {
        const { run } = rateLimit({ limit: 4, interval: 10 });
        const calls = [];
        for (const { gap, ...wish } of wishes) {
          await vi.advanceTimersByTimeAsync(gap);
          calls.push({ ...wish, due: performance.now(), start: run(() => performance.now(), wish) });
        }
        await vi.advanceTimersByTimeAsync(250);
        for (const [index, call] of calls.entries()) {
          const before = calls.slice(0, index).filter(({ key }) => key === call.key);
          const load = () => before.reduce((sum, { due, weight }) => sum + (due > call.due - 10 ? weight : 0), 0);
          call.due = Math.max(call.due, before.at(-1)?.due ?? 0);
          while (load() + call.weight > 4) call.due++;
          expect(await call.start).toBe(call.due);
        }
        expect(vi.getTimerCount()).toBe(0);
      },
    ),
  ));

test("flush resolves after the values before it are handled, well or badly, and waits for no later one", async () => {
  const ends = [];
  const { add, flush } = batch(() => ends[ends.push(deferred()) - 1].promise, { size: 2 });
  for (const line of ["a", "b", "c"]) watch(add(line));
  const flushed = watch(flush());
  for (const line of ["d", "e"]) add(line);
  await quiet();
  ends[1].reject("failed");
  await quiet();
  expect(flushed.state).toBe("pending");
  ends[0].resolve();
  await quiet();
  expect([flushed.state, ends.length]).toEqual(["fulfilled", 3]);
});

test("flush takes a timeout, and ignores the arguments of an emitter", async () => {
  const { add, flush } = batch(() => deferred().promise, { size: 9 });
  await Promise.all([flush(0), flush(new Event("exit"))]);
  add("stuck");
  const flushed = watch(flush({ timeout: 5 }));
  await vi.advanceTimersByTimeAsync(5);
  expect(flushed.error.name).toBe("TimeoutError");
});
