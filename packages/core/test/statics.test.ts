import { describe, expect, test } from "vitest";
import { b, go, inlinePool, m, site } from "../src/index.ts";
import { collecting, gate, turn, withCode } from "./watch.ts";

const misuse = withCode("STATIC_MISUSE");

describe("rule 7 (a static molecule has one copy)", () => {
  test("its site emits it, and `value` reads it even while a body holds it", async () => {
    const [count, add] = [m.static(5), m()];
    const held = gate();
    expect(count.value).toBe(5);
    const made = site(go([count, add], async (n, more) => count(n + more + (await held))));
    expect(made.soup(count)).toEqual([5]);
    add(1);
    await turn();
    expect([made.soup(count), count.value]).toEqual([[], 5]);
    held.open(10);
    await made.idle();
    expect([made.soup(count), count.value]).toEqual([[16], 16]);
  });

  test("it cannot be emitted while it is in the soup, or while its body has yet to start", () => {
    const [count, incr] = [m.static(0), m()];
    site(go([count, incr], (n) => count(n + 1)));
    expect(() => count(9)).toThrow(misuse);
    incr();
    expect(() => count(9)).toThrow(misuse);
  });

  test.each([{}, { pool: inlinePool }])(
    "a second emit throws, even if the first has been consumed again",
    async (pool) => {
      const [count, incr] = [m.static(0), m()];
      const [options, errors] = collecting();
      const made = site(
        { ...options, ...pool },
        go([count, incr], (n) => {
          count(n + 1);
          count(100);
        }),
      );
      incr();
      incr();
      await made.idle();
      expect([made.soup(count), errors.map(({ cause }) => cause)]).toEqual([[2], [misuse, misuse]]);
    },
  );

  test("another body cannot emit it", async () => {
    const [count, hold, steal] = [m.static(0), m(), b()];
    site(
      go([count, hold], gate),
      go([steal], () => count(1)),
    );
    hold();
    await expect(steal()).rejects.toEqual(misuse);
  });

  test("if the body does not emit it, the old value returns, and that is reported once", async () => {
    const [count, forget] = [m.static(3, "count"), m()];
    const [options, errors] = collecting();
    const made = site(
      options,
      go([count, forget], () => {}),
    );
    forget("x");
    await made.idle();
    expect([made.soup(count), errors, errors[0].inputs]).toEqual([[3], [misuse], [3, "x"]]);
    expect(errors[0].message).toContain('without emitting "count"');
  });

  test("if the body throws, the old value returns, and only the failure is told", async () => {
    const [count, crash] = [m.static(3), m()];
    const [options, errors] = collecting();
    const made = site(
      options,
      go([count, crash], () => JSON.parse("{")),
    );
    crash();
    await made.idle();
    expect([made.soup(count), errors]).toEqual([[3], [withCode("REACTION_FAILED")]]);
  });

  test("a reaction may not have only static inputs, or need two copies", () => {
    const [one, two, a] = [m.static(1), m.static(2), m()];
    for (const inputs of [[one], [one, two], [one, one, a], [one.times(2), a]]) {
      expect(() => site(go(inputs, () => {}))).toThrow(misuse);
    }
  });
});
