// The commands that run a file on Bun and on Deno. Neither may download anything, or write outside the project.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const modules = fileURLToPath(new URL("../node_modules", import.meta.url));

/** Bun's install script is not run (see pnpm-workspace.yaml), so its program stays in the package for this platform. */
function bunProgram() {
  const platforms = join(realpathSync(join(modules, "bun")), "../@oven");
  const program = readdirSync(platforms)
    .map((platform) => join(platforms, platform, "bin/bun"))
    .find((file) => existsSync(file));
  if (!program) throw new Error(`No package in ${platforms} has bin/bun. Delete node_modules, and install again.`);
  return program;
}

export const bun = [bunProgram(), "--no-install"];
export const deno = [join(modules, ".bin/deno"), "run", "--cached-only", "--no-prompt"];

export const settingsFor = (project) => ({
  DO_NOT_TRACK: "1",
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
  DENO_NO_UPDATE_CHECK: "1",
  DENO_DIR: project.path(".deno"),
});
