import { inlinePool, type Job, type Molecule, type Site, type SiteEvent } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import type { Action } from "../run/choice.ts";
import type { Entry, Observer } from "../run/observer.ts";
import type { SiteSoup, Step, Trace } from "./error.ts";
import { Notation, showError, sum } from "./notation.ts";
import { type OpenCall, waitsOf } from "./waits.ts";

/** So many moves are kept at each end of a run, and so many copies of each molecule in a soup. */
const KEPT = { moves: 250, copies: 100 };

interface Line {
  readonly kind: Step["kind"];
  readonly cause: string;
  readonly products: string[];
  readonly job: Job | undefined;
}

/** Follows one run, and writes its trace. Values are put into words at once, since they may change. */
export class Story implements Observer {
  trace: Trace = { steps: [], soup: [], waits: [] };
  readonly #notation = new Notation();
  readonly #steps: Step[] = [];
  /** Each site's soup, or undefined if that has changed since it was last written down. */
  readonly #soups = new Map<Site, SiteSoup | undefined>();
  readonly #calls = new Set<OpenCall>();
  /** Who emitted the calls that have yet to return. They nest, since an inline body may make one. */
  readonly #callers: { molecule: Molecule; from: Job | undefined }[] = [];
  readonly #started = new Set<Job>();
  readonly #names = new Map<Action, string>();
  readonly #expectedMoves: number;
  #line: Line | undefined = { kind: "start", cause: "start", products: [], job: undefined };
  #moves = 0;
  #pauses = 0;
  #time = 0;
  #ended = false;

  /** It is told how long the run will be, so that it knows where its last part begins. */
  constructor(expectedMoves: number) {
    this.#expectedMoves = expectedMoves;
  }

  begin(): void {}

  follow(site: Site): void {
    this.#soups.set(site, undefined);
    site.subscribe((event) => this.#hear(site, event));
  }

  added(action: Action): void {
    if (action.kind === "body" || (action.kind === "timer" && action.timeoutOf)) return;
    const name =
      action.kind === "timer"
        ? `timer(${action.delay} ms)`
        : action.immediate
          ? "immediate"
          : `pause(${action.label ? show(action.label) : ++this.#pauses})`;
    this.#names.set(action, name);
    this.#produce(name);
  }

  called(reply: Promise<unknown>, molecule: Molecule, value: unknown): void {
    const caller = this.#callers.findLastIndex((emit) => emit.molecule === molecule);
    const from = caller < 0 ? undefined : this.#callers.splice(caller, 1)[0]!.from;
    const call: OpenCall = { molecule, value, from, origin: new Error() };
    const text = this.#notation.copy(call);
    const answer = (outcome: string): void => {
      this.#calls.delete(call);
      this.#open("answer", `${text} ${outcome}`);
    };
    this.#calls.add(call);
    // A branch on the side, so that the caller goes on at the very tick at which it would have.
    reply.then(
      (result) => answer(result === undefined ? "returns" : `returns ${show(result)}`),
      (error) => answer(`rejects with ${showError(error)}`),
    );
  }

  took(action: Action, entry: Entry, time: number): void {
    this.#move();
    this.#time = time;
    if (action.kind === "body") {
      this.#open(
        "body",
        this.#notation.job(action.job) + (entry === "rushed" ? " (ahead of pending promises)" : ""),
        action.job,
      );
    } else if (action.kind === "pause")
      this.#open("pause", `${this.#names.get(action)} ends${entry === "joined" ? " (in the same task)" : ""}`);
    else {
      if (!action.timeoutOf) this.#open("timer", `${this.#names.get(action)} fires`);
      else this.#open("timeout", `timeout(${action.delay} ms) of ${this.#notation.name(action.timeoutOf)} fires`);
    }
  }

  usedTime(time: number): void {
    if (time > this.#time) this.#produce(`the clock reads ${time} ms`);
    this.#time = time;
  }

  picked(value: unknown): void {
    this.#produce(`picks ${show(value)}`);
  }

  end(running: ReadonlySet<Job>): void {
    if (this.#ended) return;
    this.#close();
    this.#ended = true;
    const standstill = {
      sites: [...this.#soups.keys()],
      calls: [...this.#calls],
      running: [...running],
      started: this.#started,
    };
    this.trace = { steps: this.#steps, soup: this.#soup(), waits: waitsOf(standstill, this.#notation) };
  }

  #hear(site: Site, event: SiteEvent): void {
    if (this.#ended) return;
    this.#soups.set(site, undefined);
    if (event.type === "emit") {
      if (event.molecule.kind === "blocking") this.#callers.push(event);
      this.#produce(this.#notation.copy(event));
    } else if (event.type === "withdrawal") this.#produce(`${this.#notation.copy(event)} leaves`);
    else if (event.type === "failure") this.#produce(`throws ${showError(event.error)}`);
    else if (event.type === "start") {
      this.#started.add(event.job);
      if (event.job.pool !== inlinePool) return;
      this.#move();
      this.#open("body", this.#notation.job(event.job), event.job);
    } else if (event.type === "end" && event.job === this.#line?.job) this.#close();
  }

  #move(): void {
    this.#close();
    const wasSkipping = this.#isSkipping();
    this.#moves++;
    if (wasSkipping || !this.#isSkipping()) return;
    const text = `… ${this.#expectedMoves - 2 * KEPT.moves} steps …`;
    this.#steps.push({ kind: "gap", text, time: this.#time, soup: this.#soup() });
  }

  #isSkipping(): boolean {
    return this.#ended || (this.#moves > KEPT.moves && this.#moves <= this.#expectedMoves - KEPT.moves);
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
    const text = products.length > 0 ? `${cause} → ${sum(products)}` : cause;
    this.#steps.push({ kind, text, time: this.#time, soup: this.#soup() });
    this.#line = undefined;
  }

  #soup(): SiteSoup[] {
    return [...this.#soups].map(([site, known]) => {
      const soup = known ?? {
        site: site.name,
        molecules: site.molecules.flatMap((molecule) => this.#copies(site, molecule)),
      };
      this.#soups.set(site, soup);
      return soup;
    });
  }

  #copies(site: Site, molecule: Molecule): SiteSoup["molecules"] {
    const values = site.soup(molecule);
    const copies = values.slice(0, KEPT.copies).map((value) => this.#notation.copy({ molecule, value }));
    return values.length === 0 ? [] : [{ name: this.#notation.name(molecule), count: values.length, copies }];
  }
}
