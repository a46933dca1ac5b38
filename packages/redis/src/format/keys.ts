// The names of a site's keys. docs/redis-format.md says what is in each.

/** The numbers of the stored formats that this release can use. A new site gets the last. */
export const FORMATS = ["1", "2"] as const;

/** In the order in which every script gets them. Then come the keys of processes, its own first. */
export const PARTS = [
  "site",
  "copies",
  "lanes",
  "ready",
  "barren",
  "held",
  "calls",
  "deferred",
  "leases",
  "dead",
  "timers",
  "tallies",
  "unsorted",
  "post",
  // Never written. While its slot is being moved, Redis Cluster puts off a script that names a missing key,
  // so none can fail half way through on a key that has already gone.
  "absent",
] as const;

/** The braces put all of a site's keys in one slot of a cluster. No name can end them, or act as a pattern. */
export function prefixOf(name: string): string {
  const tag = name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `chymyst:{${tag}}:`;
}

/**
 * The channels of a site, given the `digest` of a process's reactions. Channels, unlike keys, are common to all
 * databases. Format 1 has its news on the first, and format 2 on the last. The second only counts its subscribers.
 */
export function channelsOf(name: string, db: number, digest: string): { stem: string; all: string[] } {
  const stem = `${prefixOf(name)}news:${db}:`;
  return { stem, all: [stem + digest, `${stem}${digest}:2`, `${stem}all`] };
}
