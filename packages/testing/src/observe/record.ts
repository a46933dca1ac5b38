import type { Job, Site, SiteEvent } from "@chymyst/core";
import { checkSite } from "../arguments.ts";
import { type Copy, soupOf } from "../copies.ts";
import { Notation, showError } from "../report/notation.ts";

/** All that has happened at a site since `record`. It keeps every event, and so every value, until it is dropped. */
export interface Recording {
  /** The soup when the recording began. */
  readonly initial: readonly Copy[];
  readonly events: readonly SiteEvent[];
  /** The soup now, or when the recording was stopped. */
  soup(): readonly Copy[];
  stop(): void;
  /** A line for each event, in chemical notation. */
  toString(): string;
}

/** Begins to record a site. It works inside `explore` and outside. */
export function record(site: Site): Recording {
  checkSite(site);
  const notation = new Notation();
  const events: SiteEvent[] = [];
  // Written at once, since values may change.
  const lines: string[] = [];
  const jobs = new WeakMap<Job, string>();
  const nameOf = (job: Job): string => jobs.get(job) ?? jobs.set(job, notation.job(job)).get(job)!;
  let last: Copy[] | undefined;
  const unsubscribe = site.subscribe((event) => {
    events.push(event);
    lines.push(`${event.type} ${describe(event, notation, nameOf)}`);
  });
  return {
    initial: soupOf(site),
    events,
    soup: () => last ?? soupOf(site),
    stop() {
      unsubscribe();
      last ??= soupOf(site);
    },
    toString: () => lines.join("\n"),
  };
}

function describe(event: SiteEvent, notation: Notation, nameOf: (job: Job) => string): string {
  if (event.type === "emit") return notation.copy(event);
  if (event.type === "withdrawal") return `${notation.copy(event)} (${showError(event.reason)})`;
  if (event.type !== "failure") return nameOf(event.job);
  return `${event.job ? `${nameOf(event.job)} ` : ""}(${showError(event.error)})`;
}
