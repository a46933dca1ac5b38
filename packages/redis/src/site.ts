import type { Reaction } from "@chymyst/core";
import { checkReactions } from "@chymyst/core/seams";
import { Session } from "./deploy/session.ts";
import { planOf } from "./match/plan.ts";
import { OpenSite } from "./open-site.ts";
import { checkPools, type RedisSiteOptions, settingsOf } from "./options.ts";
import type { RedisSite } from "./redis-site.ts";
import { Reporter } from "./run/reporter.ts";

/** Checks the reactions, joins the site of that name or creates it, and binds the input molecules to it. */
export async function redisSite(options: RedisSiteOptions, ...reactions: Reaction[]): Promise<RedisSite> {
  const settings = settingsOf(options);
  const reporter = new Reporter(settings);
  const checked = checkReactions(reactions, (reaction, error) => reporter.guardFailed(reaction, error, []));
  checkPools(reactions, settings);
  const plan = planOf(checked);
  const session = new Session(settings, plan, reporter);
  const site = new OpenSite(session, settings, plan, reporter, reactions, checked.warnings);
  await site.open();
  return site;
}
