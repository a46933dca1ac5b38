import type { WaitOptions } from "@chymyst/core";
import type { PoolOptions } from "../watchdog.ts";
import type { Transferring } from "./transferring.ts";

/** The second argument of `new WorkerPool`. */
export interface WorkerPoolOptions extends PoolOptions {
  /** The most workers. They start as tasks need them. Default: `cpuCores`. */
  size?: number | undefined;
  /** Milliseconds after which a worker with nothing to do is stopped. Default: 60,000. `Infinity`: never. */
  idleTimeout?: number | undefined;
  /** Copied to each worker as it starts: the `workerData` of `node:worker_threads`, and in a browser a global. */
  workerData?: unknown;
  /** Each worker's `process.env`, or Node's `SHARE_ENV`. Default: a copy of this thread's. Browsers have none. */
  env?: Readonly<Record<string, string | undefined>> | symbol | undefined;
  /** Node's options for each worker, such as `["--import", "./setup.js"]`. Default: this thread's. Browsers have none. */
  execArgv?: readonly string[] | undefined;
  /** Each worker's limits, as in Node's `new Worker`. Browsers have none. */
  resourceLimits?: ResourceLimits | undefined;
}

export interface ResourceLimits {
  maxOldGenerationSizeMb?: number | undefined;
  maxYoungGenerationSizeMb?: number | undefined;
  codeRangeSizeMb?: number | undefined;
  stackSizeMb?: number | undefined;
}

/** What `pool.with` takes. The timeout counts from the call, so it includes time in the queue. */
export interface TaskOptions extends WaitOptions {
  /** Buffers, ports and the like among the arguments, to move instead of copying. They are detached by the call. */
  transfer?: readonly object[] | undefined;
}

/** The module of a pool that was given no type. */
export type UnknownModule = Record<string, (...args: unknown[]) => unknown>;

type ExportName<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: never) => unknown ? Name : never;
}[keyof Module] &
  string;

type Arguments<F> = F extends (...args: infer A) => unknown ? A : never;
type Result<F> = F extends (...args: never) => infer R ? Moved<Awaited<R>> : never;
type Moved<R> = R extends Transferring<infer T> ? T : R;

/** The last parameter. */
type Outputs<F> =
  Required<Arguments<F>> extends [...unknown[], infer Last]
    ? Last & object
    : number extends Arguments<F>["length"]
      ? Readonly<Record<string, (value: never) => unknown>>
      : never;

/** The other parameters. The `never`s refuse a reaction with more inputs, whose emitters would land in the wrong place. */
type Inputs<F> = Required<Arguments<F>> extends [...infer Others, unknown] ? [...Others, ...never[]] : Arguments<F>;

/** The ways to run a module's exports in workers. */
export interface Tasks<Module> {
  /** Calls an export with copies of the arguments, and resolves to a copy of its result. It never throws. */
  run<Name extends ExportName<Module>>(name: Name, ...args: Arguments<Module[Name]>): Promise<Result<Module[Name]>>;
  /** Makes a body for `go`. The export gets the reaction's inputs, and then an object of these emitters. */
  body<Name extends ExportName<Module>>(
    name: Name,
    outputs: Outputs<Module[Name]>,
  ): (...inputs: Inputs<Module[Name]>) => Promise<void>;
  /** Makes a body that emits nothing, though it may reply. */
  body<Name extends ExportName<Module>>(
    name: Name,
    outputs?: Record<string, never>,
  ): (...inputs: Arguments<Module[Name]>) => Promise<void>;
}
