// The last step of the build: writes dist/recipes.json, which holds what `add` copies and `list` shows.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { joinParts } from "./join-parts.js";

const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
const BLANK = "//BLANK";

function formatted(input, file) {
  return execFileSync(process.execPath, [biome, "format", `--stdin-file-path=${file}`], { input, encoding: "utf8" });
}

/** The same recipe without its types, but with its comments and paragraphs. */
function javascriptOf(source) {
  // The compiler would drop the comment of a function along with its overloads.
  const single = source.replaceAll(/^export function .*\): .*;( \/\/.*)?\n/gm, "");
  // It drops blank lines and keeps comments, so a comment stands in for each.
  const { outputText } = ts.transpileModule(single.replaceAll("\n\n", `\n${BLANK}\n`), {
    compilerOptions: { target: "es2022", module: "esnext", verbatimModuleSyntax: true },
  });
  return formatted(outputText.replaceAll(BLANK, "").replace(/^\/\/\/ <reference .*\n/, ""), "recipe.js");
}

/** The chemistry comes first, and types and argument checks last. */
function typescriptOf(name) {
  const read = (file) => readFileSync(`src/recipes/${file}`, "utf8");
  if (!existsSync(`src/recipes/${name}`)) return read(`${name}.ts`);
  const place = (part) => ["types.ts", "arguments.ts"].indexOf(part);
  const parts = readdirSync(`src/recipes/${name}`).sort((a, b) => place(a) - place(b) || a.localeCompare(b));
  const files = [`${name}.ts`, ...parts.map((part) => `${name}/${part}`)];
  return formatted(joinParts(files.map((file) => ({ file, source: read(file) }))), "recipe.ts");
}

const recipes = readdirSync("src/recipes")
  .filter((file) => file.endsWith(".ts"))
  .sort()
  .map((file) => {
    const name = file.replace(/\.ts$/, "");
    const source = typescriptOf(name);
    // Each exported function, with the first sentence of its comment.
    const functions = [...source.matchAll(/^\/\*\*((?:(?!\*\/).)*)\*\/\nexport (?:async )?function (\w+)/gms)].map(
      ([, comment, name]) => ({ name, summary: comment.replaceAll(/\s*\n \*\s*/g, " ").match(/\S.*?\.(?= |$)/)[0] }),
    );
    return { file: name, functions, ts: source, js: javascriptOf(source) };
  });
writeFileSync("dist/recipes.json", JSON.stringify(recipes));
