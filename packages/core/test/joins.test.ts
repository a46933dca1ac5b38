// A join of two keyed molecules is kept in a lighter way until a key has two copies, or something looks at it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { go, inlinePool, m, site, tryEmit } from "../src/index.ts";

const keyOf = (value) => value?.key ?? 0;
const isWanted = (value) => value?.key !== 13;

const emit = fc.record({ side: fc.nat(1), key: fc.nat(15) });
const step = fc.oneof(
  { weight: 30, arbitrary: emit },
  { weight: 1, arbitrary: fc.record({ side: fc.nat(1), blank: fc.constant(true) }) },
  { weight: 1, arbitrary: emit.map((step) => ({ ...step, tries: true })) },
  { weight: 1, arbitrary: fc.constantFrom("look", "listen") },
);

test("rule 4: a keyed join pairs the oldest copies and keeps the rest in order, whatever happens in between", () =>
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: "max" }), fc.boolean(), (steps, withItself) => {
      const molecules = withItself ? Array(2).fill(m()) : [m(), m()];
      const model = withItself ? Array(2).fill([]) : [[], []];
      const [pairs, expected] = [[], []];
      const inputs = molecules.map((molecule) => molecule.where(isWanted).by(keyOf));
      const joining = site(
        { pool: inlinePool },
        go(inputs, (...pair) => pairs.push(pair)),
      );

      for (const [n, step] of [...steps, "look"].entries()) {
        if (step === "look") expect(molecules.map((molecule) => joining.soup(molecule))).toEqual(model);
        else if (step === "listen") joining.subscribe(() => {});
        else {
          const { side, key, blank, tries } = step;
          const value = blank ? undefined : { key, n };
          const others = model[1 - side];
          const at = others.findIndex((other) => isWanted(other) && keyOf(other) === keyOf(value));
          if (at >= 0) {
            const [other] = others.splice(at, 1);
            expected.push(side === 0 && !withItself ? [value, other] : [other, value]);
          } else if (!tries) model[side].push(value);
          if (tries) expect(tryEmit(molecules[side], value)).toBe(at >= 0);
          else molecules[side](value);
        }
        expect(pairs).toEqual(expected);
        expect(molecules.map((molecule) => joining.counts(molecule).waiting)).toEqual(model.map((all) => all.length));
      }
    }),
    { numRuns: 500 },
  ));

test.each([255, 256, 257, 258, 513, 514])(
  "rule 4: %i queued bodies, and those they cause, run in order",
  async (size) => {
    const [request, response] = [m(), m()];
    const order = [];
    const meet = (n) => {
      request(n);
      response(n);
    };
    const joining = site(
      go([request.by(Number), response.by(Number)], (asked, answered) => {
        order.push([asked, answered]);
        if (asked < 2 * size) meet(asked + size);
      }),
    );
    for (let n = 0; n < size; n++) meet(n);
    await joining.idle();
    expect(order).toEqual(Array.from({ length: 3 * size }, (_, n) => [n, n]));
  },
);
