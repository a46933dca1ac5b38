import type { Molecule, Pool } from "@chymyst/core";
import type { Runnable } from "@chymyst/core/seams";
import type { Freedom } from "../freedom.ts";
import { LooseTimeline } from "../time/loose-timeline.ts";
import { Timeline } from "../time/timeline.ts";
import { type Action, type Among, type Body, mix, type Option, type Pause, type Timer } from "./choice.ts";

/** One site's youngest waiting body on each pool. */
export type Lines = Map<Pool, Body>;

// Keys are part of stored replays, so these must not change.
const SALT = { pause: 0, timer: 1, timeout: 2, match: 3, body: 4, immediate: -2, join: -3, due: -4, lapse: -5 };

/** All that could happen next in a run, and what of it the rules of the chemistry allow now. */
export class Agenda {
  readonly time: Timeline;
  readonly #freedom: Freedom;
  /** The pauses, the first immediate, and the bodies that no other must precede, in the order in which they became ready. */
  readonly #ready: (Body | Pause)[] = [];
  readonly #immediates: Pause[] = [];
  #births = 0;
  /** The key of the action that was last taken, and how many keys have been made since. */
  #parent = 0;
  #children = 0;

  constructor(freedom: Freedom) {
    this.#freedom = freedom;
    this.time = freedom.fine && freedom.timers === "anytime" ? new LooseTimeline() : new Timeline();
  }

  addBody(job: Runnable, reactionIndex: number, lines: Lines): Body {
    const key = this.#key(SALT.body + reactionIndex);
    const body: Body = { kind: "body", key, birth: this.#births++, priority: undefined, job, next: undefined };
    const last = lines.get(job.pool);
    // A body that has been taken is its own `next`.
    if (last && last.next !== last) last.next = body;
    else this.#ready.push(body);
    if (this.#freedom.order === "oldest") lines.set(job.pool, body);
    return body;
  }

  addPause(label: string | undefined, resume: () => void, immediate: boolean): Pause {
    const key = this.#key(immediate ? SALT.immediate : SALT.pause);
    const pause: Pause = { kind: "pause", key, birth: this.#births++, priority: undefined, label, immediate, resume };
    if (!immediate || this.#immediates.push(pause) === 1) this.#ready.push(pause);
    return pause;
  }

  addTimer(delay: number, fire: () => void, timeoutOf: Molecule | undefined, background: boolean): Timer {
    const key = this.#key(timeoutOf ? SALT.timeout : SALT.timer);
    const deadline = this.time.now + delay;
    const birth = this.#births++;
    const timer: Timer = {
      kind: "timer",
      key,
      birth,
      priority: undefined,
      delay,
      deadline,
      timeoutOf,
      fire,
      background,
    };
    this.time.add(timer);
    return timer;
  }

  cancel(action: Pause | Timer): void {
    if (action.kind === "timer") this.time.remove(action);
    else {
      const wasReady = remove(this.#ready, action);
      if (action.immediate) remove(this.#immediates, action);
      if (action.immediate && wasReady && this.#immediates[0]) this.#ready.push(this.#immediates[0]);
    }
  }

  /** Whether there is anything left that would keep a process alive. */
  isBusy(): boolean {
    return this.#ready.length > 0 || this.time.timers.some(({ background }) => !background);
  }

  /** What may be the next step. Timers come last, unless it is time to be `fair` to them too. */
  actions(fair: boolean): readonly Action[] {
    const ready = this.#ready;
    const { timers } = this.time;
    if (timers.length === 0) return ready;
    if (this.#freedom.timers === "idle") return ready.length > 0 ? ready : this.time.next();
    // Sleeps and delays keep their order, but what a call waits for may always take longer than its timeout.
    const first = this.time.next()[0]!;
    const due = [first, ...timers.filter((timer) => timer.timeoutOf && timer !== first)];
    return fair && ready[0] && first.birth < ready[0].birth ? [...due, ...ready] : [...ready, ...due];
  }

  /** To let promises settle, and then each body that could run before they do. */
  rushes(): Option[] {
    const options: Option[] = [{ kind: "settle", key: 0 }];
    for (const body of this.#ready) {
      if (body.kind === "body") options.push({ kind: "rush", key: mix(this.#parent, body.key), body });
    }
    return options;
  }

  /** To leave the pauses that have just ended alone, and then each that could end in the same task. */
  joins(): Option[] {
    const options: Option[] = [{ kind: "alone", key: SALT.join }];
    for (const pause of this.#ready) {
      if (pause.kind === "pause" && !pause.immediate)
        options.push({ kind: "join", key: mix(SALT.join, pause.key), pause });
    }
    return options;
  }

  /** A timer that was chosen, and if it stands for the next to come due, the others that may be. */
  rivals(chosen: Timer): Option[] {
    const next = this.time.next();
    const timers = next[0] === chosen ? next.filter((timer) => timer === chosen || !timer.timeoutOf) : [chosen];
    return timers.map((timer) => ({ kind: "due", key: mix(SALT.due, timer.key), timer }));
  }

  among(kind: Among, count: number): Option[] {
    // The choices of a fine schedule use up no key, so that the actions have the same ones without them.
    const key = kind === "lapse" ? mix(this.#parent, SALT.lapse) : this.#key(SALT.match);
    return Array.from({ length: count }, (_, index) => ({ kind, key: mix(key, index) }));
  }

  take(action: Action): void {
    this.#parent = action.key;
    this.#children = 0;
    this.time.step(action.kind === "pause" && !action.immediate);
    if (action.kind === "timer") this.time.fire(action);
    else if (action.kind === "pause") this.cancel(action);
    else {
      remove(this.#ready, action);
      if (action.next) this.#ready.push(action.next);
      action.next = action;
    }
  }

  /** A number from 0 up to 1 that differs at each use, and is the same under the same schedule. */
  noise(): number {
    return (this.#key(SALT.match) >>> 0) / 2 ** 32;
  }

  #key(salt: number): number {
    return mix(mix(this.#parent, this.#children++), salt);
  }
}

function remove<T>(items: T[], item: T): boolean {
  const index = items.indexOf(item);
  if (index < 0) return false;
  for (let next = index + 1; next < items.length; next++) items[next - 1] = items[next]!;
  items.pop();
  return true;
}
