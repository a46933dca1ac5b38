import axe from "axe-core";
import { expect } from "vitest";
import { test } from "./visit.ts";

test.for([
  ["laptop", "light", { width: 1280, height: 720 }],
  ["phone", "dark", { width: 360, height: 740 }],
])("on a %s, in %s, it fits the width and axe finds no fault", async ([_device, colorScheme, viewport], { visit }) => {
  const { page, press, node } = await visit("one-fork-at-a-time", { colorScheme, viewport });
  await press("Find a deadlock");
  await node("Kant holds one: 1 in the soup");
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
});

test("on a phone, one screen has the graph or the code, with the controls and the timeline", async ({ visit }) => {
  const viewport = { width: 360, height: 640 };
  const { page, node, press, write, problem } = await visit("philosophers", { viewport });
  const shown = () => Promise.all([".graph", ".code"].map((pane) => page.locator(pane).isVisible()));
  await node("fork0: 0 in the soup");
  const timeline = await page.locator(".timeline").boundingBox();
  expect(timeline.y + timeline.height).toBeLessThanOrEqual(viewport.height);
  expect(await shown()).toEqual([true, false]);
  await press("Code");
  expect(await shown()).toEqual([false, true]);
  await page.waitForFunction(() => document.querySelector(".cm-scroller").scrollTop > 0);
  await press("Run");
  expect(await shown()).toEqual([true, false]);
  await press("Code");
  await write("oops(");
  expect(await problem()).toContain("SYNTAX");
  expect(await shown()).toEqual([false, true]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("the Tab key reaches every control, and the arrow keys move through time", async ({ visit }) => {
  const { page, node, at } = await visit("counter");
  await node("incr: 0 in the soup");
  await page.getByLabel("Preset").focus();
  const stops = [];
  for (let presses = 0; presses < 16; presses++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
  }
  expect(stops.map((stop) => stop.split(":")[0]).join(", ")).toBe(
    "Find a deadlock, Run, main.ts, Code of main.ts, counter, incr, get, " +
      "Back, Play, Step, Stop, Speed, Timeline, Molecule, Value, Emit",
  );
  await page.getByRole("listbox", { name: "Timeline" }).press("ArrowDown");
  await node("incr: 1 in the soup");
  await page.keyboard.press("Home");
  await at("counter");
});
