import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

test("recipes compile as callbacks and with any key, and misuse does not", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const options = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --lib es2022,dom".split(" ");
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...options, "test/types/usage.ts"], {
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
}, 30_000);
