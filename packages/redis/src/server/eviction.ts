import type { Warning } from "@chymyst/core";

const printed = new Set<string>();

/** What to say of a policy that deletes keys, and what to do about it. */
export function evictionFault(policy: string): string {
  return `Redis has maxmemory-policy ${policy}, so it deletes keys when memory runs short. Set it to noeviction`;
}

/** The warnings for a server's policy. Since few programs read theirs, each is also one of the process, once. */
export function warnOfEviction(policy: string | undefined): Warning[] {
  if (!policy) return [];
  const warning = { code: "EVICTION", message: `${evictionFault(policy)}, or work may be lost or done twice.` };
  if (!printed.has(policy)) process.emitWarning(warning.message, { type: "ChymystWarning", code: warning.code });
  printed.add(policy);
  return [warning];
}
