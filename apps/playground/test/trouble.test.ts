import { expect } from "vitest";
import { CORE, test } from "./visit.ts";

test("each kind of error shows beside the code, at its line", async ({ visit }) => {
  const { page, write, press, problem } = await visit("counter");
  const cases = [
    ["\nconst x: number = ;", /line 2\s+SYNTAX: Unexpected token/],
    ["let x = 1;\n\nlet x = 2;", /line 3\s+SYNTAX: Identifier 'x' has already been declared/],
    ['import fs from "node:fs";\nfs.open();', /line 1\s+NO_MODULE: "node:fs" is not in the playground/],
    ['import { sight } from "@chymyst/core";\nsight();', /line 2\s+NO_EXPORT: .* no export "sight".* site/],
    [`${CORE}await 0;\nm("lost")();`, /line 3\s+UNBOUND: "lost"/],
    ['\nPromise.reject(new RangeError("dropped"));', /line 2\s+RangeError: dropped/],
    ["throw { odd: 1 };", /^The program threw \{odd: 1\}/],
  ];
  for (const [code, shown] of cases) {
    await write(code);
    expect(await problem()).toMatch(shown);
  }
  await write(`${CORE}const a = m("a");\nsite(go([a], () => {\n  throw new Error("boom");\n}));\na();`);
  await press("Play");
  expect(await problem()).toMatch(/line 4\s+REACTION_FAILED: .*boom/);
  expect(await page.locator(".cm-lintRange-error").allTextContents()).toSatisfy((parts) => /boom/.test(parts.join("")));
});

test("values print with their contents, however large or circular", async ({ visit }) => {
  const { write, playOut, timeline } = await visit("counter");
  await write(`import * as bags from "@chymyst/multiset";
    const ring = [];
    ring.push(ring);
    console.log(new Map([["a", new Set([1])]]), [, 1], /x/, ring, typeof (await import("playground")).sleep, typeof bags.Queue);
    console.log(Array(1e9));`);
  await playOut();
  expect(await timeline()).toEqual([
    'Map {"a": Set {1}} [undefined, 1] /x/ [[[[…]]]] function function',
    `[${"undefined, ".repeat(30)}…]`,
  ]);
});

test("names, values and messages stay text", async ({ visit }) => {
  const markup = '<img src=x id=made>"];}\\N';
  const { page, write, playOut, node, timeline, problem } = await visit("counter");
  await write(`${CORE}const text = ${JSON.stringify(markup)};
    const [a, proto] = [m(text), m("__proto__")];
    site({ name: text }, go([a, proto], { name: text }, () => {}));
    const loop = { get bad() { throw 1; } };
    a("<b id=made>"); a(loop); a(10n);
    console.log(text);
    throw new Error(text);`);
  await playOut(/error/);
  await node(`${markup}: "<b id=made>", {…}, 10; 3 in the soup`);
  await node("__proto__: 0 in the soup");
  expect((await timeline()).at(-1)).toBe(markup);
  expect(await problem()).toContain(markup);
  expect(await page.locator("#made").count()).toBe(0);
});

test("an endless loop, inline or in a body, can be stopped, and the next program runs", async ({ visit }) => {
  const { page, write, status, press, at, playOut } = await visit("counter");
  const ended = [];
  async function stop() {
    ended.push(page.workers().at(-1).waitForEvent("close"));
    await press("Stop");
    await status("Stopped");
  }

  await write(`${CORE}const a = m("a"); site({ pool: inlinePool }, go([a], () => a())); a();`);
  await status("endless loop");
  await stop();

  await write(`${CORE}const a = m("a");
    site(go([a], (n) => { while (n === 2); a(n + 1); }));
    a(0);`);
  await playOut("endless loop");
  await at("a(2)");
  expect(await page.locator(".acting").innerText()).toContain("while (n === 2)");
  await stop();

  await press("Undo edits");
  await playOut();
  await at("The count is 2");
  await Promise.all(ended);
});

test("endless chemistry plays on, gives way to another preset, and is a livelock to the harness", async ({ visit }) => {
  const { page, write, press, play, at, timeline } = await visit("counter");
  await write(`${CORE}const a = m("a"); site(go([a], (n) => a(n + 1))); a(0);`);
  await play();
  await page
    .locator(".timeline")
    .getByText(/^a\(\d{3,}\)$/)
    .first()
    .waitFor();
  await page.getByLabel("Preset").selectOption("barrier");
  await at("barrier");
  expect(await timeline()).toEqual(["barrier"]);
  await page.getByLabel("Preset").selectOption("counter");
  await press("Find a deadlock");
  expect(await page.locator(".finding.failed").innerText()).toMatch(/A livelock.*still runs after 10,000 steps/s);
});

test("a flood becomes one step, with the right counts after it", async ({ visit }) => {
  const { page, write, playOut, node, timeline } = await visit("counter");
  await write(`${CORE}const [a, total] = [m("a"), m.static(0, "total")];
    site({ pool: inlinePool }, go([a, total], (_, n) => total(n + 1)));
    for (let i = 0; i < 5000; i++) a();`);
  await playOut();
  await node("total: 5000; 1 in the soup");
  expect((await timeline()).at(-1)).toMatch(/^14,\d{3} more steps at once$/);
  expect(await page.getByRole("option", { name: /emit|react/ }).count()).toBeLessThanOrEqual(201);
});

test("a large site is drawn only as far as it acts", async ({ visit }) => {
  const { page, write, playOut, node, press } = await visit("counter");
  await write(`${CORE}const all = Array.from({ length: 21 }, (_, n) => m("m" + n));
    site({ name: "large" }, ...all.map((one, n) => go([one], { name: "r" + n }, () => {}))); all[20]();`);
  await page.getByText("large (40 unused parts are not drawn)").waitFor();
  await playOut();
  expect(await page.locator(".node .name").allTextContents()).toEqual(["m20", "r20"]);
  await press("Emit");
  await playOut();
  await node("r0: 0 running");
});

test("a soup or a graph past its limit says so", async ({ visit }) => {
  const { page, write, press, problem, playOut, timeline } = await visit("counter");
  await write(`${CORE}const a = m("a"); site(go([a, m("never")], () => {})); for (;;) a();`);
  expect(await problem()).toMatch(/^TOO_MANY: "a" took the soup past 200,000/);
  await write(`${CORE}for (let i = 0; i < 1000; i++) site({ name: "s" + i }, go([m("a")], () => {}));`);
  await playOut();
  expect((await timeline()).at(-1)).toContain('"s75" runs, but is not shown');
  await page.locator(".node").nth(149).waitFor();
  expect(await page.locator(".node").count()).toBe(150);
  const overflows = () => page.locator(".graph").evaluate((graph) => graph.scrollWidth > graph.clientWidth);
  expect(await overflows()).toBe(false);
  await press("Zoom in");
  expect(await overflows()).toBe(true);
  await press("Show all");
});
