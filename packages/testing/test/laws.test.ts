import { b, go, inlinePool, m, site } from "@chymyst/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkAtomicity, checkConservation, chemistry, record, schedule } from "../src/index.ts";

const lawful = (makePool, options) =>
  fc.asyncProperty(chemistry(), schedule(options), (program, { run }) =>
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
  ])("keeps the laws on %s", (_, pool, options) => fc.assert(lawful(() => pool, options)));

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
