// Jest, in a project that has no configuration for it.
import { createRequire } from "node:module";
import { expect } from "vitest";

const { resolve } = createRequire(import.meta.url);

/** Runs the project's test files, and resolves to the report. It rejects if a test fails. */
async function jest(project) {
  project.env.TMPDIR = project.folder; // for its cache
  return JSON.parse(await project.node(resolve("jest/bin/jest"), "--runInBand", "--no-watchman", "--json"));
}

/** Each entry has under Jest the exports that it has on Node, and the packages work there. */
export async function expectWorksUnderJest(project, entries, environments) {
  const list = JSON.stringify(entries);
  const onNode = `console.log(JSON.stringify(${list}.map((entry) => Object.keys(require(entry)).sort())))`;
  const names = await project.node(project.write("names.cjs", onNode));
  const compare = `expect(${list}.map((entry) => Object.keys(require(entry)).sort())).toEqual(${names})`;
  project.write("entries.test.cjs", `test("every entry loads", () => ${compare});`);
  project.add("jest.cjs");
  for (const name of environments) {
    const choice = name === "node" ? "" : `/** @jest-environment ${resolve(`jest-environment-${name}`)} */\n`;
    project.write(`${name}.test.cjs`, choice + project.read("jest.cjs"));
  }
  expect(await jest(project)).toMatchObject({ numPassedTestSuites: 1 + environments.length, numPendingTests: 0 });
}
