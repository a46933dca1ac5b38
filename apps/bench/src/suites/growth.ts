// Ten times the size should cost about ten times as much; a quadratic step would show as a hundred.
import assert from "node:assert/strict";
import { b, go, m, site } from "@chymyst/core";
import { median } from "../median.ts";
import { type Figure, type Suite, scaled } from "../suite.ts";

const SIZE = scaled(50_000);

/** `work` returns how many things it got done, which must be `size`. */
function growth(name: string, work: (size: number) => Promise<number>): Figure {
  const time = async (size: number): Promise<number> => {
    gc!();
    const start = performance.now();
    assert.equal(await work(size), size);
    return performance.now() - start;
  };
  return {
    name: `Ten times the size: ${name}`,
    goal: "about 10×",
    async measure() {
      await time(SIZE);
      const [small, large] = [[] as number[], [] as number[]];
      for (let round = 0; round < 5; round++) {
        small.push(await time(SIZE));
        large.push(await time(10 * SIZE));
      }
      const [from, to] = [median(small), median(large)];
      return `${from.toFixed(1)} ms, ${to.toFixed(1)} ms: **${(to / from).toFixed(1)}×**`;
    },
  };
}

function repeat(size: number, act: (n: number) => unknown): void {
  for (let n = 0; n < size; n++) act(n);
}

export default [
  growth("matches beside a backlog that fails a `where`", async (size) => {
    const [job, worker] = [m<number>(), m()];
    let done = 0;
    const made = site(go([job.where((n) => n >= 0), worker], () => done++));
    repeat(size, () => job(-1));
    repeat(size, job);
    repeat(size, () => worker());
    await made.idle();
    return done;
  }),
  growth("mass abort", async (size) => {
    const [ask, never] = [b(), m()];
    site(go([ask, never], ({ reply }) => reply()));
    const controller = new AbortController();
    let left = 0;
    repeat(size, () => ask(undefined, { signal: controller.signal }).catch(() => left++));
    controller.abort();
    await new Promise(setImmediate);
    return left;
  }),
  growth("`times(n)`", async (size) => {
    const part = m<number>();
    let got = 0;
    const made = site(
      go([part.times(size)], (parts) => {
        got = parts.length;
      }),
    );
    repeat(size, part);
    await made.idle();
    return got;
  }),
  growth("keyed joins", async (size) => {
    const [request, response] = [m<number>(), m<number>()];
    let met = 0;
    const made = site(go([request.by(Number), response.by(Number)], () => met++));
    repeat(size, request);
    repeat(size, (n) => response(size - 1 - n));
    await made.idle();
    return met;
  }),
  growth("keyed joins that wait for a token, behind as many unmatched", async (size) => {
    const [token, request, response] = [m(), m<number>(), m<number>()];
    let met = 0;
    const made = site(go([token, request.by(Number), response.by(Number)], () => met++));
    repeat(2 * size, request);
    repeat(size, (n) => response(size + n));
    repeat(size, () => token());
    await made.idle();
    return met;
  }),
] satisfies Suite;
