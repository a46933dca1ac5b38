// Work is counted, not timed: V8 tells how often each block of the plugin's code has run.
import { Session } from "node:inspector/promises";
import { Linter } from "eslint";
import { afterAll, expect, test } from "vitest";
import { shapes } from "./large.ts";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
afterAll(() => session.disconnect());
const { default: plugin } = await import("../src/index.ts");

async function lintCounting(code) {
  await session.post("Profiler.takePreciseCoverage");
  const messages = new Linter().verify(code, [plugin.configs.recommended]);
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const blocks = result
    .filter(({ url }) => url.includes("/eslint-plugin/src/"))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return {
    work: blocks.reduce((sum, { count }) => sum + count, 0),
    rules: new Set(messages.map(({ ruleId }) => ruleId)),
  };
}

test.each(Object.entries(shapes))("work grows in proportion to %s", async (_, [usual, make, rules]) => {
  // Both sizes are past the analysis's fixed limits, below which its work per reaction still grows.
  const size = Math.min(usual / 5, 100);
  const small = await lintCounting(make(size));
  const large = await lintCounting(make(size * 5));
  expect([...large.rules]).toEqual(rules.map((rule) => `@chymyst/${rule}`));
  expect(large.work / small.work).toBeGreaterThan(4);
  expect(large.work / small.work).toBeLessThan(6.5);
});
