// One run: it takes steps as its chooser says, until none is left or something fails.
import type { Site } from "@chymyst/core";
import { extend, type Runnable, type Runtime } from "@chymyst/core/seams";
import { occupy } from "../globals/tenant.ts";
import type { Controls } from "../scenario.ts";
import { MOST_LOOSE_STEPS } from "../time/loose-timeline.ts";
import { Agenda, type Lines } from "./agenda.ts";
import type { Action, Among, Chooser, Decision, Option, Pause, Timer } from "./choice.ts";
import { controlsOf } from "./controls.ts";
import { DEADLOCK, type Failure, livelock, notRepeatable, threw, unhandled } from "./failure.ts";
import { type Guest, host } from "./host.ts";
import { type Breach, Invariants } from "./invariants.ts";
import { followPromises, type Node, node } from "./node.ts";
import type { Entry } from "./observer.ts";
import { watchOtherCores } from "./other-cores.ts";
import type { Extras, Run, Subject } from "./run.ts";
import { type Owner, Sites } from "./sites.ts";
import { type Outside, Watch } from "./watch.ts";
import { World } from "./world.ts";

/** Runs a scenario once. It never rejects. */
export async function execute(subject: Subject, chooser: Chooser, extras: Extras = {}): Promise<Run> {
  const execution = new Execution(subject, chooser, extras);
  await host(execution);
  return execution;
}

let current: Execution | undefined;

/** Whether the caller is a scenario. Only Node can tell: elsewhere, other tasks run between the steps. */
export function insideRun(): boolean {
  return !!node && !!current;
}

const resolved = Promise.resolve();

class Execution implements Run, Guest, Owner {
  readonly decisions: Decision[] = [];
  asked = 0;
  turn = 0;
  steps = 0;
  moves = 0;
  failure: Failure | undefined;
  readonly glimpses: Breach[] = [];
  outside: readonly Outside[] | undefined = [];
  strayed = false;
  readonly clock: Controls["clock"];
  readonly order: Runtime["order"];

  readonly #subject: Subject;
  readonly #chooser: Chooser;
  readonly #extras: Extras;
  readonly #agenda: Agenda;
  readonly #world: World;
  readonly #controls: Controls;
  readonly #sites = new Sites(this);
  #invariants: Invariants | undefined;
  #watch: Watch | undefined;
  /** What must be undone when it leaves. */
  #undo: ((() => void) | undefined)[] = [];
  #stopPrying: (() => void) | undefined;
  /** For a replay of the first format: the rejections that have no handler so far. */
  #rejections: Map<unknown, unknown> | undefined;
  #resourcesBefore = 0;
  #inlineBodies = 0;
  #scenarioEnded = false;
  #over = false;
  /** Queues the microtask in which the engine would start bodies. Undefined while that is queued or running. */
  #wake: (() => void) | undefined;
  /** How many of the callbacks that have run were the harness's own. */
  #ownCallbacks = 0;
  /** The choices of this task to overlap with no other step, each with the count of callbacks that makes it idle. */
  #abstentions: [Decision, number][] = [];

  constructor(subject: Subject, chooser: Chooser, extras: Extras) {
    this.#subject = subject;
    this.#chooser = chooser;
    this.#extras = extras;
    this.#agenda = new Agenda(subject.freedom);
    this.#world = new World(this.#agenda, (kind, count) => this.#among(kind, count), extras.observer);
    this.#controls = controlsOf(this.#world, (name, holds) => {
      this.#invariants ??= new Invariants(this.#sites.all, () => {
        extras.observer?.tried?.();
        return [...this.#sites.running];
      });
      this.#invariants.add(name, holds);
    });
    this.clock = this.#controls.clock;
    this.order = subject.freedom.order === "any" ? (candidates) => this.#shuffled(candidates) : undefined;
  }

  enter(): void {
    current = this;
    const { scenario, freedom, findings } = this.#subject;
    const { observer, watch, pries } = this.#extras;
    const unwatch = watchOtherCores(() => {
      this.strayed = true;
      findings.uncontrolled(
        "a site of a second copy of @chymyst/core",
        "Install one copy: see `npm ls @chymyst/core`.",
      );
    });
    const retract = extend({
      site: (site) => {
        observer?.follow(site);
        return this.#sites.adopt(site);
      },
      tried: (molecule) => (this.#sites.has(molecule) ? observer?.tried?.(molecule) : this.#strays()),
      offered: (molecule) => (this.#sites.has(molecule) ? observer?.offered?.(molecule) : this.#strays()),
      wake: () => this.#strays(),
      call: (reply, molecule, value, wait) => {
        if (!this.#sites.has(molecule)) this.#strays();
        // A loop that makes one call after another has to stop somewhere.
        if (this.failure?.code === "LIVELOCK") {
          reply.catch(() => {});
          return new Promise(() => {});
        }
        observer?.called(reply, molecule, value, wait);
        return reply;
      },
    });
    this.#undo = [retract, unwatch, occupy(freedom.globals ? this.#world : undefined, findings)];
    if (node && watch) this.#watch = new Watch(node);
    else if (node) this.#resourcesBefore = node.process.getActiveResourcesInfo().length;
    this.#sleep();
    if (pries) this.#pry();
    observer?.begin();
    const onEnd = (): void => {
      this.#ownCallbacks++;
      this.#scenarioEnded = true;
    };
    const onThrow = (error: unknown): void => this.fail(threw("The scenario threw", error));
    try {
      Promise.resolve(scenario(this.#controls)).then(onEnd, onThrow);
    } catch (error) {
      onThrow(error);
    }
  }

  advance(): boolean {
    if (this.#over) return false;
    this.#endTurn();
    const actions = this.#agenda.actions(this.#isLate());
    const rests = this.#scenarioEnded ? !this.#agenda.isBusy() : actions.length === 0;
    if (rests) this.#rest();
    if (rests || !this.#mayStep() || this.turn === this.#extras.lastTurn) {
      this.#end();
      return false;
    }
    this.turn++;
    const action = this.#choose(actions);
    if (action.kind === "pause") this.#endPauses(action);
    else if (action.kind === "timer") this.#fireTimer(action);
    else resolved.then(() => this.#runBodies(action));
    return true;
  }

  rejected(reason: unknown, promise: unknown): void {
    if (this.#subject.freedom.firstFormat) this.#rejections = (this.#rejections ?? new Map()).set(promise, reason);
    else this.fail(unhandled(reason));
  }

  handled(promise: unknown): void {
    this.#rejections?.delete(promise);
  }

  crashed(error: unknown): void {
    this.fail(threw("A callback threw, and nothing could catch that", error));
  }

  leave(): void {
    for (const undo of this.#undo) undo?.();
    current = undefined;
    // It may well be why the scenario was left waiting.
    for (const reason of this.#rejections?.values() ?? [])
      if (this.failure?.code !== "FAILED") this.failure = unhandled(reason);
  }

  isCurrent(): boolean {
    return current === this;
  }

  enqueue(job: Runnable, site: Site, lines: Lines): void {
    if (this.#over) return void resolved.then(() => this.#sites.abandonJobs());
    const body = this.#agenda.addBody(job, site.reactions.indexOf(job.reaction), lines);
    this.#extras.observer?.added(body);
    this.#wake?.();
    this.#wake = undefined;
  }

  startsInline(site: Site): void {
    this.moves++;
    const { maxSteps } = this.#subject.freedom;
    if (++this.#inlineBodies <= maxSteps) return;
    // Inline bodies never come back to the harness, so only closing their site stops them.
    this.fail(livelock(maxSteps, false));
    this.#extras.observer?.end(this.#sites.running);
    site.close();
  }

  /** No jitter, or all of it. */
  random(): number {
    return this.#world.among("value", 2) * (1 - Number.EPSILON);
  }

  outlivedBy(site: Site): void {
    current?.fail(notRepeatable(`The site "${site.name}" was made in an earlier run.`));
  }

  fail(failure: Failure): void {
    if (!this.#over) this.failure ??= failure;
  }

  /** Only Node can tell that it was the scenario's doing. */
  #strays(): void {
    if (!node) return;
    this.strayed = true;
    this.#subject.findings.uncontrolled("a site that was made outside the scenario", "Make it inside.");
  }

  /** The choices are made as the engine reads, so that there are none for candidates that it never needs. */
  *#shuffled<T>(candidates: T[]): Iterable<T> {
    const left = [...candidates];
    while (left.length > 1 && !this.#over) yield* left.splice(this.#among("match", left.length), 1);
    yield* left;
  }

  /** Made ready ahead, so that bodies start in the harness's async context and not in that of whoever emitted. */
  #sleep(): void {
    new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(() => {
      this.#ownCallbacks++;
      this.#runBodies(undefined);
      this.#sleep();
    });
  }

  /** Runs bodies back to back, as the engine does, until the choice is to let promises settle. */
  #runBodies(first: Action | undefined): void {
    const wake = this.#wake;
    this.#wake = undefined;
    if (first) this.#take(first, "alone");
    for (let options = this.#agenda.rushes(); options.length > 1 && this.#mayStep(); options = this.#agenda.rushes()) {
      const option = this.#choose(options);
      if (option.kind !== "rush") {
        this.#abstain(0);
        break;
      }
      this.#take(option.body, "rushed");
    }
    this.#wake = wake;
  }

  /** Ends one pause, and in a fine schedule any others, before the first of their callbacks runs. */
  #endPauses(first: Pause): void {
    this.#take(first, "alone");
    if (!this.#subject.freedom.fine || first.immediate) return;
    for (let options = this.#agenda.joins(); options.length > 1 && this.#mayStep(); options = this.#agenda.joins()) {
      const option = this.#choose(options);
      // The pause's own callback would come before that of one that joined it, and so overlaps with nothing.
      if (option.kind !== "join") {
        this.#abstain(1);
        break;
      }
      this.#take(option.pause, "joined");
    }
  }

  #fireTimer(chosen: Timer): void {
    const { fine, firstFormat } = this.#subject.freedom;
    const rivals = fine ? this.#agenda.rivals(chosen) : [];
    const option = rivals.length > 1 ? this.#choose(rivals) : undefined;
    const timer = option?.kind === "due" ? option.timer : chosen;
    if (firstFormat) resolved.then(() => this.#take(timer, "alone"));
    else this.#take(timer, "alone");
  }

  #take(action: Action, entry: Entry): void {
    this.steps++;
    this.moves++;
    this.#agenda.take(action);
    this.#extras.observer?.took(action, entry, this.#agenda.time.now);
    if (entry !== "alone" && this.#invariants) this.#pry();
    try {
      if (action.kind === "body") action.job.run();
      else if (action.kind === "pause") action.resume();
      else action.fire();
    } catch (error) {
      this.fail(threw("A timer's callback threw", error));
    }
    if (entry === "rushed" || this.#extras.pries) this.#glimpse();
  }

  /** Notes that the last choice was idle, unless more than so many callbacks follow in this task. */
  #abstain(harmless: number): void {
    if (this.#watch) this.#abstentions.push([this.decisions.at(-1)!, this.#callbacks() + harmless]);
  }

  #endTurn(): void {
    if (this.#abstentions.length > 0) {
      for (const [decision, most] of this.#abstentions) decision.idle = this.#callbacks() <= most;
      this.#abstentions = [];
    }
    this.#inlineBodies = 0;
    if (!this.#extras.pries) this.#stopPrying = void this.#stopPrying?.();
    if (!this.failure && this.#invariants)
      this.failure = this.#aside(() => this.#invariants!.broken().next().value?.failure);
  }

  /** Has the invariants asked after each callback. */
  #pry(): void {
    if (!this.#subject.freedom.firstFormat) this.#stopPrying ??= followPromises({ after: () => this.#glimpse() });
  }

  #glimpse(): void {
    const { freedom, findings } = this.#subject;
    if (!this.#invariants || this.failure || freedom.firstFormat) return;
    const isOpen = (name: string): boolean =>
      !findings.lagging.has(name) && !this.glimpses.some((seen) => seen.name === name);
    for (const breach of this.#aside(() => [...this.#invariants!.broken(isOpen)])) {
      if (breach.index === freedom.strict) this.fail(breach.failure);
      else this.glimpses.push(breach);
    }
  }

  #aside<T>(look: () => T): T {
    this.#world.isAside = true;
    this.#extras.observer?.checking?.(true);
    const result = look();
    this.#extras.observer?.checking?.(false);
    this.#world.isAside = false;
    return result;
  }

  #among(kind: Among, count: number): number {
    this.#choose(this.#agenda.among(kind, count));
    return this.decisions.at(-1)!.index;
  }

  #choose<T extends Option>(options: readonly T[]): T {
    let index = 0;
    if (!this.#isLate()) {
      index = this.#chooser(options);
      this.asked++;
    }
    const option = options[index]!;
    this.decisions.push({ index, option, count: options.length, turn: this.turn, idle: false });
    return option;
  }

  #isLate(): boolean {
    return 2 * this.steps >= this.#subject.freedom.maxSteps;
  }

  #mayStep(): boolean {
    const { maxSteps } = this.#subject.freedom;
    if (this.steps >= maxSteps) this.fail(livelock(maxSteps, this.#scenarioEnded));
    return !this.failure;
  }

  #callbacks(): number {
    return this.#watch!.callbacks - this.#ownCallbacks;
  }

  #rest(): void {
    if (!this.#scenarioEnded) this.fail(DEADLOCK);
    try {
      this.failure ??= this.#subject.atRest?.();
    } catch (error) {
      this.fail(threw("The scenario threw", error));
    }
  }

  #end(): void {
    this.#over = this.#world.isAside = true;
    this.#stopPrying?.();
    this.#extras.observer?.end(this.#sites.running);
    if (this.#agenda.time.coarse) {
      this.#subject.findings.gap(
        `Timers from over ${MOST_LOOSE_STEPS} steps were pending, and not all their orders were tried.`,
      );
    }
    if (node) this.#lookOutside(node);
    this.#sites.abandonJobs();
  }

  #lookOutside({ process }: Node): void {
    const { code } = this.failure ?? {};
    const stuck = code === "DEADLOCK" || code === "LIVELOCK" || (!code && this.#sites.running.size > 0);
    if (this.#watch) this.outside = this.#watch.stop(this.#subject.findings).filter(({ leaks }) => leaks || stuck);
    else if (stuck || process.getActiveResourcesInfo().length > this.#resourcesBefore) this.outside = undefined;
  }
}
