import type { Job } from "@chymyst/core";
import { type Arrow, type Frame, LIMITS, type NodeState, type SiteShape } from "../protocol.ts";
import { clip } from "./inspect.ts";
import { originOf } from "./origin.ts";
import type { Tally } from "./tally.ts";

const MOST_TERMS = 10;

/** A frame that later events may still add to. */
class Draft {
  readonly kind: Frame["kind"];
  /** The job whose further events belong here too. */
  readonly source: Job | undefined;
  readonly sites: SiteShape[] = [];
  readonly touched = new Set<Tally>();
  readonly moves = new Map<string, Arrow>();
  /** How many frames a gap stands for. */
  folded = 0;
  readonly #lead: string;
  readonly #time: number;
  readonly #terms: { text: string; count: number }[] = [];
  #unlisted = 0;

  constructor(kind: Frame["kind"], lead: string, source: Job | undefined, time: number) {
    this.kind = kind;
    this.source = source;
    this.#lead = lead;
    this.#time = time;
  }

  term(text: string): void {
    const last = this.#terms.at(-1);
    if (last?.text === text && this.#unlisted === 0) last.count++;
    else if (this.#terms.length < MOST_TERMS) this.#terms.push({ text, count: 1 });
    else this.#unlisted++;
  }

  move(from: Tally, to: Tally): void {
    this.moves.set(`${from.node.id}\n${to.node.id}`, { from: from.node.id, to: to.node.id });
  }

  finish(): Frame {
    const terms = this.#terms.map(({ text, count }) => (count > 1 ? `${text} × ${count}` : text));
    if (this.#unlisted > 0) terms.push(`${this.#unlisted.toLocaleString("en")} more`);
    const gap = this.kind === "gap";
    const text = gap ? `${this.folded.toLocaleString("en")} more steps at once` : this.#lead + terms.join(" + ");
    const states: Record<string, NodeState> = {};
    for (const tally of this.touched) states[tally.node.id] = tally.state;
    const moves = [...this.moves.values()];
    const place = this.source && !gap ? originOf(this.source.reaction) : undefined;
    return { kind: this.kind, text: clip(text, 1000), time: this.#time, sites: this.sites, states, moves, place };
  }
}

/** The frames that have not been sent yet. However many events come, it holds `most` frames and one gap. */
export class Reel {
  readonly #now: () => number;
  readonly #most: number;
  #frames: Frame[] = [];
  #draft: Draft | undefined;

  constructor(now: () => number, most: number = LIMITS.burst) {
    this.#now = now;
    this.#most = most;
  }

  get now(): number {
    return this.#now();
  }

  get draft(): Draft | undefined {
    return this.#draft;
  }

  /** Ends the last frame, so it must be called before the event changes any tally. */
  begin(kind: Frame["kind"], lead: string, source?: Job): Draft {
    if (this.#draft?.kind !== "gap") {
      if (this.#draft) this.#frames.push(this.#draft.finish());
      this.#draft = new Draft(this.#frames.length < this.#most ? kind : "gap", lead, source, this.#now());
    }
    this.#draft.folded++;
    return this.#draft;
  }

  take(): Frame[] {
    const frames = this.#draft ? [...this.#frames, this.#draft.finish()] : [];
    this.#frames = [];
    this.#draft = undefined;
    return frames;
  }
}
