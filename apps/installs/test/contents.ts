// What an installed package holds, and what publint and arethetypeswrong make of it.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { checkPackage, Package } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect } from "vitest";
import { manifestIn, root } from "./workspace.ts";

/** `source` is the package's folder in the checkout. */
export function expectReadmeAndLicence(folder, source, extras = []) {
  expect(readdirSync(folder).sort()).toEqual(["LICENSE", "README.md", "dist", ...extras, "package.json"]);
  expect(readFileSync(join(folder, "README.md"), "utf8")).toBe(readFileSync(join(source, "README.md"), "utf8"));
  expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
}

/** Suggestions count too. */
export async function publintMessages(folder) {
  const { messages, pkg } = await publint({ pkgDir: folder, pack: false, strict: true });
  return messages.map((message) => formatMessage(message, pkg, { color: false }));
}

/** Under every resolution that the tool knows. */
export async function attwProblems(folder) {
  const { name, version } = manifestIn(folder);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [`/node_modules/${name}/${relative(folder, file)}`, readFileSync(file)]);
  const { types, problems } = await checkPackage(new Package(Object.fromEntries(files), name, version));
  expect(types).toEqual({ kind: "included" });
  return problems;
}
