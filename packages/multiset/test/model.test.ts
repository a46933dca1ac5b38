import fc from "fast-check";
import { expect, test } from "vitest";
import { CountedBag, FifoBag, KeyedBag, Queue } from "../src/index.ts";

const value = fc.constantFrom(0, 1, "1", NaN, undefined, null);
const steps = (...names) =>
  fc.array(fc.record({ name: fc.constantFrom(...names), value, n: fc.nat(40) }), { maxLength: 150, size: "max" });
const copiesIn = (array, value) => array.filter((other) => Object.is(other, value)).length;

test("a Queue behaves as an array, while it grows and shrinks", () => {
  fc.assert(
    fc.property(steps("add", "add", "add", "shift", "shift", "shift", "clear"), (steps) => {
      const queue = new Queue([7]);
      let model = [7];
      for (const { name, value, n } of steps) {
        for (let i = 0; i < n; i++) {
          if (name === "add") model.push(i % 2 ? value : i);
          if (name === "add") queue.add(model.at(-1));
          if (name === "shift") expect(queue.shift()).toBe(model.shift());
        }
        if (name === "clear" && n < 10) {
          queue.clear();
          model = [];
        }
        expect([queue.size, queue.peek(), [...queue]]).toStrictEqual([model.length, model[0], model]);
      }
    }),
    { numRuns: 50 },
  );
});

test("a FifoBag behaves as an array", () => {
  fc.assert(
    fc.property(steps("add", "add", "add", "delete", "delete", "shift", "clear"), (steps) => {
      const bag = new FifoBag();
      const entries = [new FifoBag().add("another bag's")];
      let model = [];
      for (const { name, value, n } of steps) {
        const entry = entries.at(-1 - (n % entries.length));
        if (name === "add") {
          entries.push(bag.add(value));
          model.push({ entry: entries.at(-1), value });
        } else if (name === "delete") {
          expect(bag.delete(entry)).toBe(model.some((copy) => copy.entry === entry));
          model = model.filter((copy) => copy.entry !== entry);
        } else if (name === "shift") expect(bag.shift()).toBe(model.shift()?.value);
        else if (n < 10) {
          bag.clear();
          model = [];
        }
        expect([bag.size, bag.peek(), bag.has(entry), [...bag]]).toStrictEqual([
          model.length,
          model[0]?.value,
          model.some((copy) => copy.entry === entry),
          model.map((copy) => copy.value),
        ]);
      }
    }),
  );
});

test("a walk over a FifoBag may delete where it is, delete ahead and add", () => {
  const bag = new FifoBag();
  const entries = [0, 1, 2, 3, 4].map((n) => bag.add(n));
  const seen = [];
  for (const n of bag) {
    seen.push(n);
    if (n === 0 || n === 2) bag.delete(entries[n]);
    if (n === 2) bag.delete(entries[3]);
    if (n === 4) bag.add(5);
  }
  expect(seen).toEqual([0, 1, 2, 4, 5]);
  expect([...bag]).toEqual([1, 4, 5]);
});

test("a KeyedBag behaves as an array of pairs", () => {
  fc.assert(
    fc.property(steps("add", "add", "add", "delete", "delete", "shift", "clear"), (steps) => {
      const bag = new KeyedBag();
      const entries = [new KeyedBag().add(0, "another bag's"), new FifoBag().add("another kind's")];
      let model = [];
      for (const { name, value: key, n } of steps) {
        const under = () => model.filter((copy) => Object.is(copy.key, key));
        if (name === "add") {
          entries.push(bag.add(key, n));
          model.push({ entry: entries.at(-1), key, n });
        } else if (name === "delete") {
          const entry = entries.at(-1 - (n % entries.length));
          expect(bag.delete(entry)).toBe(model.some((copy) => copy.entry === entry));
          model = model.filter((copy) => copy.entry !== entry);
        } else if (name === "shift") {
          const [oldest] = under();
          expect(bag.shift(key)).toBe(oldest?.n);
          model = model.filter((copy) => copy !== oldest);
        } else if (n < 10) {
          bag.clear();
          model = [];
        }
        const values = under().map((copy) => copy.n);
        expect([bag.size, bag.count(key), bag.has(key), bag.peek(key), [...bag.get(key)]]).toStrictEqual([
          model.length,
          values.length,
          values.length > 0,
          values[0],
          values,
        ]);
        expect(new Set(bag.keys())).toEqual(new Set(model.map((copy) => copy.key)));
      }
      const grouped = [...bag.keys()].flatMap((key) => model.filter((copy) => Object.is(copy.key, key)));
      expect([...new KeyedBag(bag)]).toEqual(grouped.map((copy) => [copy.key, copy.n]));
    }),
  );
});

test("an entry of one's own keeps its fields, and is in one bag at a time", () => {
  const [line, byKey] = [new FifoBag(["first"]), new KeyedBag([[1, "first"]])];
  const own = { value: "own", bag: undefined, key: undefined, count: 0, older: undefined, newer: undefined, more: 7 };
  expect(line.insert(own)).toBe(own);
  expect(() => byKey.insert(1, own)).toThrow(expect.objectContaining({ code: "BAD_ARGUMENT" }));
  expect([[...line], [...byKey.get(1)], byKey.size]).toEqual([["first", "own"], ["first"], 1]);
  line.delete(own);
  byKey.insert(1, own);
  expect([[...line], [...byKey.get(1)], byKey.count(1), own.more]).toEqual([["first"], ["first", "own"], 2, 7]);
});

test("a walk may move the entry that it is at to another bag or key", () => {
  const [line, byKey] = [new FifoBag(), new KeyedBag()];
  const entries = [0, 1, 2].map((n) => line.add(n));
  const visit = (values, move) => {
    const seen = [];
    for (const n of values) {
      if (seen.push(n) > entries.length) break;
      move(entries[n]);
    }
    return seen;
  };
  expect(visit(line, (entry) => line.delete(entry) && byKey.insert("a", entry))).toEqual([0, 1, 2]);
  expect(visit(byKey.get("a"), (entry) => byKey.delete(entry) && byKey.insert("b", entry))).toEqual([0, 1, 2]);
  expect([line.size, byKey.count("a"), [...byKey.get("b")]]).toEqual([0, 0, [0, 1, 2]]);
});

test("a CountedBag behaves as an array in no order", () => {
  fc.assert(
    fc.property(steps("add", "add", "delete", "delete", "clear"), (steps) => {
      const bag = new CountedBag();
      let model = [];
      for (const { name, value, n } of steps) {
        let copies = n % 4;
        if (name === "add") {
          bag.add(value, copies);
          model.push(...Array(copies).fill(value));
        } else if (name === "delete") {
          expect(bag.delete(value, copies)).toBe(copies > 0 && model.includes(value));
          model = model.filter((other) => !Object.is(other, value) || copies-- <= 0);
        } else if (n < 10) {
          bag.clear();
          model = [];
        }
        expect([bag.size, bag.count(value), bag.has(value), copiesIn([...bag], value)]).toEqual([
          model.length,
          copiesIn(model, value),
          model.includes(value),
          copiesIn(model, value),
        ]);
      }
      expect(new Set(bag.keys())).toEqual(new Set(model));
      expect(new Map(bag.entries())).toEqual(new Map(model.map((value) => [value, copiesIn(model, value)])));
    }),
  );
});

test("union, intersection, difference and subset work count by count, and change neither bag", () => {
  fc.assert(
    fc.property(fc.array(value), fc.array(value), value, (left, right, value) => {
      const [a, b] = [new CountedBag(left), new CountedBag(right)];
      const [inA, inB] = [copiesIn(left, value), copiesIn(right, value)];
      expect(a.union(b).count(value)).toBe(Math.max(inA, inB));
      expect(a.intersection(b).count(value)).toBe(Math.min(inA, inB));
      expect(a.difference(b).count(value)).toBe(Math.max(0, inA - inB));
      expect(a.isSubsetOf(b)).toBe(left.every((value) => copiesIn(left, value) <= copiesIn(right, value)));
      expect([a.size, b.size]).toEqual([left.length, right.length]);
    }),
  );
});

test.each([-1, 1.5, NaN, "2", null])("a count of %s is BAD_ARGUMENT, and changes nothing", (copies) => {
  const bag = new CountedBag(["a"]);
  expect(() => bag.add("a", copies)).toThrow(expect.objectContaining({ code: "BAD_ARGUMENT" }));
  expect(() => bag.delete("a", copies)).toThrow(expect.objectContaining({ code: "BAD_ARGUMENT" }));
  expect([...bag]).toEqual(["a"]);
});

test("Infinity deletes every copy, but cannot be added", () => {
  const bag = new CountedBag("aab");
  expect(() => bag.add("a", Infinity)).toThrow(/BAD_ARGUMENT/);
  bag.delete("a", Infinity);
  expect([...bag]).toEqual(["b"]);
});
