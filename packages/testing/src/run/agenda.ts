import type { Molecule, Pool } from "@chymyst/core";
import type { Runnable } from "@chymyst/core/seams";
import type { Freedom } from "../freedom.ts";
import { type Action, type Body, mix, type Option, type Pause, type Timer } from "./choice.ts";

/** One site's youngest waiting body on each pool. */
export type Lines = Map<Pool, Body>;

// Keys are part of stored replays, so these must not change.
const SALT = { pause: 0, timer: 1, timeout: 2, match: 3, body: 4 };

/** All that could happen next in a run, and what of it the rules of the chemistry allow now. */
export class Agenda {
  /** Virtual time. */
  now = 0;
  /** By deadline, then by age. */
  readonly timers: Timer[] = [];
  readonly #freedom: Freedom;
  /** The pauses, and the bodies that no other must precede, in the order in which they became ready. */
  readonly #ready: (Body | Pause)[] = [];
  #births = 0;
  /** The key of the action that was last taken, and how many keys have been made since. */
  #parent = 0;
  #children = 0;

  constructor(freedom: Freedom) {
    this.#freedom = freedom;
  }

  addBody(job: Runnable, reactionIndex: number, lines: Lines): void {
    const key = this.#key(SALT.body + reactionIndex);
    const body: Body = { kind: "body", key, birth: this.#births++, priority: undefined, job, next: undefined };
    const last = lines.get(job.pool);
    // A body that has been taken is its own `next`.
    if (last && last.next !== last) last.next = body;
    else this.#ready.push(body);
    if (this.#freedom.order === "oldest") lines.set(job.pool, body);
  }

  addPause(label: string | undefined, resume: () => void): Pause {
    const key = this.#key(SALT.pause);
    const pause: Pause = { kind: "pause", key, birth: this.#births++, priority: undefined, label, resume };
    this.#ready.push(pause);
    return pause;
  }

  addTimer(delay: number, fire: () => void, timeoutOf: Molecule | undefined): Timer {
    const key = this.#key(timeoutOf ? SALT.timeout : SALT.timer);
    const deadline = this.now + delay;
    const birth = this.#births++;
    const timer: Timer = { kind: "timer", key, birth, priority: undefined, delay, deadline, timeoutOf, fire };
    this.timers.splice(this.timers.findLastIndex((other) => other.deadline <= deadline) + 1, 0, timer);
    return timer;
  }

  cancel(timer: Timer): void {
    remove(this.timers, timer);
  }

  /** What may be the next step. Timers come last, unless it is time to be `fair` to them too. */
  actions(fair: boolean): readonly Action[] {
    const ready = this.#ready;
    if (this.timers.length === 0) return ready;
    if (this.#freedom.timers === "idle") return ready.length > 0 ? ready : this.timers.slice(0, 1);
    // Sleeps and delays keep their order, but what a call waits for may always take longer than its timeout.
    const due = this.timers.filter((timer, index) => index === 0 || timer.timeoutOf);
    return fair && ready[0] && due[0]!.birth < ready[0].birth ? [...due, ...ready] : [...ready, ...due];
  }

  /** To let promises settle, and then each body that could run before they do. */
  rushes(): Option[] {
    const options: Option[] = [{ kind: "settle", key: 0 }];
    for (const body of this.#ready) {
      if (body.kind === "body") options.push({ kind: "rush", key: mix(this.#parent, body.key), body });
    }
    return options;
  }

  matches(count: number): Option[] {
    const key = this.#key(SALT.match);
    return Array.from({ length: count }, (_, index) => ({ kind: "match", key: mix(key, index) }));
  }

  take(action: Action): void {
    this.#parent = action.key;
    this.#children = 0;
    if (action.kind === "timer") {
      this.now = Math.max(this.now, action.deadline);
      this.cancel(action);
      return;
    }
    remove(this.#ready, action);
    if (action.kind === "pause") return;
    if (action.next) this.#ready.push(action.next);
    action.next = action;
  }

  #key(salt: number): number {
    return mix(mix(this.#parent, this.#children++), salt);
  }
}

function remove<T>(items: T[], item: T): void {
  const index = items.indexOf(item);
  if (index < 0) return;
  for (let next = index + 1; next < items.length; next++) items[next - 1] = items[next]!;
  items.pop();
}
