// A replay string is a list of picks among the candidates that matching offers to a runtime. So which lists are offered,
// and in what order, is released. The fixture has what the first release did, and must never be recorded again.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inlinePool, site } from "../src/index.ts";
import { extend, realClock } from "../src/seams.ts";
import { forEngine, moleculesOf } from "./chemistry.ts";

/** Each emit, the number of candidates at each pick, and each body with its values. */
function story(spec, emits, seed) {
  const log = [];
  function* order([...candidates]) {
    while (candidates.length > 1) {
      log.push(candidates.length);
      seed = (seed * 48271) % 2147483647;
      yield candidates.splice(seed % candidates.length, 1)[0];
    }
    yield* candidates;
  }
  const body =
    (index) =>
    (...got) => {
      log.push(`r${index}:${got.flat().map((one) => one.value ?? one)}`);
      for (const one of got.flat()) one.reply?.();
    };
  const molecules = moleculesOf(spec);
  const stop = extend({ site: () => ({ clock: realClock, enqueue() {}, order }) });
  const made = site(
    { pool: inlinePool, onError() {} },
    ...spec.reactions.map((reaction, index) => forEngine(reaction, molecules, body(index))),
  );
  const emittable = made.molecules.filter(({ kind }) => kind !== "static");
  for (const [index, value] of emits) {
    log.push("|");
    emittable[index % emittable.length](value);
  }
  stop();
  return log.join(" ");
}

test("a runtime that orders matches is offered the choices that the first release offered", () => {
  const lines = readFileSync("test/released-order.jsonl", "utf8").trim().split("\n");
  const cases = lines.map((line) => JSON.parse(line));
  expect(cases).toHaveLength(120);
  expect(cases.map(([spec, emits, seed]) => story(spec, emits, seed))).toEqual(cases.map((one) => one[3]));
});
