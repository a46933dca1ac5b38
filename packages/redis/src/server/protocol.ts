// What the scripts and the processes say to each other. A list that would be empty is left out.
import { describe, open, sort } from "../lua/open.ts";
import { counts, lapsed, letters, pages, survey } from "../lua/read.ts";
import { step } from "../lua/step.ts";

export const SCRIPTS = { describe, open, sort, step, pages, survey, lapsed, counts, letters };

/** An id, and a record or an encoded value. Ids are 16 digits, and the older is the smaller. */
export type Copy = readonly [id: string, text: string];

/** In a proposed match, the id of a copy that `orElse` would make. */
export const MADE = "0".repeat(16);

export interface Page {
  /** In place of an id, each has its order in the lane: the id, after its rank if it has one. */
  readonly copies?: Copy[];
  /** The member of `lanes` that the next page comes after. */
  readonly last?: string;
  readonly more: boolean;
}

/** A match that a search proposes, with how many of its ids each input has; or a key under which it found none. */
export type Move = { readonly key: string } & (
  | { readonly ids: string[]; readonly sizes: number[] }
  | { readonly hopeless: boolean }
);

/** The moves for one rule, in order. Each assumes that those before it were made. */
export interface Proposal {
  readonly rule: string;
  readonly moves: Move[];
  /** The youngest id that the search could see. */
  readonly horizon: string;
  /** A count of the events that make every search stale. */
  readonly replays: string;
  /** Whether no match is left after these. */
  readonly complete: boolean;
}

export interface Taken {
  /** Its member of `held`. */
  readonly match: string;
  readonly records: string[];
}

/** The matches in a list that has the member of each, and then its records. Lua writes that faster than a list of lists. */
export function takenIn(list: readonly string[] = []): Taken[] {
  const taken: Taken[] = [];
  for (const text of list) {
    // A record begins with a label.
    if (text[0] === '"') taken.at(-1)!.records.push(text);
    else taken.push({ match: text, records: [] });
  }
  return taken;
}

export interface Stepped {
  /** A letter for each op. */
  readonly verdicts: string;
  readonly taken?: string[];
  /** Whether `taken` is all that the process holds. */
  readonly whole?: boolean;
  /** The outcomes of this process's calls, by number. */
  readonly mail?: [number: string, outcome: string][];
  /** The processes whose mail waits for a step that names their keys. */
  readonly post?: string[];
  /** The tokens of calls that reactions have taken, and whose callers have stopped waiting. */
  readonly left?: string[];
  readonly statics?: Copy[];
  /** The youngest id that has been given. */
  readonly clock: string;
  /** The rules that wait for a search. */
  readonly search?: string[];
  /** Whether copies wait to be filed by a process that has the stored reactions. */
  readonly unsorted?: boolean;
  /** The labels of rules whose matches became dead letters, as their leases kept lapsing. */
  readonly buried?: string[];
  /** Whether another step should follow at once. */
  readonly more?: boolean;
  /** If the step asked: whether the site is idle, or else where the next step goes on finding out. */
  readonly quiet?: boolean;
  readonly cursor?: object;
  /** Whether this process has a lease to renew. */
  readonly leased?: boolean;
  /** In how many milliseconds the next copy is ripe, retry is due, or lease of another process ends. */
  readonly due?: number;
  /** Whether the server had forgotten this process's last step, and whether that means that it has lost data. */
  readonly reset?: boolean;
  readonly lost?: boolean;
}

/** What a script publishes. */
export interface News extends Pick<Stepped, "left" | "statics" | "quiet" | "due" | "unsorted"> {
  readonly from?: string;
  /** The rules that have matches left. */
  readonly work?: (string | number)[];
  /** Anything may have changed. */
  readonly again?: boolean;
  /** The processes that have new mail. */
  readonly mail?: Record<string, true>;
  /** Whether nothing is due any more. */
  readonly free?: boolean;
}

/** A site, as a process finds it. */
export interface Described {
  readonly format: string;
  readonly version: number;
  readonly digest: string;
  readonly edition: string;
  readonly chemistry: string;
  /** By label. */
  readonly counts: Readonly<Record<string, number>>;
  /** How many connected processes have its reactions, and how many more have them but know only format 1. */
  readonly members: number;
  readonly elders: number;
  /** The rules that have matches in `held`, unless there are too many of those to look at. */
  readonly busy?: Readonly<Record<string, true>>;
  /** Whether its copies are being filed again, in the manner of format 2 or in that of format 1. */
  readonly sweeping?: boolean;
  readonly adrift?: boolean;
}

/** The reactions that a process stores. */
export interface Install extends Pick<Described, "format" | "version" | "digest" | "chemistry"> {
  /** Format 1 has none, and goes by the digest. */
  readonly edition: string | undefined;
  /** The labels of the static molecules to delete. */
  readonly dropped?: string[];
  /** Whether a sweep is needed even if no copy has to move. */
  readonly retires?: boolean;
}

/** What any script may answer instead. */
export type Refusal = { readonly refusal: "gone" | "stale" } | { readonly refusal: "format"; readonly format: string };

export interface Results {
  describe: { site?: Described };
  open: { statics?: Copy[]; sweeping?: boolean };
  sort: { copies?: Copy[]; more: boolean };
  step: Stepped;
  pages: { pages: Page[] };
  survey: {
    keys?: [key: string, barren: string][];
    places?: [place: string, Page][];
    tallies?: [place: string, count: number][];
    horizon: string;
    replays: string;
  };
  lapsed: { copies?: Copy[]; last?: string };
  counts: { counts?: { all: number; held: number; oldest?: string }[]; now: number; dead: number };
  letters: { letters?: [id: string, fields: string[]][] };
}

/** Runs a script on the site's server, waiting through reconnections. */
export type Run = <Name extends keyof Results>(name: Name, ask: object) => Promise<Results[Name]>;
