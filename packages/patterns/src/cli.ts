#!/usr/bin/env node
// `npx @chymyst/patterns list`, and `add`, which copies recipes into a project.
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";

const USAGE = `Usage:
  npx @chymyst/patterns list            Show every recipe
  npx @chymyst/patterns add RECIPE...   Copy recipes' source into your project

Options of add:
  --js           Write JavaScript (an ES module), not TypeScript
  --dir FOLDER   Write there, not in the current folder
  --force        Overwrite files that exist`;

/** One file, as the build has described it. */
interface Recipe {
  readonly file: string;
  readonly functions: readonly { name: string; summary: string }[];
  readonly ts: string;
  readonly js: string;
}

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

/** Checks every name and path before it writes anything. */
function add(names: string[], { js = false, dir = ".", force = false }): void {
  if (names.length === 0) refuse("BAD_ARGUMENT", "add got no recipe. Name one, as in: add barrier");
  const language = js ? "js" : "ts";
  const copies = [...new Set(names.map(find))].map((recipe) => ({
    recipe,
    path: join(dir, `${recipe.file}.${language}`),
  }));
  for (const { path } of copies) {
    if (force || !lstatSync(path, { throwIfNoEntry: false })) continue;
    refuse("FILE_EXISTS", `${path} exists, so nothing was written. Pass --force to overwrite it, or --dir FOLDER.`);
  }
  mkdirSync(dir || ".", { recursive: true });
  for (const { recipe, path } of copies) {
    writeFileSync(path, recipe[language], { flag: force ? "w" : "wx" });
    console.log(`Wrote ${path}, which exports ${recipe.functions.map(({ name }) => name).join(" and ")}.`);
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
