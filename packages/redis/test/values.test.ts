import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { b, go, m } from "@chymyst/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sharedRedis, siteOn } from "./sites.ts";

const redis = sharedRedis();
const echoing = () =>
  siteOn(redis, () => {
    const [echo, kept, never] = [b("echo"), m("kept"), m("never")];
    const reactions = [
      go([echo], ({ value, reply }) => reply(value)),
      go([kept.by((x) => x?.key), never.by(String)], () => {}),
    ];
    return { echo, kept, reactions };
  })();
const awkward = [
  "",
  " ",
  "\t",
  "\n",
  "\0",
  "\ud800",
  "\udc00",
  "é",
  "{}",
  "}x{",
  "%007d",
  "*",
  "__proto__",
  "[",
  "'); --",
];

test("any value comes back with its type", async () => {
  const { echo } = await echoing();
  const anything = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom(...awkward)),
    stringUnit: "binary",
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  });
  const generated = fc
    .sample(anything)
    .filter((value) => !/Invalid Date/.test(fc.stringify(value)) && !/NaN\)/.test(fc.stringify(value)));
  const chosen = [
    [undefined, null, Number.NaN, -0, -Infinity, 2n ** 80n, ["undefined"], { a: undefined }, ...awkward],
    [Buffer.from("bytes").subarray(1), new ArrayBuffer(3), new DataView(new ArrayBuffer(4), 1), /a\/b/gu],
    [new URL("https://example.com/?a=1"), Object.assign(new TypeError("no", { cause: 1n }), { code: "X" })],
    new Map([[["a"], ["b", ["c"]]]]),
  ];
  const values = [...generated, ...chosen];
  assert.deepEqual(await Promise.all(values.map((value) => echo(value))), values);
  expect((await echo(new Date(Number.NaN))).getTime()).toBeNaN();
});

test("so does one that another realm made, as a vm context or Jest does", async () => {
  const { echo } = await echoing();
  const source = `({
    list: [{}, new Date(1), /a/g, new Map([[1, new Set([2])]]), new Float32Array([0.5]), new ArrayBuffer(2)],
    errors: [new TypeError("no", { cause: [] }), new AggregateError([new Error("one")], "all")],
  })`;
  const got = await echo(runInNewContext(source));
  assert.deepEqual(got, new Function(`return ${source}`)());
  expect(got.errors[1].errors).toEqual([new Error("one")]);
});

test("a value or key that would not is refused at the emit, which stores nothing", async () => {
  const { site, kept } = await echoing();
  const cycle = {};
  cycle.self = cycle;
  const doubling = Array.from({ length: 40 }).reduce((half) => [half, half], 0);
  const refusals = [
    [{ a: [() => {}] }, /^BAD_VALUE: The value of "kept" has a function at \.a\.0/],
    [new (class Order {})(), /^BAD_VALUE: .* an instance of Order/],
    [new (class List extends Array {})(), /^BAD_VALUE: .* an instance of List/],
    [Promise.resolve(), /^BAD_VALUE: .* a promise/],
    [runInNewContext("Promise.resolve()"), /^BAD_VALUE: .* a promise/],
    [runInNewContext("new (class Map {})()"), /^BAD_VALUE: .* an instance of Map/],
    [Object.create({ constructor: Object }), /^BAD_VALUE/],
    [Symbol(), /^BAD_VALUE/],
    [{ [Symbol()]: 1 }, /^BAD_VALUE: .* a symbol key/],
    [Array(2 ** 30), /^BAD_VALUE: .* holes/],
    [cycle, /^BAD_VALUE: .* a cycle/],
    [{ key: new Date() }, /^BAD_VALUE: A key of "kept"/],
    ["x".repeat(2 ** 20 - 1), /^TOO_LARGE/],
    ["é".repeat(2 ** 19), /^TOO_LARGE/],
    [doubling, /^TOO_LARGE/],
  ];
  for (const [value, message] of refusals) expect(() => kept(value)).toThrow(message);
  const mutable = { n: 1 };
  for (const value of ["x".repeat(2 ** 20 - 2), mutable]) kept(value);
  mutable.n++;
  expect((await site.soup(kept)).map((value) => value.length ?? value.n)).toEqual([2 ** 20 - 2, 1]);
});

test("keys agree as in a Map, whatever is in them", async () => {
  const long = "k".repeat(500);
  const keys = [...awkward, 1, "1", 1n, true, "true", null, undefined, Number.NaN, `${long}a`, `${long}b`];
  const pairs = [];
  const { site, left, right } = await siteOn(redis, () => {
    const [left, right, key] = [m("left"), m("right"), (key) => key];
    return { left, right, reactions: [go([left.by(key), right.by(key)], (...pair) => pairs.push(pair))] };
  })();
  for (const key of [...keys, 0]) left(key);
  for (const key of [-0, ...keys.toReversed()]) right(key);
  await site.idle();
  expect(pairs).toEqual([...keys.map((key) => [key, key]), [0, -0]]);
});

test("names are data: no two sites or molecules are confused", async () => {
  const join = siteOn(redis, () => {
    const molecules = awkward.slice(1).map((name) => m(name));
    const state = m.static(0, "state\n\ud800");
    const reactions = molecules.map((molecule) =>
      go([molecule.is("fail"), state], { name: molecule.name }, () => Promise.reject()),
    );
    return { molecules, reactions };
  });
  const names = awkward.slice(1);
  for (const name of names) {
    const { site, molecules } = await join({ name });
    for (const molecule of molecules) molecule(name + molecule.name);
    molecules[names.indexOf(name)]("fail");
    await site.idle();
    expect(await Promise.all(molecules.map((one) => site.soup(one)))).toEqual(names.map((other) => [name + other]));
    expect(await site.deadLetters()).toMatchObject([{ reaction: name, error: undefined }]);
  }
});
