import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const suites = readdirSync("src/suites").map((file) => file.replace(".ts", ""));

// No time is judged here: only that each contestant still runs and passes the check of its result.
test.concurrent.each(suites)("every entry of the %s suite runs, at a hundredth of its size", async (name) => {
  const { stdout } = await promisify(execFile)(process.execPath, ["dist/main.js", "--rounds", "1", name], {
    env: { ...process.env, BENCH_SCALE: "0.01" },
  });
  const suite = (await import(`../src/suites/${name}.ts`)).default;
  expect(suite.length).toBeGreaterThan(0);
  for (const entry of suite) expect(stdout).toContain(`| ${entry.name} |`);
  expect(stdout).not.toMatch(/NaN|undefined/);
});
