import { expect, test } from "vitest";
import { b, go, m, site } from "../src/index.ts";
import { show } from "../src/seams.ts";
import { collecting } from "./watch.ts";

const cycle = [];
cycle.push(cycle, cycle);

test.each([
  [{ order: 7, cents: 1250n }, '{"order":7,"cents":1250n}'],
  [[undefined, null, NaN, "a\nb", Math.max], '[undefined,null,NaN,"a\\nb",max]'],
  [new Map([["a", new Set([1])]]), 'Map[["a",Set[1]]]'],
  [new Date(0), '"1970-01-01T00:00:00.000Z"'],
  [{ card: { number: "4242", toJSON: () => "hidden" } }, '{"card":"hidden"}'],
  [new URL("https://example.com/a"), '"https://example.com/a"'],
  [new (class Order {})(), "Order{}"],
  [Object.create(null), "{}"],
  [cycle, `${"[".repeat(60)}…`],
  [new Uint8Array(1e7), `Uint8Array[${"0,".repeat(24)}0…`],
  [Object.defineProperty({}, "trap", { enumerable: true, get: () => BigInt("no") }), "{…}"],
])("a value shows as one short line (%#)", (value, text) => {
  expect(show(value)).toBe(text);
});

test("to show an iterator does not use it up", () => {
  const iterator = [1, 2].values();
  show(iterator);
  expect([...iterator]).toEqual([1, 2]);
});

test("a failure's message keeps that of its cause, and a timeout names its site", async () => {
  const [options, errors] = collecting();
  const [job, ask] = [m(), b("ask")];
  const message = `${"A long story. ".repeat(10)}The cure.`;
  site(
    { name: "shop", ...options },
    go([job], () => Promise.reject(new Error(message))),
    go([ask, m()], () => {}),
  );
  job();
  await expect(ask(1, { timeout: 0 })).rejects.toThrow('"ask" had no reply from "shop" within 0 ms.');
  expect(errors[0].message).toContain(message);
});
