// Each takes a project and a file of it, and resolves to the file of a bundle that Node can run.
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { bun } from "./runtimes.ts";

const byEsbuild = (options) => async (project, entry) => {
  const outfile = project.path("bundle.mjs");
  await esbuild.build({ entryPoints: [entry], outfile, bundle: true, format: "esm", ...options });
  return outfile;
};

/** `config` is an object, as a webpack.config.js exports. */
export async function runWebpack(project, config) {
  const stats = await promisify(webpack)({ context: project.folder, ...config });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
}

export const BUNDLERS = {
  "esbuild, for Node": byEsbuild({ platform: "node" }),
  "esbuild, for browsers": byEsbuild({ platform: "browser" }),
  "esbuild, with conditions that leave out `module`": byEsbuild({ conditions: ["worker"] }),
  async webpack(project, entry) {
    const output = { path: project.folder, filename: "bundle.cjs" };
    await runWebpack(project, { entry, output, mode: "none", target: "node" });
    return project.path(output.filename);
  },
  async Vite(project, entry) {
    const lib = { entry, formats: ["es"], fileName: "bundle" };
    const build = { lib, minify: false, commonjsOptions: { include: [/\.cjs$/] } };
    await vite.build({ root: project.folder, configFile: false, logLevel: "error", build });
    return project.path("dist/bundle.js");
  },
  async Bun(project, entry) {
    await project.run(bun[0], "build", entry, "--outfile=bundle.mjs");
    return project.path("bundle.mjs");
  },
};
