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

// V8 takes a constant of the same module as known, but must load an imported one at each use. So the engine is one
// file, and the entries only name parts of it.
const engine = { codeSplitting: { groups: [{ name: "engine", test: /src[\\/]\w+[\\/][\w-]+(?<!\.d)\.ts$/ }] } };

const exported = entriesIn(manifest.exports);

export default defineConfig(
  manifest.private
    ? [modules]
    : [
        {
          ...modules,
          dts: true,
          ...(manifest.name === "@chymyst/core" && { outputOptions: engine }),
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
