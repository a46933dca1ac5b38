import { after, b, borrow, go, inlinePool, lowestFirst, m, none, orElse, site, upTo } from "@chymyst/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkAtomicity, checkConservation, chemistry, record, schedule } from "../src/index.ts";

const lawful = (makePool, options, inputs = "plain") =>
  fc.asyncProperty(chemistry({ inputs }), schedule(options), (program, { run }) =>
    run(async ({ pause }) => {
      const recording = await program.run({ pool: makePool(), pause });
      checkConservation(recording);
      checkAtomicity(recording);
    }),
  );

describe("random chemistry", () => {
  test.each([
    ["the default pool", undefined, {}],
    ["the default pool, in any order", undefined, { order: "any" }],
    ["inlinePool", inlinePool, {}],
    ["a pool that refuses everything", { submit: (job) => job.refuse(new Error("full")) }, {}],
  ])("keeps the laws on %s", async (_, pool, options) => {
    for (const inputs of ["plain", "all"]) await fc.assert(lawful(() => pool, options, inputs));
  });

  test("with all inputs, fires each of them, with no schedule too", async () => {
    const programs = fc.sample(chemistry({ inputs: "all" }), 300);
    const recordings = await Promise.all(programs.map((program) => program.run()));
    for (const recording of recordings) for (const check of [checkConservation, checkAtomicity]) check(recording);
    const having = (holds) => recordings.filter(({ events }) => events.some(holds)).length;
    for (const form of ["after", "upTo", "none", "orElse", "borrow", "rank"]) {
      const fires = ({ type, job }) => type === "match" && job.reaction.inputs.some((input) => input[form]);
      expect(having(fires), form).toBeGreaterThan(3);
    }
    expect(having(({ reason }) => reason?.code === "NOT_CHOSEN")).toBeGreaterThan(3);
    expect(programs.join()).toMatch(/tryEmit\(a\).*choose\(a or b\)/);
    expect(() => chemistry({ inputs: "rich" })).toThrow('BAD_ARGUMENT: inputs is "rich". Pass "plain" or "all".');
  });

  test("mostly fires, and has every kind of event, with no schedule too", async () => {
    const recordings = await Promise.all(fc.sample(chemistry(), 200).map((program) => program.run()));
    const having = (type) => recordings.filter(({ events }) => events.some((event) => event.type === type)).length;
    expect(having("match")).toBeGreaterThan(130);
    expect(Math.min(having("failure"), having("withdrawal"))).toBeGreaterThan(20);
  });

  test("finds a pool that forgets a queued job, and shrinks to three emits", async () => {
    const forgetful = () => {
      let [busy, next] = [false, undefined];
      const start = (job) => {
        [busy, next] = [!!job, undefined];
        job?.start({ onEnd: () => start(next) });
      };
      return { submit: (job) => (busy ? (next = job) : start(job)) };
    };
    const { counterexample, errorInstance } = await fc.check(lawful(forgetful));
    expect(String(counterexample[0])).toBe("{ plain a; a → nothing; emit a, a, a }");
    expect(errorInstance.message).toMatch(/^DEADLOCK.*\[a\(2\)\] waits for its turn to start/s);
  });

  test.each([
    ["twice", (body) => Promise.allSettled([body(), body()])],
    ["not at all", () => {}],
  ])("finds a pool that runs a body %s", async (_, around) => {
    const { errorInstance } = await fc.check(lawful(() => ({ submit: (job) => job.start({ around }) })));
    expect(errorInstance.cause.code).toBe("NOT_CONSERVED");
  });
});

describe("a forged recording", () => {
  async function honest() {
    const [left, right, ask] = [m("left"), m("right"), b("ask")];
    const tens = (n) => Math.floor(n / 10);
    const pairs = site(
      go([left.where((n) => n % 2 === 1).by(tens), right.by(tens)], { when: (a, b) => a < b }, () => {}),
      go([ask.is(0).times(2)], () => {}),
    );
    left(12);
    const recording = record(pairs);
    for (const n of [11, 17, 21]) left(n);
    right(15);
    const asked = ask(0).catch(() => {});
    await Promise.all([pairs.close(), asked]);
    checkConservation(recording);
    checkAtomicity(recording);
    return recording;
  }
  const taking = (inputs) => (event) =>
    event.type === "match" ? { ...event, job: { reaction: event.job.reaction, inputs } } : event;
  const twice = (type) => (event) => (event.type === type ? [event, event] : event);

  test.each([
    [
      checkConservation,
      twice("emit"),
      "NOT_CONSERVED: left(11) is not in the soup, but was neither consumed nor withdrawn.",
    ],
    [checkConservation, twice("match"), "NOT_CONSERVED: left(11) was consumed, but was not there."],
    [checkConservation, twice("withdrawal"), "NOT_CONSERVED: ask(0) was withdrawn, but was not there."],
    [checkConservation, (event) => (event.value === 21 ? [] : event), "left(21) is in the soup, but should not be."],
    [checkAtomicity, twice("match"), "NOT_ATOMIC: [left(11) + right(15)] took a left(11) that was not there."],
    [checkAtomicity, taking([12, 15]), "fails the condition of input 1"],
    [checkAtomicity, taking([21, 15]), "has inputs with different keys"],
    [checkAtomicity, taking([17, 15]), "fails a guard"],
    [checkAtomicity, taking([11]), "NOT_ATOMIC"],
  ])("is caught: %#", async (check, forge, message) => {
    const recording = await honest();
    expect(() => check({ ...recording, events: recording.events.flatMap(forge) })).toThrow(message);
  });

  test("that is no recording is BAD_ARGUMENT", () => {
    expect(() => checkConservation(site(go([m()], () => {})))).toThrow(/BAD_ARGUMENT: The recording/);
  });
});

describe("a forged recording of the richer inputs", () => {
  /** `x` is under the form, and has these copies before `start` comes, so many times. The bodies end together. */
  async function honest(form, copies, starts = 1) {
    const [x, start] = [m("x"), m("start")];
    const running = site(go([form(x), start], async () => {}));
    const recording = record(running);
    for (const value of copies) x(value);
    for (let count = 0; count < starts; count++) start();
    await running.close();
    checkConservation(recording);
    checkAtomicity(recording);
    return { ...recording, x };
  }
  const forged = (recording, forge) => ({ ...recording, events: recording.events.flatMap(forge) });
  const taking = (got) => (event) =>
    event.type === "match" ? { ...event, job: { reaction: event.job.reaction, inputs: [got, undefined] } } : event;

  test.each([
    ["has 0 of 1 to 3 copies for input 1", (x) => upTo(x, 3), []],
    ["has 4 of 1 to 3 copies for input 1", (x) => upTo(x, 3), [1, 2, 3, 4]],
    ["left copies that input 1 had room for", (x) => upTo(x, 3), [1, 2]],
    ["passed over a lower rank for input 1", (x) => lowestFirst(x, (n) => -n), 3],
    ["made a copy for input 1, with 4 waiting or held", (x) => orElse(x, () => 0, { max: 4 }), 0],
  ])("is caught when it %s", async (message, form, got) => {
    const recording = await honest(form, [1, 2, 3, 4]);
    expect(() => checkAtomicity(forged(recording, taking(got)))).toThrow(message);
  });

  test("is caught when it sees none while one waits", async () => {
    const recording = await honest(none, []);
    const initial = [{ molecule: recording.x, value: 1 }];
    expect(() => checkAtomicity({ ...recording, initial })).toThrow("saw none for input 1, with 1 waiting or held");
  });

  test("is caught when it makes a copy while the most are held", async () => {
    const recording = await honest((x) => orElse(x, () => 0, { max: 2 }), [], 2);
    const again = (event) =>
      event.type === "match"
        ? [event, { ...event, job: { reaction: event.job.reaction, inputs: event.job.inputs } }]
        : event.type === "emit"
          ? [event, event]
          : event;
    expect(() => checkAtomicity(forged(recording, again))).toThrow("made a copy for input 1, with 2 waiting or held");
  });

  test("is caught when a borrowed copy does not return", async () => {
    const recording = await honest(borrow, [1]);
    const last = recording.events.findLast(({ type }) => type === "emit");
    const kept = { ...forged(recording, (event) => (event === last ? [] : event)), soup: () => [] };
    expect(() => checkConservation(kept)).toThrow("NOT_CONSERVED: x(1) was borrowed, but did not return.");
  });

  test("passes when a copy is made beside an equal one that is not ripe", async () => {
    const recording = await honest((x) => orElse(after(x, 60_000), () => 0, { max: 2 }), [0]);
    expect([recording.events.some(({ type }) => type === "match"), recording.soup().length]).toEqual([true, 1]);
  });
});
