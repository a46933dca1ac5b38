// Growth is judged by counting the questions that the engine asks of a program, never by time.
import { afterEach, describe, expect, test, vi } from "vitest";
import { after, b, borrow, go, guard, inlinePool, lowestFirst, m, none, orElse, site } from "../src/index.ts";
import { outcome, repeat } from "./watch.ts";

afterEach(() => void vi.restoreAllMocks());

const inline = { pool: inlinePool };
const nothing = () => {};
const id = (value) => value;

/** How often a program's guards are asked, at a size. `counted` wraps each of them. */
function questions(program, size) {
  let asked = 0;
  const counted =
    (test) =>
    (...values) => {
      asked++;
      return test(...values);
    };
  program(size, counted);
  return asked;
}

describe("a guard on one input is asked once per copy", () => {
  test.each([
    ["first", (job, worker) => [job, worker]],
    ["last", (job, worker) => [worker, job]],
    ["under by()", (job, worker) => [job, worker.by(() => 0)], (job) => job.by(() => 0)],
    ["under lowestFirst()", (job, worker) => [job, worker], (job) => lowestFirst(job, id)],
    ["beside a third input", (job, worker) => [worker, job, none(m())]],
  ])("behind a backlog that it rejects, with the input %s", (_, inputs, wrap = id) => {
    const program = (size, counted) => {
      const [job, worker] = [m(), m()];
      const input = wrap(job);
      const when = [
        guard(
          [input],
          counted((n) => n >= 0),
        ),
      ];
      const made = site(
        inline,
        go(inputs(input, worker), { when }, () => worker()),
      );
      worker();
      repeat(size, () => job(-1));
      repeat(size, job);
      expect(made.counts(job).waiting).toBe(size);
    };
    expect([questions(program, 100), questions(program, 1000)]).toEqual([200, 2000]);
  });

  test("also for calls, some of which leave", () => {
    const program = (size, counted) => {
      const [ask, worker] = [b(), m()];
      const when = [
        guard(
          [ask],
          counted((n) => n >= 0),
        ),
      ];
      const made = site(
        inline,
        go([ask, worker], { when }, ({ reply }) => reply(worker())),
      );
      const controller = new AbortController();
      worker();
      repeat(size, (n) => outcome(ask(-1, n % 2 ? { signal: controller.signal } : {})));
      controller.abort();
      repeat(size, ask);
      expect(made.counts(ask).waiting).toBe(size / 2);
    };
    expect(questions(program, 1000)).toBe(2000);
  });
});

describe("a key that a guard rejects does not slow the other keys", () => {
  const orders = (stuck, state) => (size, counted) => {
    const [total, order, paid] = [state(), m(), m()];
    const when = counted((_, id) => id >= 0);
    const made = site(
      inline,
      go([total, order.by(id), paid.by(id)], { when }, (sum) => total(sum + 1)),
    );
    if (total.kind === "plain") total(0);
    repeat(stuck, (n) => paid(-1 - n, order(-1 - n)));
    repeat(size, order);
    repeat(size, paid);
    expect(made.soup(total)).toEqual([size]);
  };

  test.each([
    ["plain", () => m()],
    ["static", () => m.static(0)],
  ])("beside a %s total that the guard reads, each new total is asked about each rejected key once", (_, state) => {
    for (const size of [100, 1000]) expect(questions(orders(1, state), size)).toBeLessThanOrEqual(2 * size + 1);
  });

  test("where the guard reads only keyed inputs, each pair is asked once, however many are rejected", () => {
    const program = (size, counted) => {
      const [total, order, paid] = [m.static(0), m(), m()];
      const keyed = [order.by(id), paid.by(id)];
      const when = [
        guard(
          keyed,
          counted((id) => id >= 0),
        ),
      ];
      site(
        inline,
        go([total, ...keyed], { when }, (sum) => total(sum + 1)),
      );
      repeat(size, (n) => paid(-1 - n, order(-1 - n)));
      repeat(size, (n) => paid(n, order(n)));
      expect(total.value).toBe(size);
    };
    expect(questions(program, 1000)).toBe(2000);
  });
});

describe("a rejected pair is not asked again", () => {
  const market = (inputs, isAsync) => async (size) => {
    const [worker, bid, offer] = [m(), m(), m()];
    const seen = new Set();
    let [twice, deals] = [0, 0];
    const equal = (a, c) => {
      if (seen.size === seen.add(`${a} ${c}`).size) twice++;
      return a === c;
    };
    const made = site(
      isAsync ? {} : inline,
      go(inputs(worker, bid, offer), { when: [guard([bid, offer], equal)] }, () => worker(deals++)),
    );
    worker();
    repeat(size, (n) => offer(-1 - n, bid(size + n)));
    repeat(size, bid);
    repeat(size, (n) => offer(size - 1 - n));
    await made.idle();
    return { twice, deals };
  };

  test.each([
    ["first", (worker, bid, offer) => [worker, bid, offer]],
    ["between them", (worker, bid, offer) => [bid, worker, offer]],
    ["last", (worker, bid, offer) => [offer, bid, worker]],
  ])("when a worker that the guard does not read, declared %s, comes back", async (_, inputs) => {
    expect(await market(inputs, false)(100)).toEqual({ twice: 0, deals: 100 });
    expect(await market(inputs, true)(100)).toEqual({ twice: 0, deals: 100 });
  });

  test("when the worker is borrowed, or made", () => {
    for (const wrap of [borrow, (worker) => orElse(worker, nothing)]) {
      const program = (size, counted) => {
        const [worker, bid, offer] = [m(), m(), m()];
        const when = [
          guard(
            [bid, offer],
            counted((a, c) => a === c),
          ),
        ];
        const made = site(inline, go([wrap(worker), bid, offer], { when }, nothing));
        worker();
        repeat(size, (n) => offer(-1 - n, bid(size + n)));
        repeat(size, (n) => offer(n, bid(n)));
        expect(made.counts(bid).waiting).toBe(size);
      };
      expect(questions(program, 100)).toBeLessThanOrEqual(100 ** 2 + 100 * 201);
    }
  });
});

test("guards that share no input are searched apart", () => {
  const program = (size, counted) => {
    const [a, c, d, e] = [m(), m(), m(), m()];
    const when = [
      guard(
        [a, c],
        counted((x, y) => x <= y),
      ),
      guard(
        [d, e],
        counted(() => false),
      ),
    ];
    const made = site(inline, go([a, c, d, e], { when }, nothing));
    repeat(size, (n) => [a(n), c(n), d(n), e(n)]);
    expect(made.counts(a).waiting).toBe(size);
  };
  expect(questions(program, 100)).toBeLessThanOrEqual(100 ** 2 + 1);
});

test("what is remembered of guards stays in proportion to the soup", () => {
  const [state, job] = [m.static(0), m()];
  const tick = m();
  const made = site(
    inline,
    go([state, job], { when: () => false }, nothing),
    go([state, tick], (n) => state(n + 1)),
  );
  const heap = () => gc() ?? process.memoryUsage().heapUsed;
  repeat(100, job);
  repeat(100, tick);
  const before = heap();
  repeat(3000, tick);
  expect(heap() - before).toBeLessThan(3000 * 100);
  expect([state.value, made.counts(job).waiting]).toEqual([3100, 100]);
});

describe("constants", () => {
  const machine = (size, where) => {
    const [state, event] = [m.static(0), m()];
    const table = Array.from({ length: size }, (_, n) =>
      go([state.where(where).is(n), event.where(where).is(n % 10)], () => state((n + 1) % size)),
    );
    site(inline, ...table);
    return { state, event };
  };

  test("an emit asks only the patterns that have its constant, and site() proves nothing of the others", () => {
    const program = (size, counted) => {
      const { state, event } = machine(size, counted(Number.isInteger));
      repeat(25, (n) => event(n % 10));
      expect(state.value).toBe(25);
    };
    expect([questions(program, 100), questions(program, 1000)]).toEqual([51, 51]);
  });
});

test("a delay, a rank and a key are each asked once per copy, however many reactions and inputs share them", () => {
  const program = (size, counted) => {
    const [job, a, c] = [m(), m(), m()];
    const [key, delay, rank] = [counted(id), counted(() => 0), counted(id)];
    const input = () => lowestFirst(after(job.by(key), delay), rank);
    const made = site(inline, go([input(), a.by(id)], nothing), go([input(), input(), c], nothing));
    repeat(size, job);
    repeat(size, a);
    expect(made.counts(job).waiting).toBe(0);
  };
  expect(questions(program, 100)).toBe(300);
});

describe("a search that goes on and on", () => {
  const life = (side, when) => {
    const cell = m("cell");
    const inputs = Array.from({ length: 9 }, () => cell.where(Boolean));
    const made = site(go(inputs, { name: "evolve", when: when(inputs) }, nothing));
    repeat(side, (n) => cell(n + 1));
    return made;
  };

  test("is told once, with the reaction, its size and the cure", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(nothing);
    const made = life(9, () => () => false);
    expect(warn.mock.calls).toEqual([[made.warnings[0].message]]);
    expect(made.warnings).toEqual([
      { code: "LONG_SEARCH", message: expect.stringMatching(/"evolve".*e\+\d.*guard\(\)/) },
    ]);
  });

  test("and one that is split by guard() is short", () => {
    const inRow = (inputs) => inputs.slice(1).map((next, n) => guard([inputs[n], next], (a, c) => a === c + 2));
    expect(life(9, inRow).warnings).toEqual([]);
  });
});

test("close() rejects any number of waiting calls with one error, and so takes one stack trace", async () => {
  const [ask, never] = [b(), m()];
  const made = site(go([ask, never], nothing));
  const calls = Array.from({ length: 1000 }, (_, n) => ask(n, n % 2 ? { timeout: 1e6 } : undefined).catch(id));
  await made.close();
  expect([...new Set(await Promise.all(calls))]).toEqual([expect.objectContaining({ code: "CLOSED" })]);
});
