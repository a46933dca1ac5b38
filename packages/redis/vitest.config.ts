// Every test runs on Redis. Those of what servers could differ in run again on Valkey, where the machine has it.
import { defineConfig } from "vitest/config";
import { findValkey } from "../../scripts/programs.js";
import shared from "../../vitest.config.ts";

const ON_VALKEY = ["bodies", "cluster", "connecting", "format", "locks", "oracle", "sentinel", "values"];

const valkey = findValkey();
const on = (name, test) => ({ ...shared, test: { ...shared.test, name, ...test } });
const include = ON_VALKEY.map((name) => `test/${name}.test.ts`);

export default defineConfig({
  test: { projects: [on("redis"), ...(valkey ? [on("valkey", { include, env: { REDIS_SERVER: valkey } })] : [])] },
});
