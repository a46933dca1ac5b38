// Installs and builds one app and what it imports, quietly: `node scripts/ready.js examples`.
import { existsSync } from "node:fs";
import { pnpm } from "./pnpm.js";

if (!existsSync(new URL("../node_modules", import.meta.url))) console.error("Installing and building, once…");
pnpm(["install", "--frozen-lockfile"], "pipe");
pnpm(["run", "build", `--filter=@chymyst/${process.argv[2]}`], "pipe");
