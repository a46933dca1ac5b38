import { inlinePool, type Job, type Molecule, type Site, type SiteEvent, type WaitOptions } from "@chymyst/core";
import { defaultPool } from "@chymyst/core/seams";
import type { Freedom } from "../freedom.ts";
import { patch } from "../globals/patch.ts";
import type { Action } from "../run/choice.ts";
import type { Entry, Observer } from "../run/observer.ts";
import { type Callback, Callbacks, type Sharing } from "./callbacks.ts";
import { AFTER_IDLE, calmOf, type Hope, type Hopes, IDLE_MEETS } from "./hopes.ts";
import { type Lane, Lanes } from "./lanes.ts";
import { Lulls } from "./lulls.ts";
import { Marks } from "./marks.ts";
import { type Change, Soup } from "./soup.ts";

/** A use of something shared. Two uses of one thing conflict, unless both only read. */
export type Access = { readonly by: Callback } & (
  | { readonly kind: "read" | "write"; readonly what: unknown }
  | { readonly kind: "change"; readonly change: Change; readonly soup: Soup }
  | { readonly kind: "enqueue"; readonly line: string; readonly body: Action }
);

/** One task of a run. */
export interface Turn {
  /** The first was chosen, and the others overlapped with it. */
  readonly actions: Action[];
  /** For each of those, the index of its first callback. */
  readonly starts: number[];
  /** The turns of the steps that stood before its own in a line of bodies or of immediates. */
  readonly behind: number[];
  readonly marks: Marks;
}

/** What every step reads as it starts. A timer writes it, since it may cancel or outrun anything. */
export const STEPS = Symbol("steps");
/** What every callback reads. An abort writes it, since there is no telling who looks at the signal. */
export const CALLBACKS = Symbol("callbacks");
const TIME = Symbol("time");
/** What invariants see. They see it all at once, so every order of changes to it counts. */
const VISIBLE = Symbol("visible");

/** Follows one run, and notes what each of its callbacks shares with others. */
export class Footprints implements Observer, Sharing {
  readonly callbacks: Callbacks = new Callbacks(this);
  readonly turns: Turn[] = [{ actions: [], starts: [0], behind: [], marks: new Marks() }];
  readonly log: Access[] = [];
  /** Set if it cannot tell what is shared, so that all steps must count as in conflict. */
  isTangled = false;
  /** What the invariants look at. */
  sees: "nothing" | "keys" | "sites";
  readonly #hopes: Hopes;
  readonly #lulls: Lulls[] = [];
  readonly #freedom: Freedom;
  readonly #homes = new Map<unknown, { soup: Soup; number: number; line: string }>();
  /** The calls whose emits have not returned yet. */
  readonly #calling: Change[] = [];
  /** The causes of each match, and of each action. */
  readonly #causes = new Map<Job | Action, Callback[]>();
  /** For each molecule that is made when none is held, the end of its last holder. */
  readonly #lastEnds = new Map<Molecule, Callback>();
  readonly #lanesOf = new Map<Job, Lane | undefined>();
  readonly #lastInLine = new Map<unknown, number>();
  #isChecking = false;
  #unpatch = (): void => {};

  constructor(freedom: Freedom, hopes: Hopes, lastRun?: Footprints) {
    this.#freedom = freedom;
    this.sees = lastRun?.sees ?? "nothing";
    this.#hopes = hopes;
  }

  get accesses(): number {
    return this.log.length;
  }

  begin(): void {
    if (!this.callbacks.start()) this.isTangled = true;
    this.#unpatch = before(globalThis.AbortController?.prototype, "abort", () => this.#write(CALLBACKS, STEPS));
  }

  follow(site: Site): void {
    const soup = new Soup(site);
    const name = `site ${this.#homes.size}`;
    for (const molecule of site.molecules) {
      this.#homes.set(molecule, { soup, number: this.#homes.size, line: `line of ${name}` });
      if (molecule.kind !== "static") continue;
      const get = (): unknown =>
        this.tried(molecule) ?? Reflect.get(Object.getPrototypeOf(molecule), "value", molecule);
      Object.defineProperty(molecule, "value", { get, configurable: true });
    }
    const lulls = new Lulls(this.callbacks);
    this.#lulls.push(lulls);
    // A copy that ripens keeps the site from being idle, with no job to show for it.
    const isHopeful =
      this.#hopes.has(IDLE_MEETS) && !site.reactions.some(({ inputs }) => inputs.some(({ after }) => after));
    let isClosed = false;
    const lanes = new Lanes(site.reactions, this.#hopes);
    const list = (molecule: Molecule): void => lanes.listed(molecule, soup.countOf(molecule));
    for (const method of ["soup", "counts"]) before(site, method, (molecule) => this.tried(molecule as Molecule));
    before(site, "soup", (molecule) => list(molecule as Molecule));
    before(site, "close", () => {
      for (const molecule of site.molecules) if (molecule.kind === "blocking") list(molecule);
      isClosed = true;
      this.#write(site, name);
    });
    patch(site, "idle", {
      apply: (real, self, values) => {
        const promise: object = Reflect.apply(real, self, values);
        if (isHopeful) this.#markUnless(AFTER_IDLE, name);
        else this.#write(site, name);
        lulls.wait(isHopeful ? promise : undefined);
        return promise;
      },
    });
    site.subscribe((event) => {
      if (isClosed || (lulls.isAwaited && !isHopeful)) this.#write(site, name);
      else this.#read(site, name);
      if (lulls.isAwaited && event.type === "end") this.#markUnless(AFTER_IDLE, name);
      if (this.sees === "sites") this.#write(VISIBLE);
      this.#hear(soup, lanes, event);
      if (event.type === "match") lulls.match(event.job, this.#causes.get(event.job)!);
      else if (event.type === "end") lulls.end(event.job);
    });
  }

  called(reply: Promise<unknown>, molecule: Molecule, _: unknown, wait: WaitOptions | undefined): void {
    // Answered at once, it sets no timer. But had it come before its partners, it might have timed out.
    if ((wait?.timeout ?? Infinity) < Infinity) this.tried(molecule);
    const first = this.#calling.findLastIndex((emit) => emit.molecule === molecule);
    const needs = this.callbacks.needsOf(reply);
    // A `choose` has several.
    for (const emit of first < 0 ? [] : this.#calling.splice(first)) {
      needs.push(...emit.needs);
      emit.needs = needs;
    }
  }

  added(action: Action): void {
    const by = this.callbacks.current;
    this.#causes.set(action, [by]);
    if (isTimed(action)) this.#write(TIME);
    else if (action.kind === "body" && this.#freedom.order === "oldest") {
      this.log.push({ by, kind: "enqueue", line: this.#lineOf(action.job), body: action });
      this.#markUnless(calmOf(this.#lineOf(action.job)), this.#lineOf(action.job));
    }
  }

  took(action: Action, entry: Entry): void {
    const { callbacks, turns } = this;
    if (entry === "alone") callbacks.turn = turns.push({ actions: [], starts: [], behind: [], marks: new Marks() }) - 1;
    const turn = turns.at(-1)!;
    const match = action.kind === "body" ? this.#causes.get(action.job) : undefined;
    turn.actions.push(action);
    turn.starts.push(callbacks.open([...this.#causes.get(action)!, ...(match ?? [])]).index);
    if (isTimed(action)) this.#write(STEPS);
    else this.#read(STEPS);
    const isInLine =
      action.kind === "body" ? this.#freedom.order === "oldest" : action.kind === "pause" && action.immediate;
    if (!isInLine) return;
    const line = action.kind === "body" ? this.#lineOf(action.job) : TIME;
    turn.behind.push(this.#lastInLine.get(line) ?? 0);
    this.#lastInLine.set(line, callbacks.turn);
  }

  cancelled(): void {
    this.#write(TIME);
  }

  usedTime(): void {
    this.#write(TIME);
    // What the clock reads depends on which pauses have ended.
    if (this.#freedom.timers === "anytime") this.#write(STEPS);
  }

  touched(key: unknown): void {
    this.#write(key, markOf(key));
    if (this.sees !== "nothing") this.#write(VISIBLE);
  }

  tried(molecule?: Molecule): undefined {
    const partners = this.#homes.get(molecule)?.soup.partnersOf(molecule!) ?? [];
    if (this.#isChecking) this.sees = "sites";
    for (const partner of partners) this.#write(partner, this.#homes.get(partner)!.number);
  }

  offered(molecule: Molecule): void {
    this.tried(molecule);
  }

  checking(isChecking: boolean): void {
    this.#isChecking = isChecking;
    if (this.sees === "nothing") this.sees = "keys";
  }

  usedPromise(number: number, unless?: Hope): void {
    this.#markUnless(unless, -1 - number);
  }

  raced(contest: object): void {
    this.#write(contest, "some contest");
  }

  end(): void {
    this.callbacks.stop();
    if (!this.#lulls.every((lulls) => lulls.areMeetings())) this.#hopes.lose(IDLE_MEETS);
    this.#unpatch();
    for (const molecule of this.#homes.keys()) Reflect.deleteProperty(molecule as Molecule, "value");
  }

  #hear(soup: Soup, lanes: Lanes, event: SiteEvent): void {
    const now = this.callbacks.current;
    if (event.type === "emit") {
      const emit = soup.emit(now, event, lanes.of(event));
      if (event.molecule.kind === "blocking") this.#calling.push(emit);
      if (!event.from) soup.fromOutside.add(event.molecule);
      this.#change(soup, emit);
    } else if (event.type === "withdrawal") {
      soup.take(event);
      this.tried(event.molecule);
    } else if (event.type === "match") this.#match(soup, event.job);
    else if (event.type === "end") {
      for (const { molecule, key } of event.job.reaction.inputs) {
        if (!soup.counted.has(molecule)) continue;
        this.#change(soup, soup.change(now, { molecule, value: undefined }, this.#lanesOf.get(event.job)));
        if (!key) this.#lastEnds.set(molecule, now);
      }
    }
  }

  #match(soup: Soup, job: Job): void {
    // A pool is state that its jobs share in ways of its own.
    if (job.pool !== defaultPool && job.pool !== inlinePool) this.isTangled = true;
    const taken = soup.match(job);
    const ends = job.reaction.inputs.flatMap(
      ({ molecule, orElse }) => (orElse?.max === 1 && this.#lastEnds.get(molecule)) || [],
    );
    const causes = [...taken.map(({ by }) => by), ...ends];
    this.#causes.set(job, causes);
    this.#lanesOf.set(job, taken[0]?.lane);
    for (const { needs, molecule, lane } of taken) {
      needs.push(...causes);
      this.#mark(this.#nameOf(molecule, lane));
    }
    for (const cause of causes) this.callbacks.meet(cause, this.callbacks.current);
  }

  #lineOf({ reaction }: Job): string {
    return this.#homes.get(reaction.inputs[0]!.molecule)!.line;
  }

  #change(soup: Soup, change: Change): void {
    this.log.push({ by: change.by, kind: "change", change, soup });
    const { reads, writes } = this.turns.at(-1)!.marks;
    for (const molecule of change.reads) reads.add(this.#homes.get(molecule)!.number);
    for (const molecule of change.writes) {
      writes.add(this.#nameOf(molecule, change.lane));
      if (change.lane) reads.add(this.#nameOf(molecule));
    }
    // Its age may yet count against that of another, when a molecule comes that both wait for.
    for (const partner of change.stays && !change.lane ? soup.contestedBeside(change.molecule) : [])
      writes.add(`ages at ${this.#homes.get(partner)!.number}`);
  }

  /** The mark of a molecule, or of its share in a lane. */
  #nameOf(molecule: object, lane?: Lane): unknown {
    const number = this.#homes.get(molecule)?.number;
    return lane ? `${number} under ${markOf(lane.key)}` : number;
  }

  #read(what: unknown, mark = what): void {
    this.log.push({ by: this.callbacks.current, kind: "read", what });
    this.turns.at(-1)!.marks.reads.add(mark);
  }

  #write(what: unknown, mark = what): void {
    if (this.#isChecking) return;
    this.log.push({ by: this.callbacks.current, kind: "write", what });
    this.#mark(mark);
  }

  #markUnless(hope: Hope | undefined, mark: unknown): void {
    if (!hope || !this.#hopes.has(hope)) this.#mark(mark);
  }

  #mark(mark: unknown): void {
    this.turns.at(-1)!.marks.writes.add(mark);
  }
}

/** Whether it is a timer or an immediate. */
export function isTimed(action: Action): boolean {
  return action.kind === "timer" || (action.kind === "pause" && action.immediate);
}

/** An object is not the same one in another run. */
function markOf(key: unknown): string {
  return Object(key) === key || typeof key === "symbol" ? "some key" : `key ${key}`;
}

/** Has a method tell of each call before it runs. Returns the way to stop. */
function before(owner: object | undefined, method: string, note: (argument: unknown) => void): () => void {
  return patch(owner, method, {
    apply(real, self, values) {
      note(values[0]);
      return Reflect.apply(real, self, values);
    },
  });
}
