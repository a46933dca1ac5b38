import { ChymystError } from "@chymyst/core";
import type { Server } from "../server/options.ts";
import { type Overview, Visit } from "../visit.ts";
import { namesOfSites } from "./names.ts";

/** A visit has two connections, so only so many stay open, and only so many more are made at once. */
export const KEPT = 32;
const AT_ONCE = 8;
/** A scan reads every key of the server, so a live page does not repeat it sooner. */
const RESCAN_MS = 30_000;

export interface Totals {
  readonly waiting: number;
  readonly held: number;
  /** Of the oldest waiting copy, in milliseconds. */
  readonly age: number | undefined;
}

/** A site, or why it cannot be read. */
export type Report =
  | { readonly name: string; readonly overview: Overview }
  | { readonly name: string; readonly overview?: never; readonly fault: string };

/** Static molecules are always there, and so say nothing of a backlog. */
export function totalsOf({ molecules }: Overview): Totals {
  const counted = molecules.filter(({ kind }) => kind !== "static");
  const ages = counted.flatMap(({ age }) => age ?? []);
  return {
    waiting: counted.reduce((sum, { waiting }) => sum + waiting, 0),
    held: counted.reduce((sum, { held }) => sum + held, 0),
    age: ages.length > 0 ? Math.max(...ages) : undefined,
  };
}

/** The sites of one server. */
export class Sites {
  readonly #server: Server;
  readonly #visits = new Map<string, Visit>();
  #scan: { readonly at: number; readonly names: Promise<string[]> } | undefined;

  constructor(server: Server) {
    this.#server = server;
  }

  names(): Promise<string[]> {
    if (this.#scan && performance.now() - this.#scan.at < RESCAN_MS) return this.#scan.names;
    const names = namesOfSites(this.#server);
    this.#scan = { at: performance.now(), names };
    names.catch(() => {
      this.#scan = undefined;
    });
    return names;
  }

  async visit<T>(name: string, work: (visit: Visit) => Promise<T>): Promise<T> {
    const visit = this.#visits.get(name) ?? new Visit(this.#server, name);
    try {
      const result = await work(visit);
      if (this.#visits.size < KEPT && !this.#visits.has(name)) this.#visits.set(name, visit);
      return result;
    } finally {
      if (this.#visits.get(name) !== visit) await visit.close();
    }
  }

  /** One site that cannot be read hides no other. An outage is the whole server's, and rejects. */
  async reports(names: readonly string[]): Promise<Report[]> {
    const report = (name: string): Promise<Report> =>
      this.visit(name, (visit) => visit.overview()).then(
        (overview) => ({ name, overview }),
        (error) => {
          if (!(error instanceof ChymystError) || error.code === "UNREACHABLE") throw error;
          return { name, fault: error.message };
        },
      );
    const reports: Report[] = [];
    for (let from = 0; from < names.length; from += AT_ONCE) {
      reports.push(...(await Promise.all(names.slice(from, from + AT_ONCE).map(report))));
    }
    return reports;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#visits.values()].map((visit) => visit.close()));
  }
}
