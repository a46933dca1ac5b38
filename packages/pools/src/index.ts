export { defaultPool } from "@chymyst/core/seams";
export { cpuCores } from "./cpu-cores.ts";
export { BlockingPool, blockingIdle } from "./event-loop/blocking-pool.ts";
export { FixedPool } from "./event-loop/fixed-pool.ts";
export type { PoolOptions } from "./watchdog.ts";
export { withPool } from "./with-pool.ts";
export { type Transferring, transferring } from "./workers/transferring.ts";
export type { TaskOptions, Tasks, WorkerPoolOptions } from "./workers/types.ts";
export { WorkerPool } from "./workers/worker-pool.ts";
