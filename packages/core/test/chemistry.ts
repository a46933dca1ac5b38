// Random chemistry as plain data, and its two readings: as reactions for the engine, and as reactions for the oracle.
import fc from "fast-check";
import { b, go, guard, m } from "../src/index.ts";

export const value = fc.nat(7);

// Shared, so that inputs sometimes have the very same function.
const tests = [(n) => n % 2 === 0, (n) => n < 4, (n) => n > 1, (n) => n % 3 !== 0];
const keys = [(n) => n % 2, (n) => n % 3, (n) => n % 2, (n) => (n < 3 ? NaN : n < 6 ? undefined : 1)];
const relations = [
  (...ns) => ns.reduce((a, b) => a + b, 0) % 2 === 0,
  (...ns) => ns.every((n, i) => i === 0 || ns[i - 1] > n),
  (...ns) => ns.reduce((a, b) => a * 3 + b, 1) % 4 !== 0,
];

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });

/** Each site leans one way, since one that has a little of everything seldom fires. */
const leanings = [
  { is: 12, where: 4, by: 4, times: 6, guards: 4 },
  { is: 30, where: 2, by: 30, times: 4, guards: 30 },
  { is: 30, where: 8, by: 2, times: 6, guards: 8 },
  { is: 30, where: 8, by: 4, times: 8, guards: 2 },
  { is: 30, where: 30, by: 30, times: 5, guards: 30 },
];

export const chemistry = fc.oneof(
  ...leanings.map((odds) => {
    const input = fc.record({
      molecule: fc.nat(3),
      is: sometimes(value, odds.is),
      where: sometimes(fc.nat(3), odds.where),
      by: sometimes(fc.nat(3), odds.by),
      times: sometimes(fc.integer({ min: 1, max: 3 }), odds.times),
    });
    const condition = fc.record({ inputs: fc.uniqueArray(fc.nat(3), { maxLength: 3 }), relation: fc.nat(2) });
    const reaction = fc.record({
      inputs: fc.array(input, { minLength: 1, maxLength: 4 }),
      guards: sometimes(fc.array(condition, { minLength: 1, maxLength: 2 }), odds.guards),
    });
    return fc
      .record({
        kinds: fc.array(fc.constantFrom("plain", "plain", "plain", "blocking", "blocking", "static"), {
          minLength: 1,
          maxLength: 4,
        }),
        reactions: fc.array(reaction, { minLength: 1, maxLength: 4 }),
      })
      .map(legal);
  }),
);

/** Mends what `go()` and `site()` would refuse, but for shadowing. */
function legal({ kinds, reactions }) {
  kinds = kinds.map((kind, i) => (i === 0 && kind === "static" ? "plain" : kind));
  const isStatic = ({ molecule }) => kinds[molecule] === "static";
  return {
    kinds,
    reactions: reactions.map(({ inputs, guards = [] }) => {
      inputs = inputs
        .map((input) => ({ ...input, molecule: input.molecule % kinds.length }))
        .filter((input, i, all) => !isStatic(input) || all.findIndex((x) => x.molecule === input.molecule) === i)
        .map((input) => (isStatic(input) ? { ...input, times: undefined } : input));
      if (inputs.every(isStatic)) inputs.push({ molecule: 0 });
      const readable = (i) => inputs[i] && !inputs[i].times;
      return { inputs, guards: guards.map((guard) => ({ ...guard, inputs: guard.inputs.filter(readable) })) };
    }),
  };
}

export function forOracle({ inputs, guards }) {
  return {
    inputs: inputs.map(({ molecule, is, where, by, times }) => ({
      molecule,
      accepts: (n) => (is === undefined || n === is) && (where === undefined || tests[where](n)),
      key: keys[by],
      count: times ?? 1,
    })),
    guards: guards.map(({ inputs, relation }) => ({ inputs, test: relations[relation] })),
  };
}

/** Static molecules start at 0. */
export function moleculesOf({ kinds }) {
  return kinds.map((kind, i) =>
    kind === "static" ? m.static(0, `s${i}`) : kind === "plain" ? m(`m${i}`) : b(`b${i}`),
  );
}

export function forEngine({ inputs, guards }, molecules, body) {
  const patterns = inputs.map(({ molecule, is, where, by, times }, i) => {
    let pattern = molecules[molecule];
    if (is !== undefined) pattern = pattern.is(is);
    if (where !== undefined) pattern = pattern.where(tests[where]);
    if (by !== undefined) pattern = pattern.by(keys[by]);
    if (times) pattern = pattern.times(times);
    // A guard names its inputs by object, so a repeated one needs an object of its own.
    const repeated = inputs.some((other, j) => j !== i && other.molecule === molecule);
    return repeated && guards.length > 0 && pattern === molecules[molecule] ? pattern.where(always) : pattern;
  });
  const when = guards.map(({ inputs, relation }) =>
    guard(
      inputs.map((i) => patterns[i]),
      relations[relation],
    ),
  );
  return go(patterns, { when }, body);
}

const always = () => true;
