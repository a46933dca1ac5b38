import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { presets } from "../src/page/presets.ts";
import { visit } from "./visit.ts";

const RECIPES = "../../packages/patterns/src/recipes";
const EXAMPLES = "../examples/src";

test("every recipe and puzzle is in a preset, word for word", () => {
  const recipes = readdirSync(RECIPES).map((file) => [RECIPES, file]);
  const puzzles = readdirSync(EXAMPLES)
    .map((name) => [EXAMPLES, `${name}/puzzle.ts`])
    .filter((path) => existsSync(path.join("/")));
  expect(Math.min(recipes.length, puzzles.length)).toBeGreaterThan(0);
  for (const [folder, file] of [...recipes, ...puzzles]) {
    const shown = presets.find(({ files }) => file in files)?.files[file];
    expect(shown, `A program in presets/ must import ./${file}`).toBe(readFileSync(`${folder}/${file}`, "utf8"));
  }
});

test("every preset plays to its end, prints something, and is drawn without overlaps", async () => {
  const { page, playOut } = await visit();
  for (const { id, title } of presets) {
    await page.getByLabel("Preset").selectOption({ label: title });
    await playOut(/^At rest|error/);
    expect(await page.getByRole("status").innerText(), id).toBe("At rest");
    expect(await page.locator(".timeline .log").count(), id).toBeGreaterThan(0);
    await page.locator(".node").first().waitFor();
    const overlaps = await page.locator(".node").evaluateAll((nodes) => {
      const boxes = nodes.map((node) => node.getBoundingClientRect());
      const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return boxes.filter((a) => boxes.some((b) => meet(a, b))).length;
    });
    expect(overlaps, id).toBe(0);
  }
}, 400_000);
