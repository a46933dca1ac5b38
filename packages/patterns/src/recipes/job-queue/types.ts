// What users of a queue see.
import type { Counts, Molecule, Reaction, RetryOptions, WaitOptions } from "@chymyst/core";

/** The third argument of `jobQueue`. Each limit is over all processes. */
export interface JobQueueOptions<Data> {
  /** The most jobs that run at once. Default: no limit. */
  concurrency?: number | undefined;
  /** The most jobs of one `group` that run at once. Default: no limit. */
  groupConcurrency?: number | undefined;
  /** The most attempts that start in any interval. */
  rate?: JobRate | undefined;
  /** As for a reaction, but a job holds no slot while it waits for its next attempt. Default: one attempt. */
  retry?: boolean | RetryOptions | undefined;
  /** After so many milliseconds an attempt has failed: its signal aborts, and its slot is free. */
  timeout?: number | undefined;
  /** For how many milliseconds a job that is done is counted, and its result kept. Default: a minute. */
  keepDone?: number | undefined;
  /** For how many milliseconds a failed job is kept. Default: until it is retried or cancelled. */
  keepFailed?: number | undefined;
  /** The other queues in which its jobs may have children. */
  childQueues?: readonly Pick<JobQueue<never, unknown>, "name" | "reactions">[] | undefined;
  /** Runs in one process, as a body, for each job that fails for good. */
  onFailed?: ((job: FailedJob<Data>) => unknown) | undefined;
}

/** So many starts in any `interval` milliseconds. The window slides. */
export interface JobRate {
  limit: number;
  interval: number;
}

/** The second argument of `add` and `child`. */
export interface JobOptions {
  /** What `cancel` and `result` know it by. While a job with this id has yet to end, another is dropped. */
  id?: string | number | undefined;
  /** Milliseconds before it may start. For a parent, they count from the end of its last child. */
  delay?: number | undefined;
  /** Higher goes first. Default: 0. */
  priority?: number | undefined;
  /** What `groupConcurrency` counts it under. */
  group?: string | number | undefined;
  /** They are added with it, and it waits until each is done, has failed for good or is cancelled. */
  children?: readonly ChildJob[] | undefined;
}

/** What `child` returns. It does nothing until its parent is added. */
export interface ChildJob {
  readonly queue: string;
}

/** The third argument of `repeat`. Give either `every` or `next`. */
export interface JobRepeatOptions extends Pick<JobOptions, "priority" | "group"> {
  /** Milliseconds before the first job, and from each to the next. */
  every?: number | undefined;
  /** The first time after the one that it gets, or nothing to stop. Every process that runs jobs must declare it. */
  next?: ((after: Date) => Date | number | null | undefined) | undefined;
}

/** The second argument of a handler. */
export interface JobContext {
  /** The id that the job was given, as a string, or else its `uid`. */
  readonly id: string;
  /** The same in every attempt and process, and no other job has it: an idempotency key. */
  readonly uid: string;
  /** From 1. */
  readonly attempt: number;
  /** Aborts on `timeout`, on `cancel`, and when the job may have gone to another process. */
  readonly signal: AbortSignal;
  /** How each of its children ended, in their order. */
  readonly children: readonly PromiseSettledResult<unknown>[];
}

/** What returns nothing is a plain emit, so a body may do it. What returns a promise only reads. */
export interface JobQueue<Data, Result> {
  readonly name: string;
  /** To pass to `site` or `redisSite`, with any others. */
  readonly reactions: readonly Reaction[];
  add(data: Data, options?: JobOptions): void;
  /** Describes a job of this queue, for the `children` of another. */
  child(data: Data, options?: JobOptions): ChildJob;
  /** Removes the job that has the id, waiting or failed. If it is running, its signal aborts and its outcome is dropped. */
  cancel(id: string | number): void;
  /** Runs a failed job again, with all of its attempts. */
  retry(id: string | number): void;
  /** No job starts until `resume`, or for so many milliseconds. Those that run go on. It waits for no commit. */
  pause(ms?: number): void;
  resume(): void;
  /** Adds a job with this id again and again, unless the last has yet to end. To declare it again changes it. */
  repeat(id: string | number, data: Data, options: JobRepeatOptions): void;
  stopRepeat(id: string | number): void;
  /** The result of the latest job that was given the id. Rejects with its last error, CANCELLED or UNKNOWN_JOB. A worker answers it. */
  result(id: string | number, options?: WaitOptions): Promise<Result>;
  /** In constant time. */
  counts(site: JobSite): Promise<JobCounts>;
  /** The jobs that have failed for good, oldest first. */
  failed(site: JobSite): Promise<FailedJob<Data>[]>;
  /** The repeats that have been declared, by any process, and not stopped. */
  repeats(site: JobSite): Promise<{ id: string; data: Data; every: number | undefined }[]>;
}

/** A local site, or a Redis site. */
export interface JobSite {
  counts(molecule: Molecule): Counts | Promise<Counts>;
  soup(molecule: Molecule): unknown[] | Promise<unknown[]>;
}

/** How many jobs are in each state. */
export interface JobCounts {
  readonly waiting: number;
  readonly running: number;
  /** By `delay`, or before a retry. */
  readonly delayed: number;
  /** Parents that wait for children. */
  readonly blocked: number;
  /** Within the last `keepDone`. */
  readonly done: number;
  readonly failed: number;
  /** Adds with an id, cancels, retries and endings that no worker has entered yet. */
  readonly pending: number;
  readonly paused: boolean;
}

/** A job whose last attempt has failed. */
export interface FailedJob<Data> {
  /** For `retry` and `cancel`. */
  readonly id: string;
  readonly data: Data;
  readonly error: unknown;
  readonly attempts: number;
  readonly failedAt: Date;
}
