import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { b, clearErrorLog, errorLog, go, inlinePool, m, site } from "../src/index.ts";
import { collecting, gate, outcome, turn, withCode } from "./watch.ts";

const nothing = () => {};
const closed = { error: withCode("CLOSED") };

describe("rule 9 (sites are sealed)", () => {
  test("an unbound molecule cannot be emitted", async () => {
    expect(m("incr")).toThrow(
      'UNBOUND: "incr" was emitted, but no site consumes it. Pass a reaction with incr among its inputs to site() first.',
    );
    await expect(b()()).rejects.toEqual(withCode("UNBOUND"));
  });

  test("a molecule is an input of one site, and a site() that throws has bound nothing", () => {
    const [taken, free, state] = [m(), m(), m.static(0)];
    site(go([taken], nothing));
    expect(() => site(go([free, state], nothing), go([taken], nothing))).toThrow(withCode("ALREADY_BOUND"));
    expect(() => site(go([free], nothing), go([free, state], nothing))).toThrow(withCode("SHADOWED"));
    expect(free).toThrow(withCode("UNBOUND"));
    expect(site(go([free, state], nothing)).soup(state)).toEqual([0]);
  });

  test("close() rejects waiting calls at once, lets begun bodies end, and then rejects the rest", async () => {
    const [work, waits, defers, out] = [b(), b(), b(), m()];
    const [begun, never] = [gate(), vi.fn()];
    const made = site(
      go([work], async ({ reply }) => reply(out(await begun) ?? "done")),
      go([waits, out], never),
      go([defers], ({ defer }) => defer()),
    );
    const calls = [outcome(work()), outcome(waits()), outcome(defers())];
    const closing = outcome(made.close());
    calls.push(outcome(work()));
    await turn();
    expect([calls, closing]).toEqual([[{}, closed, {}, closed], {}]);
    begun.open("late");
    await made.close();
    await turn();
    expect([calls, closing]).toEqual([[{ value: "done" }, closed, closed, closed], { value: undefined }]);
    expect([made.soup(out), never.mock.calls]).toEqual([["late"], []]);
    expect(out).toThrow(closed.error);
  });

  test("close() ends endless chemistry", async () => {
    const spin = m();
    const made = site(go([spin], (n) => spin(n + 1)));
    spin(0);
    await made.close();
    expect(made.soup(spin)).toEqual([1]);
  });

  test("`await using` closes it", async () => {
    const a = m();
    {
      await using _ = site(go([a], nothing));
      a();
    }
    expect(a).toThrow(closed.error);
  });
});

describe("watching a site", () => {
  test("subscribe tells of each step in order, until it is stopped", async () => {
    const [a, ask] = [m("a"), b("ask")];
    const made = site(
      collecting()[0],
      go([a.is(1)], { name: "next" }, () => a(2)),
      go([a.is(2)], { name: "bad" }, () => JSON.parse("{")),
      go([ask, ask], nothing),
    );
    const events = [];
    const stop = made.subscribe(({ type, molecule, value, job, from }) =>
      events.push(
        [type, molecule?.name ?? job.reaction.name, value ?? job.inputs, from?.reaction.name].join(" ").trim(),
      ),
    );
    a(1);
    await made.idle();
    const controller = new AbortController();
    outcome(ask(5, { signal: controller.signal }));
    controller.abort();
    stop();
    a(3);
    expect(events).toEqual([
      ...["emit a 1", "match next 1", "start next 1", "emit a 2 next", "match bad 2", "end next 1"],
      ...["start bad 2", "failure bad 2", "end bad 2", "emit ask 5", "withdrawal ask 5"],
    ]);
  });

  test("a job that a listener has seen keeps its inputs", async () => {
    const [a, c] = [m(), m()];
    const jobs = [];
    site(go([a], c));
    site(go([c], nothing)).subscribe((event) => event.from && jobs.push(event.from));
    for (const n of [1, 2, 3]) {
      a(n);
      await turn();
    }
    expect(jobs.map((job) => job.inputs)).toEqual([[1], [2], [3]]);
  });

  test("a listener that emits or throws does not disturb the order", () => {
    vi.spyOn(console, "error").mockImplementationOnce(nothing);
    const a = m();
    const got = [];
    const made = site(
      { pool: inlinePool },
      go([a], (n) => got.push(n)),
    );
    made.subscribe(({ type, value }) => type === "emit" && (value === 1 ? a(2) : JSON.parse("{")));
    a(1);
    expect([got, errorLog().length]).toEqual([[1, 2], 1]);
    clearErrorLog();
  });

  test("it prints in chemical notation", () => {
    const [state, job, token, ask] = [m.static({ n: 1 }, "state"), m("job"), m("token"), b("ask")];
    const isBig = (n) => n > 100;
    const made = site(
      { name: "shop" },
      go([state, job.where(isBig), token], { name: "work" }, nothing),
      go([ask.is("a\nb").times(2), token], nothing),
    );
    for (let n = 0; n < 12; n++) {
      job(n);
      token();
    }
    ask("a\nb");
    expect(String(made)).toBe(`shop
  state + job(where isBig) + token → work
  ask("a\\nb") × 2 + token → …
  soup: state({"n":1}) + ${[...Array(10).keys()].map((n) => `job(${n})`).join(" + ")} + job(…) × 2 + token × 12 + ask("a\\nb")`);
    expect(inspect(made)).toBe(String(made));
  });

  test("it warns of what is doubtful", () => {
    const [a, twin, c] = [m("a"), m("a"), m("c")];
    const { warnings } = site(go([a.by(String), twin], nothing), go([c.is(1).is(2)], nothing));
    expect(warnings.map(({ code }) => code)).toEqual(["LONE_KEY", "NEVER_FIRES", "SAME_NAME"]);
    expect(site(go([m(), m()], nothing)).warnings).toEqual([]);
  });

  test("a reaction is an immutable description", () => {
    const [a, c] = [m("a"), b("c")];
    const inputs = [a.is(1), c.by(String).times(2)];
    const reaction = go(inputs, nothing);
    inputs.pop();
    expect(reaction.name).toBe("a(1) + c(by String) × 2");
    expect(reaction.inputs).toMatchObject([
      { molecule: a, constants: [1], count: 1, batch: false },
      { molecule: c, key: String, count: 2, batch: true },
    ]);
    expect([reaction, reaction.inputs, reaction.inputs[0], reaction.retry].every(Object.isFrozen)).toBe(true);
  });
});
