// Makes the root package, `chymyst`, which is what an install from the repository's git URL gets. Each package is built
// by its own script and copied to dist/NAME, where it imports `chymyst/core` in place of `@chymyst/core`.
// npm installs only the root's dependencies for this, so a tool that a package's build needs must be among them.
import { exec } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const links = join(root, "node_modules", "@chymyst");

/** The other mentions of `@chymyst/` stay: they name lint rules and shared symbols, which are the same in both forms. */
const RENAMES = [
  // Imports, in code and in the recipes that `chymyst-patterns` copies, whose quotes are escaped.
  [/\b((?:from |import[ (])\\?")@chymyst\//g, "$1chymyst/"],
  // What the commands print.
  [/npx @chymyst\/patterns/g, "npx chymyst-patterns"],
  [/npm install @chymyst\//g, "chymyst/"],
  [/\bfrom @chymyst\//g, "from chymyst/"],
];

/** Builds each package once, after those that it imports. */
function buildAll(names) {
  const builds = new Map();
  async function build(name) {
    const cwd = join(root, "packages", name);
    const { scripts, dependencies, peerDependencies } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
    const imported = names.filter((other) => `@chymyst/${other}` in { ...dependencies, ...peerDependencies });
    await Promise.all(imported.map(built));
    await promisify(exec)(scripts.build, { cwd });
  }
  function built(name) {
    if (!builds.has(name)) builds.set(name, build(name));
    return builds.get(name);
  }
  return Promise.all(names.map(built));
}

function copy(name) {
  cpSync(join(root, "packages", name, "dist"), join(dist, name), { recursive: true });
  for (const entry of readdirSync(join(dist, name), { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    let text = readFileSync(file, "utf8");
    for (const [pattern, replacement] of RENAMES) text = text.replace(pattern, replacement);
    writeFileSync(file, text);
  }
}

// `prepare` runs at each `pnpm install` in a checkout, which has no use for dist/, and twice in npm's install from git.
// The other package managers run `prepack` for an install from git, and that always builds.
const needless = existsSync(join(root, "node_modules", ".pnpm")) || existsSync(dist);
if (needless && process.argv.includes("--if-needed")) process.exit();

const names = readdirSync(join(root, "packages")).filter((name) =>
  existsSync(join(root, "packages", name, "package.json")),
);
for (const folder of [dist, links]) rmSync(folder, { recursive: true, force: true });
// Without pnpm, nothing has linked the packages to each other.
mkdirSync(links, { recursive: true });
for (const name of names) symlinkSync(join(root, "packages", name), join(links, name), "junction");
try {
  await buildAll(names);
} finally {
  rmSync(links, { recursive: true });
}
for (const name of names) copy(name);
