import type { Site } from "../api/site.ts";
import { checkArgument } from "../base/arguments.ts";

export function checkLocal(site: Site): void {
  const wanted = "what site() returns: one on Redis has no events, and its soup is elsewhere";
  checkArgument(typeof site?.subscribe === "function", "The site", site, wanted);
}
