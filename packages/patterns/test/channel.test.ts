import { once } from "node:events";
import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { channel, mapConcurrent, mapReduce, select } from "../src/index.ts";
import { inState, insideInlineBody, play, quiet, scripts, wasCancelled, watch } from "./stage.ts";

const which = fc.nat(1);
const actions = fc.oneof(
  { weight: 12, arbitrary: fc.record({ send: which }) },
  { weight: 5, arbitrary: fc.record({ receive: which }) },
  { weight: 6, arbitrary: fc.record({ select: fc.array(which, { minLength: 1, maxLength: 3 }) }) },
  { weight: 1, arbitrary: fc.record({ close: which }) },
);
const capacity = fc.constantFrom(0, 0, 1, 3, Infinity);

test("what was sent is received once and in order, by receive or select, and nothing else is", () =>
  fc.assert(
    fc.asyncProperty(fc.tuple(capacity, capacity), scripts(actions), async (capacities, script) => {
      const channels = capacities.map(channel);
      const closed = [false, false];
      const sends = [[], []];
      const takes = [];
      const take = (verb, from, promise) => takes.push(Object.assign(watch(promise), { verb, from }));
      const receive = (index, options) => {
        const channel = channels[index];
        take(
          "receive",
          [index],
          channel.receive(options).then((value) => ({ channel, value })),
        );
      };
      const sent = (index) => [...sends[index].keys()].filter((id) => sends[index][id].state === "fulfilled");
      const received = (index) =>
        takes.filter(({ value }) => value?.channel === channels[index]).map(({ value }) => value.value);

      const act = (action, options) => {
        if ("send" in action) {
          const calls = sends[action.send];
          calls.push(
            Object.assign(watch(channels[action.send].send(calls.length, options)), { late: closed[action.send] }),
          );
        } else if ("receive" in action) receive(action.receive, options);
        else if ("select" in action) {
          const sources = action.select.map((index) => channels[index]);
          take("select", action.select, select(sources, options));
        } else {
          closed[action.close] = true;
          channels[action.close].close();
        }
      };
      await play(script, act, () => {
        const takers = inState(takes, "pending");
        for (const index of [0, 1]) {
          const buffered = sent(index).length - received(index).length;
          const blocked = inState(sends[index], "pending").length;
          expect(buffered).toBeGreaterThanOrEqual(0);
          expect(buffered).toBeLessThanOrEqual(capacities[index]);
          if (blocked > 0) expect([buffered, closed[index]]).toEqual([capacities[index], false]);
          if (takers.some(({ from }) => from.includes(index))) expect(buffered + blocked).toBe(0);
        }
        for (const { from } of takers) expect(from.every((index) => closed[index])).toBe(false);
      });

      for (const index of [0, 1]) {
        channels[index].close();
        for (let extra = 0; extra <= sends[index].length; extra++) receive(index);
      }
      await quiet();
      for (const index of [0, 1]) {
        expect(received(index).toSorted()).toEqual(sent(index).toSorted());
        // A select inside an inline body makes its offers a moment late, so only like calls are compared.
        for (const verb of ["receive", "select"]) {
          const like = takes.filter((call) => call.value?.channel === channels[index] && call.verb === verb);
          const values = like.map(({ value }) => value.value);
          expect(values).toEqual(values.toSorted((a, b) => a - b));
        }
        expect(inState(sends[index], "fulfilled").filter(({ late }) => late)).toEqual([]);
      }
      for (const call of [...sends.flat(), ...takes]) {
        expect(call.state === "fulfilled" || wasCancelled(call) || call.error?.code === "CLOSED").toBe(true);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 1000) },
  ));

test("for await gets the values sent before close, undefined among them, and then ends", async () => {
  const letters = channel(3);
  for (const value of ["a", undefined, "c"]) letters.send(value);
  const blocked = watch(letters.send("d"));
  letters.close();
  letters.close();
  const seen = [];
  for await (const value of letters) seen.push(value);
  expect(seen).toEqual(["a", undefined, "c"]);
  expect(blocked.error.code).toBe("CLOSED");
});

test("breaking out of for await takes nothing more, and leaves the channel open", async () => {
  const numbers = channel(2);
  await numbers.send(1);
  for await (const _ of numbers) break;
  await numbers.send(2);
  expect(await numbers.receive()).toBe(2);
});

test("for await does not take a sent promise's CLOSED for the end of its own channel", async () => {
  const [outer, inner] = [channel(1), channel()];
  inner.close();
  outer.send(inner.receive());
  await expect(outer[Symbol.asyncIterator]().next()).rejects.toMatchObject({ code: "CLOSED" });
});

test.each([0, 2])("select prefers the first channel listed, and leaves the other alone (capacity %i)", async (size) => {
  const [a, b] = [channel(size), channel(size)];
  for (const [to, value] of [
    [b, "b1"],
    [b, "b2"],
    [a, "a1"],
  ]) {
    to.send(value);
  }
  const chosen = await select([a, b]);
  expect(chosen.channel).toBe(a);
  expect([chosen.value, await b.receive(), await b.receive()]).toEqual(["a1", "b1", "b2"]);
});

test("a huge capacity costs nothing until it is used", async () => {
  const roomy = channel(Number.MAX_SAFE_INTEGER);
  await roomy.send(1);
  expect(await roomy.receive()).toBe(1);
});

test("a sender that aborts just after its match has sent its value", async () => {
  const direct = channel(0);
  const controller = new AbortController();
  const sent = direct.send("first", controller);
  const receivers = [];
  insideInlineBody(() => {
    receivers.push(direct.receive(), direct.receive());
    controller.abort("aborted");
  });
  await Promise.all([sent, direct.send("second")]);
  expect(await Promise.all(receivers)).toEqual(["first", "second"]);
});

test("trySend, tryReceive and size agree with a list, under each overflow", () =>
  fc.assert(
    fc.property(
      fc.constantFrom("wait", "dropOldest", "dropNewest"),
      fc.integer({ min: 1, max: 3 }),
      fc.array(fc.constantFrom("trySend", "trySend", "tryReceive", "send")),
      (overflow, capacity, verbs) => {
        const pipe = channel(capacity, { overflow });
        const list = [];
        for (const [value, verb] of verbs.entries()) {
          const takes = list.length < capacity || overflow === "dropOldest";
          if (verb === "tryReceive")
            expect(pipe.tryReceive()).toEqual(list.length > 0 ? { value: list.shift() } : undefined);
          else {
            if (verb === "send" && overflow !== "wait") pipe.send(value);
            else expect(pipe.trySend(value)).toBe(takes);
            if (takes && list.push(value) > capacity) list.shift();
          }
          expect(pipe.size).toBe(list.length);
        }
      },
    ),
  ));

test("with no capacity, trySend and tryReceive need a partner that waits", async () => {
  const direct = channel();
  expect([direct.trySend("lost"), direct.tryReceive()]).toEqual([false, undefined]);
  const received = direct.receive();
  expect([direct.trySend("a"), await received]).toEqual([true, "a"]);
  const sent = direct.send(undefined);
  expect([direct.tryReceive(), await sent]).toEqual([{ value: undefined }, undefined]);
  direct.close();
  expect([direct.trySend("late"), direct.tryReceive(), direct.closed]).toEqual([false, undefined, true]);
});

test("inside an inline body, trySend keeps its word, and tryReceive takes nothing", async () => {
  const pipe = channel(2, { overflow: "dropNewest" });
  insideInlineBody(() => {
    expect([1, 2, 3].map(pipe.trySend)).toEqual([true, true, false]);
    expect(pipe.tryReceive()).toBeUndefined();
    pipe.close();
  });
  expect([await pipe.receive(), await pipe.receive(), pipe.size]).toEqual([1, 2, 0]);
});

test.each([0, 1])("a select sends only if that case is chosen, and never to itself (capacity %i)", async (size) => {
  const [inbox, outbox] = [channel(size), channel(size)];
  outbox.trySend("filler");
  const cases = { got: inbox, put: outbox.sending("mine") };
  const first = select(cases);
  inbox.send("theirs");
  expect(await first).toEqual({ name: "got", value: "theirs" });
  outbox.tryReceive();
  expect(outbox.tryReceive()).toBeUndefined();
  expect(await Promise.all([select(cases), outbox.receive()])).toEqual([{ name: "put", value: undefined }, "mine"]);
  const alone = channel();
  const both = watch(select({ got: alone, put: alone.sending(1) }));
  await quiet();
  expect(both.state).toBe("pending");
  alone.close();
  await quiet();
  expect(both.error.code).toBe("CLOSED");
});

const readers = {
  "an iterator"(source) {
    const values = source[Symbol.asyncIterator]();
    values.next();
    return () => values.return();
  },
  "a stream"(source) {
    const stream = Readable.from(source).resume();
    return () => once(stream.destroy(), "close");
  },
  "a stream that fails"(source) {
    const stream = Readable.from(source).resume();
    return () => once(stream.destroy(new Error("gone")), "error");
  },
  "a web stream"(source) {
    const reader = ReadableStream.from(source).getReader();
    reader.read();
    return () => reader.cancel();
  },
  mapConcurrent: (source) => readers["an iterator"](mapConcurrent(source, String, { concurrency: 2 })),
  mapReduce(source, controller = new AbortController()) {
    const job = mapReduce(source, { map: String, reduce: String, initial: "", concurrency: 2 }, controller);
    return () => controller.abort() ?? job.catch(() => {});
  },
};

test.each(Object.entries(readers))("%s that leaves while it waits takes no value", async (_, read) => {
  const jobs = channel(1);
  const leave = read(jobs);
  await quiet();
  await leave();
  await jobs.send("job");
  await quiet();
  expect(jobs.tryReceive()).toEqual({ value: "job" });
});
