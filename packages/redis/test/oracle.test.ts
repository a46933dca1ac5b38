import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { chemistry, forEngine, forOracle, moleculesOf, value } from "../../core/test/chemistry.ts";
import { nextMatch } from "../../core/test/oracle.ts";
import { redisSite } from "../src/index.ts";
import { sharedRedis } from "./sites.ts";
import { accepted, groupsOf } from "./specs.ts";

// The generator builds its molecules from the core's source. These must come from the copy that this package uses.
vi.mock("../../core/src/index.ts", () => import("@chymyst/core"));

const redis = sharedRedis();
const emit = fc.record({ molecule: fc.nat(3), value, signal: fc.nat(3) });
/** The emits of one round reach the server together, so they make a backlog to choose from. */
const rounds = fc.array(fc.record({ emits: fc.array(emit, { maxLength: 7 }), abort: fc.nat(9) }), {
  maxLength: 5,
  size: "max",
});
let names = 0;

async function compare(spec, rounds) {
  const declare = (list, molecules = moleculesOf(spec)) => list.map((one) => forEngine(one, molecules, () => {}));
  const reactions = accepted(spec.reactions, declare, ["SHADOWED"]);
  const groups = groupsOf(reactions);
  const molecules = moleculesOf(spec);
  const bodies = [];
  const errors = [];
  let onBody;
  // Each body holds on until the test lets go.
  const body =
    (index) =>
    async (...got) => {
      onBody?.();
      const next = await new Promise((end) => bodies.push({ index, got, end }));
      for (const call of got.flat()) call.reply?.("replied");
      for (const { molecule } of reactions[index].inputs)
        if (spec.kinds[molecule] === "static") molecules[molecule](next);
    };
  const site = await redisSite(
    { url: redis.url, name: `oracle${++names}`, onError: (error) => errors.push(error) },
    ...reactions.map((reaction, index) => forEngine(reaction, molecules, body(index))),
  );
  try {
    const bound = [...molecules.keys()].filter((i) => site.molecules.includes(molecules[i]));
    const emittable = bound.filter((i) => spec.kinds[i] !== "static");
    const oracle = reactions.map(forOracle);
    const controllers = [0, 1, 2].map(() => new AbortController());
    const outcomes = { seen: [], expected: [] };
    let soup = site.molecules
      .filter(({ kind }) => kind === "static")
      .map((molecule) => ({ molecule: molecules.indexOf(molecule), value: 0 }));

    /** Checks the bodies that the oracle expects, and ends them, until the site is at rest. */
    const react = async () => {
      const held = [];
      do {
        const expected = [];
        for (let match; (match = nextMatch(oracle, soup)); ) {
          soup = soup.filter((copy) => !match.copies.flat().includes(copy));
          expected.push(match);
        }
        await expect
          .poll(() => bodies.length, { timeout: 20_000, interval: 1 })
          .toBeGreaterThanOrEqual(expected.length);
        const inGroups = (list) => list.toSorted((a, b) => groups[a.index] - groups[b.index]);
        const begun = inGroups(bodies.splice(0));
        expect(
          begun.map(({ index, got }) => [index, got.map((input) => [input].flat().map((one) => one.value ?? one))]),
        ).toEqual(
          inGroups(expected).map(({ index, copies }) => [
            index,
            copies.map((input) => input.map(({ value }) => value)),
          ]),
        );
        held.push(...inGroups(expected).map(({ copies }, i) => ({ copies: copies.flat(), end: begun[i].end })));
        // One that returns a static molecule ends alone, as that may set off more.
        while (held.length > 0) {
          const { copies, end } = held.shift();
          const next = (copies[0].value + 3) % 8;
          const statics = copies.filter(({ molecule }) => spec.kinds[molecule] === "static");
          for (const { call } of copies) if (call !== undefined) outcomes.expected[call] = "replied";
          soup.push(...statics.map(({ molecule }) => ({ molecule, value: next })));
          end(next);
          if (statics.length > 0) break;
        }
        await new Promise(setImmediate);
        await site.flush();
      } while (held.length > 0 || nextMatch(oracle, soup));
      await Promise.race([site.idle(), new Promise((resolve) => (onBody = resolve))]);
    };

    for (const { emits, abort } of rounds) {
      for (const { molecule: pick, value, signal: which } of emits) {
        const molecule = emittable[pick % emittable.length];
        const signal = controllers[which]?.signal;
        const call = spec.kinds[molecule] === "blocking" ? outcomes.expected.push("waiting") - 1 : undefined;
        if (call !== undefined) outcomes.seen.push("waiting");
        const record = (outcome) => (outcomes.seen[call] = outcome);
        molecules[molecule](value, { signal })?.then(record, record);
        soup.push({ molecule, value, call, signal });
      }
      await react();
      if (controllers[abort]) {
        const leaving = soup.filter(({ call, signal }) => call !== undefined && signal === controllers[abort].signal);
        for (const { call } of leaving) outcomes.expected[call] = "aborted";
        soup = soup.filter((copy) => !leaving.includes(copy));
        controllers[abort].abort("aborted");
        controllers[abort] = new AbortController();
      }
      const waiting = bound.map((i) => soup.filter(({ molecule }) => molecule === i).map(({ value }) => value));
      expect(await Promise.all(bound.map((i) => site.soup(molecules[i])))).toEqual(waiting);
      expect(await Promise.all(bound.map((i) => site.count(molecules[i])))).toEqual(
        waiting.map(({ length }) => length),
      );
      expect({ bodies, errors, outcomes: outcomes.seen }).toEqual({
        bodies: [],
        errors: [],
        outcomes: outcomes.expected,
      });
    }
  } finally {
    await site.close({ timeout: bodies.length > 0 ? 0 : 10_000 }).catch(() => {});
  }
}

test("rules 1 to 4: on any backlog, the site takes the very matches that the oracle does", () =>
  fc.assert(fc.asyncProperty(chemistry, rounds, compare), { numRuns: 2 * fc.readConfigureGlobal().numRuns }));
