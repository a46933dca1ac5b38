import type { Job } from "@chymyst/core";
import { checkOptionNames, checkSize } from "../arguments.ts";
import { Closing, closedError } from "../closing.ts";
import { Line, type Place } from "../line.ts";
import { listNames, type PoolOptions, Watchdog } from "../watchdog.ts";

/** A job's hold on one slot. */
export type Slot = Place<Job>;

/** What sets one kind of pool apart. */
export interface Kind {
  readonly name: string;
  /** What to do about a deadlock. */
  readonly cure: string;
  /** Starts a job that has been given a slot, and sees that `slots.end` is called when it ends. */
  start(job: Job, slot: Slot, slots: Slots): void;
}

/** The accounts of a pool on the event loop: who holds a slot, and who is next. */
export class Slots {
  readonly holders = new Line<Job>();
  readonly queue = new Line<Job>();
  /** How many jobs have started and not ended, with a slot or without. */
  begun = 0;
  size = 0;
  readonly #kind: Kind;
  /** Jobs that gave up their slot and want one again. They go before the queue, so begun work ends first. */
  readonly #returning = new Line<{ job: Job; grant: (slot: Slot) => void }>();
  readonly #watchdog: Watchdog;
  /** How many of the queued jobs hold a blocking call. */
  #callers = 0;
  #closing: Closing | undefined;

  constructor(kind: Kind, size: number, options: PoolOptions) {
    checkOptionNames(options, kind.name, ["warnAfter"]);
    this.#kind = kind;
    this.#watchdog = new Watchdog(options, () => this.#describeDeadlock());
    this.resize(size);
  }

  submit(job: Job): void {
    if (this.#closing) job.refuse(closedError(job.reaction.name, this.#kind.name));
    else if (this.holders.size < this.size) this.#start(job);
    else {
      this.queue.push(job);
      if (holdsCall(job)) this.#watchdog.suspect(++this.#callers > 0);
    }
  }

  /** Takes back the slot of a job that goes on without it. */
  release(slot: Slot): void {
    this.holders.remove(slot);
    this.#watchdog.progress();
    this.#fill();
  }

  /** Resolves to a slot for a job that released its own. */
  reclaim(job: Job): Promise<Slot> {
    return new Promise((grant) => {
      this.#returning.push({ job, grant });
      this.#fill();
    });
  }

  end(slot: Slot | undefined): void {
    this.begun--;
    if (slot) this.release(slot);
    this.#finishIfEmpty();
  }

  resize(size: number): void {
    checkSize(size, this.#kind.name);
    this.size = size;
    this.#fill();
  }

  close(): Promise<void> {
    this.#closing ??= new Closing();
    this.#finishIfEmpty();
    return this.#closing.finished;
  }

  #finishIfEmpty(): void {
    if (this.begun + this.queue.size === 0) this.#closing?.finish();
  }

  /** Afterwards, either every slot is held or nobody wants one. */
  #fill(): void {
    while (this.holders.size < this.size) {
      const returning = this.#returning.shift();
      if (returning) {
        returning.grant(this.holders.push(returning.job));
        continue;
      }
      const job = this.queue.shift();
      if (!job) return;
      if (holdsCall(job)) this.#watchdog.suspect(--this.#callers > 0);
      this.#start(job);
    }
  }

  #start(job: Job): void {
    this.begun++;
    this.#kind.start(job, this.holders.push(job), this);
  }

  #describeDeadlock(): string {
    const names = (jobs: Job[]): string => listNames(jobs.map((job) => job.reaction.name));
    return (
      `Every slot of a ${this.#kind.name}(${this.size}) is held, by ${names([...this.holders])}, and nothing is ending. ` +
      `Queued behind, with a caller waiting: ${names([...this.queue].filter(holdsCall))}. ` +
      `If that caller holds a slot, neither can go on. ${this.#kind.cure} If the bodies are only slow, raise warnAfter.`
    );
  }
}

function holdsCall(job: Job): boolean {
  return job.reaction.inputs.some((input) => input.molecule.kind === "blocking");
}
