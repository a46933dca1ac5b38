import { b, go, m, site } from "@chymyst/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ExploreError, linearizable } from "../src/index.ts";

async function refuted(specification, options = {}) {
  const error = await linearizable(specification, options).catch((error) => error);
  expect(error).toBeInstanceOf(ExploreError);
  return error;
}

const summaryOf = ({ message }) => message.slice(0, message.indexOf("\n\nTrace:"));
const few = { programs: 15 };

const counter = (subject) => ({
  model() {
    let count = 0;
    return { next: () => ++count, get: () => count };
  },
  subject,
  operations: { next: [], get: [] },
});

const racy = counter(({ pause }) => {
  let count = 0;
  return {
    get: () => count,
    async next() {
      const seen = count;
      await pause("write");
      count = seen + 1;
      return count;
    },
  };
});

const queue = (subject) => ({
  model(until) {
    const items = [];
    return { put: (item) => void items.push(item), take: () => until(items.length > 0) ?? items.shift() };
  },
  subject,
  operations: { put: [fc.nat()], take: [] },
});

function chemicalQueue() {
  const [put, take] = [m("put"), b("take")];
  site(go([put, take], (item, { reply }) => reply(item) || put(item)));
  return { put, take };
}

describe("a failure", () => {
  test("is shrunk to a small table", async () => {
    expect(summaryOf(await refuted(racy))).toMatchInlineSnapshot(`
      "FAILED: No order of these calls, one at a time, does the same on the model.

        task 0 │ task 2
        next() │
        ┊      │ next()
        → 1    │ ┊
               │ → 1

      The longest order that fits is next(). No call can be next:
        next() → 1, but on the model → 2"
    `);
  });

  test.each([1, 2, 3, 4, 5])("has two calls, whatever the seed (%i)", async (seed) => {
    const { trace } = await refuted(racy, { seed });
    expect(trace.steps.filter(({ text }) => /^pause\("task/.test(text))).toHaveLength(2);
  });

  test("has the least arguments", async () => {
    const dropsLarge = queue(() => {
      const { put, take } = chemicalQueue();
      return { put: (item) => put(item > 100 ? 0 : item), take };
    });
    expect(summaryOf(await refuted(dropsLarge))).toContain("take() → 0, but on the model → 101");
  });

  test("is replayed under any other options, and counts its runs", async () => {
    const error = await refuted(racy, { tasks: 2, calls: 5, seed: 9 });
    expect((await refuted(racy, { replay: error.replay })).message).toBe(error.message);
    expect(error.message).toContain(`{ replay: "${error.replay}" }`);
    expect(error.runs).toBeLessThan(30);
  });
});

describe("it finds", () => {
  test("a race that has only an await in it", async () => {
    const subject = () => {
      let count = 0;
      const get = async () => count;
      return { get, next: async () => (count = (await get()) + 1) };
    };
    expect((await refuted(counter(subject))).code).toBe("FAILED");
  });

  test("a stale read, which some order that ignores time would explain", async () => {
    const subject = ({ pause }) => {
      let [count, replica] = [0, 0];
      return { get: () => replica, next: () => pause("sync").then(() => (replica = count)) && ++count };
    };
    expect(summaryOf(await refuted(counter(subject)))).toContain(
      "fits is next(). No call can be next:\n  get() → 0, but on the model → 1",
    );
  });

  test("a lost wake-up", async () => {
    const subject = () => {
      const items = [];
      let waiter;
      return {
        put(item) {
          if (waiter) waiter(item);
          else items.push(item);
          waiter = undefined;
        },
        take: () => (items.length > 0 ? items.shift() : new Promise((resolve) => (waiter = resolve))),
      };
    };
    expect(summaryOf(await refuted(queue(subject)))).toMatchInlineSnapshot(`
      "FAILED: No order of these calls, one at a time, does the same on the model.

        task 0  │ task 1 │ task 2
        take()  │        │
        ┊       │ take() │
        ┊       │ ┊      │ put(0) → undefined
        ┊       │ → 0    │
        ┊       │        │ put(0) → undefined
        → waits │        │

      The longest order that fits is put(0), take(), put(0). No call can be next:
        take() → waits, but on the model → 0"
    `);
  });

  test("a call that goes on where the model waits", async () => {
    const error = await refuted(queue(() => ({ put() {}, take: () => null })));
    expect(summaryOf(error)).toContain("No call can be first:\n  take() → null, but on the model → waits");
  });

  test("a call that timed out, but had its effect", async () => {
    const subject = () => {
      const [put, take] = [m("put"), b("take")];
      site(go([put, take], (item, { reply }) => reply(item)));
      return { put, take: () => take(undefined, { timeout: 10 }) };
    };
    const specification = {
      ...queue(subject),
      operations: (task) => (task === 0 ? { put: [fc.nat()] } : { take: [] }),
    };
    expect(summaryOf(await refuted(specification))).toContain("→ throws TimeoutError");
  });

  test("an error where the model has none, and gives it as the cause", async () => {
    const boom = new Error("boom");
    expect((await refuted(counter(() => ({ next: () => Promise.reject(boom), get: () => 0 })))).cause).toBe(boom);
  });

  test("what explore would, in a small program", async () => {
    const subject = ({ invariant }) => {
      let count = 0;
      invariant("small", () => count < 2);
      return { get: () => count, next: () => ++count };
    };
    const { message, trace } = await refuted(counter(subject));
    expect([message.split("\n")[0], trace.steps.length]).toEqual(['FAILED: The invariant "small" does not hold.', 3]);
  });
});

describe("it passes", () => {
  test("a queue whose callers are left waiting", () => linearizable(queue(chemicalQueue), few));

  test("a map behind a network, with results that are only deeply equal", () => {
    const model = () =>
      Object.assign(new Map(), {
        all() {
          return { size: this.size, keys: new Set(this.keys()) };
        },
      });
    const subject = async ({ remote, pause }) => {
      await pause("connect");
      const map = new Map();
      const all = () => ({ keys: new Set([...map.keys()].reverse()), size: map.size });
      return remote({ get: (key) => map.get(key), set: (key, value) => void map.set(key, value), all });
    };
    const key = fc.constantFrom("a", "b");
    return linearizable({ model, subject, operations: { get: [key], set: [key, fc.nat()], all: [] } }, few);
  });

  test("errors that the model has too, and results that change afterwards", () => {
    const model = () => {
      const items = [];
      return { add: () => (items.length < 2 ? items.push(0) && items : null.full) };
    };
    return linearizable({ model, subject: model, operations: { add: [] } }, few);
  });
});

test("its verdict is that of trying every order", async () => {
  const { refute } = await import("../src/linearize/orders.ts");
  const call = fc.record({
    name: fc.constantFrom("next", "get"),
    result: fc.nat(3),
    began: fc.nat(8),
    length: fc.nat(8),
  });
  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
  const verdicts = [];
  const property = fc.property(fc.array(call, { maxLength: 4 }), (calls) => {
    const history = calls.map(({ name, result, began, length }, task) => {
      return {
        task,
        name,
        values: [],
        began,
        ended: began + length + 0.5,
        outcome: { kind: "returned", text: String(result) },
      };
    });
    const fits = (order) => {
      const model = racy.model();
      return order.every(
        ({ name, began, outcome }, index) =>
          String(model[name]()) === outcome.text && order.slice(index).every(({ ended }) => ended > began),
      );
    };
    verdicts.push(history.length > 2 && orders(history).some(fits));
    return orders(history).some(fits) === !refute(history, racy.model);
  });
  fc.assert(property, { numRuns: 3000 });
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(10);
});

test.each([
  [{ model: new Map() }, {}, "model is Map[]. Pass a function"],
  [{ subject: {} }, {}, "subject is {}. Pass a function"],
  [{ subject: () => ({ get() {} }) }, {}, `The subject's "next" is undefined`],
  [{ model: () => ({ next() {} }) }, {}, `The model's "get" is undefined`],
  [{ model: () => ({ async next() {}, async get() {} }) }, {}, "Pass a model whose methods return at once"],
  [{ operations: {} }, {}, "Pass at least one"],
  [{ operations: ["get"] }, {}, "Pass an object such as"],
  [{ operations: { get: fc.nat() } }, {}, "Pass an array with an arbitrary for each argument"],
  [{}, { tasks: 5, calls: 4 }, "tasks × calls is 20. Pass at most 16"],
  [{}, { programs: 0 }, "programs is 0"],
  [{}, { exhaustive: true }, "An option of linearizable()"],
  [{}, { replay: "2:oldest:anytime:10000::0x8:0x4:uuirsa" }, "an error from linearizable()"],
  [{}, { replay: "3-3-1-999/2:oldest:anytime:10000::0x8:0x4:uuirsa" }, "with the same operations"],
])("misuse is BAD_ARGUMENT: %#", async (change, options, message) => {
  const error = await linearizable({ ...racy, ...change }, options).catch((error) => error);
  expect([error.code, error.message]).toEqual(["BAD_ARGUMENT", expect.stringContaining(message)]);
});
