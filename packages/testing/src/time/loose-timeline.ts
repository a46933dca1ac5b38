import type { Timer } from "../run/choice.ts";
import { Timeline } from "./timeline.ts";
import { type Moment, Zone } from "./zone.ts";

/** Each costs time in proportion to the square of their number. Past so many, the oldest gets a fixed time. */
export const MOST_LOOSE_STEPS = 64;

/** How long a long pause takes if no timer is pending. */
const DAY = 86_400_000;

/** A timer is due `offset` after the step that set it. */
interface Anchor {
  readonly moment: Moment;
  readonly offset: number;
}

/**
 * Virtual time in which any time may pass between two steps. No step is given a time until the program reads the
 * clock. Until then there are only bounds, a timer may be next if they allow it, and `now` is the earliest they allow.
 */
export class LooseTimeline extends Timeline {
  readonly #zone = new Zone();
  readonly #anchors = new Map<Timer, Anchor>();
  /** The steps that have timers pending, oldest first, and how many. */
  readonly #setters = new Map<Moment, number>();
  #thisStep: Moment | undefined;
  #hasPaused = false;
  #isRead = true;

  override add(timer: Timer): void {
    super.add(timer);
    if (!this.#thisStep) {
      if (this.#setters.size >= MOST_LOOSE_STEPS) this.#fixOldest();
      this.#thisStep = this.#zone.copy(this.#zone.now);
    }
    this.#anchors.set(timer, { moment: this.#thisStep, offset: timer.delay });
    this.#setters.set(this.#thisStep, (this.#setters.get(this.#thisStep) ?? 0) + 1);
  }

  override remove(timer: Timer): void {
    super.remove(timer);
    const moment = this.#anchors.get(timer)?.moment;
    this.#anchors.delete(timer);
    if (!moment || moment === this.#zone.origin) return;
    const left = this.#setters.get(moment)! - 1;
    if (left > 0) this.#setters.set(moment, left);
    else this.#forget(moment);
  }

  override next(): readonly Timer[] {
    const heads = this.#heads();
    const able = heads.filter((timer) => heads.every((other) => other === timer || this.#mayPrecede(timer, other)));
    // Only ties and rounding can leave none.
    return able.length > 0 ? able : super.next();
  }

  override fire(timer: Timer): void {
    const zone = this.#zone;
    const { moment, offset } = this.#anchors.get(timer)!;
    // A timeout fires out of turn, so it says nothing of the others.
    for (const other of timer.timeoutOf ? [] : this.#heads()) {
      const theirs = this.#anchors.get(other)!;
      zone.require(theirs.moment, moment, offset - theirs.offset);
    }
    zone.require(zone.now, moment, offset);
    this.now = zone.least(zone.now, zone.origin);
    this.remove(timer);
  }

  override step(afterPause: boolean): void {
    this.#zone.elapse();
    this.#thisStep = undefined;
    this.#hasPaused ||= afterPause;
    this.#isRead = false;
  }

  override read(choose: (count: number) => number): number {
    if (this.#isRead) return this.now;
    if (this.#hasPaused) {
      const { now } = this;
      const heads = this.#heads();
      const deadline = this.#firstDeadline(heads) ?? now + DAY;
      // A program that looks whether a deadline has come may find that it has, or that it is about to. For a timeout,
      // which may fire at any step, that is nothing new.
      const eve = (this.#firstDeadline(heads.filter(({ timeoutOf }) => !timeoutOf)) ?? now) - 1;
      const times = [now, ...[deadline, eve].filter((time) => time > now)];
      this.now = times[choose(times.length)]!;
    }
    this.#hasPaused = false;
    this.#isRead = true;
    this.#zone.fix(this.#zone.now, this.now);
    return this.now;
  }

  /** The first timer of each step. */
  #heads(): Timer[] {
    const heads = new Map<Moment, Timer>();
    for (const timer of this.timers) {
      const { moment, offset } = this.#anchors.get(timer)!;
      const head = heads.get(moment);
      if (!head || offset < this.#anchors.get(head)!.offset) heads.set(moment, timer);
    }
    return [...heads.values()];
  }

  /** Of two that are due at the same time, the older is first. */
  #mayPrecede(timer: Timer, other: Timer): boolean {
    const [mine, theirs] = [this.#anchors.get(timer)!, this.#anchors.get(other)!];
    const lag = this.#zone.least(mine.moment, theirs.moment) + mine.offset - theirs.offset;
    return timer.birth < other.birth ? lag <= 0 : lag < 0;
  }

  #firstDeadline(timers: readonly Timer[]): number | undefined {
    const deadlines = timers
      .map((timer) => this.#anchors.get(timer)!)
      .filter(({ moment }) => moment !== this.#thisStep)
      .map(({ moment, offset }) => this.#zone.least(moment, this.#zone.origin) + offset);
    return deadlines.length > 0 ? Math.min(...deadlines) : undefined;
  }

  #fixOldest(): void {
    const zone = this.#zone;
    const oldest = this.#setters.keys().next().value!;
    const time = zone.least(oldest, zone.origin);
    if (zone.least(zone.origin, oldest) < -time) this.coarse = true;
    zone.fix(oldest, time);
    for (const [timer, { moment, offset }] of this.#anchors) {
      if (moment === oldest) this.#anchors.set(timer, { moment: zone.origin, offset: time + offset });
    }
    this.#forget(oldest);
  }

  #forget(moment: Moment): void {
    this.#setters.delete(moment);
    this.#zone.forget(moment);
    if (moment === this.#thisStep) this.#thisStep = undefined;
  }
}
