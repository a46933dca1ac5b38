import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { after, b, borrow, go, lowestFirst, m, none, orElse, site, upTo } from "../src/index.ts";
import { toMermaid, trace } from "../src/inspect.ts";
import { collecting, outcome } from "./watch.ts";

const nothing = () => {};

test("trace logs starts, failures and withdrawals, until it is stopped", async () => {
  const [job, token, text, ask] = [m("job"), m("token"), m("text"), b("ask")];
  const made = site(
    { name: "shop", ...collecting()[0] },
    go([job.times(2), token], { name: "work" }, nothing),
    go([text], (value) => Promise.reject(new Error(value))),
    go([ask, ask], nothing),
  );
  const lines = [];
  const stop = trace(made, (line) => lines.push(line));
  const controller = new AbortController();
  outcome(ask(7, { signal: controller.signal }));
  controller.abort("bored");
  job(1);
  job(2);
  token();
  text("two\nlines");
  await made.idle();
  stop();
  text("unseen");
  await made.idle();
  expect(lines).toEqual([
    'shop: ask(7) left: "bored"',
    "shop: job(1) + job(2) + token → work",
    'shop: text("two\\nlines") → …',
    'shop: text("two\\nlines") → … failed: Error: two lines',
  ]);
});

test("toMermaid draws each kind of molecule, with its count and patterns", () => {
  const [state, job, ask] = [m.static(0, "state"), m("job"), b("ask")];
  const made = site(go([state, job.times(3)], { name: "work" }, nothing), go([state, ask.is(1)], nothing));
  job();
  job();
  expect(toMermaid(made)).toBe(`flowchart LR
  m0[("state × 1")]
  m1(["job × 2"])
  m2{{"ask × 0"}}
  r0["work"]
  m0 --> r0
  m1 -->|"× 3"| r0
  r1["state + ask(1)"]
  m0 --> r1
  m2 -->|"(1)"| r1`);
});

test("a trace and a diagram show each form, and the copies that ripen or are held", async () => {
  const [job, tool, slot, extra, paused] = ["job", "tool", "slot", "extra", "paused"].map((name) => m(name));
  const delay = (ms) => ms;
  const inputs = [
    lowestFirst(after(job, delay), Number),
    borrow(tool.is("saw")),
    orElse(slot, () => 7, { max: 2 }),
    upTo(extra, 5, { min: 0 }),
    none(paused),
  ];
  const made = site({ name: "shop" }, go(inputs, { name: "work" }, nothing));
  const lines = [];
  trace(made, (line) => lines.push(line));
  tool("saw");
  for (const ms of [0, 0, Infinity]) job(ms);
  extra(1);
  extra(2);
  expect(toMermaid(made)).toBe(`flowchart LR
  m0(["job × 2 (1 ripening), 1 held"])
  m1(["tool × 0, 1 held"])
  m2(["slot × 0, 1 held"])
  m3(["extra × 2"])
  m4(["paused × 0"])
  r0["work"]
  m0 -->|"after(delay), lowestFirst(Number)"| r0
  m1 <-->|"(#34;saw#34;), borrow"| r0
  m2 -->|"orElse(max 2)"| r0
  m3 -->|"upTo(5, min 0)"| r0
  m4 --o|"none"| r0`);
  await made.idle();
  expect(lines).toEqual(
    ["extra × 0", "extra(1) + extra(2)"].map(
      (batch) =>
        `shop: lowestFirst(after(job(0))) + borrow(tool("saw")) + orElse(slot(7)) + upTo(${batch}) + none(paused) → work`,
    ),
  );
});

test("in a diagram, names stay text", () => {
  const made = site(go([m('"]\n<b>%% direction TB')], { name: "`x`" }, nothing));
  expect(toMermaid(made).split("\n  ").slice(1, 3)).toEqual([
    'm0(["#34;#93;#10;#60;b#62;#37;#37; direction#32;TB × 0"])',
    'r0["#96;x#96;"]',
  ]);
});

test.each([trace, toMermaid])("%o refuses what is not a local site", (inspect) => {
  expect(() => inspect({ name: "orders", molecules: [], reactions: [] })).toThrow(/^BAD_ARGUMENT: The site/);
});

test("a program that does not import it does not bundle it", () => {
  const bundle = (entry) =>
    buildSync({ stdin: { contents: `export * from "${entry}"`, resolveDir: "." }, bundle: true, write: false })
      .outputFiles[0].text;
  for (const text of ["flowchart", "a guard or listener"]) {
    expect(bundle("@chymyst/core/inspect")).toContain(text);
    expect(bundle("@chymyst/core")).not.toContain(text);
  }
});
