import {
  type Clock,
  inlinePool,
  type Job,
  type Molecule,
  type ReactionError,
  type Site,
  type SiteEvent,
} from "@chymyst/core";
import { defaultPool, logError, type Runnable, type Runtime, realClock } from "@chymyst/core/seams";
import type { Lines } from "./agenda.ts";
import { type Failure, threw } from "./failure.ts";
import { nextTask } from "./host.ts";

/** A run, as its sites see it. */
export interface Owner {
  readonly clock: Clock;
  readonly order: Runtime["order"];
  readonly failure: Failure | undefined;
  /** Whether it has the thread. */
  isCurrent(): boolean;
  random(): number;
  enqueue(job: Runnable, site: Site, lines: Lines): void;
  startsInline(site: Site): void;
  /** One of its sites is used after its end. */
  outlivedBy(site: Site): void;
  fail(failure: Failure): void;
}

/** The sites that a run has made, and their jobs. */
export class Sites {
  readonly all: Site[] = [];
  readonly running = new Set<Job>();
  readonly #molecules = new Set<Molecule>();
  /** The jobs that a pool has started, and that have not ended. */
  readonly #pooled = new Set<Runnable>();
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  has(molecule: Molecule): boolean {
    return this.#molecules.has(molecule);
  }

  adopt(site: Site): Runtime {
    const owner = this.#owner;
    this.all.push(site);
    for (const molecule of site.molecules) this.#molecules.add(molecule);
    site.subscribe((event) => this.#hear(site, event));
    const lines: Lines = new Map();
    // A site may outlive its run. That of a run that passed goes on as any other would; that of a failed one stays still.
    const isFree = (): boolean => !owner.isCurrent() && !owner.failure;
    return {
      clock: {
        now: () => owner.clock.now() + (isFree() ? realClock.now() : 0),
        after: (...timer) => (isFree() ? realClock : owner.clock).after(...timer),
      },
      order: owner.order,
      random: () => (isFree() ? Math.random() : owner.random()),
      log: (error) => (isFree() ? logError(error) : owner.fail(unheard(error))),
      enqueue: (job) => {
        if (isFree()) return nextTask(() => job.run());
        if (job.pool !== defaultPool) this.#pooled.add(job);
        owner.enqueue(job, site, lines);
      },
    };
  }

  /** A pool may outlive the run, and must not go on waiting for bodies that will never end. */
  abandonJobs(): void {
    for (const job of this.#pooled) {
      this.#pooled.delete(job);
      job.abandon();
    }
  }

  #hear(site: Site, event: SiteEvent): void {
    if (!this.#owner.isCurrent()) this.#owner.outlivedBy(site);
    else if (event.type === "match") this.running.add(event.job);
    else if (event.type === "end") {
      this.running.delete(event.job);
      this.#pooled.delete(event.job as Runnable);
    } else if (event.type === "start" && event.job.pool === inlinePool) this.#owner.startsInline(site);
  }
}

/** A failure that neither a caller nor an `onError` took. */
function unheard(error: ReactionError): Failure {
  if (!("cause" in error)) return { code: "FAILED", summary: error.message, cause: error };
  return threw("A reaction threw, and neither a caller nor an onError took that", error.cause);
}
