// Installs and builds one app and what it imports, quietly: `node scripts/ready.js examples`.
import { existsSync } from "node:fs";
import { pnpm } from "./pnpm.js";

const app = `@chymyst/${process.argv[2]}`;

if (!existsSync(new URL("../node_modules", import.meta.url))) console.error("Installing and building, once…");
// The root has the build tools. The other apps are left out: they bring Bun, Deno and every benchmark's peers.
pnpm(["install", "--frozen-lockfile", "--filter=chymyst", `--filter=${app}...`], "pipe");
pnpm(["run", "build", `--filter=${app}`], "pipe");
