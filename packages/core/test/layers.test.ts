import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const source = new URL("../src/", import.meta.url);

/** What each folder may import, as docs/architecture.md has it. */
const described = ["api", "base", "declare"];
const engine = [...described, "check", "soup", "match", "run"];
const allowed = {
  api: [],
  base: ["api"],
  declare: ["api", "base"],
  check: described,
  soup: described,
  match: [...described, "soup"],
  run: described,
  site: engine,
  inputs: [...engine, "site"],
  inspect: [...engine, "site"],
};

const folders = readdirSync(source).filter((name) => !name.endsWith(".ts"));

test.each(folders)("%s/ imports only from the layers below it", (folder) => {
  const strays = readdirSync(new URL(folder, source)).flatMap((file) => {
    const imports = readFileSync(new URL(`${folder}/${file}`, source), "utf8").matchAll(/"\.\.\/([^/"]+)[^"]*"/g);
    return [...imports].filter(([, layer]) => !allowed[folder].includes(layer)).map(([path]) => `${file}: ${path}`);
  });
  expect(strays).toEqual([]);
});
