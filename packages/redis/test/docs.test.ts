// The examples in the docs that need a server.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformWithEsbuild } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { examples, root } from "../../../apps/docs/test/pages.ts";
import { sharedRedis } from "./sites.ts";

const redis = sharedRedis();
const sentinel = sharedRedis(["--sentinel"]);
beforeAll(() => sentinel.use((client) => client.call("SENTINEL", "MONITOR", "main", "127.0.0.1", redis.port, 1)));
const node = (args, env) =>
  promisify(execFile)(process.execPath, args, {
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...env },
  });
const folder = mkdtempSync(join(process.cwd(), ".examples-"));
afterAll(() => rmSync(folder, { recursive: true }));
const own = examples.filter(({ testedBy }) => testedBy === "packages/redis/test/docs.test.ts");

test.each(own.map((example, index) => ({ ...example, index })))(
  "$name prints what it says",
  async ({ code, lines, index }) => {
    const file = join(folder, `${index}.mjs`);
    writeFileSync(file, (await transformWithEsbuild(code, "example.ts", { target: "node20" })).code);
    const printed = await node([file], {
      REDIS_URL: `${redis.url}/${index}`,
      SENTINEL_URL: `${sentinel.url}/${index}`,
    });
    expect(printed).toEqual({ stdout: `${lines.join("\n")}\n`, stderr: "" });
  },
);

test("the examples pass the compiler", async () => {
  expect(own.length).toBeGreaterThan(0);
  for (const [index, { code }] of own.entries()) writeFileSync(join(folder, `${index}.mts`), code);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { stdout } = await node([join(root, "node_modules/typescript/bin/tsc"), "-p", folder]).catch(
    (failed) => failed,
  );
  expect(stdout).toBe("");
});

test("the README has every error code of the package's own", () => {
  const built = readFileSync("dist/commonjs/index.cjs", "utf8");
  const codes = [...built.matchAll(/(?:ChymystError|tell)\("([A-Z_]+)"/g)].map(([, code]) => code);
  const ofCore = ["BAD_ARGUMENT", "CLOSED", "DOUBLE_REPLY", "NO_REPLY", "REACTION_FAILED", "STATIC_MISUSE", "TIMEOUT"];
  const table = readFileSync("README.md", "utf8").split("## Errors")[1];
  expect(new Set(codes.filter((code) => !table.includes(`\`${code}\``)))).toEqual(new Set(ofCore));
});
