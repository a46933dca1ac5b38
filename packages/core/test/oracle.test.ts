import fc from "fast-check";
import { expect, test } from "vitest";
import { site } from "../src/index.ts";
import { checkReactions, extend, realClock } from "../src/seams.ts";
import { chemistry, forEngine, forOracle, moleculesOf, value } from "./chemistry.ts";
import { matches, nextMatch } from "./oracle.ts";
import { turn } from "./watch.ts";

const step = fc.oneof(
  { weight: 12, arbitrary: fc.record({ emit: fc.nat(3), value, signal: fc.nat(3) }) },
  { weight: 1, arbitrary: fc.record({ abort: fc.nat(2) }) },
  { weight: 3, arbitrary: fc.record({ end: fc.nat(5), value, fails: fc.boolean() }) },
);
const steps = fc.array(step, { maxLength: 26, size: "max" });
const runs = (times) => ({ numRuns: fc.readConfigureGlobal().numRuns * times });

function isShadowed(spec, reactions) {
  const molecules = moleculesOf(spec);
  try {
    checkReactions(
      reactions.map((reaction) => forEngine(reaction, molecules, () => {})),
      () => {},
    );
    return false;
  } catch (error) {
    expect(error.code).toBe("SHADOWED");
    return true;
  }
}

/** Runs the steps on the engine and on a model. `expected` says which match the model makes, given the engine's. */
async function compare(spec, steps, expected, firstLook = 0) {
  const reactions = [];
  for (const next of spec.reactions) if (!isShadowed(spec, [...reactions, next])) reactions.push(next);
  const molecules = moleculesOf(spec);
  const engine = { bodies: [], outcomes: [], errors: 0 };
  const body =
    (index) =>
    (...got) =>
      new Promise((resolve, reject) => engine.bodies.push({ index, got, resolve, reject }));
  const running = site(
    { onError: () => engine.errors++ },
    ...reactions.map((reaction, index) => forEngine(reaction, molecules, body(index))),
  );
  const bound = [...molecules.keys()].filter((i) => running.molecules.includes(molecules[i]));
  const emittable = bound.filter((i) => spec.kinds[i] !== "static");
  const controllers = [0, 1, 2].map(() => new AbortController());

  const model = { soup: [], held: [], outcomes: [], errors: 0 };
  const oracle = reactions.map(forOracle);
  const settle = (copy, outcome) => {
    if (copy.call !== undefined && model.outcomes[copy.call] === "waiting")
      return (model.outcomes[copy.call] = outcome);
  };
  const arrivals = running.molecules
    .filter(({ kind }) => kind === "static")
    .map((molecule) => ({ molecule: molecules.indexOf(molecule), value: 0 }));

  for (const [index, step] of [{}, ...steps].entries()) {
    if ("emit" in step) {
      const molecule = emittable[step.emit % emittable.length];
      const signal = controllers[step.signal]?.signal;
      const call = spec.kinds[molecule] === "blocking" ? model.outcomes.push("waiting") - 1 : undefined;
      if (call !== undefined) engine.outcomes.push("waiting");
      const record = (outcome) => (engine.outcomes[call] = outcome);
      molecules[molecule](step.value, { signal })?.then(record, record);
      arrivals.push({ molecule, value: step.value, call, signal });
    } else if ("abort" in step) {
      const { signal } = controllers[step.abort];
      controllers[step.abort].abort("aborted");
      controllers[step.abort] = new AbortController();
      const leaves = (copy) => copy.signal === signal && settle(copy, "aborted");
      model.soup = model.soup.filter((copy) => !leaves(copy));
      for (const { copies } of model.held) copies.flat().forEach(leaves);
    } else if (model.held.length > 0) {
      const [{ copies, body }] = model.held.splice(step.end % model.held.length, 1);
      const statics = copies.flat().filter((copy) => spec.kinds[copy.molecule] === "static");
      if (step.fails) {
        body.reject("failed");
        if (copies.flat().filter((copy) => settle(copy, "failed")).length === 0) model.errors++;
        arrivals.push(...statics.map((copy) => ({ ...copy })));
      } else {
        for (const [i, copy] of copies.flat().entries()) {
          if (copy.call !== undefined) expect(body.got.flat()[i].reply("replied")).toBe(!!settle(copy, "replied"));
        }
        for (const { molecule } of statics) molecules[molecule](step.value);
        arrivals.push(...statics.map(({ molecule }) => ({ molecule, value: step.value })));
        body.resolve();
      }
    }
    await turn();

    for (const copy of arrivals.splice(0)) {
      model.soup.push(copy);
      for (let match; (match = expected(oracle, model.soup, engine.bodies[0])); ) {
        const body = engine.bodies.shift();
        expect(body && [body.index, valuesOf(body)]).toEqual([match.index, valuesIn(match.copies)]);
        model.soup = model.soup.filter((copy) => !match.copies.flat().includes(copy));
        model.held.push({ ...match, body });
      }
    }
    const soup = bound.map((i) => model.soup.filter((copy) => copy.molecule === i).map((copy) => copy.value));
    expect(engine).toEqual({ bodies: [], outcomes: model.outcomes, errors: model.errors });
    expect(bound.map((i) => running.counts(molecules[i]).waiting)).toEqual(soup.map(({ length }) => length));
    // A look at the soup can change how it is kept.
    if (index >= Math.min(firstLook, steps.length)) expect(bound.map((i) => running.soup(molecules[i]))).toEqual(soup);
  }
}

const valuesOf = ({ got }) => got.map((input) => [input].flat().map((one) => one.value ?? one));
const valuesIn = (copies) => copies.map((input) => input.map((copy) => copy.value));

test("rules 1 to 4 (conservation, atomicity, no missed reaction, oldest first): the engine agrees with the oracle", () =>
  fc.assert(
    fc.asyncProperty(chemistry, steps, fc.nat(26), (spec, steps, firstLook) =>
      compare(spec, steps, (reactions, soup) => nextMatch(reactions, soup), firstLook),
    ),
    runs(20),
  ));

test("with a runtime that reorders candidates, each match is still one that the oracle allows, and none is missed", () =>
  fc.assert(
    fc.asyncProperty(
      chemistry,
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 }),
      steps,
      async (spec, values, steps) => {
        // Distinct values tell which copies the engine took.
        const emits = steps
          .filter((step) => "emit" in step)
          .map((step, i) => ({ ...step, value: values[i % 8] + 8 * (i >> 3) }));
        const stop = extend({
          site: () => ({
            clock: realClock,
            enqueue: (job) => queueMicrotask(() => job.run()),
            order: (candidates) => candidates.toReversed(),
          }),
        });
        const allowed = (oracle, soup, body) => {
          const sorted = (values) => JSON.stringify(values.map((input) => input.toSorted()));
          const copies =
            body &&
            [...matches(oracle[body.index], soup)].find(
              (copies) => sorted(valuesIn(copies)) === sorted(valuesOf(body)),
            );
          if (!copies) return nextMatch(oracle, soup);
          const inEngineOrder = valuesOf(body).map((input, i) =>
            input.map((value) => copies[i].find((copy) => copy.value === value)),
          );
          return { index: body.index, copies: inEngineOrder };
        };
        await compare(spec, emits, allowed).finally(stop);
      },
    ),
    runs(3),
  ));

test("rule 10 (no shadowing): a pair is refused only if one of them can fire on whatever the other takes", () => {
  let refused = 0;
  const copies = fc.array(fc.record({ molecule: fc.nat(3), value }), { minLength: 8, maxLength: 12 });
  fc.assert(
    fc.property(chemistry, fc.array(copies, { minLength: 4, maxLength: 4 }), (spec, soups) => {
      const pair = spec.reactions.slice(0, 2);
      if (!isShadowed(spec, pair)) return;
      refused++;
      const covers = (loose, strict) =>
        soups.every((soup) => {
          const [taken] = matches(
            forOracle(strict),
            soup.map((copy) => ({ ...copy, molecule: copy.molecule % spec.kinds.length })),
          );
          return !taken || nextMatch([forOracle(loose)], taken.flat());
        });
      expect(covers(pair[0], pair[1]) || covers(pair[1], pair[0])).toBe(true);
    }),
    runs(10),
  );
  expect(refused).toBeGreaterThan(100);
});
