import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

// With an empty cache, npm downloads the build tools within one test's time.
const timeout = 900_000;

export default mergeConfig(shared, {
  // Two workers, so that the other files run while the install from git builds.
  test: { globalSetup: "test/registry.ts", maxWorkers: 2, testTimeout: timeout, hookTimeout: timeout },
});
