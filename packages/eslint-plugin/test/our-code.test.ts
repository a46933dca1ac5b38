import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { chemistryOf } from "../src/chemistry/chemistry.ts";
import { asTypeScript, eslints, lint } from "./lint.ts";

const root = fileURLToPath(new URL("../../..", import.meta.url));

test.each(["packages/patterns/src", "apps/examples/src"])("the recommended rules find nothing in %s", (folder) => {
  const files = readdirSync(join(root, folder), { recursive: true }).filter((file) => /\.[cm]?[jt]s$/.test(file));
  let bodiesRead = 0;
  for (const file of files) {
    const text = readFileSync(join(root, folder, file), "utf8");
    for (const eslint of eslints) {
      let reactions;
      const spy = { create: ({ sourceCode }) => ({ "Program:exit": () => ({ reactions } = chemistryOf(sourceCode)) }) };
      const config = { ...asTypeScript, plugins: { test: { rules: { spy } } }, rules: { "test/spy": "error" } };
      const messages = lint(text, config, eslint).map(({ line, message }) => `${file}:${line}: ${message}`);
      expect.soft(messages).toEqual([]);
      // Silence means nothing unless the analysis has seen the file's reactions.
      if (/\bgo\(\s*\[/.test(text)) expect.soft(reactions, file).not.toEqual([]);
      bodiesRead += reactions.filter(({ body, whole }) => body && whole).length;
    }
  }
  expect(bodiesRead).toBeGreaterThan(0);
});
