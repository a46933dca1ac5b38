// The build of every package. Each `./dist/NAME.js` that its package.json names under `exports` or `bin` is built
// from `src/NAME.ts`, so a package needs no build configuration of its own. A `*` in NAME stands for every file below.
import { readFileSync } from "node:fs";
import { defineConfig } from "tsdown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const built = JSON.stringify([manifest.exports, manifest.bin]).matchAll(/"\.\/dist\/([^"]+)\.js"/g);

export default defineConfig({
  cwd: process.cwd(),
  entry: Object.fromEntries([...built].map(([, name]) => [name, `src/${name.replace("*", "**/*")}.ts`])),
  platform: "neutral",
  target: "es2022",
  deps: { neverBundle: [/^node:/] },
  dts: !manifest.private,
  // `using` needs these types, and a user's `lib` may not have them.
  banner: { dts: '/// <reference lib="esnext.disposable" />' },
  hash: false,
});
