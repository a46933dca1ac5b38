import { afterEach, describe, expect, test, vi } from "vitest";
import { b, choose, go, inlinePool, m, none, offer, site, tryEmit } from "../src/index.ts";
import { bind } from "../src/seams.ts";
import { gate, outcome, turn, withCode } from "./watch.ts";

afterEach(() => void vi.useRealTimers());

const nothing = () => {};

/** A site of its own, at which `take` gets an `item`. */
function box(options = {}) {
  const [item, take] = [m("item"), b("take")];
  const made = site(
    options,
    go([item, take], (value, { reply }) => reply(value)),
  );
  return { item, take, made, state: () => [made.soup(item), made.soup(take).length] };
}

function elsewhere(molecule) {
  bind(new Map([[molecule, { emit: nothing, call: nothing, value: undefined }]]));
  return molecule;
}

describe("choose", () => {
  test("takes the first that is ready, and emits no later one", async () => {
    const [a, c] = [box(), box()];
    c.item(2);
    a.item(1);
    expect(await choose({ a: offer(a.take), c: offer(c.take) })).toEqual({ name: "a", value: 1 });
    expect(c.state()).toEqual([[2], 0]);
  });

  test("the first that a reaction takes withdraws the rest in the same step, at any site", async () => {
    const [a, c] = [box(), box()];
    const events = [];
    a.made.subscribe((event) => events.push([event.type, event.reason?.code]));
    const chosen = choose({ a: offer(a.take), c: offer(c.take) });
    c.item(2);
    a.item(1);
    expect([await chosen, a.state()]).toEqual([{ name: "c", value: 2 }, [[1], 0]]);
    expect(events[1]).toEqual(["withdrawal", "NOT_CHOSEN"]);
  });

  test("no reaction takes two of its offers, so it cannot meet itself", async () => {
    const [send, receive] = [b(), b()];
    site(go([send, receive], (sent, { reply }) => reply(sent.value, sent.reply())));
    const both = (value) => choose({ sent: offer(send, value), got: offer(receive) });
    const first = both(1);
    const seen = outcome(first);
    await turn();
    expect(seen).toEqual({});
    expect([await both(2), await first]).toEqual([
      { name: "sent", value: undefined },
      { name: "got", value: 2 },
    ]);
  });

  test("a timeout, an abort or a close withdraws them all, and leaves no timer", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const [a, c] = [box(), box()];
    const offers = { a: offer(a.take), c: offer(c.take) };
    const controller = new AbortController();
    const seen = [{ timeout: 5 }, { timeout: 50, signal: controller.signal }, { timeout: 50 }].map((wait) =>
      outcome(choose(offers, wait)),
    );
    vi.advanceTimersByTime(5);
    controller.abort("bored");
    await c.made.close();
    await turn();
    expect(seen.map(({ error }) => error.code ?? error)).toEqual(["TIMEOUT", "bored", "CLOSED"]);
    expect([a.state(), vi.getTimerCount()]).toEqual([[[], 0], 0]);
  });

  test("it rejects as the body that took its offer does", async () => {
    const [a, ask] = [box(), b()];
    site(go([ask], () => Promise.reject("boom")));
    await expect(choose({ a: offer(a.take), ask: offer(ask) })).rejects.toBe("boom");
    expect(a.state()).toEqual([[], 0]);
  });

  test.each([
    ["no offers", () => ({}), "BAD_ARGUMENT"],
    ["a bare molecule", (ready) => ({ ready, bad: b() }), "BAD_ARGUMENT"],
    ["an unbound molecule", (ready) => ({ ready, bad: offer(b()) }), "UNBOUND"],
  ])("with %s it rejects, and has emitted nothing", async (_, offers, code) => {
    const a = box();
    a.item(1);
    await expect(choose(offers(offer(a.take)))).rejects.toEqual(withCode(code));
    expect(a.state()).toEqual([[1], 0]);
  });

  test("offer() takes only a call of a local site", () => {
    for (const molecule of [m(), elsewhere(b()), "take"])
      expect(() => offer(molecule)).toThrow(withCode("BAD_ARGUMENT"));
  });
});

describe("tryEmit", () => {
  test("emits only if a reaction takes that copy at once", async () => {
    const a = box();
    const events = [];
    a.made.subscribe(({ type }) => events.push(type));
    expect([tryEmit(a.item, 1), tryEmit(a.take), a.state(), events]).toEqual([false, undefined, [[], 0], []]);
    const waiting = a.take();
    expect([tryEmit(a.item, 2), await waiting]).toEqual([true, 2]);
    a.item(3);
    expect(await tryEmit(a.take)).toBe(3);
  });

  test("one that fails is not seen by none()", () => {
    const [item, never, look, ask] = [m(), m(), m(), m()];
    const made = site(go([item, never], nothing), go([look, ask, none(item)], gate));
    look();
    tryEmit(item);
    ask();
    expect(made.counts(look)).toEqual({ waiting: 0, held: 1 });
  });

  test("it refuses what an emit refuses, and a molecule that is static or not local", async () => {
    const a = box();
    await a.made.close();
    expect(() => tryEmit(a.item)).toThrow(withCode("CLOSED"));
    await expect(tryEmit(a.take)).rejects.toEqual(withCode("CLOSED"));
    expect(() => tryEmit(m())).toThrow(withCode("UNBOUND"));
    for (const molecule of [m.static(0), elsewhere(m())])
      expect(() => tryEmit(molecule)).toThrow(withCode("BAD_ARGUMENT"));
  });
});

describe("an inline body finds its calls still waiting", () => {
  test.each([
    ["a call", (take, wait) => take(undefined, wait)],
    ["an offer", (take, wait) => choose({ take: offer(take) }, wait).then(({ value }) => value)],
  ])("though another inline body aborts %s between the match and the body", async (_, call) => {
    const [a, meddle] = [box({ pool: inlinePool }), m()];
    const controller = new AbortController();
    site(
      { pool: inlinePool },
      go([meddle], () => controller.abort(a.item(1))),
    );
    const taken = call(a.take, { signal: controller.signal });
    meddle();
    expect(await taken).toBe(1);
  });

  test("or a listener does; the abort takes effect when the body returns", async () => {
    const ask = b();
    const controller = new AbortController();
    const seen = [];
    const made = site(
      { pool: inlinePool },
      go([ask], (call) => {
        seen.push(call.waiting);
        call.onLeave(() => seen.push("left"));
        call.defer();
      }),
    );
    made.subscribe(({ type }) => type === "match" && controller.abort("bored"));
    await expect(ask(undefined, { signal: controller.signal })).rejects.toBe("bored");
    expect(seen).toEqual([true, "left"]);
  });
});

test("tryEmit is not taken by a match that only a call's leaving has allowed", async () => {
  const [token, state, call] = [m("token"), m("state"), b("call")];
  const fired = [];
  const soup = site(
    { pool: inlinePool },
    go([token, call], (_token, { reply }) => reply()),
    go([state, none(call)], () => fired.push("alone")),
  );
  const controller = new AbortController();
  // Older than the engine's listener, so the call is still in the soup.
  controller.signal.addEventListener("abort", () => fired.push(tryEmit(token)));
  const left = call(undefined, controller);
  state();
  controller.abort("aborted");
  await expect(left).rejects.toBe("aborted");
  expect([fired, soup.soup(token)]).toEqual([["alone", false], []]);
});
