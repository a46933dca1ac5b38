import { describe, expect, test } from "vitest";
import { go, guard, m, site } from "../src/index.ts";

const even = (n) => n % 2 === 0;
const odd = (n) => !even(n);
const less = (a, b) => a < b;
const r = (inputs, when) => go(inputs, when ? { when } : {}, () => {});

describe("rule 10 (no shadowing)", () => {
  test.each([
    (a, c) => [r([a, c]), r([c, a])],
    (a, c) => [r([a]), r([a, c])],
    (a) => [r([a, a]), r([a.times(3)])],
    (a) => [r([a.times(1e9)]), r([a.times(2e9)])],
    (a) => [r([a]), r([a.where(even)])],
    (a, c) => [r([a.is(NaN)]), r([a.is(NaN), c])],
    (a, c) => [r([a.where(even)]), r([a.where(even), c])],
    (a) => [r([a.where(even)]), r([a.is(2)])],
    (a, c) => [r([a, c]), r([a, c], less)],
    (a, c) => [r([a, c]), r([a.by(even), c.by(even)])],
    (a, c, d) => [r([a.by(even), c.by(odd)]), r([c.by(odd), a.by(even), d])],
    (a, c, d) => [r([a, c], less), r([d, c, a], [guard([a, c], less)])],
    (a, c) => [r([a, a.where(even), a.is(2)]), r([a.is(2), a.is(4), a.is(1), c])],
    (a, c) => [r([a], [guard([], () => true)]), r([a, c])],
  ])("refused, in either order: %s", (pair) => {
    expect(() => site(...pair(m(), m(), m()))).toThrow(/^SHADOWED/);
    expect(() => site(...pair(m(), m(), m()).reverse())).toThrow(/^SHADOWED/);
  });

  test.each([
    (a, c, d) => [r([a, c]), r([a, d])],
    (a, c) => [r([a, a]), r([a, c])],
    (a) => [r([a.is(1)]), r([a.is(2)])],
    (a) => [r([a.where(even)]), r([a.where(odd)])],
    (a) => [r([a.where(even)]), r([a.is(1)])],
    (a) => [r([a.where((value) => value.length > 0)]), r([a.is(null)])],
    (a, c) => [r([a.where(even)]), r([a, c])],
    (a, c, d) => [r([a.by(even), c.by(even)]), r([a, c, d])],
    (a, c, d) => [r([a, c], less), r([a, c, d])],
    (a, c) => [r([a, c], less), r([c, a], less)],
    (a, c) => [r([a.where(even), a.where(even)]), r([a.is(2), a.is(1), c])],
    (a, c) => [r([a], [guard([], () => false)]), r([a, c])],
  ])("accepted: %s", (pair) => {
    expect(site(...pair(m(), m(), m())).reactions).toHaveLength(2);
  });

  test("the same reaction twice shadows itself, and the message shows both", () => {
    const [a, c] = [m("a"), m("c")];
    const reaction = r([a]);
    expect(() => site(reaction, reaction)).toThrow(/^SHADOWED/);
    expect(() =>
      site(
        go([a.is(1), c], { name: "rare" }, () => {}),
        reaction,
      ),
    ).toThrow('"a → …" can fire wherever "a(1) + c → rare" can.');
  });
});
