// Random chemistry that nests the six richer inputs, as plain data, and its readings for the engine and the oracle.
import fc from "fast-check";
import { after, borrow, go, guard, lowestFirst, none, orElse, upTo } from "../src/index.ts";

const tests = [(n) => n % 2 === 0, (n) => n < 4];
/** A key is also a value that has that key, so `make` can give it back. */
const keys = [(n) => n % 2, (n) => n % 2, (n) => Math.min(n, 1)];
const delays = [2, 0, 3, (n) => n % 4, (n) => (n === 5 ? Infinity : 5 - n)];
const ranks = [(n) => -n, (n) => n % 3];
const makers = [(key) => key ?? 3, (key) => key ?? 2];
const relations = [
  (...ns) => ns.reduce((a, b = 0) => a + b, 0) % 2 === 0,
  (...ns) => ns.reduce((a, b = 0) => a * 3 + b, 1) % 4 !== 0,
];
const always = () => true;

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });

const leanings = [
  { where: 6, by: 4, after: 4, rank: 5, borrow: 4, form: 2, guards: 5 },
  { where: 20, by: 2, after: 10, rank: 4, borrow: 4, form: 2, guards: 8 },
  { where: 20, by: 20, after: 2, rank: 8, borrow: 3, form: 3, guards: 8 },
  { where: 20, by: 4, after: 6, rank: 3, borrow: 3, form: 3, guards: 1 },
  { where: 20, by: 10, after: 30, rank: 30, borrow: 30, form: 8, guards: 6 },
];

export const richChemistry = fc.oneof(
  ...leanings.map((odds) => {
    const input = fc.record({
      molecule: fc.nat(3),
      where: sometimes(fc.nat(1), odds.where),
      by: sometimes(fc.nat(2), odds.by),
      after: sometimes(fc.record({ delay: fc.nat(4), background: sometimes(fc.constant(true), 4) }), odds.after),
      rank: sometimes(fc.nat(1), odds.rank),
      borrow: sometimes(fc.constant(true), odds.borrow),
      form: sometimes(
        fc.constantFrom("none", "none", "orElse", "orElse", "orElse", "upTo", "upTo", "times"),
        odds.form,
      ),
      size: fc.constantFrom(1, 1, 2, 3),
      min: fc.nat(2),
      inside: fc.boolean(),
    });
    const condition = fc.record({
      inputs: fc.uniqueArray(fc.nat(3), { minLength: 1, maxLength: 3 }),
      relation: fc.nat(1),
    });
    const reaction = fc.record({
      inputs: fc.array(input, { minLength: 1, maxLength: 4 }),
      guards: sometimes(fc.array(condition, { minLength: 1, maxLength: 2 }), odds.guards),
      attempts: fc.constantFrom(1, 1, 2),
    });
    const kinds = fc.array(fc.constantFrom("plain", "plain", "plain", "blocking", "blocking", "static"), {
      minLength: 1,
      maxLength: 4,
    });
    return fc.record({ kinds, reactions: fc.array(reaction, { minLength: 1, maxLength: 4 }) }).map(legal);
  }),
);

/** Mends the nestings that have no meaning. Reactions that have none as a whole are left for `go` and `site` to refuse. */
function legal({ kinds, reactions }) {
  const mend = (input) => {
    const molecule = input.molecule % kinds.length;
    const plain = kinds[molecule] === "plain";
    const banned = (input.form === "orElse" && !plain) || (input.form !== "none" && kinds[molecule] === "static");
    const form = banned ? undefined : input.form;
    return {
      ...input,
      molecule,
      form,
      min: Math.min(input.min, input.size),
      where: form === "orElse" ? undefined : input.where,
      rank: form === "none" ? undefined : input.rank,
      borrow: plain && form !== "none" && input.borrow,
    };
  };
  return {
    kinds,
    reactions: reactions.map(({ inputs, guards = [], attempts }) => {
      const mended = inputs.map(mend);
      const readable = (i) => mended[i] && !["upTo", "times"].includes(mended[i].form);
      return {
        inputs: mended,
        guards: guards.map((guard) => ({ ...guard, inputs: guard.inputs.filter(readable) })),
        attempts,
      };
    }),
  };
}

const mostOf = ({ size }) => (size === 3 ? Infinity : size);

export function forOracle({ inputs, guards, attempts }) {
  return {
    attempts,
    background: inputs.some(({ after }) => after?.background),
    inputs: inputs.map((input) => {
      const { molecule, where, by, form, size, min } = input;
      const delay = delays[input.after?.delay];
      return {
        molecule,
        accepts: tests[where] ?? always,
        key: keys[by],
        count: { none: 0, upTo: min, times: size }[form] ?? 1,
        most: form === "upTo" ? mostOf(input) : undefined,
        delay: typeof delay === "number" ? () => delay : delay,
        none: form === "none",
        make: form === "orElse" ? makers[min % 2] : undefined,
        max: size,
        rank: ranks[input.rank],
        borrow: input.borrow,
      };
    }),
    guards: guards.map(({ inputs, relation }) => ({ inputs, test: relations[relation] })),
  };
}

export function forEngine({ inputs, guards, attempts }, molecules, body) {
  const patterns = inputs.map((input, i) => {
    const { molecule, where, by, form, size, min } = input;
    let pattern = molecules[molecule];
    if (where !== undefined) pattern = pattern.where(tests[where]);
    if (by !== undefined) pattern = pattern.by(keys[by]);
    if (form === "times") pattern = pattern.times(size);
    const layers = [
      input.rank !== undefined && ((p) => lowestFirst(p, ranks[input.rank])),
      input.after && ((p) => after(p, delays[input.after.delay], { background: input.after.background })),
      input.borrow && borrow,
      form === "upTo" && ((p) => upTo(p, mostOf(input), { min })),
    ];
    if (input.inside) layers.reverse();
    if (form === "none") layers.push(none);
    if (form === "orElse") layers.splice(input.inside ? 3 : 2, 0, (p) => orElse(p, makers[min % 2], { max: size }));
    pattern = layers.reduce((p, layer) => (layer ? layer(p) : p), pattern);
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
  return go(patterns, { when, retry: { attempts } }, body);
}
