// The shared build, and one step more: the program that runs inside each worker becomes a string in the bundle. A
// user's bundler can move a file or rewrite a function, but it leaves a string alone.
import { buildSync } from "esbuild";
import shared from "../../tsdown.config.ts";

const { outputFiles } = buildSync({
  entryPoints: ["src/inside/main.ts"],
  bundle: true,
  minifyWhitespace: true,
  target: "es2022",
  write: false,
});

export default shared.map((build) => ({ ...build, define: { WORKER_PROGRAM: JSON.stringify(outputFiles[0].text) } }));
