// The names of a site's keys. docs/redis-format.md says what is in each.

/** The version of the stored layout. */
export const FORMAT = "1";

/** In the order in which every script gets them. The key of the process that runs the script comes last. */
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
  // Never written. While its slot is being moved, Redis Cluster puts off a script that names a missing key,
  // so none can fail half way through on a key that has already gone.
  "absent",
] as const;

/** The braces put all of a site's keys in one slot of a cluster. No name can end them, or act as a pattern. */
export function prefixOf(name: string): string {
  const tag = name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `chymyst:{${tag}}:`;
}
