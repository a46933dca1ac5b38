// The core and all that plugs into it, in one project, on each runtime.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../scripts/chromium.js";
import { BUNDLERS } from "./bundlers.ts";
import { typeErrors } from "./compiler.ts";
import { expectWorksUnderJest } from "./jest.ts";
import { expectOneCore } from "./one-core.ts";
import { Project } from "./project.ts";
import { expectWorkersRun, javascriptOf } from "./readme.ts";
import { bun, deno, settingsFor } from "./runtimes.ts";
import { entriesOf, manifestIn, names, root } from "./workspace.ts";

const PLUG_INS = ["patterns", "pools", "redis", "testing"].map((name) => `@chymyst/${name}`);

const project = new Project("together");
Object.assign(project.env, settingsFor(project));
beforeAll(() => project.install(...PLUG_INS, "@chymyst/eslint-plugin"));

test.each(PLUG_INS)("%s takes the project's core, and never brings its own", (name) => {
  const { dependencies = {}, peerDependencies = {} } = manifestIn(project.path("node_modules", name));
  expect(Object.keys(peerDependencies)).toContain("@chymyst/core");
  expect(Object.keys(dependencies)).not.toContain("@chymyst/core");
});

test("they share one copy of the core", () => expectOneCore(project));

describe("`import` and `require` give one copy", () => {
  project.add("required.cjs");
  const program = project.add("both-ways.js");
  const same = "true true true\n";

  test.each([
    ["Node", [process.execPath]],
    ["Bun", bun],
    ["Deno", [...deno, "--allow-read"]],
  ])("on %s", async (_, runtime) => expect(await project.run(...runtime, program)).toBe(same));

  test.each(Object.entries(BUNDLERS))("when bundled by %s", async (_, bundle) => {
    const file = await bundle(project, program);
    expect(await project.node(file)).toBe(same);
    expect(readFileSync(file, "utf8").match(/ChymystError\S* (= class|extends Error)/g)).toHaveLength(1);
  });

  test("of each type", () => {
    expect(typeErrors([project.add("made.cts"), project.add("used.mts")], "node16")).toBe("");
  });
});

test("a library can export what they return, with inferred types", () => {
  expect(typeErrors([project.add("exported.ts")], "nodenext", { declaration: true })).toBe("");
});

test("they work under Jest, with or without jsdom", () => {
  const entries = names.flatMap((name) => entriesOf(manifestIn(root, "packages", name)));
  return expectWorksUnderJest(project, entries, ["node", "jsdom"]);
});

test.each([
  ["Bun", bun],
  ["Deno", [...deno, "--allow-read"]],
])("worker threads start on %s", (_, runtime) => expectWorkersRun(project, "import", runtime));

describe("the smoke test", () => {
  const expected = {
    multiset: 3,
    count: 2,
    diagram: "flowchart LR",
    timeout: "TIMEOUT",
    aborted: "left",
    turns: "aabb",
    received: "sent",
    fixed: [2, 3],
    blocking: 5,
  };
  const source = project.add("smoke.ts");
  const smoke = project.write("smoke.js", javascriptOf(project.read("smoke.ts")));

  test.each([
    ["Node", [process.execPath, smoke]],
    ["Bun", [...bun, source]],
    ["Deno, with no permissions", [...deno, source]],
  ])("passes on %s", async (_, command) => {
    expect(JSON.parse(await project.run(...command))).toEqual(expected);
  });

  test("passes in Chromium, with an import map and no bundler", async () => {
    const entries = ["multiset", "core", "core/inspect", "core/seams", "patterns", "pools"].map((entry) => {
      const [name, file = "index"] = entry.split("/");
      return [`@chymyst/${entry}`, `/node_modules/@chymyst/${name}/dist/${file}.js`];
    });
    const map = JSON.stringify({ imports: Object.fromEntries(entries) });
    project.write("index.html", `<script type="importmap">${map}</script><link rel="icon" href="data:,">`);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(0);
    await page.route("**", (route) => route.fulfill({ path: project.path(new URL(route.request().url()).pathname) }));
    await page.goto("http://localhost/index.html");
    const [printed] = await Promise.all([page.waitForEvent("console"), page.evaluate('import("/smoke.js")')]);
    expect(JSON.parse(printed.text())).toEqual(expected);
  });

  test("has its types in a project that has none of Node's", () => {
    expect(typeErrors([source], "browser")).toBe("");
  });
});
