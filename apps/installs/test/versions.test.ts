// The release's version step, in a copy of the repository. Each test goes on from the one before.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { inc, satisfies } from "semver";
import { beforeAll, expect, test } from "vitest";
import { Project } from "./project.ts";
import { commitTreeTo, manifestIn, names, root } from "./workspace.ts";

const copy = new Project("release");
const manifestOf = (name) => manifestIn(copy.path("packages", name));
const versions = () => Object.fromEntries(names.map((name) => [name, manifestOf(name).version]));
const coreRanges = () =>
  names.flatMap((name) => manifestOf(name).peerDependencies?.["@chymyst/core"]?.replace("workspace:", "") ?? []);

beforeAll(async () => {
  await commitTreeTo(copy);
  await copy.run("git", "checkout", "--quiet", "--", ".");
  symlinkSync(join(root, "node_modules"), copy.path("node_modules"), "junction");
});

async function release(name, bump) {
  copy.write(".changeset/next.md", `---\n"@chymyst/${name}": ${bump}\n---\n\nA change to ${name}.\n`);
  await copy.bin("changeset", "version");
}

test("the packages that plug into the core refuse 0.0.0, which lacks the six inputs, and take the checkout's", () => {
  expect(coreRanges().map((range) => [satisfies("0.0.0", range), satisfies(versions().core, range)])).toEqual(
    Array(4).fill([false, true]),
  );
});

test("each package's first release is 0.1.0, with a changelog that passes the linter", async () => {
  const before = versions();
  await copy.run("npm", "run", "release:version");
  for (const [name, version] of Object.entries(versions())) {
    if (before[name].startsWith("0.0.")) expect(version, name).toBe("0.1.0");
    expect(copy.read("packages", name, "CHANGELOG.md")).toContain(`## ${version}\n`);
  }
  await copy.bin("biome", "format", "packages");
  expect(manifestIn(copy.folder).version).toBe("0.0.0");
});

test.each([
  ["pools", "patch"],
  ["core", "minor"],
])("a later change to %s bumps that package alone", async (name, bump) => {
  const before = versions();
  await release(name, bump);
  expect(versions()).toEqual({ ...before, [name]: inc(before[name], bump) });
  expect(copy.read("packages", name, "CHANGELOG.md")).toContain(`A change to ${name}.`);
});

test("the packages that plug into the core accept its new version", () => {
  expect(coreRanges().map((range) => satisfies(versions().core, range))).toEqual(Array(4).fill(true));
});
