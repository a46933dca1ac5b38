// The inputs that say which copies are taken: `upTo` and `lowestFirst`.
import { describe, expect, test } from "vitest";
import { b, go, inlinePool, lowestFirst, m, none, orElse, site, upTo } from "../../src/index.ts";
import { collecting, outcome, repeat, withCode } from "../watch.ts";

const inline = { pool: inlinePool };
const id = (value) => value;

/** What an input gives each time that it is let fire, after `values` have been emitted. */
function taken(wrap, values, times) {
  const [item, take] = [m(), m()];
  const got = [];
  site(
    inline,
    go([wrap(item), take], (value) => got.push(value)),
  );
  for (const value of values) item(value);
  repeat(times, take);
  return got;
}

describe("upTo", () => {
  test("takes all there are, up to max, if there are min", () => {
    const five = [1, 2, 3, 4, 5];
    expect(taken((item) => upTo(item, 2), five, 4)).toEqual([[1, 2], [3, 4], [5]]);
    expect(taken((item) => upTo(item, 3, { min: 3 }), five, 4)).toEqual([[1, 2, 3]]);
    expect(taken((item) => upTo(item, Infinity, { min: 0 }), five, 2)).toEqual([five, []]);
  });

  test("leaves the inputs after it enough", () => {
    const [item, take] = [m(), m()];
    let got;
    site(
      inline,
      go([upTo(item, Infinity), item.is(2), take], (...values) => (got = values)),
    );
    repeat(4, item);
    take();
    expect(got).toEqual([[0, 1, 3], 2, undefined]);
  });

  test("takes under one key, and answers a batch of calls", async () => {
    const [get, row] = [b(), m()];
    site(
      go([upTo(get.by(id), Infinity), row.by(id)], (calls) => {
        for (const { reply } of calls) reply(calls.length);
      }),
    );
    const calls = [..."abaa"].map((key) => get(key));
    row("b");
    row("a");
    expect(await Promise.all(calls)).toEqual([3, 1, 3, 3]);
  });

  test("takes more than a call stack could spread", () => {
    const values = Array.from({ length: 200_000 }, (_, n) => n);
    const beside = (item) => upTo(lowestFirst(item, id), Infinity);
    expect(taken(beside, values, 1)[0]).toHaveLength(200_000);
  });
});

describe("lowestFirst", () => {
  test("goes by rank, and by age among equals", () => {
    const got = taken(
      (item) => lowestFirst(item, (text) => Number(text.slice(1))),
      ["a2", "b1", "c2", "d-Infinity", "e1"],
      5,
    );
    expect(got.map(([letter]) => letter).join("")).toBe("dbeac");
  });

  test("orders a batch, whichever way it is nested", () => {
    const inside = taken((item) => upTo(lowestFirst(item, id), 2), [3, 1, 2], 2);
    expect(inside).toEqual([[1, 2], [3]]);
    expect(taken((item) => lowestFirst(upTo(item, 2), id), [3, 1, 2], 2)).toEqual(inside);
  });

  test("takes the most urgent of all keys that are free", () => {
    const [job, turn, paused, resume] = [m(), m(), m(), m()];
    const got = [];
    site(
      inline,
      go(
        [
          lowestFirst(
            job.by(([key]) => key),
            ([, rank]) => +rank,
          ),
          orElse(turn.by(id), id),
          none(paused),
        ],
        (one) => got.push(one),
      ),
      go([paused, resume], () => {}),
    );
    paused();
    for (const one of ["a3", "b2", "a1", "b4"]) job(one);
    resume();
    expect(got).toEqual(["a1", "b2", "a3", "b4"]);
  });

  test("a call that leaves gives up its rank", async () => {
    const [ask, permit] = [b(), m()];
    site(go([lowestFirst(ask, id), permit], ({ value, reply }) => reply(value)));
    const controller = new AbortController();
    const calls = [ask(3), ask(1, { signal: controller.signal }), ask(2)];
    const [low] = calls.map(outcome);
    controller.abort();
    permit();
    expect([await calls[2], low]).toEqual([2, {}]);
  });

  test("a rank of NaN is reported, and its copy stays for other reactions", () => {
    const [options, errors] = collecting();
    const [job, worker] = [m(), m()];
    const made = site(
      options,
      go([lowestFirst(job, id), worker], () => {}),
    );
    job(NaN);
    job(1);
    repeat(2, worker);
    expect([made.soup(job), errors]).toMatchObject([[NaN], [{ inputs: [NaN], cause: withCode("BAD_ARGUMENT") }]]);
  });
});
