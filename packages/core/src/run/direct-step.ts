import type { Reaction } from "../api/reaction.ts";
import { now, type Running } from "../base/now.ts";
import type { PendingCall } from "./call.ts";
import { enqueue } from "./event-loop.ts";
import type { Desk, Host } from "./host.ts";
import type { Performer } from "./performer.ts";
import { defaultPool, inlinePool } from "./pool.ts";
import { Run } from "./run.ts";
import { runInline, settle } from "./settle.ts";
import type { Task } from "./task-queue.ts";

/**
 * Runs the bodies of a reaction that has one or two plain inputs, with no object for each match. A `Run` takes over as
 * soon as there is more to do than to count: if the body throws, awaits, or leaves a call or a static molecule behind.
 */
export class DirectStep implements Task, Running {
  readonly attempt = 1;
  readonly job = undefined;
  readonly inBody = false;
  declare readonly pace: Performer;
  declare private readonly host: Host;
  declare private readonly body: Reaction["body"];
  declare private readonly left: Desk;
  declare private readonly right: Desk | undefined;
  declare private readonly state: Desk | undefined;
  declare private readonly leftCalls: boolean;
  declare private readonly rightCalls: boolean;
  declare private readonly inline: boolean;
  /** Whether its pool needs no asking. */
  declare private readonly builtIn: boolean;

  constructor(performer: Performer) {
    const { desks, blocking, pool } = performer;
    this.pace = performer;
    this.host = performer.host;
    this.body = performer.reaction.body;
    this.left = desks[0]!;
    this.right = desks[1];
    this.state = performer.statics[0];
    this.leftCalls = blocking.includes(0);
    this.rightCalls = blocking.includes(1);
    this.inline = pool === inlinePool;
    this.builtIn = this.inline || pool === defaultPool;
  }

  /** Takes a match that has just left the soup. */
  fire(first: unknown, second: unknown): void {
    if (now.observers > 0 || this.builtIn === false) {
      this.#submit(first, second);
      return;
    }
    this.host.active++;
    this.left.held++;
    if (this.right !== undefined) this.right.held++;
    if (this.inline === true) runInline(this, first, second);
    else enqueue(this, first, second);
  }

  run(first: unknown, second: unknown): void {
    const { body, right, state, host } = this;
    if (state !== undefined) state.holder = this;
    if (now.observers > 0) {
      this.#handOver(first, second).run();
      return;
    }
    const outer = now.running;
    let result: unknown;
    now.running = this;
    try {
      result = right === undefined ? body(first) : body(first, second);
    } catch (error) {
      now.running = outer;
      this.#handOver(first, second).conclude(true, error);
      return;
    }
    now.running = outer;
    if (
      (result !== undefined && (typeof result === "object" || typeof result === "function")) ||
      (state !== undefined && state.holder === this) ||
      (this.leftCalls === true && (first as PendingCall).waiting) ||
      (this.rightCalls === true && (second as PendingCall).waiting) ||
      host.unusual > 0
    ) {
      this.#handOver(first, second).conclude(false, result);
      return;
    }
    this.left.held--;
    if (right !== undefined) right.held--;
    if (--host.active === 0 && host.sleepers !== undefined) host.rest();
  }

  #runOf(first: unknown, second: unknown): Run {
    return new Run(this.pace, this.right === undefined ? [first] : [first, second]);
  }

  #submit(first: unknown, second: unknown): void {
    this.#runOf(first, second).submit();
    settle();
  }

  #handOver(first: unknown, second: unknown): Run {
    const run = this.#runOf(first, second);
    run.attempt = 1;
    run.inBody = true;
    if (this.state?.holder === this) this.state.holder = run;
    return run;
  }
}
