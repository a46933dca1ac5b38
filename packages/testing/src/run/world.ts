import type { Molecule } from "@chymyst/core";
import type { Agenda } from "./agenda.ts";
import { type Among, CHANCES, type Pause, type Timer } from "./choice.ts";
import type { Observer } from "./observer.ts";

/** What lies outside a program, as the schedule plays it: each wait is an action on the agenda, each doubt a choice. */
export class World {
  /** Set while the code that runs is not the program's, and so must make no choices. */
  isAside = false;
  readonly #agenda: Agenda;
  readonly #choose: (kind: Among, count: number) => number;
  readonly #observer: Observer | undefined;

  constructor(agenda: Agenda, choose: (kind: Among, count: number) => number, observer: Observer | undefined) {
    this.#agenda = agenda;
    this.#choose = choose;
    this.#observer = observer;
  }

  peek(): number {
    return this.#agenda.time.now;
  }

  now(): number {
    const time = this.isAside ? this.peek() : this.#agenda.time.read((count) => this.among("lapse", count));
    this.#observer?.usedTime(time);
    return time;
  }

  timer(delay: number, fire: () => void, timeoutOf?: Molecule, background = false): Timer {
    const timer = this.#agenda.addTimer(delay, fire, timeoutOf, background);
    this.#observer?.added(timer);
    return timer;
  }

  pause(label: string | undefined, resume: () => void, immediate = false): Pause {
    const pause = this.#agenda.addPause(label, resume, immediate);
    this.#observer?.added(pause);
    return pause;
  }

  cancel(action: Pause | Timer): void {
    this.#agenda.cancel(action);
    this.#observer?.cancelled(action);
  }

  /** A whole number from 0, below `count`. */
  among(kind: Among, count: number): number {
    return count < 2 || this.isAside ? 0 : this.#choose(kind, count);
  }

  pick<T>(values: readonly T[]): T {
    const value = values[this.among("value", values.length)]!;
    this.#observer?.picked?.(value);
    return value;
  }

  /** In place of `Math.random`. */
  random(): number {
    const range = (this.among("chance", CHANCES) + CHANCES / 2) % CHANCES;
    const value = (range + this.#agenda.noise()) / CHANCES;
    this.#observer?.picked?.(value);
    return value;
  }

  touch(key: unknown): void {
    this.#observer?.touched?.(key);
  }
}
