import {
  type Clock,
  inlinePool,
  type Job,
  type Molecule,
  type ReactionError,
  type Site,
  type SiteEvent,
} from "@chymyst/core";
import { defaultPool, extend, logError, type Runnable, type Runtime, realClock } from "@chymyst/core/seams";
import type { Freedom } from "../freedom.ts";
import type { Story } from "../report/story.ts";
import type { Controls, Scenario } from "../scenario.ts";
import { Agenda, type Lines } from "./agenda.ts";
import type { Action, Chooser, Decision, Option } from "./choice.ts";
import { controlsOf } from "./controls.ts";
import { DEADLOCK, type Failure, livelock, notRepeatable, threw } from "./failure.ts";
import { type Guest, host, nextTask } from "./host.ts";
import { Invariants } from "./invariants.ts";
import { type Node, node } from "./node.ts";
import { type Outside, Watch } from "./watch.ts";

/** A scenario, and the schedules that it is tried under. */
export interface Subject {
  readonly scenario: Scenario;
  readonly freedom: Freedom;
}

/** What a run may note on the side, at a cost. */
export interface Extras {
  readonly watch?: boolean;
  readonly story?: Story;
}

/** What is known of a run that is over. */
export type Run = Readonly<
  Pick<Execution, "decisions" | "asked" | "steps" | "moves" | "failure" | "outside" | "strayed">
>;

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

class Execution implements Guest {
  readonly decisions: Decision[] = [];
  /** How many of the decisions the chooser made. The rest came late, and were fair. */
  asked = 0;
  steps = 0;
  /** The steps, and the inline bodies inside them. */
  moves = 0;
  failure: Failure | undefined;
  /** The real timers and I/O that it left pending. Undefined if there may be some, but it was not watched. */
  outside: readonly Outside[] | undefined = [];
  /** Whether it used a site that was made outside it. Only Node can tell. */
  strayed = false;
  ownCallbacks = 0;

  readonly #subject: Subject;
  readonly #chooser: Chooser;
  readonly #extras: Extras;
  readonly #story: Story | undefined;
  readonly #agenda: Agenda;
  readonly #controls: Controls;
  readonly #sites: Site[] = [];
  readonly #molecules = new Set<Molecule>();
  readonly #running = new Set<Job>();
  /** The jobs that a pool has started, and that have not ended. */
  readonly #pooled = new Set<Runnable>();
  #invariants: Invariants | undefined;
  #watch: Watch | undefined;
  #retract: (() => void) | undefined;
  #resourcesBefore = 0;
  #inlineBodies = 0;
  #scenarioEnded = false;
  #over = false;
  /** Queues the microtask in which the engine would start bodies. Undefined while that is queued or running. */
  #wake: (() => void) | undefined;
  /** How many callbacks of the scenario had run at the last choice to let promises settle. */
  #callbacksAtSettle = 0;

  constructor(subject: Subject, chooser: Chooser, extras: Extras) {
    this.#subject = subject;
    this.#chooser = chooser;
    this.#extras = extras;
    this.#story = extras.story;
    this.#agenda = new Agenda(subject.freedom);
    const invariant: Controls["invariant"] = (name, holds) => {
      this.#invariants ??= new Invariants(this.#sites, this.#running);
      this.#invariants.add(name, holds);
    };
    this.#controls = controlsOf(this.#agenda, invariant, this.#story);
  }

  enter(): void {
    current = this;
    this.#retract = extend({
      site: (site) => this.#adopt(site),
      wake: () => {
        this.strayed = !!node;
      },
      call: (reply, molecule, value) => {
        if (!this.#molecules.has(molecule)) this.strayed = !!node;
        // A loop that makes one call after another has to stop somewhere.
        if (this.failure?.code === "LIVELOCK") {
          reply.catch(() => {});
          return new Promise(() => {});
        }
        this.#story?.called(reply, molecule, value);
        return reply;
      },
    });
    if (node && this.#extras.watch) this.#watch = new Watch(node);
    else if (node) this.#resourcesBefore = node.process.getActiveResourcesInfo().length;
    this.#sleep();
    const onEnd = (): void => {
      this.ownCallbacks++;
      this.#scenarioEnded = true;
    };
    const onThrow = (error: unknown): void => this.#fail(threw("The scenario threw", error));
    try {
      Promise.resolve(this.#subject.scenario(this.#controls)).then(onEnd, onThrow);
    } catch (error) {
      onThrow(error);
    }
  }

  advance(): boolean {
    const last = this.decisions.at(-1);
    if (last?.option.kind === "settle" && this.#watch) last.idle = this.#callbacks() === this.#callbacksAtSettle;
    this.#inlineBodies = 0;
    if (!this.failure) this.failure = this.#invariants?.broken();
    const actions = this.#agenda.actions(this.#isLate());
    if (actions.length === 0 && !this.#scenarioEnded) this.#fail(DEADLOCK);
    if (actions.length === 0 || !this.#mayStep()) {
      this.#end();
      return false;
    }
    const action = this.#choose(actions);
    if (action.kind === "body") this.#runBodies(action);
    else this.#take(action, false);
    return true;
  }

  rejected(reason: unknown): void {
    // It may well be why the scenario was left waiting.
    if (this.failure?.code === "FAILED") return;
    this.failure = { ...threw("A promise was rejected, and nothing handled that", reason), unhandled: true };
  }

  leave(): void {
    this.#retract?.();
    current = undefined;
  }

  #adopt(site: Site): Runtime {
    this.#sites.push(site);
    for (const molecule of site.molecules) this.#molecules.add(molecule);
    this.#story?.follow(site);
    site.subscribe((event) => this.#hear(site, event));
    const lines: Lines = new Map();
    const virtual = this.#controls.clock;
    // A site may outlive its run. That of a run that passed goes on as any other would; that of a failed one stays still.
    const isFree = (): boolean => current !== this && !this.failure;
    const clock: Clock = {
      now: () => virtual.now() + (isFree() ? realClock.now() : 0),
      after: (delay, callback, timeoutOf) => (isFree() ? realClock : virtual).after(delay, callback, timeoutOf),
    };
    return {
      clock,
      order: this.#subject.freedom.order === "any" ? (candidates) => this.#shuffled(candidates) : undefined,
      log: (error) => (isFree() ? logError(error) : this.#fail(unheard(error))),
      enqueue: (job) => {
        if (isFree()) return nextTask(() => job.run());
        if (job.pool !== defaultPool) this.#pooled.add(job);
        if (this.#over) return queueMicrotask(() => this.#abandonJobs());
        this.#agenda.addBody(job, site.reactions.indexOf(job.reaction), lines);
        this.#wake?.();
        this.#wake = undefined;
      },
    };
  }

  #hear(site: Site, event: SiteEvent): void {
    if (current !== this) {
      if (current) current.#fail(notRepeatable(`The site "${site.name}" was made in an earlier run.`));
    } else if (event.type === "match") this.#running.add(event.job);
    else if (event.type === "end") {
      this.#running.delete(event.job);
      this.#pooled.delete(event.job as Runnable);
    } else if (event.type === "start" && event.job.pool === inlinePool) {
      this.moves++;
      const { maxSteps } = this.#subject.freedom;
      if (++this.#inlineBodies <= maxSteps) return;
      // Inline bodies never come back to the harness, so only closing their site stops them.
      this.#fail(livelock(maxSteps, false));
      this.#story?.end(this.#running);
      site.close();
    }
  }

  /** The choices are made as the engine reads, so that there are none for candidates that it never needs. */
  *#shuffled<T>(candidates: T[]): Iterable<T> {
    const left = [...candidates];
    while (left.length > 1 && !this.#over) {
      this.#choose(this.#agenda.matches(left.length));
      yield* left.splice(this.decisions.at(-1)!.index, 1);
    }
    yield* left;
  }

  /** Made ready ahead, so that bodies start in the harness's async context and not in that of whoever emitted. */
  #sleep(): void {
    new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(() => {
      this.ownCallbacks++;
      this.#runBodies(undefined);
      this.#sleep();
    });
  }

  /** Runs bodies back to back, as the engine does, until the choice is to let promises settle. */
  #runBodies(first: Action | undefined): void {
    const wake = this.#wake;
    this.#wake = undefined;
    if (first) this.#take(first, false);
    for (let options = this.#agenda.rushes(); options.length > 1 && this.#mayStep(); options = this.#agenda.rushes()) {
      const option = this.#choose(options);
      if (option.kind !== "rush") break;
      this.#take(option.body, true);
    }
    this.#callbacksAtSettle = this.#callbacks();
    this.#wake = wake;
  }

  #take(action: Action, rushed: boolean): void {
    this.steps++;
    this.moves++;
    this.#story?.took(action, rushed);
    this.#agenda.take(action);
    if (action.kind === "body") action.job.run();
    else if (action.kind === "pause") action.resume();
    else {
      try {
        action.fire();
      } catch (error) {
        this.#fail(threw("A timer's callback threw", error));
      }
    }
  }

  #choose<T extends Option>(options: readonly T[]): T {
    let index = 0;
    if (!this.#isLate()) {
      index = this.#chooser(options);
      this.asked++;
    }
    const option = options[index]!;
    this.decisions.push({ index, option, count: options.length, idle: false });
    return option;
  }

  #isLate(): boolean {
    return 2 * this.steps >= this.#subject.freedom.maxSteps;
  }

  #mayStep(): boolean {
    const { maxSteps } = this.#subject.freedom;
    if (this.steps >= maxSteps) this.#fail(livelock(maxSteps, this.#scenarioEnded));
    return !this.failure;
  }

  #callbacks(): number {
    return this.#watch ? this.#watch.callbacks - this.ownCallbacks : 0;
  }

  #fail(failure: Failure): void {
    if (!this.#over) this.failure ??= failure;
  }

  #end(): void {
    this.#over = true;
    this.#story?.end(this.#running);
    if (node) this.#lookOutside(node);
    this.#abandonJobs();
  }

  /** A pool may outlive the run, and must not go on waiting for bodies that will never end. */
  #abandonJobs(): void {
    for (const job of this.#pooled) {
      this.#pooled.delete(job);
      job.abandon();
    }
  }

  #lookOutside({ process }: Node): void {
    const { code } = this.failure ?? {};
    const stuck = code === "DEADLOCK" || code === "LIVELOCK" || (!code && this.#running.size > 0);
    if (this.#watch) this.outside = this.#watch.stop().filter(({ leaks }) => leaks || stuck);
    else if (stuck || process.getActiveResourcesInfo().length > this.#resourcesBefore) this.outside = undefined;
  }
}

/** A failure that neither a caller nor an `onError` took. */
function unheard(error: ReactionError): Failure {
  if (!("cause" in error)) return { code: "FAILED", summary: error.message, cause: error };
  return threw("A reaction threw, and neither a caller nor an onError took that", error.cause);
}
