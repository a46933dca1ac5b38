// The build of every package. Each `./dist/NAME.js` that its package.json names under `exports` or `bin` is built
// from `src/NAME.ts`, so a package needs no build configuration of its own. A `*` in NAME stands for every file below.
import { readFileSync } from "node:fs";
import { defineConfig, type UserConfig } from "tsdown";
import { serveRequire } from "./scripts/serve-require.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

function entriesIn(...fields: unknown[]): Record<string, string> {
  const built = JSON.stringify(fields).matchAll(/"\.\/dist\/([^"]+)\.js"/g);
  return Object.fromEntries([...built].map(([, name]) => [name, `src/${name.replace("*", "**/*")}.ts`]));
}

const modules: UserConfig = {
  cwd: process.cwd(),
  entry: entriesIn(manifest.exports, manifest.bin),
  platform: "neutral",
  target: "es2022",
  deps: { neverBundle: [/^node:/] },
  dts: false,
  hash: false,
};

const exported = entriesIn(manifest.exports);

export default defineConfig(
  manifest.private
    ? [modules]
    : [
        {
          ...modules,
          dts: true,
          // `using` needs these types, and a user's `lib` may not have them.
          banner: { dts: '/// <reference lib="esnext.disposable" />' },
          hooks: { "build:done": ({ options }) => serveRequire(options.outDir, manifest, Object.keys(exported)) },
        },
        {
          ...modules,
          entry: exported,
          format: "cjs",
          outDir: "dist/commonjs",
          outputOptions: { exports: "named" },
          checks: { legacyCjs: false },
        },
      ],
);
