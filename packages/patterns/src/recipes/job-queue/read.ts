// What a site has of one queue.
import type { Counts, Input, Molecule } from "@chymyst/core";
import type { Queue, Schedule } from "./molecules.ts";
import type { JobCounts, JobSite } from "./types.ts";

export async function countJobs(q: Queue, site: JobSite): Promise<JobCounts> {
  const count = (molecule: Molecule) => site.counts(molecule);
  const all = ({ waiting, held }: Counts): number => waiting + held;
  const [waiting, cleared, delayed, blocked, done, failed, requests, undone, setPaused, paused] = await Promise.all([
    count(q.waiting),
    q.rate ? count(q.cleared) : { waiting: 0, held: 0 },
    count(q.delayed),
    count(q.blocked),
    count(q.done),
    count(q.failed),
    count(q.request),
    count(q.undone),
    count(q.setPaused),
    count(q.paused),
  ]);
  // The last word counts, though no worker has heard it.
  const lastWord = setPaused.waiting > 0 ? (await read(site, q.setPaused)).at(-1) : undefined;
  return {
    waiting: waiting.waiting + cleared.waiting,
    running: waiting.held + cleared.held,
    delayed: all(delayed),
    blocked: all(blocked),
    done: done.waiting,
    failed: all(failed),
    pending: all(requests) + all(undone),
    paused: lastWord === undefined ? all(paused) > 0 : lastWord !== false,
  };
}

/** With the declarations that no worker has entered yet. They are read first, so that none slips by in between. */
export async function listRepeats(q: Queue, site: JobSite): Promise<Schedule[]> {
  const declared = await read(site, q.declare);
  const latest = new Map([...(await read(site, q.schedule)), ...declared].map((repeat) => [repeat.id, repeat]));
  return [...latest.values()].filter(({ job }) => job);
}

export async function read<T>(site: JobSite, molecule: Molecule & Input<T, T>): Promise<T[]> {
  return (await site.soup(molecule)) as T[];
}
