// Every test runs on Redis. Those of what servers could differ in run again on Valkey, where the machine has it.
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { findValkey } from "../../scripts/programs.js";
import shared from "../../vitest.config.ts";

const ON_VALKEY = ["bodies", "cluster", "connecting", "format", "locks", "oracle", "sentinel", "values"];

// Many tests only wait, for a lease or a failover, so even two cores have room for two at once.
const maxWorkers = Math.max(2, availableParallelism() - 1);
const valkey = findValkey();
const on = (name, test) => ({ ...shared, test: { ...shared.test, name, maxWorkers, ...test } });
const include = ON_VALKEY.map((name) => `test/${name}.test.ts`);

export default defineConfig({
  test: { projects: [on("redis"), ...(valkey ? [on("valkey", { include, env: { REDIS_SERVER: valkey } })] : [])] },
});
