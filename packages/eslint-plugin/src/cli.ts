#!/usr/bin/env node
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { Linter } from "eslint";
import { type Chemistry, chemistryOf } from "./chemistry/chemistry.ts";
import { diagramOf } from "./diagram.ts";

const usage =
  "Usage: chymyst-diagram FILE\n\nPrints the chemistry of a JavaScript or TypeScript file as a Mermaid flowchart.";

class Refusal extends Error {}

async function textOf(file: string): Promise<string> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`UNREADABLE: "${file}" cannot be read (${error.code}). Give the path of one source file.`);
  });
  const mark = bytes.subarray(0, 2).toString("hex");
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}

async function languageOf(file: string): Promise<Linter.LanguageOptions> {
  if (!/\.[cm]?tsx?$/i.test(file)) {
    return { sourceType: /\.cjs$/i.test(file) ? "commonjs" : "module", parserOptions: { ecmaFeatures: { jsx: true } } };
  }
  const parser = await import("@typescript-eslint/parser").catch((error: Error) => {
    const cause = error.message.split("\n")[0];
    throw new Refusal(
      `NO_PARSER: "${file}" is TypeScript. Install @typescript-eslint/parser and typescript. (${cause})`,
    );
  });
  return { parser };
}

async function chemistryIn(file: string): Promise<Chemistry> {
  const text = await textOf(file);
  const linter = new Linter();
  const config = { files: ["source.*"], languageOptions: await languageOf(file) };
  // Only the extension is passed on, since ESLint passes over files outside the working folder.
  const filename = `source${/^\.\w+$/.test(extname(file)) ? extname(file).toLowerCase() : ".js"}`;
  const fault = linter.verify(text, config, { filename, allowInlineConfig: false }).find(({ fatal }) => fatal);
  if (fault) throw new Refusal(`BAD_SYNTAX: ${file}:${fault.line}:${fault.column}: ${fault.message}`);
  const chemistry = chemistryOf(linter.getSourceCode());
  if (chemistry.reactions.length > 0 || chemistry.molecules.all.length > 0) return chemistry;
  throw new Refusal(
    `NO_CHEMISTRY: "${file}" makes no molecule or reaction. Give a file that imports them from @chymyst/core.`,
  );
}

const [file, ...others] = process.argv.slice(2);
try {
  if (file === "--help" || file === "-h") console.log(usage);
  else if (!file || file.startsWith("-") || others.length > 0)
    throw new Refusal(`BAD_ARGUMENT: Give one file.\n${usage}`);
  else console.log(diagramOf(await chemistryIn(file)).trimEnd());
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
