import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { b, go, guard, inlinePool, m, site } from "../src/index.ts";
import { collecting, outcome, turn, withCode } from "./watch.ts";

/** A site whose reactions, `[inputs, options?]`, only log what they get, at once. */
function logging(...reactions) {
  const log = [];
  const made = site(
    { pool: inlinePool },
    ...reactions.map(([inputs, options = {}]) => go(inputs, options, (...got) => void log.push(got))),
  );
  return [log, made];
}
const even = (n) => n % 2 === 0;
const range = (length) => [...Array(length).keys()];

test("rule 1 (conservation): each molecule is in the soup, consumed once, or withdrawn", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom("plain", "call", "abort"), { size: "medium" }), async (steps) => {
      const [plain, call] = [m(), b()];
      const gone = [];
      const made = site(
        go([plain.where(even), call], (n, { value, reply }) => {
          gone.push(n, value);
          reply();
        }),
        go([plain.times(3)], (ns) => gone.push(...ns)),
      );
      made.subscribe((event) => event.type === "withdrawal" && gone.push(event.value));
      let controller = new AbortController();
      for (const [n, step] of steps.entries()) {
        if (step === "plain") plain(n);
        else outcome(call(n, { signal: controller.signal }));
        if (step !== "abort") continue;
        controller.abort();
        controller = new AbortController();
      }
      await made.idle();
      expect([...gone, ...made.soup(plain), ...made.soup(call)].sort((a, b) => a - b)).toEqual(range(steps.length));
    }),
  ));

describe("rule 2 (atomicity)", () => {
  test("a reaction takes nothing until it can take everything", () => {
    const [a, c] = [m(), m()];
    const [log, made] = logging([[a, a, c]]);
    a(1);
    c(2);
    expect([log, made.soup(a), made.soup(c)]).toEqual([[], [1], [2]]);
    a(3);
    expect([log, made.soup(a), made.soup(c)]).toEqual([[[1, 3, 2]], [], []]);
  });

  test("a guard that emits is refused, and counts as false", () => {
    const [a, other] = [m("a"), m("other")];
    const [options, errors] = collecting();
    const made = site(options, go([a.where(() => other() ?? true)], vi.fn()), go([other, other], vi.fn()));
    a(1);
    expect([made.soup(a), made.soup(other), errors.map(({ cause }) => cause)]).toEqual([
      [1],
      [],
      [withCode("IMPURE_GUARD")],
    ]);
  });
});

describe("rule 3 (no missed reaction)", () => {
  test("matching backs up where a greedy choice fails", () => {
    const a = m();
    const [log] = logging([[a, a.where(even)]]);
    a(2);
    a(1);
    expect(log).toEqual([[1, 2]]);
  });

  test("a chain of overlapping conditions is untangled", () => {
    const a = m();
    const [log] = logging([[...range(11).map((n) => a.where((value) => value === n || value === n + 1)), a.is(0)]]);
    for (const n of range(12)) a(n);
    expect(log).toEqual([[...range(11).map((n) => n + 1), 0]]);
  });

  test("a site may have more than 32 molecules", () => {
    const molecules = range(70).map(() => m());
    const [log] = logging([molecules]);
    for (const [n, molecule] of molecules.entries()) molecule(n);
    expect(log).toEqual([range(70)]);
  });
});

describe("rule 4 (oldest first)", () => {
  test("the reaction with the oldest molecule wins, whichever was declared first", () => {
    const [token, a, c] = [m(), m(), m()];
    const [log] = logging([[token, a]], [[token, c]]);
    for (const emit of [() => c("c1"), () => a("a2"), () => c("c3"), token, token, token]) emit();
    expect(log.map(([, name]) => name)).toEqual(["c1", "a2", "c3"]);
  });

  test("a token takes the complete pair whose left molecule is oldest", () =>
    fc.assert(
      fc.property(
        fc.shuffledSubarray(range(40), { minLength: 20 }),
        fc.shuffledSubarray(range(40), { minLength: 20 }),
        (lefts, rights) => {
          const [token, left, right] = [m(), m(), m()];
          const [log] = logging([[token, left.by(Number), right.by(Number)]]);
          for (const n of lefts) left(n);
          for (const n of rights) right(n);
          for (const _ of range(40)) token();
          expect(log.map(([, n]) => n)).toEqual(lefts.filter((n) => rights.includes(n)));
        },
      ),
    ));

  test("bodies start in the order matched", async () => {
    const [a, c] = [m(), m()];
    const started = [];
    const made = site(
      go([a], (n) => started.push(n)),
      go([c], async (n) => started.push(n)),
    );
    for (const n of range(100)) (n % 3 ? a : c)(n);
    await made.idle();
    expect(started).toEqual(range(100));
  });
});

describe("the work of matching", () => {
  test("where and by are asked once per copy, however long it waits", () => {
    const [token, other, job] = [m(), m(), m()];
    const [test, key] = [vi.fn(even), vi.fn(Number)];
    logging([[token.by(Number), job.where(test).by(key)]], [[other.by(Number), job.where(test).by(key)]]);
    for (const n of range(100)) job(n);
    for (const n of range(100)) token(n);
    expect([test.mock.calls.length, key.mock.calls.length]).toEqual([100, 50]);
  });

  test("a guard is asked only about matches with the new copy", () => {
    const [a, c] = [m(), m()];
    const when = vi.fn(() => false);
    logging([[a, c], { when }]);
    for (const n of range(30)) {
      a(n);
      c(n);
    }
    expect(when).toHaveBeenCalledTimes(30 * 30);
  });

  test("a split guard prunes before later inputs are tried", () => {
    const [a, c, d] = [m(), m(), m()];
    const late = vi.fn(() => true);
    const [log] = logging([[a, c, d], { when: [guard([a, d], (x, z) => x === z), guard([c], late)] }]);
    for (const n of range(30)) {
      a(n);
      c(n);
    }
    d(29);
    expect([log, late.mock.calls.length]).toEqual([[[29, 0, 29]], 1]);
  });

  test("a guard on keyed inputs is asked about the oldest key only, if that will do", () => {
    const [token, left, right] = [m(), m(), m()];
    const when = vi.fn(() => true);
    logging([[token, left.by(Number), right.by(Number)], { when }]);
    for (const n of range(200)) {
      left(n);
      right(n);
    }
    for (const _ of range(200)) token();
    expect(when).toHaveBeenCalledTimes(200);
  });

  // To backtrack over these would take for ever.
  test("overlapping batches are matched without a search", () => {
    const a = m();
    const [log] = logging([[a.times(2000), a.where((n) => n < 2000).times(2000)]]);
    for (const n of range(4000)) a(n);
    expect(log).toEqual([[range(2000).map((n) => n + 2000), range(2000)]]);
  });

  test("guard([]) is asked once, by site()", async () => {
    const a = m("a");
    const never = vi.fn(() => false);
    const [log, made] = logging([[a], { when: [guard([], never)] }]);
    a(1);
    await turn();
    expect([log, made.soup(a), never.mock.calls.length, made.warnings]).toEqual([
      [],
      [1],
      1,
      [withCode("NEVER_FIRES")],
    ]);
  });
});
