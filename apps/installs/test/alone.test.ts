// Each package, as the only thing that a project asks npm for.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { expectCopiesRecipe, expectDrawsDiagram, expectListsSites } from "./commands.ts";
import { RESOLUTIONS, runsExamples, typeErrors, writeImports } from "./compiler.ts";
import { attwProblems, expectReadmeAndLicence, publintMessages } from "./contents.ts";
import { Project } from "./project.ts";
import { expectExampleRuns, expectWorkersRun, LOADERS, writeTypedExamples } from "./readme.ts";
import { entriesOf, manifestIn, names, root } from "./workspace.ts";

const CORE = ["@chymyst/core", "@chymyst/multiset"];
const NEEDS = {
  core: ["@chymyst/multiset"],
  "eslint-plugin": ["eslint"],
  multiset: [],
  patterns: CORE,
  pools: CORE,
  redis: [...CORE, "ioredis"],
  testing: [...CORE, "fast-check"],
};

const projects = Object.fromEntries(names.map((name) => [name, new Project(name)]));
const folderOf = (name) => projects[name].path("node_modules/@chymyst", name);

describe.each(names)("@chymyst/%s", (name) => {
  const project = projects[name];
  beforeAll(() => project.install(`@chymyst/${name}`));

  test("brings only what it needs", () => {
    expect(project.brought).toEqual([`@chymyst/${name}`, ...NEEDS[name]].sort());
  });

  test("holds its build, its README and the licence", () => {
    expectReadmeAndLicence(folderOf(name), join(root, "packages", name), name === "eslint-plugin" ? ["docs"] : []);
  });

  test.each(LOADERS)("runs its README's example by %s", (loader) => expectExampleRuns(project, name, loader));

  test("passes publint", async () => expect(await publintMessages(folderOf(name))).toEqual([]));

  test("passes arethetypeswrong", async () => expect(await attwProblems(folderOf(name))).toEqual([]));

  if (name === "pools") {
    test.each(LOADERS)("starts worker threads by %s", (loader) => expectWorkersRun(project, loader));
  }
  if (name === "patterns") test("has a command that copies a recipe", () => expectCopiesRecipe(project));
  if (name === "redis") test("has a command that lists sites", () => expectListsSites(project));
  if (name === "eslint-plugin") test("has a command that draws a diagram", () => expectDrawsDiagram(project));
});

test.each(RESOLUTIONS)("every entry and example has its types under %s", (resolution) => {
  const files = Object.entries(projects).flatMap(([name, project]) => [
    ...(runsExamples(resolution) ? writeTypedExamples(project, name) : []),
    ...writeImports(project, entriesOf(manifestIn(folderOf(name))), resolution),
  ]);
  expect(typeErrors(files, resolution)).toBe("");
});
