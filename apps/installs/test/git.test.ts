// `npm install` of the repository's git URL, which gives one package, `chymyst`, with the others as its subpaths.
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { expectCopiesRecipe, expectDrawsDiagram, expectListsSites } from "./commands.ts";
import { RESOLUTIONS, runsExamples, typeErrors, writeImports } from "./compiler.ts";
import { attwProblems, expectReadmeAndLicence, publintMessages } from "./contents.ts";
import { expectWorksUnderJest } from "./jest.ts";
import { expectOneCore } from "./one-core.ts";
import { Project } from "./project.ts";
import { expectExampleRuns, expectWorkersRun, LOADERS, writeTypedExamples } from "./readme.ts";
import { commitTreeTo, entriesOf, manifestIn, names, root } from "./workspace.ts";

const packages = names.map((name) => manifestIn(root, "packages", name));
const entries = ["chymyst", ...packages.flatMap(entriesOf).map((entry) => entry.slice("@".length))];
const merged = (field) => Object.assign({}, ...packages.map((manifest) => manifest[field]));
const ofOthers = (ranges) => Object.entries(ranges).filter(([name]) => !name.startsWith("@chymyst/"));

const project = new Project("from-git", "chymyst/");
const folder = project.path("node_modules/chymyst");

beforeAll(async () => {
  const repository = new Project("repository");
  await commitTreeTo(repository);
  await project.install(`git+${pathToFileURL(repository.folder)}`);
});

test("brings the Redis client, and no build tool or optional peer", () => {
  expect(project.brought).toEqual(["chymyst", "ioredis"]);
});

test("has every package's entries, commands, dependencies and peers", () => {
  const manifest = manifestIn(folder);
  expect(entriesOf(manifest)).toEqual(entries);
  expect(Object.keys(manifest.bin)).toEqual(Object.keys(merged("bin")));
  expect(Object.entries(manifest.dependencies)).toEqual(ofOthers(merged("dependencies")));
  const peers = ofOthers(merged("peerDependencies")).map(([name]) => [name, { optional: true }]);
  expect(manifest.peerDependenciesMeta).toEqual(Object.fromEntries(peers));
});

test("holds its build, its README and the licence", () => expectReadmeAndLicence(folder, root));

test("passes publint", async () => expect(await publintMessages(folder)).toEqual([]));

test("passes arethetypeswrong", async () => expect(await attwProblems(folder)).toEqual([]));

test("`chymyst` is `chymyst/core`", async () => {
  const compare = 'console.log((await import("chymyst")) === (await import("chymyst/core")));';
  expect(await project.node(project.write("compare.js", compare))).toBe("true\n");
});

test.each(LOADERS)("starts worker threads by %s", (loader) => expectWorkersRun(project, loader));

test("has a command that copies a recipe, and that names only what is installed", async () => {
  await expectCopiesRecipe(project);
  const usage = await project.bin("chymyst-patterns", "--help");
  expect(usage).toContain("npx chymyst-patterns list");
  expect(usage + (await project.bin("chymyst-patterns", "add", "mutex"))).not.toContain("@chymyst");
});

describe("with ESLint and fast-check beside it", () => {
  beforeAll(() =>
    project.install(...["eslint", "fast-check"].map((name) => `${name}@${merged("peerDependencies")[name]}`)),
  );

  describe.each(names)("chymyst/%s", (name) => {
    test.each(LOADERS)("runs its README's example by %s", (loader) => expectExampleRuns(project, name, loader));
  });

  test("its subpaths share one copy of the core", () => expectOneCore(project));

  test("works under Jest", () => expectWorksUnderJest(project, entries, ["node"]));

  test("has a command that lists sites", () => expectListsSites(project));
  test("has a command that draws a diagram", () => expectDrawsDiagram(project));

  test("the harness tells the user's code from its own", async () => {
    expect(await project.node(project.add("deadlock.js"))).toMatch(/from-git\/deadlock\.js:8:\d+\n$/);
  });

  test.each(RESOLUTIONS)("every entry and example has its types under %s", (resolution) => {
    const examples = runsExamples(resolution) ? names.flatMap((name) => writeTypedExamples(project, name)) : [];
    expect(typeErrors([...examples, ...writeImports(project, entries, resolution)], resolution)).toBe("");
  });
});
