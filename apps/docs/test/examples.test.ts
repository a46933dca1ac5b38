// `PAGES=docs/tutorial pnpm test` takes only the pages whose path has that text.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { examples, pages, root } from "./pages.ts";

const run = promisify(execFile);
const folder = mkdtempSync(join(process.cwd(), ".examples-"));
afterAll(() => rmSync(folder, { recursive: true }));

const chosen = examples.filter(({ name }) => name.includes(process.env.PAGES ?? ""));
const own = chosen.filter(({ testedBy }) => !testedBy);
const fileOf = ({ name }) => join(folder, name.replace(/\W+/g, "-"));

test.concurrent.each(own)("$name runs, and prints what it says", async (example) => {
  const file = `${fileOf(example)}.mjs`;
  writeFileSync(file, transformSync(example.code, { loader: example.typed ? "ts" : "js", target: "node20" }).code);
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
  const { stdout } = await run(process.execPath, [file], { cwd: folder, env, timeout: 100_000 });
  if (example.output !== undefined) expect(stdout.trimEnd()).toBe(example.output);
  const printed = stdout.split("\n");
  for (const line of example.lines) {
    expect(printed).toContain(line);
    printed.splice(0, printed.indexOf(line) + 1);
  }
});

test("the TypeScript examples pass the compiler", async () => {
  const files = own.filter(({ typed }) => typed).map((example) => [`${fileOf(example)}.mts`, example.code]);
  for (const [file, code] of files) writeFileSync(file, code);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: files.map(([file]) => file) }));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { stdout } = await run(process.execPath, [tsc, "-p", folder]).catch((failed) => failed);
  expect(stdout).toBe("");
});

test("an example that is left to another test names one that exists", () => {
  expect(chosen.filter(({ testedBy }) => testedBy && !existsSync(join(root, testedBy)))).toEqual([]);
});

test("each stated output follows its example directly, or it would go unchecked", () => {
  const strays = pages.filter(({ tokens }) =>
    tokens.some(
      ({ type, raw }, i) => type === "html" && raw.trim() === "<!-- output -->" && tokens[i - 1].type !== "code",
    ),
  );
  expect(strays.map(({ path }) => path)).toEqual([]);
});
