import { inlinePool, type Job, type Molecule, type Site, type SiteEvent } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import type { Copy } from "../copies.ts";
import type { Action } from "../run/choice.ts";
import type { Entry, Observer } from "../run/observer.ts";
import type { Run } from "../run/run.ts";
import { Awaits } from "./awaits.ts";
import { origin, usersFrames } from "./call-site.ts";
import type { Step, Trace } from "./error.ts";
import { Holders, type TracedCall } from "./holders.ts";
import { Notation, showError, sum } from "./notation.ts";
import { isPublic, isRecipe, isRelease } from "./recipes.ts";
import { Soups } from "./soups.ts";
import { Waits } from "./waits.ts";

/** So many moves are kept at each end of a run. */
const KEPT = 250;

interface Line {
  readonly kind: Step["kind"];
  readonly cause: string;
  readonly products: string[];
  readonly job: Job | undefined;
}

/** Follows one run, and writes its trace. Values are put into words at once, since they may change. */
export class Story implements Observer {
  trace: Trace = { steps: [], soup: [], waits: [] };
  /** Whether somebody waited in vain for all the second half of the run, while timers or pauses went on. */
  isStuckBesideBeat = false;
  readonly #notation = new Notation();
  readonly #soups = new Soups(this.#notation);
  readonly #holders = new Holders();
  #awaits: Awaits | undefined;
  readonly #steps: Step[] = [];
  readonly #homes = new Map<Molecule, Site>();
  readonly #files = new Map<Site, string | undefined>();
  /** The recipes that have been called. What one emits before that is its own setting up. */
  readonly #used = new Set<Site>();
  readonly #calls = new Set<TracedCall>();
  /** Who emitted the calls that have yet to return. They nest, since an inline body may make one. */
  readonly #callers: (Copy & { from: Job | undefined })[] = [];
  readonly #started = new Set<Job>();
  readonly #names = new Map<Action, string>();
  /** The timers that are pending, and the step in which each was set. */
  readonly #timers = new Map<Action, number>();
  readonly #run: Run;
  #line: Line | undefined = { kind: "start", cause: "start", products: [], job: undefined };
  #moves = 0;
  #taken = 0;
  #lastBeat = 0;
  #pauses = 0;
  #time = 0;
  #ended = false;

  /** It is given the run that it is to tell again, so that it knows where its last part begins, and how it ends. */
  constructor(run: Run) {
    this.#run = run;
  }

  begin(): void {
    const { code } = this.#run.failure ?? {};
    if (code === "DEADLOCK" || code === "LIVELOCK") this.#awaits = new Awaits(() => this.#taken, this.#lastStuckStep());
  }

  follow(site: Site): void {
    for (const molecule of site.molecules) this.#homes.set(molecule, site);
    if (isRecipe(site)) this.#files.set(site, usersFrames(origin().stack)[0]?.file);
    this.#notation.follow(site);
    this.#soups.follow(site);
    site.subscribe((event) => this.#hear(site, event));
  }

  added(action: Action): void {
    if (action.kind === "body") return;
    if (action.kind === "timer") this.#timers.set(action, this.#taken);
    if (action.kind === "timer" && action.timeoutOf) return;
    let name = "immediate";
    if (action.kind === "timer") name = `timer(${action.delay} ms)`;
    else if (!action.immediate) name = `pause(${action.label ? show(action.label) : ++this.#pauses})`;
    this.#names.set(action, name);
    this.#produce(name);
  }

  cancelled(action: Action): void {
    this.#timers.delete(action);
  }

  called(reply: Promise<unknown>, molecule: Molecule, value: unknown): void {
    const caller = this.#callers.findLastIndex((emit) => emit.molecule === molecule);
    const [emit, ...others] = caller < 0 ? [] : this.#callers.splice(caller);
    const call: TracedCall = { molecule, value, reply, others, from: emit?.from, origin: origin(), step: this.#taken };
    const site = this.#homes.get(molecule);
    const text = this.#notation.call(call);
    const answer = (outcome: string): void => {
      this.#calls.delete(call);
      if (!this.#isHidden(molecule)) this.#open("answer", `${text} ${outcome}`);
    };
    this.#calls.add(call);
    this.#awaits?.called(reply);
    // A branch on the side, so that the caller goes on at the very tick at which it would have.
    reply.then(
      (result) => {
        if (site) this.#holders.answered(call, site);
        answer(`returns ${this.#notation.value(molecule, result)}`.trimEnd());
      },
      (error) => answer(`rejects with ${showError(error)}`),
    );
  }

  took(action: Action, entry: Entry, time: number): void {
    this.#move();
    this.#taken++;
    this.#timers.delete(action);
    this.#openStep(action, entry);
    this.#advance(time);
  }

  tried(molecule?: Molecule): void {
    if (molecule && !this.#isHidden(molecule)) this.#produce(`tryEmit(${this.#notation.name(molecule)})`);
  }

  usedTime(time: number): void {
    if (time > this.#time) this.#produce(`the clock reads ${time} ms`);
    this.#advance(time);
  }

  picked(value: unknown): void {
    this.#produce(`picks ${show(value)}`);
  }

  end(running: ReadonlySet<Job>): void {
    if (this.#ended) return;
    this.#close();
    this.#ended = true;
    const ofPromises = this.#awaits?.stop() ?? { waits: [], stuck: false };
    const at = {
      homes: this.#homes,
      files: this.#files,
      calls: [...this.#calls],
      holders: this.#holders,
      running: [...running],
      started: this.#started,
    };
    const { all, unattended } = new Waits(at, this.#notation);
    this.trace = { steps: this.#steps, soup: this.#soups.at(this.#time), waits: [...all, ...ofPromises.waits] };
    const half = this.#lastStuckStep();
    const isStuck = ofPromises.stuck || unattended.some(({ step }) => step <= half);
    // A long timer that is still to come may be what they wait for.
    this.isStuckBesideBeat =
      isStuck && this.#lastBeat > half && [...this.#timers.values()].every((step) => step > half);
  }

  /** In a run that does not end, only a wait that began by this step counts as one that will not. */
  #lastStuckStep(): number {
    return this.#run.failure?.code === "LIVELOCK" ? 0.75 * this.#run.steps : Infinity;
  }

  #advance(time: number): void {
    const ripe = this.#line ? this.#soups.ripened(this.#time, time) : [];
    for (const copy of ripe) this.#produce(`${this.#notation.copy(copy)} is ripe`);
    this.#time = time;
  }

  #openStep(action: Action, entry: Entry): void {
    if (action.kind === "body") {
      const ahead = entry === "rushed" ? " (ahead of pending promises)" : "";
      this.#open("body", this.#notation.job(action.job) + ahead, action.job);
      return;
    }
    this.#lastBeat = this.#taken;
    const name = this.#names.get(action);
    if (action.kind === "pause") this.#open("pause", `${name} ends${entry === "joined" ? " (in the same task)" : ""}`);
    else if (!action.timeoutOf) this.#open("timer", `${name} fires`);
    else this.#open("timeout", `timeout(${action.delay} ms) of ${this.#notation.name(action.timeoutOf)} fires`);
  }

  #isHidden(molecule: Molecule): boolean {
    const site = this.#homes.get(molecule);
    return !!site && this.#files.has(site) && !isPublic(molecule, site);
  }

  #hear(site: Site, event: SiteEvent): void {
    if (this.#ended) return;
    this.#soups.hear(site, event, this.#time);
    if (event.type === "emit") this.#emitted(site, event);
    else if (event.type === "withdrawal") {
      if (!this.#isHidden(event.molecule)) this.#produce(`${this.#notation.copy(event)} leaves`);
    } else if (event.type === "failure") this.#produce(`throws ${showError(event.error)}`);
    else if (event.type === "start") {
      this.#started.add(event.job);
      if (event.job.pool !== inlinePool) return;
      if (this.#files.has(site)) this.#count();
      else {
        this.#move();
        this.#open("body", this.#notation.job(event.job), event.job);
      }
    } else if (event.type === "end" && event.job === this.#line?.job) this.#close();
  }

  #emitted(site: Site, event: SiteEvent & { type: "emit" }): void {
    const { molecule, from } = event;
    if (molecule.kind === "blocking") {
      this.#callers.push(event);
      this.#used.add(site);
    } else if (this.#files.has(site)) {
      if (from && site.reactions.includes(from.reaction)) return;
      if (isRelease(molecule, site) && !this.#used.has(site)) return;
      if (isRelease(molecule, site)) this.#holders.released(event, site, this.#awaits?.past() ?? []);
    }
    if (!this.#isHidden(molecule)) this.#produce(this.#notation.copy(event));
  }

  #move(): void {
    this.#close();
    this.#count();
  }

  #count(): void {
    const wasSkipping = this.#isSkipping();
    this.#moves++;
    if (wasSkipping || !this.#isSkipping()) return;
    this.#close();
    this.#write("gap", `… ${this.#run.moves - 2 * KEPT} steps …`);
  }

  #isSkipping(): boolean {
    return this.#ended || (this.#moves > KEPT && this.#moves <= this.#run.moves - KEPT);
  }

  #open(kind: Step["kind"], cause: string, job?: Job): void {
    this.#close();
    if (!this.#isSkipping()) this.#line = { kind, cause, products: [], job };
  }

  #produce(product: string): void {
    if (!this.#line) this.#open("then", "then");
    this.#line?.products.push(product);
  }

  #close(): void {
    if (!this.#line) return;
    const { kind, cause, products } = this.#line;
    this.#write(kind, products.length > 0 ? `${cause} → ${sum(products)}` : cause);
    this.#line = undefined;
  }

  #write(kind: Step["kind"], text: string): void {
    this.#steps.push({ kind, text, time: this.#time, soup: this.#soups.at(this.#time) });
  }
}
