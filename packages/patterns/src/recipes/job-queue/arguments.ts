// From what users pass to a `Queue` and its jobs, or to an error.
import { b, go, m, type RetryOptions, site } from "@chymyst/core";
import { detached, realClock } from "@chymyst/core/seams";
import { check, storing } from "./errors.ts";
import { memberOf } from "./family.ts";
import { declareMolecules, hasId, type Job, nothing, type Queue, SECOND } from "./molecules.ts";
import type { ChildJob, JobOptions, JobQueueOptions, JobSite } from "./types.ts";

const queues = /* @__PURE__ */ new WeakMap<object, Queue>();
const childJobs = /* @__PURE__ */ new WeakMap<object, Job>();

const draw = (): string => crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
/** It tells this process's jobs from others'. It is drawn at the import, so that a test's scenario draws nothing. */
const origin = /* @__PURE__ */ draw();
let made = 0;

/** Lets the object that users get be among the `childQueues` of another. */
export function enrol<T extends object>(q: Queue, queue: T): T {
  queues.set(queue, q);
  return queue;
}

export function setUp(name: string, handle: unknown, options: JobQueueOptions<unknown>): Queue {
  check(typeof name === "string" && name, "The name of a queue", name, "a string that is not empty");
  check(typeof handle === "function", "The handler", handle, "a function");
  const known = "concurrency groupConcurrency rate retry timeout keepDone keepFailed childQueues onFailed".split(" ");
  checkOptions(options, "jobQueue()", known);
  const { concurrency = Infinity, groupConcurrency = Infinity, rate, retry = false, timeout = Infinity } = options;
  const { keepDone = 60 * SECOND, keepFailed = Infinity, childQueues = [], onFailed = nothing } = options;
  for (const [what, most] of Object.entries({ concurrency, groupConcurrency })) {
    check((Number.isSafeInteger(most) && most >= 1) || most === Infinity, what, most, "a whole number from 1");
  }
  for (const [what, time] of Object.entries({ keepDone, keepFailed })) {
    check(typeof time === "number" && time >= 0, what, time, "milliseconds, from 0");
  }
  check(typeof timeout === "number" && timeout > 0, "timeout", timeout, "milliseconds, above 0");
  check(typeof onFailed === "function", "onFailed", onFailed, "a function");
  const isQueues = Array.isArray(childQueues) && childQueues.every((queue) => queues.has(queue));
  check(isQueues, "childQueues", childQueues, "an array of what jobQueue() returns");
  if (rate !== undefined) {
    checkOptions(rate, "rate", ["limit", "interval"]);
    check(Number.isSafeInteger(rate.limit) && rate.limit >= 1, "rate.limit", rate.limit, "a whole number from 1");
    check(Number.isFinite(rate.interval) && rate.interval >= 0, "rate.interval", rate.interval, "milliseconds, from 0");
  }
  const backoff = backoffOf(retry, (fault) => detached(() => storing(fault, q.whenThrew)));

  // A local body is no part of the body that set it off, so what it emits does not wait for that one's commit.
  const aside = b<() => unknown, unknown>(`${name}.aside`);
  const { clock } = site(
    { name: `${name}.aside` },
    go([aside], ({ value: task, reply }) => reply(task())),
  );
  const q: Queue = {
    ...declareMolecules(name),
    ...{ name, concurrency, groupConcurrency, rate: rate && { ...rate }, timeout, keepDone, keepFailed, onFailed },
    backoff,
    clock,
    now: () => (clock === realClock ? Date.now() : clock.now()),
    aside: aside as Queue["aside"],
    newUid: () => `${origin}-${++made}`,
    childQueues: new Map(),
    parentQueues: new Map(),
    timings: new Map(),
  };
  for (const member of [q, ...childQueues.map((queue) => queues.get(queue)!)]) {
    check(
      (q.childQueues.get(member.name) ?? member) === member,
      "A second queue's name",
      member.name,
      "one of its own",
    );
    q.childQueues.set(member.name, member);
  }
  for (const member of q.childQueues.values()) member.parentQueues.set(name, q);
  return q;
}

/** A reaction's own `retry` would keep the job's slots through each delay, so it only lends its checks and defaults. */
function backoffOf(retry: boolean | RetryOptions, report: (fault: unknown) => void): Queue["backoff"] {
  const { attempts, delay, factor, maxDelay = Infinity, jitter = 0, when } = go([m("job")], { retry }, nothing).retry;
  // Steps of the golden ratio spread delays as chance would, and a test can be run again.
  let spread = 0;
  return (attempt, error) => {
    try {
      if (attempt >= attempts || (when && !when(error))) return undefined;
    } catch (fault) {
      report(fault);
      return undefined;
    }
    spread = (spread + 0.618034) % 1;
    return delay && Math.min(delay * factor ** (attempt - 1), maxDelay) * (1 - jitter * spread);
  };
}

export function describeJob(q: Queue, data: unknown, options: JobOptions | undefined): Job {
  const job: Job = { uid: q.newUid(), data };
  if (options === undefined) return job;
  checkOptions(options, "a job", ["id", "delay", "priority", "group", "children"]);
  const { id, delay = 0, priority = 0, group, children = [] } = options;
  check(Number.isFinite(delay) && delay >= 0, "delay", delay, "milliseconds, from 0");
  check(Number.isFinite(priority), "priority", priority, "a finite number");
  const isChildren = Array.isArray(children) && children.every((child) => childJobs.has(child));
  check(isChildren, "children", children, "an array of what child() returns");
  if (id !== undefined) job.id = nameOf(id, "id");
  if (group !== undefined) job.group = nameOf(group, "group");
  if (delay > 0) job.wait = delay;
  if (priority !== 0) job.priority = priority;
  if (children.length === 0) return job;

  job.children = children.map((child) => ({
    queue: memberOf(q, q.childQueues, child.queue).name,
    job: childJobs.get(child)!,
  }));
  const hasOwnId = ({ children = [] }: Job): boolean =>
    children.some((child) => child.queue === q.name && (child.job.id === job.id || hasOwnId(child.job)));
  check(
    !hasId(job) || !hasOwnId(job),
    "The id of a job and of its descendant",
    id,
    "two ids: it would wait for itself",
  );
  return job;
}

export function describeChild(q: Queue, data: unknown, options: JobOptions | undefined): ChildJob {
  const child = Object.freeze({ queue: q.name });
  childJobs.set(child, describeJob(q, data, options));
  return child;
}

export function nameOf(value: unknown, what = "The id"): string {
  const isName = typeof value === "string" ? value : Number.isFinite(value);
  check(isName, what, value, "a number, or a string that is not empty");
  return String(value);
}

export function checkSite(site: JobSite): JobSite {
  check(typeof site?.counts === "function", "The site", site, "the one that has the queue's reactions");
  return site;
}

export function checkOptions(options: unknown, owner: string, known: readonly string[]): void {
  const isObject = typeof options === "object" && options && !Array.isArray(options);
  if (!isObject) check(false, `What ${owner} got for options`, options, `{ ${known.join(", ")} }`);
  for (const option in options as object) {
    if (!known.includes(option)) check(false, `An option of ${owner}`, option, `only ${known.join(", ")}`);
  }
}
