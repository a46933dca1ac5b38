import type { Reaction } from "../api/reaction.ts";
import type { Site, SiteOptions } from "../api/site.ts";
import { checkFunction, checkOptions, checkPlacement } from "../base/arguments.ts";
import { LocalSite } from "./local-site.ts";

/** Checks the reactions, binds their input molecules to a new site, and emits its static molecules. */
export function site(...reactions: Reaction[]): Site;
export function site(options: SiteOptions, ...reactions: Reaction[]): Site;
export function site(...reactions: (SiteOptions | Reaction)[]): Site {
  const [first] = reactions;
  const hasOptions = typeof first === "object" && !(first as Reaction | null)?.guards && !Array.isArray(first);
  if (!hasOptions) return new LocalSite({}, reactions as Reaction[]);
  const options = reactions.shift() as SiteOptions;
  checkOptions(options, "site()", ["name", "pool", "onError"]);
  checkPlacement(options);
  if (options.onError !== undefined) checkFunction(options.onError, "onError");
  return new LocalSite(options, reactions as Reaction[]);
}
