import { inlinePool, type Job, type Molecule, type Site, type SiteEvent } from "@chymyst/core";
import { defaultPool } from "@chymyst/core/seams";
import type { Freedom } from "../freedom.ts";
import { patch } from "../globals/patch.ts";
import type { Action } from "../run/choice.ts";
import type { Entry, Observer } from "../run/observer.ts";
import { type Callback, Callbacks, type Sharing } from "./callbacks.ts";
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
  readonly #freedom: Freedom;
  readonly #homes = new Map<unknown, { soup: Soup; number: number; line: string }>();
  /** The calls whose emits have not returned yet. */
  readonly #calling: Change[] = [];
  /** The causes of each match, and of each action. */
  readonly #causes = new Map<Job | Action, Callback[]>();
  /** For each molecule that is made when none is held, the end of its last holder. */
  readonly #lastEnds = new Map<Molecule, Callback>();
  readonly #lastInLine = new Map<unknown, number>();
  #isChecking = false;
  #unpatch = (): void => {};

  constructor(freedom: Freedom, lastRun?: Footprints) {
    this.#freedom = freedom;
    this.sees = lastRun?.sees ?? "nothing";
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
    let active = 0;
    // While somebody waits for the site to be idle, the order of all its events counts.
    let awaited: "not" | "until idle" | "for ever" = "not";
    const wait = (how: typeof awaited): void => {
      if (awaited !== "for ever") awaited = how;
      this.#write(site, name);
    };
    for (const method of ["soup", "counts"]) before(site, method, (molecule) => this.tried(molecule as Molecule));
    before(site, "idle", () => wait(active > 0 ? "until idle" : "not"));
    before(site, "close", () => wait("for ever"));
    site.subscribe((event) => {
      if (awaited === "not") this.#read(site, name);
      else this.#write(site, name);
      if (this.sees === "sites") this.#write(VISIBLE);
      if (event.type === "match") active++;
      if (event.type === "end" && --active === 0 && awaited === "until idle") awaited = "not";
      this.#hear(soup, event);
    });
  }

  called(reply: Promise<unknown>, molecule: Molecule): void {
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
      this.#mark(this.#lineOf(action.job));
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
    // An object is not the same one in another run.
    this.#write(key, Object(key) === key || typeof key === "symbol" ? "some key" : `key ${key}`);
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

  usedPromise(number: number): void {
    this.#mark(-1 - number);
  }

  raced(contest: object): void {
    this.#write(contest, "some contest");
  }

  end(): void {
    this.callbacks.stop();
    this.#unpatch();
    for (const molecule of this.#homes.keys()) Reflect.deleteProperty(molecule as Molecule, "value");
  }

  #hear(soup: Soup, event: SiteEvent): void {
    const now = this.callbacks.current;
    if (event.type === "emit") {
      const emit = soup.emit(now, event);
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
        this.#change(soup, soup.change(now, { molecule, value: undefined }));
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
    for (const { needs, molecule } of taken) {
      needs.push(...causes);
      this.#mark(this.#homes.get(molecule)!.number);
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
    for (const molecule of change.writes) writes.add(this.#homes.get(molecule)?.number);
    // Its age may yet count against that of another, when a molecule comes that both wait for.
    for (const partner of change.stays ? soup.contestedBeside(change.molecule) : [])
      writes.add(`ages at ${this.#homes.get(partner)!.number}`);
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

  #mark(mark: unknown): void {
    this.turns.at(-1)!.marks.writes.add(mark);
  }
}

/** Whether it is a timer or an immediate. */
export function isTimed(action: Action): boolean {
  return action.kind === "timer" || (action.kind === "pause" && action.immediate);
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
