// Ten times the size should cost about ten times as much; a quadratic step would show as a hundred.
import assert from "node:assert/strict";
import { after, b, borrow, go, guard, lowestFirst, m, none, orElse, type Reaction, site, upTo } from "@chymyst/core";
import { median } from "../median.ts";
import { type Figure, type Suite, scaled } from "../suite.ts";

const SIZE = scaled(100_000);

/** `work` returns how many things it got done, which must be `size`. */
function growth(name: string, work: (size: number) => Promise<number>, base = SIZE): Figure {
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
      await time(base);
      const [small, large] = [[] as number[], [] as number[]];
      for (let round = 0; round < 3; round++) {
        small.push(await time(base));
        large.push(await time(10 * base));
      }
      const [from, to] = [median(small), median(large)];
      return `${from.toFixed(1)} ms, ${to.toFixed(1)} ms: **${(to / from).toFixed(1)}×**`;
    },
  };
}

function repeat(size: number, act: (n: number) => unknown): void {
  for (let n = 0; n < size; n++) act(n);
}

/** Each number below `size` once, in no order. */
function scattered(size: number, act: (n: number) => unknown): void {
  repeat(size, (n) => act((n * 7919) % size));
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
  growth("matches beside a backlog that fails a guard", async (size) => {
    const [job, worker] = [m<number>(), m()];
    let done = 0;
    const made = site(go([job, worker], { when: [guard([job], (n) => n >= 0)] }, () => done++));
    repeat(size, () => job(-1));
    repeat(size, job);
    repeat(size, () => worker());
    await made.idle();
    return done;
  }),
  growth("`after`, with delays of up to 10 ms", async (size) => {
    const job = m<number>();
    let done = 0;
    const made = site(go([after(job, (n) => (10 * n) / size)], () => done++));
    scattered(size, job);
    await made.idle();
    return done;
  }),
  growth("matches beside as many copies that are not ripe", async (size) => {
    const job = m<number>();
    let done = 0;
    const made = site(go([after(job, Number, { background: true })], () => done++));
    scattered(size, (n) => job(1e9 + n));
    repeat(size, () => job(0));
    await made.close();
    return done;
  }),
  growth("`lowestFirst`", async (size) => {
    const [job, worker] = [m<number>(), m()];
    let inOrder = 0;
    const made = site(go([lowestFirst(job, Number), worker], (n) => n === inOrder && inOrder++));
    scattered(size, job);
    repeat(size, () => worker());
    await made.idle();
    return inOrder;
  }),
  growth("`upTo`, in one batch", async (size) => {
    const [part, flush] = [m<number>(), m()];
    let got = 0;
    const made = site(go([upTo(part, Infinity), flush], (parts) => (got += parts.length)));
    repeat(size, part);
    flush();
    await made.idle();
    return got;
  }),
  growth("`borrow`, of 8 permits", async (size) => {
    const [job, permit] = [m<number>(), m()];
    let done = 0;
    const made = site(go([job, borrow(permit)], () => done++));
    repeat(size, job);
    repeat(8, () => permit());
    await made.idle();
    return done;
  }),
  growth("`orElse` under keys that flow, beside as many jobs behind a busy key", async (size) => {
    const [job, turn] = [m<number>(), m<number>()];
    let done = 0;
    const made = site(
      go([job.by(Number), orElse(turn.by(Number), Number)], (n) => (n < 0 ? new Promise(() => {}) : done++)),
    );
    repeat(size + 1, () => job(-1));
    repeat(size, job);
    while (made.counts(job).held > 1) await new Promise(setImmediate);
    return done;
  }),
  growth("`none` under keys, each freed in turn", async (size) => {
    const [job, paused, resume] = [m<number>(), m<number>(), m<number>()];
    let done = 0;
    const made = site(
      go([job.by(Number), none(paused.by(Number))], () => done++),
      go([paused.by(Number), resume.by(Number)], () => {}),
    );
    repeat(size, paused);
    repeat(size, job);
    scattered(size, resume);
    await made.idle();
    return done;
  }),
  growth(
    "making and running a table of `[state.is(i), event.is(j)]`, from 1,000 reactions",
    async (size) => {
      const [state, event] = [m.static(0), m<number>()];
      const side = Math.ceil(Math.sqrt(size));
      let done = 0;
      const row = (_: unknown, n: number): Reaction =>
        go([state.is(n % side), event.is(Math.floor(n / side))], () => state(++done % side));
      const made = site(...Array.from({ length: size }, row));
      for (let n = 0; n < size; n++) {
        event(Math.floor(n / side));
        await made.idle();
      }
      return done;
    },
    scaled(1000),
  ),
] satisfies Suite;
