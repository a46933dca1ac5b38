// What a process does about the reactions that it finds stored: it has the same, it replaces them, it works beside them
// as a *guest*, or it is refused. docs/redis.md has the table.
import { randomBytes } from "node:crypto";
import { ChymystError } from "@chymyst/core";
import type { Layout } from "../format/layout.ts";
import type { Described, Install } from "../server/protocol.ts";
import type { Blueprint } from "./blueprint.ts";
import { type Differences, differencesOf } from "./differences.ts";
import { activeRules, type Likeness, likenessFor, pair } from "./pairing.ts";
import { revise } from "./revision.ts";

export interface Applicant extends Blueprint {
  readonly name: string;
  readonly emitOnly: boolean;
  /** The format of the site when the process last saw it. One that has been open is not turned away if it can help it. */
  readonly format: string | undefined;
}

/** What to store, if anything. Throws CONFLICT. */
export function succession(own: Applicant, site: Described | undefined): Install | undefined {
  const install = (format: string, layout: Layout): Install => ({
    format,
    digest: own.digest,
    version: own.version,
    chemistry: JSON.stringify(layout),
    edition: format === "1" ? undefined : randomBytes(8).toString("hex"),
  });
  if (!site) return install(own.format ?? "2", own.layout);
  const stored: Layout = JSON.parse(site.chemistry);
  if (site.digest === own.digest && !site.adrift) return stored.next ? undefined : install("1", own.layout);

  const alike = likenessFor(own.version, site.version);
  const differences = differencesOf(own.layout, stored, pair(own.layout, stored, alike));
  const { adds, lacks, missing, recast } = differences;
  const raised = own.version > site.version;
  const replace = (): Install => {
    // A version that changes nothing else says that the functions have changed, though their text has not.
    const unseen = raised && !adds && !lacks;
    const trusted: Likeness = (mine, theirs) => !site.adrift && !(unseen && mine.coded) && alike(mine, theirs);
    const pairing = pair(own.layout, stored, trusted);
    const layout = revise(own.layout, stored, site, pairing, unseen ? own.version : undefined);
    return {
      ...install("2", layout),
      dropped: (raised ? [...missing, ...recast] : [])
        .filter(({ kind }) => kind === "static")
        .map(({ label }) => label),
      retires: !!layout.adrift || layout.rules.some(({ retired, own }) => retired && own.length > 0),
    };
  };
  const mayVisit = site.format === "2" && recast.length === 0;
  const refuse = (text: string): undefined => {
    if (mayVisit && own.format) return undefined;
    throw new ChymystError("CONFLICT", `"${own.name}" ${text}.`);
  };

  if (raised || site.digest === own.digest || (own.version === site.version && adds && !lacks)) {
    const obstacle = obstacleTo(own, site, differences);
    return obstacle ? refuse(obstacle) : replace();
  }
  const older = own.version < site.version;
  const isPart = !adds && (lacks || (older && !activeRules(stored).some(({ coded }) => coded)));
  if (mayVisit && isPart) return site.members === 0 && !own.emitOnly ? replace() : undefined;
  if (mayVisit && older && own.emitOnly) return undefined;
  const how = adds || lacks || !older ? differences.text : "it may have other conditions";
  const raise = `pass version: ${site.version + 1} to change them`;
  return refuse(
    older
      ? `is at version ${site.version}, and this process has version ${own.version}: ${how}. Deploy the newer reactions, or ${raise}`
      : `has other reactions than this process: ${how}. Use the same reactions, or ${raise}`,
  );
}

/** Why the process cannot replace the stored reactions yet. */
function obstacleTo(
  { version }: Applicant,
  site: Described,
  { missing, recast, text }: Differences,
): string | undefined {
  if (site.elders > 0) {
    const who = `${site.elders} processes that know only format 1 have it open`;
    return `cannot take other reactions (${text}) while ${who}. Upgrade @chymyst/redis in them first`;
  }
  const stranded = [...missing, ...recast].find(({ label, kind }) => kind === "plain" && site.counts[label]! > 0);
  if (stranded)
    return `still has copies of ${stranded.label}, which version ${version} could not take. Consume them first`;
  if (recast.length === 0 || site.members === 0) return undefined;
  const { label, kind } = recast[0]!;
  return `has ${label} as a ${kind} molecule, and ${site.members} processes have it open. Use another name, or close them`;
}
