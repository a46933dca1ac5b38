// Holding every job back, until `resume` or for a time.
import { after, go, none, orElse, type Reaction } from "@chymyst/core";
import { detached } from "@chymyst/core/seams";
import { check } from "./errors.ts";
import { type AnyInput, nothing, type Queue, waitOf } from "./molecules.ts";

/** It is no part of a handler's commit, which would come too late, or after a throw never. */
export function pause(q: Queue, ms = Infinity): void {
  check(typeof ms === "number" && ms >= 0, "The length of a pause", ms, "milliseconds, from 0");
  detached(() => q.setPaused(ms));
}

export function resume(q: Queue): void {
  detached(() => q.setPaused(false));
}

export function pausing(q: Queue): Reaction[] {
  const former = orElse(q.paused, () => ({ until: -Infinity, wait: 0 }));
  const timed = q.paused.where(({ wait }) => wait < Infinity);
  return [
    go([q.setPaused, former], { name: `${q.name}: pause or resume` }, (ms, { until }) => {
      if (ms === false) return;
      const now = q.now();
      // No pause shortens another, so a handler's cannot lift an operator's.
      const wait = Math.max(ms, until - now);
      q.paused({ until: now + wait, wait });
    }),
    go([after(timed, waitOf)], { name: `${q.name}: end a pause` }, nothing),
  ];
}

/** A pause holds from its emit, not from the reaction that follows. */
export function unpaused({ paused, setPaused }: Queue): AnyInput[] {
  return [none(paused), none(setPaused)];
}
