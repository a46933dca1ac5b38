import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import plugin from "../src/index.ts";
import { asTypeScript, eslints, imports, lint } from "./lint.ts";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

test.each(Object.keys(plugin.rules))("the page on %s has a wrong example, a right one, and the true level", (name) => {
  const id = `@chymyst/${name}`;
  const page = read(`docs/${name}.md`);
  const [wrong, right] = [...page.matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
  for (const eslint of eslints) {
    const rulesBroken = (code) =>
      lint(code, { ...asTypeScript, rules: { [id]: "error" } }, eslint).map((m) => m.ruleId);
    expect(new Set(rulesBroken(wrong))).toEqual(new Set([id]));
    expect(rulesBroken(right)).toEqual([]);
  }
  const level = plugin.configs.recommended.rules[id];
  expect(page).toContain(`**${level}**`);
  expect(read("README.md")).toMatch(new RegExp(String.raw`\(docs/${name}.md\) +\|.*\| ${level} +\|`));
});

test("the built package is the plugin, to import and to require", async () => {
  const required = createRequire(import.meta.url)("../dist/index.js");
  const { default: imported } = await import("../dist/index.js");
  for (const built of [required, imported]) {
    expect(built.configs.recommended.plugins["@chymyst"]).toBe(built);
    expect(built.meta.version).toBe(JSON.parse(read("package.json")).version);
    for (const { Linter } of eslints) {
      const messages = new Linter().verify(`${imports} const f = b(); f();`, [built.configs.recommended]);
      expect(messages).toMatchObject([{ ruleId: "@chymyst/no-dropped-call", severity: 1 }]);
    }
  }
});
