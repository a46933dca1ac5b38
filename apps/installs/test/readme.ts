// The READMEs' examples, and their use in a project by `import` and by `require`.
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { startRedis } from "../../../scripts/redis-server.ts";
import { examples } from "../../docs/test/pages.ts";

const examplesOf = (name) => examples.filter((example) => example.name.startsWith(`packages/${name}/README.md`));

/** Node 20 has no `using`, so it is compiled away with the types. */
export const javascriptOf = (code) => transformSync(code, { loader: "ts", target: "node20" }).code;

function commonjsOf(esm) {
  const body = esm
    .replace(/^import (.*) from (".*");$/gm, "const $1 = require($2);")
    .replace(/^export default /m, "module.exports = ")
    .replaceAll("import.meta.url", 'require("node:url").pathToFileURL(__filename)');
  return `(async () => {\n${body}})();\n`;
}

export const LOADERS = ["import", "require"];

function writeProgram(project, stem, code, loader) {
  const esm = javascriptOf(code);
  return loader === "import" ? project.write(`${stem}.mjs`, esm) : project.write(`${stem}.cjs`, commonjsOf(esm));
}

async function expectPrints(project, file, { output, lines }, runtime = [process.execPath]) {
  const printed = (await project.run(...runtime, file)).trimEnd();
  if (output !== undefined) return expect(printed).toBe(output);
  expect(lines).not.toEqual([]);
  // An example may print more than it states.
  expect(printed.split("\n").filter((line) => lines.includes(line))).toEqual(lines);
}

/** The plugin's example is a configuration. */
async function expectFindsLivelock(project, config) {
  const linting = project.bin("eslint", "--config", config, project.add("livelock.js"));
  await expect(linting).rejects.toThrow(/ error .* @chymyst\/no-livelock\n/);
}

/** The first example of the package's README does what it says. */
export async function expectExampleRuns(project, name, loader) {
  const [example] = examplesOf(name);
  const file = writeProgram(project, name, example.code, loader);
  if (name === "eslint-plugin") return expectFindsLivelock(project, file);
  const redis = name === "redis" ? await startRedis() : undefined;
  if (redis) project.env.REDIS_URL = redis.url;
  await expectPrints(project, file, example).finally(() => redis?.stop());
}

const poolsFile = (file) => examplesOf("pools").find(({ code }) => code.startsWith(`// ${file}\n`));

export async function expectWorkersRun(project, loader, runtime) {
  project.write("tasks.js", javascriptOf(poolsFile("tasks.ts").code));
  const main = poolsFile("main.ts");
  await expectPrints(project, writeProgram(project, "main", main.code, loader), main, runtime);
}

/** Writes the same examples as TypeScript, and returns their paths. */
export function writeTypedExamples(project, name) {
  const files = name === "pools" ? ["tasks.ts", "main.ts"] : [];
  return [
    project.write(`${name}.ts`, examplesOf(name)[0].code),
    ...files.map((file) => project.write(file, poolsFile(file).code)),
  ];
}
