// The inputs that know of held copies: `none`, `orElse` and `borrow`; and `counts`.
import { describe, expect, test, vi } from "vitest";
import { b, borrow, go, inlinePool, m, none, orElse, site } from "../../src/index.ts";
import { collecting, gate, outcome, repeat, turn, withCode } from "../watch.ts";

const inline = { pool: inlinePool };
const nothing = () => {};
const id = (value) => value;
const boom = () => {
  throw new Error("boom");
};

describe("none", () => {
  test("waits for copies that bodies hold, and for those that they emit", async () => {
    const [visit, finished] = [m(), b()];
    let visited = 0;
    site(
      go([visit], async (depth) => {
        await turn();
        visited++;
        if (depth < 3) repeat(2, () => visit(depth + 1));
      }),
      go([finished, none(visit)], ({ reply }, absent) => reply([visited, absent])),
    );
    visit(0);
    expect(await finished()).toEqual([15, undefined]);
  });

  test("a copy stays held through its retries", async () => {
    const [job, finished] = [m(), b()];
    const body = vi.fn(boom);
    site(
      collecting()[0],
      go([job], { retry: { attempts: 3, delay: 1 } }, body),
      go([finished, none(job)], ({ reply }) => reply(body.mock.calls.length)),
    );
    job();
    expect(await finished()).toBe(3);
  });

  test("counts under the reaction's key, and only what passes its pattern", () => {
    const [job, paused] = [m(), m()];
    const made = site(inline, go([job.by(id), none(paused.where((key) => key !== "c").by(id))], nothing));
    for (const key of "ac") paused(key);
    for (const key of "abc") job(key);
    expect(made.soup(job)).toEqual(["a"]);
  });

  test("is a test and not a lock", () => {
    const [job, lock] = [m(), m()];
    const made = site(go([job, none(lock)], () => lock()));
    repeat(2, job);
    expect(made.counts(job)).toEqual({ waiting: 0, held: 2 });
  });

  test("is met when a call leaves", () => {
    const [ask, never, tidy] = [b(), m(), m()];
    const made = site(inline, go([ask, never], nothing), go([tidy, none(ask)], nothing));
    const controller = new AbortController();
    outcome(ask(undefined, { signal: controller.signal }));
    tidy();
    expect(made.counts(tidy).waiting).toBe(1);
    controller.abort();
    expect(made.counts(tidy).waiting).toBe(0);
  });
});

describe("orElse", () => {
  test("is a limit for each key that needs no seeding, and leaves nothing behind", async () => {
    const [job, slot] = [m(), m()];
    const opened = gate();
    const made = site(go([job.by(id), orElse(slot.by(id), id, { max: 2 })], () => opened));
    for (const key of "aaaabb") job(key);
    expect([made.soup(job), made.counts(slot)]).toEqual([["a", "a"], { waiting: 0, held: 4 }]);
    opened.open();
    await made.idle();
    expect([made.soup(job), made.counts(slot)]).toEqual([[], { waiting: 0, held: 0 }]);
  });

  test("takes a waiting copy before it makes one, and makes one only for a match that fires", async () => {
    const [conn, query] = [m(), b()];
    const make = vi.fn(() => "new");
    site(go([orElse(conn, make, { max: 9 }), query], (value, { reply }) => reply(value)));
    conn("old");
    expect([await query(), make.mock.calls.length, await query(), make.mock.calls]).toEqual([
      "old",
      0,
      "new",
      [[undefined]],
    ]);
  });

  describe("with max 1 it is the state of its key", () => {
    const counter = async (body) => {
      const [count, add] = [m(), m()];
      const input = orElse(
        count.by(({ key }) => key),
        (key) => ({ key, n: 0 }),
      );
      const made = site(
        collecting()[0],
        go([input, add.by(id)], (state) => body(state, count)),
      );
      count({ key: "a", n: 5 });
      add("a");
      add("b");
      await made.idle();
      return made.soup(count).map(({ key, n }) => key + n);
    };

    test("which a failure puts back, unless it was made", async () => {
      expect(await counter(boom)).toEqual(["a5"]);
    });

    test("or the body has emitted another", async () => {
      expect(await counter(({ key, n }, count) => boom(count({ key, n: n + 1 })))).toEqual(["a6", "b1"]);
    });

    test("and which a body that ends well may drop", async () => {
      expect(await counter(nothing)).toEqual([]);
    });
  });

  test.each([
    ["throws", boom, { message: "boom" }],
    ["gives a value of another key", () => "other", withCode("BAD_ARGUMENT")],
  ])("a maker that %s is reported once, loses nothing, and leaves other keys alone", (_, fault, cause) => {
    const [options, errors] = collecting();
    const [job, turn] = [m(), m()];
    const make = (key) => (key === "bad" ? fault() : key);
    const made = site({ ...options, ...inline }, go([job.by(id), orElse(turn.by(id), make)], nothing));
    for (const key of ["bad", "a", "b"]) job(key);
    expect([made.soup(job), errors]).toMatchObject([["bad"], [{ inputs: ["bad"], cause }]]);
  });

  test("a maker may not emit", () => {
    const [options, errors] = collecting();
    const [job, slot] = [m(), m()];
    site(options, go([job, orElse(slot, () => job())], nothing));
    job();
    expect(errors).toMatchObject([{ cause: withCode("IMPURE_GUARD") }]);
  });
});

describe("borrow", () => {
  const refusing = { submit: (job) => job.refuse(new Error("full")) };

  test.each([
    ["returns", {}, nothing],
    ["throws", {}, boom],
    ["rejects", {}, async () => boom(await turn())],
    ["fails every attempt", { retry: true }, boom],
    ["is refused by its pool", { pool: refusing }, nothing],
  ])("gives the copy back, once, when the body %s", async (_, options, body) => {
    const [permit, job] = [m(), m()];
    const made = site(collecting()[0], go([borrow(permit), job], options, body));
    permit("p");
    repeat(3, job);
    expect(made.counts(permit)).toEqual({ waiting: 0, held: 1 });
    await made.idle();
    expect([made.soup(permit), made.soup(job), made.counts(permit).held]).toEqual([["p"], [], 0]);
  });

  test("at no moment is the copy neither held nor waiting", async () => {
    const [permit, job, look] = [m(), m(), m()];
    const made = site(go([borrow(permit), job], nothing), go([look, none(permit)], nothing));
    permit();
    job();
    look();
    await made.idle();
    expect(made.counts(look).waiting).toBe(1);
  });

  test("it returns as the youngest, and so does a batch, and a made copy", async () => {
    const [worker, job, conn] = [m(), m(), m()];
    const made = site(go([borrow(worker.times(2)), borrow(orElse(conn, () => "made")), job], (some) => some.pop()));
    repeat(3, worker);
    job();
    await made.idle();
    expect([made.soup(worker), made.soup(conn)]).toEqual([[2, 0, 1], ["made"]]);
  });

  test("it returns to a site that is closing, and toString shows it while it is held", async () => {
    const [permit, job] = [m("permit"), m("job")];
    const made = site(go([borrow(permit), job], turn));
    permit();
    job();
    expect(String(made)).toBe("site\n  borrow(permit) + job → …\n  soup: empty\n  held: permit × 1");
    await made.close();
    expect(made.counts(permit)).toEqual({ waiting: 1, held: 0 });
  });
});

describe("counts", () => {
  test.each([
    ["the default pool", {}],
    ["inlinePool", inline],
  ])("follows plain, static and blocking molecules on %s", async (_, options) => {
    const [state, ask, part] = [m.static(0), b(), m()];
    const opened = gate();
    const made = site(
      options,
      go([state, ask], async (n, { reply }) => reply(state(n + (await opened)))),
      go([part.times(2)], () => opened),
    );
    const counts = () => [state, ask, part].map((molecule) => Object.values(made.counts(molecule)));
    repeat(3, (n) => part(n, ask()));
    expect(counts()).toEqual([
      [0, 1],
      [2, 1],
      [1, 2],
    ]);
    opened.open(1);
    await made.idle();
    expect(counts()).toEqual([
      [1, 0],
      [0, 0],
      [1, 0],
    ]);
  });

  test("refuses a molecule of another site", () => {
    expect(() => site(go([m()], nothing)).counts(m())).toThrow(withCode("BAD_ARGUMENT"));
  });
});
