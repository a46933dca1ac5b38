// What a site has of one queue.
import type { Counts, Input, Molecule } from "@chymyst/core";
import type { Queue } from "./molecules.ts";
import type { JobCounts, JobSite } from "./types.ts";

export async function countJobs(q: Queue, site: JobSite): Promise<JobCounts> {
  const count = (molecule: Molecule) => site.counts(molecule);
  const all = ({ waiting, held }: Counts): number => waiting + held;
  const [waiting, cleared, delayed, blocked, done, failed, requests, undone, paused] = await Promise.all([
    count(q.waiting),
    q.rate ? count(q.cleared) : { waiting: 0, held: 0 },
    count(q.delayed),
    count(q.blocked),
    count(q.done),
    count(q.failed),
    count(q.request),
    count(q.undone),
    count(q.paused),
  ]);
  return {
    waiting: waiting.waiting + cleared.waiting,
    running: waiting.held + cleared.held,
    delayed: all(delayed),
    blocked: all(blocked),
    done: done.waiting,
    failed: all(failed),
    pending: all(requests) + all(undone),
    paused: all(paused) > 0,
  };
}

export async function read<T>(site: JobSite, molecule: Molecule & Input<T, T>): Promise<T[]> {
  return (await site.soup(molecule)) as T[];
}
