import type { Timer } from "../run/choice.ts";

/** Virtual time in which only timers take any. */
export class Timeline {
  now = 0;
  /** By deadline, then by age. */
  readonly timers: Timer[] = [];
  /** Set once it has left out orders that real time allows. */
  coarse = false;

  add(timer: Timer): void {
    this.timers.splice(this.timers.findLastIndex((other) => other.deadline <= timer.deadline) + 1, 0, timer);
  }

  remove(timer: Timer): void {
    const index = this.timers.indexOf(timer);
    if (index >= 0) this.timers.splice(index, 1);
  }

  /** The timers that may be the next to come due, the usual one first. */
  next(): readonly Timer[] {
    return this.timers.slice(0, 1);
  }

  fire(timer: Timer): void {
    this.now = Math.max(this.now, timer.deadline);
    this.remove(timer);
  }

  /** Tells it that a step begins, and whether that is the end of a pause. */
  step(_afterPause: boolean): void {}

  /** The time, for a program that will act on it. `choose` is asked if pauses may have taken much or little. */
  read(_choose: (count: number) => number): number {
    return this.now;
  }
}
