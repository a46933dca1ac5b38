// Each error that the rules give must be one that the real engine shows.
import * as core from "@chymyst/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bodies, chances, plainBodies, untilTrue } from "./bodies.ts";
import { eslints, imports, lint } from "./lint.ts";

function errorsIn(program) {
  const [old, current] = eslints.map((eslint) =>
    lint(`${imports} ${program}`, {}, eslint)
      .filter(({ severity }) => severity === 2)
      .map(({ ruleId, messageId, line, message }) => ({ kind: `${ruleId?.slice(9)}: ${messageId ?? message}`, line })),
  );
  expect(old).toEqual(current);
  return current;
}

function execute(program, scope, result) {
  const all = { ...core, ...scope };
  const names = Object.keys(all).filter((name) => name !== "default");
  return new Function(...names, `${program}\nreturn ${result};`)(...names.map((name) => all[name]));
}

/**
 * Runs a program's one reaction once, and returns the faults that the engine found. What an emit or an answer throws is
 * noted and goes no further, so that one fault cannot hide the next.
 */
async function faultsOf(program, choose) {
  const faults = new Set();
  const timers = [];
  const real = new Map();
  const noting = (act, kind) => {
    const noted = (value) => {
      try {
        act(value);
      } catch (error) {
        faults.add(`${kind} ${error.code}`);
      }
    };
    real.set(noted, act);
    return noted;
  };
  const watch = (got) =>
    got?.reply
      ? { reply: noting(got.reply, "answer"), fail: noting(got.fail, "answer"), defer: noting(got.defer, "defer") }
      : got;
  const atEnd = (error) => faults.add(`end ${error.code}`);
  const scope = {
    ...chances(program, choose, { fragile: true }),
    m: Object.assign(() => core.m(), { static: (value, name) => noting(core.m.static(value), name) }),
    go: (inputs, body) =>
      core.go(
        inputs.map((input) => real.get(input) ?? input),
        (...got) => body(...got.map(watch)),
      ),
    site: (...reactions) => core.site({ onError: atEnd }, ...reactions),
    setTimeout: (callback) => timers.push(callback),
  };
  const { place, start } = execute(program, scope, "{ place, start }");
  const called = start()?.catch(atEnd);
  await place.idle();
  await place.close();
  await called;
  return faults;
}

const shownBy = {
  "answer-once: unanswered": "end NO_REPLY",
  "answer-once: late": "end NO_REPLY",
  "answer-once: twice": "answer DOUBLE_REPLY",
  "keep-static: missing": "end STATIC_MISUSE",
  "keep-static: twice": "s STATIC_MISUSE",
  "keep-static: foreign": "t STATIC_MISUSE",
};
const canHappen = (program, fault) => untilTrue(async (choose) => (await faultsOf(program, choose)).has(fault));

const answering = (body) => `const start = b();
const place = site(go([start], async ({ reply, fail, defer }) => { ${body} }));`;
const holding = (body) => `const start = m(), never = m(), s = m.static(0, "s"), t = m.static(0, "t");
const place = site(go([s, start], async (n) => { ${body} }), go([t, never], (n) => t(n)));`;

/** Checks a property, and that it met each kind of error often enough to mean something. */
async function holds(arbitrary, kinds, check) {
  const met = Object.fromEntries(kinds.map((kind) => [kind, 0]));
  await fc.assert(
    fc.asyncProperty(arbitrary, async (value) => {
      for (const kind of await check(value)) met[kind]++;
    }),
  );
  for (const kind of kinds) expect(met[kind], kind).toBeGreaterThanOrEqual(3);
}

async function checkErrors(program) {
  const kinds = new Set(errorsIn(program).map(({ kind }) => kind));
  for (const kind of kinds) expect(await canHappen(program, shownBy[kind]), kind).toBe(true);
  return kinds;
}

test("each error about an answer happens on some branch", () => {
  const acts = ["reply(1);", "fail(new Error());", "defer();", "hand(reply);", "setTimeout(() => reply(1));"];
  const programs = bodies(["reply(1);", "risk();", ...acts]).map(answering);
  return holds(programs, ["answer-once: unanswered", "answer-once: late", "answer-once: twice"], checkErrors);
});

test("each error about a static molecule happens on some branch", () => {
  const programs = bodies(["s(n);", "s(1);", "s(n + 1);", "risk();", "hand(s);", "setTimeout(() => s(n));"]).map(
    holding,
  );
  return holds(programs, ["keep-static: missing", "keep-static: twice"], checkErrors);
});

test("where nothing is in doubt, the errors are exactly the faults", () => {
  const programs = fc.oneof(
    plainBodies(["reply(1);", "fail(new Error());", "void 0;"]).map(answering),
    plainBodies(["s(n);", "s(1);", "t(1);", "void 0;"]).map(holding),
  );
  const kinds = Object.keys(shownBy).filter((kind) => !kind.endsWith("late"));
  return holds(programs, kinds, async (program) => {
    const said = new Set(errorsIn(program).map(({ kind }) => kind));
    const seen = new Set();
    await untilTrue(async (choose) => {
      for (const fault of await faultsOf(program, choose)) seen.add(fault);
    });
    const happened = kinds.filter((kind) => seen.has(shownBy[kind]));
    // A finalizer is read once for each way into it, and only the first reading takes its conditions to be free.
    if (program.includes("finally")) expect(happened).toEqual(expect.arrayContaining([...said]));
    else expect(said).toEqual(new Set(happened));
    return said;
  });
});

const input = fc.record({
  name: fc.constantFrom("a", "c", "d"),
  pattern: fc.constantFrom("", "", "", "", "", ".is(0)", ".is(1)", ".times(2)", ".where(positive)", ".by(positive)"),
});
const emits = ["a(0);", "a(1);", "c(0);", "c(1);", "d(0);", "d(1);"];
const straight = fc.array(fc.constantFrom(...emits), { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
const reaction = fc.record({
  inputs: fc.array(input, { minLength: 1, maxLength: 2 }),
  body: fc.oneof(straight, plainBodies(emits), bodies(emits)),
});
const sites = fc.array(reaction, { minLength: 1, maxLength: 3 });

/** Each reaction is on a line of its own, from line 2. */
const siteOf = (reactions) => `const a = m(), c = m(), d = m(), positive = (n) => n > 0, place = site(
${reactions.map(({ inputs, body }) => `go([${inputs.map((i) => i.name + i.pattern)}], async () => { ${body} })`).join(",\n")}
);`;

function refusal(program) {
  try {
    execute(program, {}, "place");
    return undefined;
  } catch (error) {
    return error.code;
  }
}

test("each reaction said to be shadowed is refused by site()", () =>
  holds(sites.map(siteOf), ["no-shadowed-reaction: shadowed"], (program) => {
    const kinds = errorsIn(program).flatMap(({ kind }) => (kind.endsWith("shadowed") ? kind : []));
    if (kinds.length > 0) expect(refusal(program)).toBe("SHADOWED");
    return kinds;
  }));

const rich = fc.tuple(
  fc.constantFrom("a", "a", "c", "c", "a.is(1)", "c.where(positive)"),
  fc.constantFrom("X", "X", "X", "after(X, 5)", "after(X, 9)", "none(X)", "none(after(X, 5))", "borrow(X)"),
  fc.constantFrom("X", "X", "X", "X", "upTo(X, 3)", "upTo(X, 3, { min: 0 })", "lowestFirst(X, positive)"),
  fc.constantFrom("X", "X", "X", "X", "orElse(X, positive)", "orElse(X, positive, { max: 2 })"),
);
const nested = rich.map((layers) => layers.reduce((inner, outer) => outer.replace("X", inner)));
const legal = fc
  .array(nested, { minLength: 1, maxLength: 2 })
  .map((names) => ({ inputs: names.map((name) => ({ name, pattern: "" })), body: "" }))
  .filter((reaction) => !refusal(siteOf([reaction])));

test("with time, absence and the rest, it says that a reaction is shadowed just if site() does", () =>
  holds(fc.array(legal, { minLength: 2, maxLength: 2 }).map(siteOf), ["no-shadowed-reaction: shadowed"], (program) => {
    const kinds = errorsIn(program).flatMap(({ kind }) => (kind.endsWith("shadowed") ? kind : []));
    expect(kinds.length > 0).toBe(refusal(program) === "SHADOWED");
    return kinds;
  }));

/** Whether the site is still firing after many reactions, once given these inputs and nothing else. */
async function runsOn(program, inputs, choose) {
  let fuel = 100;
  const scope = {
    ...chances(program, choose),
    go: (given, body) => core.go(given, () => fuel-- > 0 && body()),
    site: (...reactions) => core.site({ onError() {} }, ...reactions),
  };
  const { place, ...molecules } = execute(program, scope, "{ place, a, c, d }");
  for (const [name, molecule] of Object.entries(molecules)) {
    if (!new RegExp(String.raw`go\(\[[^\]]*\b${name}\b`).test(program)) core.site(core.go([molecule], () => {}));
  }
  for (const { name, pattern } of inputs) {
    for (const _ of pattern === ".times(2)" ? [1, 2] : [1]) molecules[name](pattern === ".is(0)" ? 0 : 1);
  }
  await place.idle();
  await place.close();
  return fuel < 0;
}

test("each unavoidable livelock runs on, whichever branches are taken", () =>
  holds(sites, ["no-livelock: livelock"], async (reactions) => {
    const program = siteOf(reactions);
    const errors = refusal(program) ? [] : errorsIn(program).filter(({ kind }) => kind.endsWith("livelock"));
    for (const { line } of errors) {
      // An endless run has no end of choices, so every sequence of four is made again and again.
      const stops = await untilTrue(async (choose) => {
        const choices = [];
        let made = 0;
        const repeat = (options) => {
          const at = made++ % 4;
          choices[at] ??= choose(options);
          return choices[at] % options;
        };
        return !(await runsOn(program, reactions[line - 2].inputs, repeat));
      });
      expect(stops).toBe(false);
    }
    return errors.map(({ kind }) => kind);
  }));

test.each([
  "",
  "log(x.name);",
  "bind(x);",
  "go([x], log);",
  "site(go([x], log));",
  "const r = go([x.is(1)], log);",
  "const r = go([x.is(1)], log); site(r);",
])("an emit after `%s` is said to be unbound just if it is", (use) => {
  const program = `function emit() { const x = m(); ${use} x(1); }`;
  const scope = { log() {}, bind: (molecule) => core.site(core.go([molecule], () => {})) };
  const emit = expect(execute(program, scope, "emit"));
  if (errorsIn(program).length > 0) emit.toThrow(expect.objectContaining({ code: "UNBOUND" }));
  else emit.not.toThrow();
});
