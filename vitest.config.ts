// The test set-up of every package. Vitest finds this file from the package's folder, which is then the root.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: process.cwd(),
  // Node 20 has no `using`, so it is compiled away.
  esbuild: { target: "es2022" },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("scripts/seed.js", import.meta.url))],
    execArgv: ["--expose-gc"],
    // Only a hang should reach these, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
