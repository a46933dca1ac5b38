#!/usr/bin/env node
// `npx @chymyst/patterns list`, and `add`, which copies recipes into a project.
import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";

const USAGE = `Usage:
  npx @chymyst/patterns list            Show every recipe
  npx @chymyst/patterns add RECIPE...   Copy recipes' source into your project

Options of add:
  --js           Write JavaScript (an ES module), not TypeScript
  --dir FOLDER   Write there, not in the current folder
  --force        Overwrite files that exist`;

/** As the build has described it. */
interface Recipe {
  readonly functions: readonly { name: string; summary: string }[];
  /** The first is the one to import. A path has no extension, and a file of types has no `js`. */
  readonly files: readonly { path: string; ts: string; js?: string }[];
}

/** The import of one file of a recipe by another. */
const PART = /( from "\.\/[^"]+)\.ts"/g;

const recipes: Recipe[] = JSON.parse(readFileSync(new URL("recipes.json", import.meta.url), "utf8"));

function refuse(code: string, message: string): never {
  throw Object.assign(new Error(`${code}: ${message}`), { code });
}

function list(): void {
  const functions = recipes.flatMap((recipe) => recipe.functions);
  const width = Math.max(...functions.map(({ name }) => name.length));
  for (const { name, summary } of functions) console.log(`${name.padEnd(width)}  ${summary}`);
}

/** `rwLock`, `rw-lock` and `RWLock` are the same. */
function find(given: string): Recipe {
  const plain = (name: string): string => name.replace(/[-_]/g, "").toLowerCase();
  return (
    recipes.find(({ functions }) => functions.some(({ name }) => plain(name) === plain(given))) ??
    refuse("UNKNOWN_RECIPE", `There is no recipe ${JSON.stringify(given)}. See them with: npx @chymyst/patterns list`)
  );
}

/** Every compiler takes `./part.js` for `./part.ts`. Node does not, so a project that allows the latter gets it. */
function importsEndInTs(): boolean {
  const config = existsSync("tsconfig.json") ? readFileSync("tsconfig.json", "utf8") : "";
  return /^(?!\s*\/[/*]).*"(allowImportingTsExtensions|rewriteRelativeImportExtensions)"\s*:\s*true/m.test(config);
}

/** Checks every name and path before it writes anything. */
function add(names: string[], { js = false, dir = ".", force = false }): void {
  if (names.length === 0) refuse("BAD_ARGUMENT", "add got no recipe. Name one, as in: add barrier");
  const language = js ? "js" : "ts";
  const extension = !js && importsEndInTs() ? "ts" : "js";
  const copies = [...new Set(names.map(find))].map(({ functions, files }) => ({
    functions,
    files: files.flatMap(({ path, [language]: code }) =>
      code ? { path: join(dir, `${path}.${language}`), code: code.replace(PART, `$1.${extension}"`) } : [],
    ),
  }));
  for (const { path } of copies.flatMap(({ files }) => files)) {
    if (force || !lstatSync(path, { throwIfNoEntry: false })) continue;
    refuse("FILE_EXISTS", `${path} exists, so nothing was written. Pass --force to overwrite it, or --dir FOLDER.`);
  }
  for (const { path } of copies.flatMap(({ files }) => files)) mkdirSync(dirname(path), { recursive: true });
  for (const { functions, files } of copies) {
    for (const { path, code } of files) writeFileSync(path, code, { flag: force ? "w" : "wx" });
    const [entry, part] = files;
    const parts = part ? `, and its parts in ${dirname(part.path)}` : "";
    console.log(`Wrote ${entry!.path}, which exports ${functions.map(({ name }) => name).join(" and ")}${parts}.`);
  }
  console.log("A recipe needs only: npm install @chymyst/core");
}

function parse() {
  const flag = { type: "boolean" } as const;
  const options = { js: flag, force: flag, dir: { type: "string" }, help: { ...flag, short: "h" } } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    refuse("BAD_ARGUMENT", `${(error as Error).message.split(". ")[0]}.\n\n${USAGE}`);
  }
}

try {
  const { values, positionals } = parse();
  const [command, ...names] = positionals;
  if (values.help || command === undefined || command === "help") console.log(USAGE);
  else if (command === "list") list();
  else if (command === "add") add(names, values);
  else refuse("BAD_ARGUMENT", `There is no command ${JSON.stringify(command)}.\n\n${USAGE}`);
} catch (error) {
  const { message, syscall } = error as NodeJS.ErrnoException;
  console.error(syscall ? `${message}. Pass --dir with a folder that you can write to.` : message);
  process.exitCode = 1;
}
