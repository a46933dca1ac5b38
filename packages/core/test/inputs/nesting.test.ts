import { expect, test } from "vitest";
import { after, b, borrow, go, guard, lowestFirst, m, none, orElse, site, upTo } from "../../src/index.ts";
import { withCode } from "../watch.ts";

const [job, slot, ask, state] = [m("job"), m("slot"), b("ask"), m.static(0, "state")];
const nothing = () => {};
const id = (value) => value;
const batch = upTo(slot, 2);

test.each([
  [() => borrow(ask), "Use a plain molecule"],
  [() => borrow(state), "Use a plain molecule"],
  [() => borrow(after(borrow(job), 1)), "Use it once"],
  [() => borrow(none(job)), "Put none() outermost"],
  [() => orElse(job.where(id), id), "Use a guard"],
  [() => orElse(job.is(undefined), id), "Use a guard"],
  [() => orElse(ask, id), "Use a plain molecule"],
  [() => orElse(state, id), "Use a plain molecule"],
  [() => orElse(job.times(2), id), "Take one copy"],
  [() => orElse(upTo(job, 2), id), "Take one copy"],
  [() => after(orElse(job, id), 1), "Put after() inside orElse()"],
  [() => after(after(job, 1), 1), "Use it once"],
  [() => none(upTo(job, 2)), "Pass the molecule"],
  [() => none(job.times(2)), "Pass the molecule"],
  [() => none(borrow(job)), "Pass the molecule"],
  [() => none(orElse(job, id)), "Pass the molecule"],
  [() => none(lowestFirst(job, id)), "Pass the molecule"],
  [() => upTo(job.times(2), 4), "Use its min instead"],
  [() => upTo(orElse(job, id), 4), "Use one or the other"],
  [() => upTo(state, 4), "Use a plain molecule"],
  [() => borrow(job).by(id), "inside it"],
  [() => go([none(job)], nothing), "Add an input that is used up"],
  [() => go([borrow(job), orElse(slot, id)], nothing), "Add an input that is used up"],
  [() => go([state, upTo(job, 2, { min: 0 })], nothing), "Add an input that is used up"],
  [() => go([borrow(job), none(after(slot, 5))], nothing), "Add an input that is used up"],
  [() => go([job, orElse(slot.by(id), id)], nothing), "Add by() to an input that must be waiting"],
  [() => go([job, none(slot.by(id))], nothing), "Add by() to an input that must be waiting"],
  [() => go([job, batch], { when: [guard([batch], id)] }, nothing), "without times() or upTo()"],
  [() => go([job, batch], { when: id }, nothing), "without times() or upTo()"],
  [() => after(job, -1), "milliseconds, from 0"],
  [() => after(job, NaN), "milliseconds, from 0"],
  [() => after(job, async () => 1), "not async"],
  [() => after(job, 1, { backgrund: true }), "only background"],
  [() => upTo(job, 0), "a whole number from 1"],
  [() => upTo(job, 2, { min: 3 }), "a whole number from 3"],
  [() => upTo(job, 2, { min: 0.5 }), "a whole number from 0"],
  [() => orElse(job, 5), "a function"],
  [() => orElse(job, async () => 5), "not async"],
  [() => orElse(job, id, { max: 0 }), "a whole number from 1"],
  [() => lowestFirst(job), "a function"],
  [() => none("job"), "a molecule made by m() or b()"],
])("%s is refused, with its cure", (misuse, cure) => {
  expect(misuse).toThrow(withCode("BAD_ARGUMENT"));
  expect(misuse).toThrow(cure);
});

test("the order of nesting makes no difference to what an input is", () => {
  const [one, other] = [borrow(after(lowestFirst(job, id), 5)), lowestFirst(after(borrow(job), 5), id)];
  const { inputs } = go([one, other], nothing);
  expect({ ...inputs[0] }).toEqual({ ...inputs[1] });
});

test("a reaction shows its inputs as they were written", () => {
  const inputs = [
    borrow(orElse(after(slot.by(id), id), id, { max: 2 })),
    upTo(lowestFirst(job.by(id), id), 9),
    none(ask),
  ];
  expect(String(go(inputs, nothing))).toBe(
    "borrow(orElse(after(slot(by id), id), max 2)) + upTo(lowestFirst(job(by id), id), 9) + none(ask) → …",
  );
});

test.each([
  ["a copy at any age, and one that has waited", (a) => [[a], [after(a, 5)]], true],
  ["a shorter wait, and a longer", (a) => [[after(a, 5)], [after(a, 9)]], true],
  ["a reaction, and the same with an absence", (a, c) => [[a], [a, none(c)]], true],
  [
    "a made copy, and a waiting one",
    (a, c) => [
      [a, orElse(c, id)],
      [a, c],
    ],
    true,
  ],
  [
    "an absence, and a presence",
    (a, c) => [
      [a, none(c)],
      [a, c],
    ],
    false,
  ],
  ["a full batch, and one that has waited", (a) => [[a.times(3)], [after(a, 5), upTo(a, 2, { min: 0 })]], false],
  ["a copy on loan, and its expiry", (a, c) => [[borrow(orElse(a, id)), c], [after(a, 5)]], false],
])("rule 10 (no shadowing): %s", (_, pair, isShadowed) => {
  const make = () => site(...pair(m(), m()).map((inputs) => go(inputs, nothing)));
  if (isShadowed) expect(make).toThrow(withCode("SHADOWED"));
  else expect(make().warnings).toEqual([]);
});
