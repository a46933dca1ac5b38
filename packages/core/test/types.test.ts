import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

test("bodies get inferred types, and misuse does not compile", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const options = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--lib",
    "es2022,dom",
  ];
  const { stdout, status } = spawnSync(
    process.execPath,
    [tsc, ...options, "test/types/usage.ts", "test/types/inputs.ts"],
    {
      encoding: "utf8",
    },
  );
  expect([stdout, status]).toEqual(["", 0]);
});

test("the declarations bring the types that they need", () => {
  expect(readFileSync("dist/index.d.cts", "utf8")).toContain('/// <reference lib="esnext.disposable" />');
});

test("no public type has `any`", () => {
  const declarations = readdirSync("dist").filter((file) => file.endsWith(".d.cts"));
  const code = declarations.map((file) => readFileSync(`dist/${file}`, "utf8").replace(/\/\*[\s\S]*?\*\//g, "")).join();
  expect(code).toContain("declare function go");
  expect(code).not.toMatch(/\bany\b/);
});
