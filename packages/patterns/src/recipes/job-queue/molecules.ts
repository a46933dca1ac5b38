// The molecules of one queue, and what they carry. Each `wait` is in milliseconds from the emit.
import { after, b, type Input, m, type Site, upTo } from "@chymyst/core";
import type { FailedJob, JobRate } from "./types.ts";

export function declareMolecules(name: string) {
  const plain = <T = void>(word: string) => m<T>(`${name}.${word}`);
  return {
    // Where a job can be. One that runs is a `waiting` that is held.
    waiting: plain<Job>("waiting"),
    delayed: plain<Job>("delayed"),
    blocked: plain<{ uid: string; job: Job; left: number }>("blocked"),
    failed: plain<Failure>("failed"),
    done: plain<number>("done"),
    // start.ts
    slot: plain("slot"),
    groupSlot: plain<string>("groupSlot"),
    // pause.ts. The second has the milliseconds of a pause, or false to resume.
    paused: plain<{ until: number; wait: number }>("paused"),
    setPaused: plain<number | false>("setPaused"),
    // failures.ts
    threw: plain<{ uid: string; error: unknown; wait: number | undefined }>("threw"),
    undone: plain<Job>("undone"),
    mourn: plain<Failure>("mourn"),
    whenThrew: plain<unknown>("whenThrew"),
    // ledger.ts
    request: plain<Request>("request"),
    entry: plain<Entry>("entry"),
    result: b<string, unknown>(`${name}.result`),
    // cancel.ts. A veto has an id, and the rest a uid.
    veto: plain<string>("veto"),
    evict: plain<string>("evict"),
    abandoned: plain<string>("abandoned"),
    watch: b<string>(`${name}.watch`),
    // children.ts. The first two have the uid of a child, and the rest that of a parent.
    heir: plain<{ uid: string; parent: Link }>("heir"),
    will: plain<{ uid: string; outcome: Outcome }>("will"),
    report: plain<{ uid: string; index: number; outcome: Outcome }>("report"),
    ended: plain<string>("ended"),
    countdown: plain<{ uid: string; left: number }>("countdown"),
    // repeats.ts
    declare: plain<Schedule>("declare"),
    schedule: plain<Schedule>("schedule"),
    plan: plain<{ id: string; wait?: number; tries?: number }>("plan"),
    tick: plain<{ id: string; wait: number; due: number }>("tick"),
    // rate.ts
    ticket: plain<Ticket>("ticket"),
    cleared: plain<Job>("cleared"),
    claim: b<string, "granted" | "cancelled" | "spent">(`${name}.claim`),
    began: plain<string>("began"),
  };
}

/** It has only the fields that it needs, since each is stored and sent. */
export interface Job {
  uid: string;
  data: unknown;
  /** Only a job that has one has an entry. */
  id?: string;
  wait?: number;
  priority?: number;
  group?: string;
  attempt?: number;
  restarts?: number;
  repeated?: boolean;
  /** Only if it has no id. Many parents may wait for one that has, so each of them is an `heir`. */
  parent?: Link;
  /** Until they are added; then, once they have all ended, their `outcomes`. */
  children?: { queue: string; job: Job }[];
  outcomes?: Outcome[];
}

export type Request = { id: string } & (
  | { kind: "add"; job: Job; since?: number }
  | { kind: "again"; job: Job }
  | { kind: "done"; uid: string; value: unknown }
  | { kind: "fail"; failure: Failure }
  | { kind: "cancel" }
  | { kind: "retry" }
);

/** It has the `uid` of the job that is open, or the `outcome` of the last. */
export interface Entry {
  id: string;
  uid?: string;
  hasHeirs?: boolean;
  outcome?: Outcome;
  wait?: number;
}

/** It has no `job` once it is stopped, and no `due` while it has no tick. */
export interface Schedule {
  id: string;
  job?: Job;
  every?: number | undefined;
  due?: number | undefined;
  last?: number;
}

export type Outcome = PromiseSettledResult<unknown>;
export type Link = { queue: string; uid: string; index: number };
export type Failure = { id: string; job: Job; error: unknown; failedAt: number; wait: number };
export type Ticket = { uid: string; wait: number; limit: number };
export type NextTime = (after: Date) => Date | number | null | undefined;
export type AnyInput = Input<unknown, unknown>;

/** The molecules and the settings of one queue, in one process. */
export interface Queue extends ReturnType<typeof declareMolecules> {
  readonly name: string;
  readonly concurrency: number;
  readonly groupConcurrency: number;
  readonly rate: JobRate | undefined;
  readonly timeout: number;
  readonly keepDone: number;
  readonly keepFailed: number;
  readonly onFailed: (job: FailedJob<unknown>) => unknown;
  /** The milliseconds before the next attempt, if there is to be one. */
  readonly backoff: (attempt: number, error: unknown) => number | undefined;
  readonly clock: Site["clock"];
  /** The date, which processes can compare; or under a test harness, which must control all time, its own. */
  readonly now: () => number;
  /** Runs a task outside the body that asks. */
  readonly aside: <T>(task: () => T) => Promise<Awaited<T>>;
  readonly newUid: () => string;
  /** By name: the queues that its children may be in, and those that its parents may be in. Both have itself. */
  readonly childQueues: Map<string, Queue>;
  readonly parentQueues: Map<string, Queue>;
  /** By id, the `next` of each repeat that this process has declared. */
  readonly timings: Map<string, NextTime>;
}

/** The most jobs or results that one body takes: so many of the largest values still fit in a commit to Redis. */
export const BATCH = 50;
export const SECOND = 1000;

// Inputs that name the same function share one index.
export const idOf = ({ id }: { id?: string }): string | undefined => id;
export const uidOf = ({ uid }: { uid: string }): string => uid;
export const waitOf = ({ wait = 0 }: { wait?: number | undefined }): number => wait;
export const hasId = ({ id }: Job): boolean => id !== undefined;
export const itself = <T>(value: T): T => value;
export const blank = (id: unknown): { id: string } => ({ id: id as string });
export const nothing = (): void => {};

/** One copy, or none. */
export function ifAny<T>(input: Input<T, T>): Input<T[], T[]> {
  return upTo(input, 1, { min: 0 });
}

/** The copies that have been kept for long enough. To wait for them keeps no process alive. */
export function expired<T>(input: Input<T, T>, keep: (value: T) => number, most = BATCH): AnyInput {
  return upTo(after(input, keep, { background: true }), most);
}

/** Adds a job by one emit, so that all of it is added or none. */
export function submit(q: Queue, job: Job): void {
  const id = job.id ?? job.uid;
  if (job.children) q.request({ kind: "add", id, job: { ...job, id } });
  else if (hasId(job)) q.request({ kind: "add", id, job, ...(job.wait && { since: q.now() }) });
  else line(q, job);
}

export function line(q: Queue, job: Job): void {
  if (job.wait) q.delayed(job);
  else q.waiting(job);
}
