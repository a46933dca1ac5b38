// Makes the root package, `chymyst`, which is what an install from the repository's git URL gets. Each package is built
// by its own script and copied to dist/NAME, where it imports `chymyst/core` in place of `@chymyst/core`.
// npm installs only the root's dependencies for this, so a tool that a package's build needs must be among them.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const links = join(root, "node_modules", "@chymyst");
const names = readdirSync(join(root, "packages")).filter((name) =>
  existsSync(join(root, "packages", name, "package.json")),
);

/** The other mentions of `@chymyst/` stay: they name lint rules and shared symbols, which are the same in both forms. */
const RENAMES = [
  // Imports, in code and in the recipes that `chymyst-patterns` copies, whose quotes are escaped.
  [/\b((?:from |import[ (]|require\()\\?")@chymyst\//g, "$1chymyst/"],
  // What the commands print.
  [/npx @chymyst\/patterns/g, "npx chymyst-patterns"],
  [/npm install @chymyst\//g, "chymyst/"],
  [/\bfrom @chymyst\//g, "from chymyst/"],
];

const manifestOf = (name) => JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"));

/** The package, after those that it imports. */
function withImports(name) {
  const { dependencies, peerDependencies } = manifestOf(name);
  const imported = names.filter((other) => `@chymyst/${other}` in { ...dependencies, ...peerDependencies });
  return [...imported.flatMap(withImports), name];
}

/** Follows the package's build script. tsdown runs in this process, where a warm TypeScript is twice as fast. */
async function build(name) {
  const tsdown = await import("tsdown");
  process.chdir(join(root, "packages", name));
  for (const step of manifestOf(name).scripts.build.split(" && ")) {
    const [isTsdown, config = "tsdown.config.ts"] = /^tsdown(?: --config (\S+))?$/.exec(step) ?? [];
    if (isTsdown) await tsdown.build({ cwd: process.cwd(), config: resolve(config), logLevel: "error" });
    else execSync(step, { stdio: "inherit" });
  }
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
// pnpm's own install from git goes on to run `prepack`, and that always builds.
const needless = existsSync(join(root, "node_modules", ".pnpm")) || existsSync(dist);
if (needless && process.argv.includes("--if-needed")) process.exit();

for (const folder of [dist, links]) rmSync(folder, { recursive: true, force: true });
// Without pnpm, nothing has linked the packages to each other.
mkdirSync(links, { recursive: true });
for (const name of names) symlinkSync(join(root, "packages", name), join(links, name), "junction");
try {
  for (const name of new Set(names.flatMap(withImports))) await build(name);
} finally {
  rmSync(links, { recursive: true });
}
for (const name of names) copy(name);
