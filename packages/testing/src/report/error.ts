import { ChymystError } from "@chymyst/core";
import type { Failure } from "../run/failure.ts";
import { sum } from "./notation.ts";

/** The soup of one site. */
export interface SiteSoup {
  readonly site: string;
  /** For a recipe, only its public calls. */
  readonly molecules: readonly {
    readonly name: string;
    /** How many are waiting. */
    readonly count: number;
    /** A term in chemical notation for each of the 100 oldest: `job(1)`, or `job(1) (ripening)`. */
    readonly copies: readonly string[];
    /** Terms for the copies that bodies hold, if there are any and the molecule is under `none`, `orElse` or `borrow`. */
    readonly held?: readonly string[];
  }[];
}

/** One line of a trace. */
export interface Step {
  /**
   * What set it off. `"answer"`: a call had its outcome. `"then"`: code that had begun earlier went on.
   * `"gap"` stands for the middle of a trace that is too long to keep.
   */
  readonly kind: "start" | "body" | "pause" | "timer" | "timeout" | "answer" | "then" | "gap";
  /** In chemical notation: `counter(0) + incr → counter(1)`. */
  readonly text: string;
  /** Virtual time, in milliseconds. */
  readonly time: number;
  /** After it, for each site made so far. */
  readonly soup: readonly SiteSoup[];
}

/** A call without an answer, a reaction that has not ended, or in a deadlock a wait on a plain promise. */
export interface Wait {
  readonly who: string;
  readonly what: string;
  /** Where the call was made, if that is known: `file:line:column`. */
  readonly at: string | undefined;
}

/** How a run went. It is plain data, so it can be posted from a worker. */
export interface Trace {
  readonly steps: readonly Step[];
  /** At the end. */
  readonly soup: readonly SiteSoup[];
  readonly waits: readonly Wait[];
}

const failures = new WeakMap<ExploreError, Failure>();

/** What `explore` rejects with. `cause` is what was thrown, if anything was. */
export class ExploreError extends ChymystError {
  override name = "ExploreError";
  declare readonly code: "FAILED" | "DEADLOCK" | "LIVELOCK" | "UNCONTROLLED" | "NOT_REPEATABLE";
  /** Passed to `explore` as `replay`, it runs this schedule again. */
  readonly replay: string;
  /** How many runs it took to find, that one included. */
  readonly runs: number;
  declare readonly trace: Trace;

  /** Only the harness makes one. */
  constructor(failure: Failure, trace: Trace, replay: string, runs: number) {
    const { code, summary, cause } = failure;
    const sections = [summary, ...describe(trace), `Replay it with { replay: "${replay}" }`];
    super(code, sections.join("\n\n"), cause === undefined ? undefined : { cause });
    this.replay = replay;
    this.runs = runs;
    Object.defineProperty(this, "trace", { value: trace });
    failures.set(this, failure);
  }

  /** `trace` is neither here nor enumerable, or test runners would print it all again below the message. */
  toJSON(): object {
    return { name: this.name, code: this.code, message: this.message, replay: this.replay, runs: this.runs };
  }
}

/** The same error, for a search that was part of a larger one. */
export function restated(error: ExploreError, replay: string, runs: number): ExploreError {
  return new ExploreError(failures.get(error)!, error.trace, replay, runs);
}

const SHOWN = { first: 15, last: 25, waits: 20, cycle: 4 };

function describe({ steps, soup, waits }: Trace): string[] {
  const gap = steps.findIndex(({ kind }) => kind === "gap");
  const width = String(steps.length).length;
  const echoes = echoesIn(steps.map(({ text }) => text));
  const lines = steps.flatMap(({ text }, index) => {
    if (echoes.has(index)) return echoes.has(index - 1) ? [] : `${" ".repeat(width + 1)} (and so on)`;
    return `${(gap < 0 || index < gap ? `${index + 1}.` : "").padStart(width + 1)} ${text}`;
  });
  const hidden = lines.length - SHOWN.first - SHOWN.last;
  if (hidden > 1) lines.splice(SHOWN.first, hidden, "…");
  const soups = soup.flatMap(({ site, molecules }) => {
    const terms = molecules.map(({ name, count, copies, held = [] }) =>
      sum([...(count > copies.length ? [`${name} × ${count}`] : copies), ...held.map((term) => `${term} (held)`)]),
    );
    return terms.length === 0 ? [] : [`${soup.length > 1 ? `${site}: ` : ""}${terms.join(" + ")}`];
  });
  const waiting = waits.map(({ who, what, at }) => `${who} waits for ${what}${at ? `\n    called at ${at}` : ""}`);
  return [
    section("Trace", lines),
    section("Soup", soups.length > 0 ? atMost(soups) : ["empty"]),
    ...(waits.length > 0 ? [section("Waiting", atMost(waiting))] : []),
  ];
}

/** The lines that only go on with a cycle. Of four rounds or more, three stand for all. */
function echoesIn(lines: readonly string[]): Set<number> {
  const echoes = new Set<number>();
  for (let period = 1; period <= SHOWN.cycle; period++) {
    let streak = 0;
    for (const [index, line] of lines.entries()) {
      streak = line === lines[index - period] ? streak + 1 : 0;
      for (let back = 0; streak >= 3 * period && back < period; back++) echoes.add(index - back);
    }
  }
  return echoes;
}

function atMost(lines: readonly string[]): readonly string[] {
  return lines.length > SHOWN.waits
    ? [...lines.slice(0, SHOWN.waits), `and ${lines.length - SHOWN.waits} more`]
    : lines;
}

function section(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines].join("\n  ");
}
