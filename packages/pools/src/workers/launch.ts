// What each worker of a pool starts with.
import { badArgument, checkOptionNames } from "../arguments.ts";
import { builtin } from "../builtin.ts";
import type { ResourceLimits, WorkerPoolOptions } from "./types.ts";

export const LAUNCH_OPTIONS = ["workerData", "env", "execArgv", "resourceLimits"] as const;

export interface Launch extends Pick<WorkerPoolOptions, (typeof LAUNCH_OPTIONS)[number]> {
  readonly url: string;
}

/** Each limit, and the flags of V8 that override it, since they hold for every thread of the process. */
const OVERRIDDEN_BY: Record<keyof ResourceLimits, readonly string[]> = {
  maxOldGenerationSizeMb: ["--max-old-space-size", "--max-old-space-size-percentage", "--max-heap-size"],
  maxYoungGenerationSizeMb: ["--max-semi-space-size", "--max-heap-size"],
  codeRangeSizeMb: [],
  stackSizeMb: [],
};

export function launchOf(module: URL | string, options: WorkerPoolOptions): Launch {
  const { workerData, env, execArgv, resourceLimits } = options;
  const url = resolveModule(module);
  if (env !== undefined && !isEnvironment(env)) throw badArgument("env", env, "an object of variables, or SHARE_ENV");
  if (execArgv !== undefined && !(Array.isArray(execArgv) && execArgv.every((flag) => typeof flag === "string"))) {
    throw badArgument("execArgv", execArgv, 'an array of strings, such as ["--enable-source-maps"]');
  }
  if (resourceLimits !== undefined) checkLimits(resourceLimits);
  return { url, workerData, env, execArgv, resourceLimits };
}

/** An absolute URL, since the worker has no base for a relative one. */
function resolveModule(module: URL | string): string {
  try {
    if (builtin("node:path")?.isAbsolute(String(module))) return builtin("node:url")!.pathToFileURL(`${module}`).href;
    if (typeof module === "string" ? module : module.href) {
      return new URL(module, globalThis.document?.baseURI ?? globalThis.location?.href).href;
    }
  } catch {
    // The error below says more.
  }
  throw badArgument("The module of a WorkerPool", module, 'a URL, such as new URL("./tasks.js", import.meta.url)');
}

function isEnvironment(env: unknown): boolean {
  if (typeof env === "symbol") return env === builtin("node:worker_threads")?.SHARE_ENV;
  return typeof env === "object" && env !== null && !(Symbol.iterator in env);
}

function checkLimits(limits: ResourceLimits): void {
  checkOptionNames(limits, "resourceLimits", Object.keys(OVERRIDDEN_BY));
  for (const [name, megabytes] of Object.entries(limits)) {
    if (megabytes === undefined) continue;
    const why = whyIgnored(name as keyof ResourceLimits, megabytes);
    if (why) console.warn(`LIMIT_IGNORED: The ${name} of a WorkerPool has no effect, since ${why}`);
  }
}

function whyIgnored(limit: keyof ResourceLimits, megabytes: unknown): string | undefined {
  if (typeof megabytes !== "number" || Number.isNaN(megabytes)) return "it is not a number. Give it in megabytes.";
  if (!builtin("node:worker_threads")) return undefined;
  if (process.versions.bun) return "Bun does not limit its workers. Run on Node, or limit the process.";
  // The last setting of a flag counts, and 0 is as good as none.
  const given = `${process.env.NODE_OPTIONS ?? ""} ${process.execArgv.join(" ")}`.replaceAll("_", "-");
  const values = new Map(Array.from(given.matchAll(/(--max-[a-z-]+)[= ]"?(\d+)/g), ([, flag, value]) => [flag, value]));
  const flag = OVERRIDDEN_BY[limit].find((flag) => Number(values.get(flag)) > 0);
  return flag && `${flag} holds for every thread. Take that flag out of the command and of NODE_OPTIONS.`;
}
