import { builtin } from "./builtin.ts";

function countCores(): number {
  return builtin("node:os")?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** How many threads this program can run at once. */
export const cpuCores: number = /* @__PURE__ */ countCores();
