import fc from "fast-check";
import { expect, test } from "vitest";
import { allDone, barrier, exchanger, mailbox, pairUp, rendezvous } from "../src/index.ts";
import { ascending, inState, play, quiet, scripts, wasCancelled, watch } from "./stage.ts";

const sizes = fc.integer({ min: 1, max: 4 });

test("a barrier lets through whole batches, oldest first, and counts no cancelled call", () =>
  fc.assert(
    fc.asyncProperty(sizes, scripts(fc.constant("wait")), async (size, script) => {
      const { wait } = barrier(size);
      const calls = [];
      await play(
        script,
        (_, options) => calls.push(watch(wait(options))),
        () => {
          const stayed = calls.filter((call) => !wasCancelled(call));
          const through = stayed.length - (stayed.length % size);
          expect(stayed.map(({ state }) => state)).toEqual(
            stayed.map((_, i) => (i < through ? "fulfilled" : "pending")),
          );
        },
      );
    }),
  ));

test("a rendezvous holds everyone until enough have stayed, and nobody after that", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 12 }), scripts(fc.constant("wait")), async (size, script) => {
      const { wait } = rendezvous(size);
      const calls = [];
      await play(
        script,
        (_, options) => calls.push(watch(wait(options))),
        () => {
          const stayed = calls.filter((call) => !wasCancelled(call));
          expect(inState(stayed, stayed.length < size ? "pending" : "fulfilled")).toEqual(stayed);
        },
      );
    }),
  ));

test("allDone lets its waiters through exactly when the last done has come", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(10), scripts(fc.constantFrom("done", "wait", "doneAndWait")), async (count, script) => {
      const latch = allDone(count);
      const calls = [];
      let done = 0;
      await play(
        script,
        (verb, options) => {
          if (verb !== "wait") done++;
          if (verb === "done") latch.done();
          else calls.push(watch(latch[verb](options)));
        },
        () => {
          const stayed = calls.filter((call) => !wasCancelled(call));
          expect(inState(stayed, done < count ? "pending" : "fulfilled")).toEqual(stayed);
        },
      );
    }),
  ));

test("an exchanger swaps the values of neighbours, and gives away no cancelled value", () =>
  fc.assert(
    fc.asyncProperty(scripts(fc.constant("exchange")), async (script) => {
      const { exchange } = exchanger();
      const calls = [];
      await play(script, (_, options) => calls.push(watch(exchange(calls.length, options))));
      const stayed = [...calls.keys()].filter((id) => !wasCancelled(calls[id]));
      expect(stayed.map((id) => calls[id].value)).toEqual(stayed.map((_, place) => stayed[place ^ 1]));
    }),
  ));

test("pairUp pairs the nth that stayed on the left with the nth on the right", () =>
  fc.assert(
    fc.asyncProperty(scripts(fc.constantFrom("left", "right")), async (script) => {
      const floor = pairUp();
      const calls = { left: [], right: [] };
      await play(script, (side, options) => calls[side].push(watch(floor[side](calls[side].length, options))));
      const stayed = (side) => [...calls[side].keys()].filter((id) => !wasCancelled(calls[side][id]));
      for (const [side, other] of [
        ["left", "right"],
        ["right", "left"],
      ]) {
        expect(stayed(side).map((id) => calls[side][id].value)).toEqual(stayed(side).map((_, n) => stayed(other)[n]));
      }
    }),
  ));

test("a mailbox gives each letter to one receiver that wants it, oldest first, and carries the reply back", () =>
  fc.assert(
    fc.asyncProperty(scripts(fc.tuple(fc.constantFrom("ask", "receive"), fc.nat(2))), async (script) => {
      const box = mailbox();
      const asks = [];
      const receives = [];
      await play(script, ([verb, topic], options) => {
        if (verb === "ask") asks.push(Object.assign(watch(box.ask({ topic, id: asks.length }, options)), { topic }));
        else receives.push(Object.assign(watch(box.receive((sent) => sent.topic === topic, options)), { topic }));
      });
      const served = inState(receives, "fulfilled");
      for (const { value: letter } of served) letter.reply(letter.value.id);
      await quiet();
      for (const topic of [0, 1, 2]) {
        const onTopic = (calls) => calls.filter((call) => call.topic === topic);
        const ids = onTopic(served).map(({ value: letter }) => letter.value.id);
        expect(ids).toEqual(ascending([...new Set(ids)]));
        for (const id of ids) expect(asks[id]).toMatchObject(wasCancelled(asks[id]) ? { topic } : { topic, value: id });
        expect([asks, receives].map((calls) => inState(onTopic(calls), "pending").length)).toContain(0);
      }
      box.close();
      await quiet();
      expect(inState([...asks, ...receives], "pending")).toEqual([]);
    }),
  ));

test("closing a mailbox rejects a call that was received but not answered", async () => {
  const box = mailbox();
  const asked = box.ask("hello");
  const letter = await box.receive();
  box.close();
  await expect(asked).rejects.toMatchObject({ code: "CLOSED" });
  expect(letter.reply()).toBe(false);
});
