// What the page and its worker tell each other. All of it is plain data, and the values in it are already text.

/** A program: the text of each file, by name. It begins at `MAIN`. */
export type Files = Readonly<Record<string, string>>;
export const MAIN = "main.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A molecule or a reaction. */
export interface Node {
  readonly id: string;
  readonly name: string;
  readonly kind: "plain" | "static" | "blocking" | "reaction";
  /** The counts that it shows, besides that of its waiting copies. */
  readonly phases: readonly ("ripening" | "held")[];
}

/** How a reaction uses a molecule. */
export interface Intake {
  readonly kind: "takes" | "borrows" | "tests";
  /** Lines such as "×3" and "after 2s". */
  readonly label: readonly string[];
}

/** From an input to its reaction, or from a reaction to what it emits. */
export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly intake?: Intake;
}

export interface SiteShape {
  readonly name: string;
  readonly nodes: readonly Node[];
  readonly arrows: readonly Arrow[];
}

/** What a rehearsal has learnt, so that the graph has its final form from the first step on. */
export interface Sketch {
  readonly arrows: readonly Arrow[];
  /** The molecules that have had a copy, and the reactions that have fired. */
  readonly stirred: readonly string[];
  /** For each molecule that has carried a value, the letters that its values took at most. */
  readonly room: Readonly<Record<string, number>>;
}

export interface NodeState {
  /** Copies in the soup, or a reaction's bodies that have not ended. */
  readonly count: number;
  /** The values of the oldest few copies. */
  readonly values: readonly string[];
  /** Callers without an answer, whether their call is in the soup or consumed. */
  readonly waiting: number;
  /** Of the copies in the soup, those that an `after` cannot take yet. */
  readonly ripening: number;
  /** Copies that belong to bodies which have not ended. */
  readonly held: number;
}

/** One step of the timeline, and what it changed. */
export interface Frame {
  readonly kind: "site" | "emit" | "ripe" | "match" | "end" | "reply" | "failure" | "log" | "gap";
  readonly text: string;
  /** Virtual time, in milliseconds. */
  readonly time: number;
  readonly sites: readonly SiteShape[];
  readonly states: Readonly<Record<string, NodeState>>;
  /** The arrows along which molecules went. */
  readonly moves: readonly Arrow[];
  /** Where the reaction that acts was declared. */
  readonly place: Place | undefined;
}

export interface Problem {
  readonly message: string;
  readonly place?: Place | undefined;
}

/** What the harness found. There is no `failure` if every schedule passed. */
export interface Verdict {
  readonly runs: number;
  readonly failure?: { readonly code: string; readonly summary: string; readonly waits: readonly string[] };
}

export type Command =
  | { readonly type: "run"; readonly files: Files; readonly rehearse: boolean }
  | { readonly type: "explore"; readonly files: Files }
  /** Asks for at least so many more frames, or as many as come quickly. */
  | { readonly type: "advance"; readonly frames: number }
  | { readonly type: "emit"; readonly molecule: string; readonly expression: string };

export type Report =
  /** The worker has loaded, so any silence from now on is the program's. */
  | { readonly type: "ready" }
  /** The rehearsal has come to its bodies and timers. The sketch ends it. */
  | { readonly type: "rehearsing" }
  | { readonly type: "sketch"; readonly sketch: Sketch }
  | { readonly type: "frames"; readonly frames: readonly Frame[] }
  /** The last word on each command but `explore`. `more` is false when only a hand can make anything happen. */
  | { readonly type: "done"; readonly more: boolean; readonly refusal?: string | undefined }
  /** After a fatal one, the page ends the worker. */
  | { readonly type: "problem"; readonly problem: Problem; readonly fatal: boolean }
  | { readonly type: "progress"; readonly runs: number }
  | { readonly type: "verdict"; readonly verdict: Verdict };

export const LIMITS = {
  /** Molecules and reactions in the graph. A site that would pass it runs, but is not drawn. */
  nodes: 150,
  /** Of a site with more of them than this, only the part that acts is drawn. */
  whole: 40,
  /** Copies in the soups of the sites that are drawn. */
  copies: 200_000,
  /** Frames between two turns of the worker's event loop. The rest become one. */
  burst: 300,
  /** Frames that the page keeps. */
  history: 2000,
  /** Schedules that the harness tries. */
  runs: 300,
  /** Steps after which the harness calls a schedule a livelock. */
  steps: 10_000,
} as const;
