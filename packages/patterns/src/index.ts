export { type AllDone, allDone } from "./recipes/all-done.ts";
export { type Barrier, barrier } from "./recipes/barrier.ts";
export { type Batch, type BatchOptions, batch } from "./recipes/batch.ts";
export {
  type Channel,
  type ChannelOptions,
  channel,
  type Selected,
  type SelectedCase,
  type Sending,
  select,
} from "./recipes/channel.ts";
export { criticalSection } from "./recipes/critical-section.ts";
export { type Debounce, type DebounceOptions, debounce } from "./recipes/debounce.ts";
export { type Exchanger, exchanger } from "./recipes/exchanger.ts";
export { firstResult } from "./recipes/first-result.ts";
export { type ForkJoinPlan, forkJoin } from "./recipes/fork-join.ts";
export {
  type ChildJob,
  type FailedJob,
  type JobContext,
  type JobCounts,
  type JobOptions,
  type JobQueue,
  type JobQueueOptions,
  type JobRate,
  type JobRepeatOptions,
  type JobSite,
  jobQueue,
} from "./recipes/job-queue.ts";
export { type KeyedLock, keyedLock } from "./recipes/keyed-lock.ts";
export { type Letter, type Mailbox, mailbox } from "./recipes/mailbox.ts";
export { type MapConcurrentOptions, mapConcurrent } from "./recipes/map-concurrent.ts";
export { type MapReducePlan, mapReduce } from "./recipes/map-reduce.ts";
export { type PairUp, pairUp } from "./recipes/pair-up.ts";
export { parallelAnd, parallelOr } from "./recipes/parallel-or.ts";
export { type RateLimit, type RateLimitOptions, type RateOptions, rateLimit } from "./recipes/rate-limit.ts";
export { type Rendezvous, rendezvous } from "./recipes/rendezvous.ts";
export { type Lease, type ResourcePool, type ResourcePoolOptions, resourcePool } from "./recipes/resource-pool.ts";
export { type RwLock, rwLock } from "./recipes/rw-lock.ts";
export {
  type AcquireOptions,
  mutex,
  type Release,
  type Semaphore,
  type SemaphoreOptions,
  semaphore,
} from "./recipes/semaphore.ts";
export { type SingleFlight, singleFlight } from "./recipes/single-flight.ts";
export { type WorkListPlan, workList } from "./recipes/work-list.ts";
