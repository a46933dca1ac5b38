import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { moleculesOf, value } from "../../core/test/chemistry.ts";
import { Model } from "../../core/test/model.ts";
import { nextMatch } from "../../core/test/oracle.ts";
import { forEngine, forOracle, richChemistry } from "../../core/test/rich-chemistry.ts";
import { redisSite } from "../src/index.ts";
import { Link } from "../src/server/link.ts";
import { SCRIPTS } from "../src/server/protocol.ts";
import { sharedRedis } from "./sites.ts";
import { accepted, groupsOf } from "./specs.ts";

// The generator builds its molecules from the core's source. These must come from the copy that this package uses.
vi.mock("../../core/src/index.ts", () => import("@chymyst/core"));

const redis = sharedRedis();

// The server's clock is the test's. Its tick is a little over a millisecond, since each id takes a microsecond.
const TICK = 1240;
let now = 0;
for (const name in SCRIPTS) SCRIPTS[name] = SCRIPTS[name].replace("call('TIME')", "{ 1800000000, ask.now }");

/** How many scripts have left the site with more to do. */
let unrest = 0;
const { run } = Link.prototype;
Link.prototype.run = async function (name, ask, ...rest) {
  const result = await run.call(this, name, `{"now":${now * TICK},${ask.slice(1)}`, ...rest);
  if (name === "survey" || (name === "step" && /"(taken|search)":|"more":true/.test(result))) unrest++;
  return result;
};

/** What reaches the server together is all there before anything is matched. */
class RemoteModel extends Model {
  arrive(copy) {
    this.put(copy);
  }
}

const emit = fc.record({ molecule: fc.nat(3), value, signal: fc.nat(3) });
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ emits: fc.array(emit, { minLength: 1, maxLength: 5 }) }) },
  { weight: 1, arbitrary: fc.record({ abort: fc.nat(1) }) },
  { weight: 8, arbitrary: fc.record({ end: fc.nat(5), value, fails: fc.boolean() }) },
  { weight: 5, arbitrary: fc.record({ tick: fc.constant(true) }) },
);
const valuesOf = (got) => got.map((input) => [input ?? []].flat().map((one) => one.value ?? one));
let names = 0;

/** Runs the steps on a site and on the model. Gives the number of bodies that ran. */
async function compare(spec, steps) {
  const declare = (list, molecules = moleculesOf(spec)) => list.map((one) => forEngine(one, molecules, () => {}));
  const reactions = accepted(spec.reactions, declare, ["SHADOWED", "BAD_ARGUMENT", "STATIC_MISUSE"]);
  if (reactions.length === 0) return 0;
  now = 0;
  const molecules = moleculesOf(spec);
  const seen = { bodies: [], outcomes: [], errors: 0 };
  const body =
    (index) =>
    async (...got) => {
      const { fails, value } = await new Promise((end) => seen.bodies.push({ index, got, end }));
      if (fails) throw "failed";
      for (const one of got.flat()) one?.reply?.("replied");
      for (const { molecule, form } of reactions[index].inputs) {
        if (spec.kinds[molecule] === "static" && form !== "none") molecules[molecule](value);
      }
    };
  const site = await redisSite(
    { url: redis.url, name: `oracle${++names}`, onError: () => seen.errors++ },
    ...reactions.map((reaction, index) => forEngine(reaction, molecules, body(index))),
  );
  const bound = site.molecules.map((molecule) => molecules.indexOf(molecule));
  const emittable = bound.filter((i) => spec.kinds[i] !== "static");
  const model = new RemoteModel(reactions.map(forOracle), spec.kinds, (now) =>
    nextMatch(now.reactions, now.soup, now.world),
  );
  const controllers = [new AbortController(), new AbortController()];
  const groups = groupsOf(reactions);
  const inGroups = (list) => list.toSorted((a, b) => groups[a.index] - groups[b.index]);
  // Whether copies that several inputs want will be enough for all is not worked out in advance.
  const overlaps = reactions.some(({ inputs }) => new Set(inputs.map(({ molecule }) => molecule)).size < inputs.length);

  const send = ({ molecule: pick, value, signal: which }) => {
    const molecule = emittable[pick % emittable.length];
    if (spec.kinds[molecule] === "plain") return molecules[molecule](value) ?? model.put({ molecule, value });
    const signal = controllers[which]?.signal;
    const call = model.outcomes.push("waiting") - 1;
    const record = (outcome) => (seen.outcomes[call] = outcome);
    record("waiting");
    molecules[molecule](value, { signal }).then(record, record);
    model.put({ molecule, value, call, signal });
  };
  const act = ({ emits, abort, tick, end, fails, value }) => {
    if (tick) now = ++model.now;
    if (emits && emittable.length > 0) emits.forEach(send);
    if (abort !== undefined) {
      const { signal } = controllers[abort];
      controllers[abort].abort("aborted");
      controllers[abort] = new AbortController();
      model.leave((copy) => copy.signal === signal, "aborted");
    }
    const run = model.running[end % model.running.length];
    run?.body.end({ fails, value });
    if (run && fails) model.fail(run);
    else if (run) {
      for (const copy of run.copies.flat()) model.settle(copy, "replied");
      model.end(run, false, value);
    }
    model.react();
  };

  let count = 0;
  try {
    for (const molecule of bound) if (spec.kinds[molecule] === "static") model.put({ molecule, value: 0 });
    for (const step of [{}, ...steps]) {
      act(step);
      await new Promise(setImmediate);
      let idle = false;
      const looking = new AbortController();
      site.idle({ signal: looking.signal }).then(
        () => (idle = true),
        () => {},
      );
      let state;
      for (let before; before !== unrest; ) {
        before = unrest;
        state = await Promise.all(bound.flatMap((i) => [site.soup(molecules[i]), site.counts(molecules[i])]));
      }
      looking.abort();

      const [bodies, begun] = [inGroups(seen.bodies.splice(0)), inGroups(model.begun.splice(0))];
      const among = (copies, i) => copies.filter(({ molecule }) => molecule === i).map(({ value }) => value);
      expect({ ...seen, state, bodies: bodies.map(({ index, got }) => [index, valuesOf(got)]) }).toEqual({
        bodies: begun.map(({ index, copies }) => [index, valuesOf(copies)]),
        outcomes: model.outcomes,
        errors: model.errors,
        state: bound.flatMap((i) => {
          const waiting = among(model.soup, i);
          return [waiting, { waiting: waiting.length, held: among(model.world.held, i).length }];
        }),
      });
      for (const [index, run] of begun.entries()) run.body = bodies[index];
      count += begun.length;
      if (model.running.length > 0 || model.expects(true)) expect(idle).toBe(false);
      else if (!model.expects(false) && !overlaps) expect(idle).toBe(true);
    }
  } finally {
    await site.close({ timeout: 0 }).catch(() => {});
    for (const { body } of model.running) body?.end({});
  }
  return count;
}

test("with the six inputs, in virtual time, the site agrees with the oracle at every step", async () => {
  let bodies = 0;
  const steps = fc.array(step, { maxLength: 14, size: "max" });
  await fc.assert(
    fc.asyncProperty(richChemistry, steps, async (spec, steps) => {
      bodies += await compare(spec, steps);
    }),
  );
  expect(bodies).toBeGreaterThan(fc.readConfigureGlobal().numRuns);
});
