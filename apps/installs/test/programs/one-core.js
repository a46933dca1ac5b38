// Prints whether each way in to the core leads to the same copy of it. A class is the same only within one copy.
import { createRequire } from "node:module";
import { ChymystError } from "@chymyst/core";
import { channel } from "@chymyst/patterns";
import { FixedPool } from "@chymyst/pools";
import { matchId } from "@chymyst/redis";
import { explore } from "@chymyst/testing";

const { ChymystError: Required } = createRequire(import.meta.url)("@chymyst/core");

const refusals = {
  patterns: () => channel(-1),
  pools: () => new FixedPool(-1),
  redis: () => matchId(),
  testing: () => explore(() => {}, { runs: -1 }),
  require: () => Promise.reject(new Required("BAD_ARGUMENT", "")),
};

const shared = {};
for (const [name, refuse] of Object.entries(refusals)) {
  try {
    await refuse();
  } catch (error) {
    shared[name] = error instanceof ChymystError;
  }
}
console.log(JSON.stringify(shared));
