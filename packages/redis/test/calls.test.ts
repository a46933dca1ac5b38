import { getEventListeners } from "node:events";
import { b, go, m } from "@chymyst/core";
import { expect, test } from "vitest";
import { codes, gate, patiently, sharedRedis, siteOn, wireTo } from "./sites.ts";

const redis = sharedRedis();

/** `ask` and `poke` run the bodies that the process is given as its role. */
function desk(options) {
  return siteOn(
    redis,
    (role) => {
      const [ask, poke] = [b("ask"), m("poke")];
      return { ask, poke, reactions: [go([ask], (call) => role.ask(call)), go([poke], (value) => role.poke(value))] };
    },
    options,
  );
}

test("a call is answered across processes, with a reply, an error, or NO_REPLY", async () => {
  const join = desk();
  const bodies = {
    reply: ({ reply }) => reply(new Map([[1n, undefined]])),
    fail: ({ fail }) => fail(new RangeError("too far", { cause: 7 })),
    throws({ reply }) {
      reply("never committed");
      throw "plain text";
    },
    twice: ({ reply }) => reply(1) && reply(2),
    unstorable: ({ reply }) => reply(() => {}),
    silent() {},
  };
  const worker = await join({ role: { ask: (call) => bodies[call.value](call) } });
  const { ask, site } = await join({ emitOnly: true });
  expect(await ask("reply")).toEqual(new Map([[1n, undefined]]));
  const error = await ask("fail").catch((error) => error);
  expect([error instanceof RangeError, error.message, error.cause]).toEqual([true, "too far", 7]);
  await expect(ask("throws")).rejects.toBe("plain text");
  await expect(ask("twice")).rejects.toMatchObject({ code: "DOUBLE_REPLY" });
  await expect(ask("unstorable")).rejects.toMatchObject({ code: "BAD_VALUE" });
  await expect(ask("silent")).rejects.toMatchObject({ code: "NO_REPLY" });
  await expect(ask(Symbol())).rejects.toMatchObject({ code: "BAD_VALUE" });
  expect([worker.errors, await site.deadLetters(), await site.count(ask)]).toEqual([[], [], 0]);
});

test("a failure that a caller is told of is still a dead letter if it would lose a plain molecule", async () => {
  const { site, token, ask, errors } = await siteOn(redis, () => {
    const [token, ask] = [m("token"), b("ask")];
    return { token, ask, reactions: [go([token, ask], () => Promise.reject("no"))] };
  })();
  token("only one");
  await expect(ask(1)).rejects.toBe("no");
  const [letter] = await site.deadLetters();
  expect([letter.inputs, errors]).toEqual([["only one", 1], []]);
  await site.replay(letter.id);
  expect([await site.soup(token), await site.soup(ask)]).toEqual([["only one"], []]);
});

test("a timeout or an abort withdraws calls from the soup, however many share the signal", async () => {
  const { ask, site } = await desk()({ emitOnly: true });
  await expect(ask(0, { timeout: 20 })).rejects.toMatchObject({ name: "TimeoutError" });
  const controller = new AbortController();
  const calls = Array.from({ length: 3000 }, (_, n) => ask(n, { signal: controller.signal }).catch((reason) => reason));
  expect(await site.count(ask)).toBe(3000);
  expect(getEventListeners(controller.signal, "abort")).toHaveLength(1);
  controller.abort("enough");
  expect(new Set(await Promise.all(calls))).toEqual(new Set(["enough"]));
  await expect(ask(1, { signal: controller.signal })).rejects.toBe("enough");
  await expect(ask(1, { timeout: -1 })).rejects.toMatchObject({ code: "BAD_ARGUMENT" });
  expect([await site.soup(ask), await site.count(ask)]).toEqual([[], 0]);
});

test("a timeout says how far its call has got, and no other error is taken for one", async () => {
  const wire = await wireTo(redis);
  const join = desk();
  const { ask, poke, site } = await join({ emitOnly: true, url: wire.url });
  const told = (waiting) => waiting.catch(({ message }) => message);
  poke(1);
  const stored = /^TIMEOUT: "ask" had no reply from "site\d+" within 50 ms\. Redis has the call.*without emitOnly/;
  await expect.poll(() => told(ask(1, { timeout: 50 })), patiently).toMatch(stored);
  expect(await told(site.idle({ timeout: 1 }))).toMatch(/"idle\(\)".* 1 ms\. It still has work/);

  wire.unplug();
  expect(await told(ask(1, { timeout: 1 }))).toMatch(/ 1 ms\. Redis has not confirmed it/);
  await expect.poll(() => told(site.flush({ timeout: 1 })), patiently).toMatch(/"flush\(\)".*not connected/);
  wire.plugIn();

  const own = Object.assign(new Error("the body's own"), { code: "TIMEOUT" });
  const worker = await join({ role: { poke() {}, ask: ({ fail }) => fail(own) } });
  expect(await told(worker.ask(1, { timeout: 100_000 }))).toBe("the body's own");
});

test("a body hears that its caller has left, and its failure then goes to onError", async () => {
  const join = desk();
  const begun = gate();
  const seen = [];
  const worker = await join({
    role: {
      async ask(call) {
        seen.push(call.waiting);
        await new Promise((left) => begun.open(call.onLeave(left)));
        seen.push(call.waiting, call.reply());
        throw new Error("for nobody");
      },
    },
  });
  const { ask } = await join({ emitOnly: true });
  const controller = new AbortController();
  const call = ask(1, { signal: controller.signal });
  await begun;
  controller.abort("gone");
  await expect(call).rejects.toBe("gone");
  await worker.site.idle();
  expect([seen, codes(worker.errors)]).toEqual([[true, false, false], ["REACTION_FAILED"]]);
});

test("a deferred call is answered later: by any code, with another body's commit, or by close", async () => {
  const join = desk();
  const deferred = [];
  const worker = await join({
    role: {
      ask: (call) => call.defer(deferred.push(call)),
      poke(fails) {
        deferred[1].reply(fails ? "dropped" : "committed");
        if (fails) throw new Error("undo it");
      },
    },
  });
  const { ask, poke, site } = await join({ emitOnly: true });
  const calls = [ask(), ask(), ask().catch(({ code }) => code)];
  await site.idle();
  expect(deferred[0].reply("outside")).toBe(true);
  poke(true);
  await site.idle();
  poke(false);
  await site.idle();
  await worker.site.close();
  expect(await Promise.all(calls)).toEqual(["outside", "committed", "CLOSED"]);
  expect(deferred[2].reply("late")).toBe(false);
});

test("close rejects the process's own calls, and withdraws them", async () => {
  const join = desk({ emitOnly: true });
  const [first, second] = [await join(), await join()];
  const call = first.ask(1).catch(({ code }) => code);
  await first.site.flush();
  await first.site.close();
  expect(await call).toBe("CLOSED");
  await expect(first.ask(2)).rejects.toMatchObject({ code: "CLOSED" });
  expect(await second.site.count(second.ask)).toBe(0);
});

test("the waiting call of a process that is cut off leaves the soup, and comes back with it", async () => {
  const wire = await wireTo(redis);
  const join = desk({ emitOnly: true, lease: 100 });
  const [caller, watcher] = [await join({ url: wire.url }), await join()];
  const call = caller.ask(21);
  await caller.site.flush();
  wire.unplug();
  await expect.poll(() => watcher.site.count(watcher.ask), patiently).toBe(0);
  await join({ emitOnly: false, lease: 60_000, role: { ask: ({ value, reply }) => reply(2 * value) } });
  wire.plugIn();
  expect(await call).toBe(42);
});

test("a deferred call ends if either side stays away, and then nothing is left of it", async () => {
  const wire = await wireTo(redis);
  const [lostCaller, lostWorker] = [desk({ name: "lost-caller" }), desk({ name: "lost-worker" })];
  const [held, left] = [[gate(), gate()], gate()];
  const holding = (index) => ({
    ask(call) {
      call.defer();
      if (index === 0) call.onLeave(left.open);
      held[index].open();
    },
  });
  const far = { url: wire.url, lease: 1000, deliveries: 100 };
  const sites = [
    await lostCaller({ ...far, emitOnly: true }),
    await lostCaller({ role: holding(0) }),
    await lostWorker({ emitOnly: true, lease: 3000 }),
    await lostWorker({ ...far, role: holding(1) }),
  ];
  const calls = [sites[0].ask(), sites[2].ask()].map((call) => call.catch(({ code }) => code));
  await Promise.all(held);
  await Promise.all(sites.map(({ site }) => site.idle()));
  wire.unplug();
  await left;
  expect(await calls[1]).toBe("CALL_LOST");
  wire.plugIn();
  expect(await calls[0]).toBe("CALL_LOST");
  const lasting = () =>
    redis.use(async (client) => {
      const keys = await client.keys("chymyst:{lost-*");
      const lives = await Promise.all(keys.map((key) => client.pttl(key)));
      return keys.filter((_, index) => lives[index] < 0).sort();
    });
  await expect.poll(lasting, patiently).toEqual(["chymyst:{lost-caller}:site", "chymyst:{lost-worker}:site"]);
});
