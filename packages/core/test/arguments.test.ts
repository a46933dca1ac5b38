import { expect, test } from "vitest";
import { b, go, guard, m, site } from "../src/index.ts";
import { withCode } from "./watch.ts";

const body = () => {};

test.each([
  () => m(5),
  () => b({}),
  () => go([], body),
  (a) => go(a, body),
  (a) => go([a, undefined], body),
  (a) => go([a, body], body),
  () => go(["a"], body),
  () => go(new Array(2), body),
  (a) => go([a]),
  (a) => go([a], {}),
  (a) => go([a], body, {}),
  (a) => go([a.times(0)], body),
  (a) => go([a.times(-1)], body),
  (a) => go([a.times(1.5)], body),
  (a) => go([a.times(NaN)], body),
  (a) => go([a.times(Infinity)], body),
  (a) => go([a.times("2")], body),
  (a) => go([a.times(2).times(2)], body),
  (a) => go([a.where(true)], body),
  (a) => go([a.by("id")], body),
  (a) => go([a.by(String).by(Number)], body),
  (a) => go([a.where(async () => false)], body),
  (a) => go([a.by(async () => 1)], body),
  (a) => go([a], { when: async () => false }, body),
  (a) => go([a], { when: [guard([a], async () => false)] }, body),
  (a) => go([a], null, body),
  (a) => go([a], { wehn: body }, body),
  (a) => go([a], { name: 5 }, body),
  (a) => go([a], { pool: {} }, body),
  (a) => go([a], { when: true }, body),
  (a) => go([a], { when: [body] }, body),
  (a) => go([a], { when: [guard([a], true)] }, body),
  (a) => go([a], { when: [guard([m()], body)] }, body),
  (a) => go([a.is(1)], { when: [guard([a], body)] }, body),
  (a) => go([a, a], { when: [guard([a], body)] }, body),
  (a) => go([a.times(2)], { when: body }, body),
  (a, batch = a.times(2)) => go([batch], { when: [guard([batch], body)] }, body),
  (a) => go([a], { retry: 3 }, body),
  (a) => go([a], { retry: { attempts: 0 } }, body),
  (a) => go([a], { retry: { attempts: 2, delay: -1 } }, body),
  (a) => go([a], { retry: { attempts: 2, factor: NaN } }, body),
  (a) => go([a], { retry: { attempts: 2, dealy: 1 } }, body),
  () => site(),
  (a) => site(a),
  (a) => site([go([a], body)]),
  (a) => site(null, go([a], body)),
  (a) => site(go([a], body), {}),
  (a) => site({ onError: "log" }, go([a], body)),
  (a) => site({ pool: 4 }, go([a], body)),
  (a) => site({ onerror: body }, go([a], body)),
  (a) => site(go([a], body)).soup(m()),
  (a) => site(go([a], body)).subscribe(),
])("BAD_ARGUMENT: %s", (misuse) => {
  expect(() => misuse(m("a"))).toThrow(withCode("BAD_ARGUMENT"));
});

test("the message names the thing, the cause and the cure", () => {
  expect(() => go([m("job").times(1.5)], body)).toThrow(
    "BAD_ARGUMENT: The count of job is 1.5. Pass a whole number from 1.",
  );
});

test("a misspelt timeout or signal is refused, but other options may ride along", async () => {
  const ask = b();
  site(go([ask], ({ reply }) => reply("answer")));
  for (const name of ["timeOut", "timeoutMs", "abortSignal"]) {
    await expect(ask(1, { [name]: 10 })).rejects.toThrow(`An option of a call is "${name}"`);
  }
  expect(await ask(1, { timeout: 1000, weight: 2 })).toBe("answer");
});

test("a whole guard may read repeated inputs, and undefined options are as none", () => {
  const a = m();
  const options = { name: undefined, pool: undefined };
  const made = site(options, go([a, a], { ...options, retry: undefined, when: (x, y) => x > y }, body));
  a(1);
  a(1);
  a(2);
  expect(made.soup(a)).toEqual([1]);
});
