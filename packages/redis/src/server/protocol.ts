// What the scripts and the processes say to each other. A list that would be empty is left out.
import { open, sort } from "../lua/open.ts";
import { count, lapsed, letters, pages, survey } from "../lua/read.ts";
import { step } from "../lua/step.ts";

export const SCRIPTS = { open, sort, step, pages, survey, lapsed, count, letters };

/** An id, and a record or an encoded value. Ids are 16 digits, and the older is the smaller. */
export type Copy = readonly [id: string, text: string];

export interface Page {
  readonly copies?: Copy[];
  /** The member of `lanes` that the next page comes after. */
  readonly last?: string;
  readonly more: boolean;
}

/** A match that a search proposes, or a key under which it found none. */
export type Move = { readonly ids: string[] } | { readonly key: string; readonly hopeless: boolean };

/** The moves for one rule, in order. Each assumes that those before it were made. */
export interface Proposal {
  readonly rule: number;
  readonly moves: Move[];
  /** The youngest id that the search could see. */
  readonly horizon: string;
  /** Whether no match is left after these. */
  readonly complete: boolean;
}

export interface Taken {
  /** `PROCESS RULE ID,ID,… DELIVERY` */
  readonly match: string;
  readonly records: string[];
}

export interface Stepped {
  /** A letter for each op. */
  readonly verdicts: string;
  readonly taken?: Taken[];
  /** The outcomes of this process's calls, by number. */
  readonly mail?: [number: string, outcome: string][];
  /** The tokens of calls that reactions have taken, and whose callers have stopped waiting. */
  readonly left?: string[];
  readonly statics?: Copy[];
  /** The youngest id that has been given. */
  readonly clock: string;
  /** The groups of rules that wait for a search. */
  readonly search?: number[];
  /** The labels of rules whose matches became dead letters, as their leases kept lapsing. */
  readonly buried?: string[];
  /** Whether another step should follow at once. */
  readonly more?: boolean;
  /** Whether no match is held or possible. */
  readonly quiet?: boolean;
  /** Whether this process has a lease to renew. */
  readonly leased?: boolean;
  /** In how many milliseconds the first lease of another process ends. */
  readonly due?: number;
  /** Whether the server had forgotten this process's last step, and whether that means that it has lost data. */
  readonly reset?: boolean;
  readonly lost?: boolean;
}

/** What a step publishes. */
export interface News extends Pick<Stepped, "left" | "statics" | "quiet" | "due"> {
  readonly from: string;
  /** The rules that have matches left. */
  readonly work?: number[];
  /** The processes that have new mail. */
  readonly mail?: Record<string, true>;
  /** Whether no process has a lease. */
  readonly free?: boolean;
}

/** What any script may answer instead. */
export type Refusal =
  | { readonly refusal: "gone" }
  | { readonly refusal: "format"; readonly format: string }
  | { readonly refusal: "conflict"; readonly version: number; readonly members?: number; readonly stranded?: string };

export interface Results {
  open: { statics?: Copy[]; unsorted?: { from: string; to: string; copies?: string[] } };
  sort: object;
  step: Stepped;
  pages: { pages: Page[] };
  survey: {
    keys?: [key: string, barren: string][];
    places?: [place: string, Page][];
    horizon: string;
    replays: string;
  };
  lapsed: { copies?: Copy[] };
  count: { count: number };
  letters: { letters?: [id: string, fields: string[]][] };
}

/** Runs a script on the site's server, waiting through reconnections. */
export type Run = <Name extends keyof Results>(name: Name, ask: object) => Promise<Results[Name]>;
