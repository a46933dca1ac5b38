// The last step of the build: writes dist/recipes.json, which holds what `add` copies and `list` shows.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";

const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
const BLANK = "//BLANK";

/** The same recipe without its types, but with its comments and paragraphs. */
function javascriptOf(source) {
  // The compiler drops blank lines and keeps comments, so a comment stands in for each.
  const { outputText } = ts.transpileModule(source.replaceAll("\n\n", `\n${BLANK}\n`), {
    compilerOptions: { target: "es2022", module: "esnext", verbatimModuleSyntax: true },
  });
  const input = outputText.replaceAll(BLANK, "").replace(/^\/\/\/ <reference .*\n/, "");
  return execFileSync(process.execPath, [biome, "format", "--stdin-file-path=recipe.js"], { input, encoding: "utf8" });
}

/** A long recipe has its parts in a folder of the same name. */
function filesOf(name) {
  const parts = existsSync(`src/recipes/${name}`) ? readdirSync(`src/recipes/${name}`).sort() : [];
  return [`${name}.ts`, ...parts.map((part) => `${name}/${part}`)].map((file) => {
    const source = readFileSync(`src/recipes/${file}`, "utf8");
    return { path: file.replace(/\.ts$/, ""), ts: source, js: javascriptOf(source) };
  });
}

/** A file of types has nothing left in JavaScript. */
function hasCode({ js }) {
  return /^export (?!\{\})/m.test(js);
}

const recipes = readdirSync("src/recipes")
  .filter((file) => file.endsWith(".ts"))
  .sort()
  .map((file) => {
    const files = filesOf(file.replace(/\.ts$/, "")).map((one) => (hasCode(one) ? one : { ...one, js: undefined }));
    const source = files.map(({ ts }) => ts).join("\n");
    const isExported = ({ name }) =>
      new RegExp(`^export (async function|function|\\{) ${name}\\b`, "m").test(files[0].ts);
    // Each function that the first file exports, with the first sentence of its comment.
    const functions = [...source.matchAll(/^\/\*\*((?:(?!\*\/).)*)\*\/\nexport (?:async )?function (\w+)/gms)].map(
      ([, comment, name]) => ({ name, summary: comment.replaceAll(/\s*\n \*\s*/g, " ").match(/\S.*?\.(?= |$)/)[0] }),
    );
    return { functions: functions.filter(isExported), files };
  });
writeFileSync("dist/recipes.json", JSON.stringify(recipes));
