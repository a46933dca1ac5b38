import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { choose, inlinePool, offer, site, tryEmit } from "../src/index.ts";
import { checkReactions, extend, realClock } from "../src/seams.ts";
import { moleculesOf, value } from "./chemistry.ts";
import { Model } from "./model.ts";
import { matches, nextMatch } from "./oracle.ts";
import { forEngine, forOracle, richChemistry } from "./rich-chemistry.ts";

beforeAll(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterAll(() => void vi.useRealTimers());

const emit = fc.record({ molecule: fc.nat(3), value });
const step = fc.oneof(
  { weight: 20, arbitrary: fc.record({ emit, signal: fc.nat(5) }) },
  { weight: 3, arbitrary: fc.record({ attempt: emit }) },
  { weight: 3, arbitrary: fc.record({ offers: fc.array(emit, { minLength: 2, maxLength: 3 }), signal: fc.nat(5) }) },
  { weight: 2, arbitrary: fc.record({ abort: fc.nat(1) }) },
  { weight: 12, arbitrary: fc.record({ end: fc.nat(5), value, fails: fc.boolean() }) },
  { weight: 6, arbitrary: fc.record({ tick: fc.integer({ min: 1, max: 3 }) }) },
);
const script = fc.record({ steps: fc.array(step, { maxLength: 30, size: "max" }), closeAt: fc.noBias(fc.nat(100)) });
const runs = (times) => ({ numRuns: fc.readConfigureGlobal().numRuns * times });

function refusal(spec, reactions) {
  const molecules = moleculesOf(spec);
  try {
    checkReactions(
      reactions.map((reaction) => forEngine(reaction, molecules, () => {})),
      () => {},
    );
  } catch (error) {
    expect(["SHADOWED", "BAD_ARGUMENT", "STATIC_MISUSE"]).toContain(error.code);
    return error.code;
  }
}

const flush = async () => {
  for (let turns = 0; turns < 6; turns++) await null;
};
const valuesOf = ({ got }) => got.map((input) => [input ?? []].flat().map((one) => one.value ?? one));
const valuesIn = (copies) => copies.map((input) => input.map((copy) => copy.value));

/** Runs the steps on the engine and on the model. Gives the number of bodies that ran. */
async function compare(spec, { steps, closeAt }, pick) {
  const reactions = [];
  for (const next of spec.reactions) if (!refusal(spec, [...reactions, next])) reactions.push(next);
  if (reactions.length === 0) return 0;
  vi.clearAllTimers();
  const molecules = moleculesOf(spec);
  const engine = { bodies: [], outcomes: [], errors: 0 };
  const body =
    (index) =>
    (...got) =>
      new Promise((resolve, reject) => engine.bodies.push({ index, got, resolve, reject }));
  const made = site(
    { pool: inlinePool, onError: () => engine.errors++ },
    ...reactions.map((reaction, index) => forEngine(reaction, molecules, body(index))),
  );
  const bound = made.molecules.map((molecule) => molecules.indexOf(molecule));
  const ofKind = (...kinds) => bound.filter((i) => kinds.includes(spec.kinds[i]));
  const model = new Model(reactions.map(forOracle), spec.kinds, (model) =>
    pick(model, engine.bodies[model.begun.length]),
  );
  const controllers = [new AbortController(), new AbortController()];
  const choice = (list, { molecule, value }) => ({ molecule: list[molecule % list.length], value });
  /** Follows the promise of a call, if it is one, and gives its number. */
  const follow = (promise) => {
    if (!(promise instanceof Promise)) return undefined;
    const call = engine.outcomes.push("waiting") - 1;
    const record = (outcome) => (engine.outcomes[call] = outcome.code ?? (outcome.value ? outcome.name : outcome));
    promise.then(record, record);
    return model.outcomes.push("waiting") - 1;
  };
  let count = 0;

  for (const molecule of ofKind("static")) model.put({ molecule, value: 0 });
  model.react();
  for (const [index, step] of [{}, ...steps].entries()) {
    const emittable = model.open ? ofKind("plain", "blocking") : [];
    const signal = controllers[step.signal]?.signal;
    if (index === closeAt + 1) {
      made.close();
      model.open = false;
      model.leave((copy) => copy.call !== undefined && copy.until === undefined, "CLOSED");
    } else if (step.emit && emittable.length > 0) {
      const copy = choice(emittable, step.emit);
      const call = follow(molecules[copy.molecule](copy.value, signal && { signal }));
      model.arrive({ ...copy, call, signal: call === undefined ? undefined : signal });
    } else if (step.attempt && emittable.length > 0) {
      const copy = choice(emittable, step.attempt);
      const result = tryEmit(molecules[copy.molecule], copy.value);
      expect(!!result).toBe(!!nextMatch(model.reactions, [...model.soup, { ...copy, since: model.now }], model.world));
      if (result) model.arrive({ ...copy, call: follow(result) });
    } else if (step.offers && model.open && ofKind("blocking").length > 0) {
      const offers = step.offers.map((one, i) => ({ ...choice(ofKind("blocking"), one), name: `offer${i}` }));
      const named = offers.map(({ name, molecule, value }) => [name, offer(molecules[molecule], value)]);
      const call = follow(choose(Object.fromEntries(named), { signal }));
      for (const copy of offers) {
        if (!model.world.held.some((held) => held.choice === offers))
          model.arrive({ ...copy, call, signal, choice: offers });
      }
    } else if ("abort" in step) {
      const { signal } = controllers[step.abort];
      controllers[step.abort].abort("aborted");
      controllers[step.abort] = new AbortController();
      model.leave((copy) => copy.signal === signal, "aborted");
    } else if (step.tick) {
      vi.advanceTimersByTime(step.tick);
      for (let ms = 0; ms < step.tick; ms++) {
        model.now++;
        model.react();
      }
    } else if ("end" in step && model.running.length > 0) {
      const run = model.running[step.end % model.running.length];
      if (step.fails) run.body.reject("failed");
      else {
        const got = run.body.got.flatMap((input) => input ?? []);
        for (const [i, copy] of run.copies.flat().entries()) {
          if (copy.call !== undefined) expect(got[i].reply("replied")).toBe(model.settle(copy, "replied"));
        }
        for (const { molecule } of run.copies.flat())
          if (spec.kinds[molecule] === "static") molecules[molecule](step.value);
        run.body.resolve();
      }
      await flush();
      if (step.fails) model.fail(run);
      else model.end(run, false, step.value);
    }

    let idle = false;
    made.idle().then(() => (idle = true));
    await flush();
    const { held } = model.world;
    const inSoup = (i) => model.soup.filter((copy) => copy.molecule === i);
    const state = (bodies, { outcomes, errors }, molecules) => JSON.stringify({ bodies, outcomes, errors, molecules });
    expect(
      state(
        engine.bodies.map((body) => [body.index, valuesOf(body)]),
        engine,
        bound.map((i) => [made.soup(molecules[i]), made.counts(molecules[i])]),
      ),
    ).toBe(
      state(
        model.begun.map((run) => [run.index, valuesIn(run.copies)]),
        model,
        bound.map((i) => [
          inSoup(i).map(({ value }) => value),
          { waiting: inSoup(i).length, held: held.filter((copy) => copy.molecule === i).length },
        ]),
      ),
    );
    count += model.begun.length;
    for (const run of model.begun.splice(0)) run.body = engine.bodies.shift();
    if (model.running.length > 0 || model.expects(true)) expect(idle).toBe(false);
    else if (!model.expects(false)) expect(idle).toBe(true);
    expect(vi.getTimerCount()).toBeLessThanOrEqual(model.open ? 1 : 0);
  }
  made.close();
  return count;
}

test("with the six inputs, choose and tryEmit, in virtual time, the engine agrees with the oracle", async () => {
  let bodies = 0;
  const best = ({ reactions, soup, world }) => nextMatch(reactions, soup, world);
  await fc.assert(
    fc.asyncProperty(richChemistry, script, async (spec, script) => {
      bodies += await compare(spec, script, best);
    }),
    runs(15),
  );
  expect(bodies).toBeGreaterThan(runs(15).numRuns);
});

test("so it does with a runtime that offers a choice of order, if that always takes the first", async () => {
  const stop = extend({ site: () => ({ clock: realClock, enqueue: () => {}, order: (candidates) => candidates }) });
  // Such a runtime does not compare ages, so any match will do that the oracle allows.
  const allowed = ({ reactions, soup, world }, body) => {
    const all = body ? [...matches(reactions[body.index], soup, world)] : [];
    const same = all.filter((copies) => JSON.stringify(valuesIn(copies)) === JSON.stringify(valuesOf(body)));
    // Values do not always tell which copies the engine took.
    fc.pre(same.length < 2);
    return same[0] ? { index: body.index, copies: same[0] } : nextMatch(reactions, soup, world);
  };
  const oneStepEach = script.map(({ steps, closeAt }) => ({
    closeAt,
    steps: steps
      .slice(0, 11)
      .filter((step) => !step.offers)
      .map((step) => (step.tick ? { tick: 1 } : step)),
  }));
  const noStatics = richChemistry.filter(({ kinds }) => !kinds.includes("static"));
  const property = fc.asyncProperty(noStatics, oneStepEach, async (spec, script) => {
    await compare(spec, script, allowed);
  });
  await fc.assert(property, runs(3)).finally(stop);
});

test("rule 10 (no shadowing): with the six, a pair is refused only if one can fire wherever the other can", () => {
  let refused = 0;
  const copies = fc.array(fc.record({ molecule: fc.nat(3), value, since: fc.nat(4) }), { maxLength: 7 });
  fc.assert(
    fc.property(richChemistry, fc.array(fc.tuple(copies, fc.nat(2)), { minLength: 8, maxLength: 8 }), (spec, soups) => {
      const pair = spec.reactions.slice(0, 2);
      if (refusal(spec, pair) !== "SHADOWED") return;
      refused++;
      const covers = (loose, strict) =>
        soups.every(([copies, held]) => {
          const soup = copies.map((copy) => ({ ...copy, molecule: copy.molecule % spec.kinds.length }));
          const world = { now: 4, held: soup.splice(0, held) };
          return !nextMatch([forOracle(strict)], soup, world) || nextMatch([forOracle(loose)], soup, world);
        });
      expect(covers(pair[0], pair[1]) || covers(pair[1], pair[0])).toBe(true);
    }),
    runs(15),
  );
  expect(refused).toBeGreaterThan(runs(15).numRuns / 100);
});
