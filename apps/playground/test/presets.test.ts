import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { presets } from "../src/page/presets.ts";
import { test } from "./visit.ts";

const RECIPES = "../../packages/patterns/src/recipes";
const EXAMPLES = "../examples/src";

test("every recipe and puzzle is in a preset, word for word", () => {
  const recipes = readdirSync(RECIPES, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [RECIPES, file]);
  const puzzles = readdirSync(EXAMPLES)
    .map((name) => [EXAMPLES, `${name}/puzzle.ts`])
    .filter((path) => existsSync(path.join("/")));
  expect(Math.min(recipes.length, puzzles.length)).toBeGreaterThan(0);
  for (const [folder, file] of [...recipes, ...puzzles]) {
    const shown = presets.find(({ files }) => file in files)?.files[file];
    expect(shown, `A program in presets/ must import ./${file}`).toBe(readFileSync(`${folder}/${file}`, "utf8"));
  }
});

test.for(presets)(
  "$id plays to its end, prints something, and is drawn without overlaps",
  async ({ id }, { visit }) => {
    const { page, playOut } = await visit(id);
    await playOut(/^At rest|error/);
    await page.locator(".graph[aria-busy=false] .node").first().waitFor();
    const seen = await page.evaluate(() => {
      const boxes = [...document.querySelectorAll(".node, .label")].map((node) => node.getBoundingClientRect());
      const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const rows = [...document.querySelectorAll("[role=option]")].map((row) => row.getBoundingClientRect());
      const heads = [...document.querySelectorAll(".arrow:not(.faint) path")].map((path) =>
        path.getPointAtLength(path.getTotalLength() - 3).matrixTransform(path.getScreenCTM()),
      );
      // By the browser's own test, since a box has round corners.
      const isHidden = ({ x, y }) => document.elementFromPoint(x, y)?.closest(".node, .label");
      return {
        hiddenHeads: heads.filter(isHidden).length,
        address: location.hash,
        status: document.querySelector("[role=status]").textContent,
        prints: document.querySelector(".timeline .log") !== null,
        overlaps: [boxes, rows].flatMap((all) => all.filter((a) => all.some((b) => meet(a, b)))).length,
      };
    });
    expect(seen).toEqual({ address: `#${id}`, status: "At rest", prints: true, overlaps: 0, hiddenHeads: 0 });
  },
);

test.for([
  ["laptop", undefined],
  ["phone", { width: 390, height: 844 }],
])("on a %s, no arrow of the crawler passes behind a node", async ([, viewport], { visit }) => {
  const { page, playOut } = await visit("crawler", { viewport });
  await playOut();
  await page.locator(".graph[aria-busy=false] .node").first().waitFor();
  const hiders = await page.evaluate(() =>
    [...document.querySelectorAll(".arrow path")].flatMap((path) =>
      Array.from({ length: 19 }, (_, step) => {
        const point = path.getPointAtLength((path.getTotalLength() * (step + 1)) / 20);
        const { x, y } = point.matrixTransform(path.getScreenCTM());
        return document.elementFromPoint(x, y).closest(".node")?.title;
      }),
    ),
  );
  expect(new Set(hiders)).toEqual(new Set([undefined]));
});

test("in four generations the glider moves one cell down and one to the right", async ({ visit }) => {
  const { playOut, timeline } = await visit("game-of-life");
  await playOut();
  const last = (await timeline()).at(-1).replaceAll(" ", "").split("\n");
  expect(last).toEqual([".....", "..#..", "...#.", ".###.", "....."]);
});
