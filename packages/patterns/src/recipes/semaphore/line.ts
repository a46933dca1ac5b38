import { b, borrow, type Call, go, inlinePool, lowestFirst, m, site, tryEmit } from "@chymyst/core";
import { badWeight } from "./arguments.ts";
import type { Claim, Line, Permits } from "./types.ts";

/**
 * Callers that differ. Each stands in the line as a deferred call, so that the first can be looked at and put back.
 *
 *     acquire                                 → reply, if it is alone and fits; or else line(call)
 *     release(w)                              → look
 *     look + borrow(turn) + lowestFirst(line) → reply and look, if it fits; or else back to the front of the line
 *     line(call) + left(call)                 → look, as its caller has timed out or aborted
 */
export function lineOf(name: string, permits: Permits, waiting: () => number, onEase: () => void): Line {
  const acquire = b<Claim, void>(`${name}.acquire`);
  const release = m<number>(`${name}.release`);
  const line = m<Place>("line");
  const left = m<Place["call"]>("left");
  const look = m("look");
  /** Without it, a second caller could go in while the first was out of the line. */
  const turn = m("turn");

  const gate = site(
    { name, pool: inlinePool },
    go([acquire], { name: "wait in line for permits" }, (call) => {
      if (call.value === TAKEN || (waiting() === 1 && fits(call.value, permits))) {
        permits.held += call.value.weight;
        call.reply();
      } else {
        call.defer();
        join(call, call.value);
      }
    }),
    go([release], (weight) => {
      permits.held -= weight;
      advance();
    }),
    go([look, borrow(turn), lowestFirst(line, ({ rank }) => rank)], (_look, _turn, { call, claim }) => {
      if (claim.weight > permits.size) call.fail(badWeight(claim.weight, permits.size));
      else if (call.waiting && !fits(claim, permits)) return line({ call, claim, rank: aheadOf(-claim.priority) });
      else if (call.reply()) permits.held += claim.weight;
      advance();
    }),
    go([line.by(({ call }) => call), left.by((call) => call)], advance),
  );
  turn();

  function join(call: Place["call"], claim: Claim): void {
    call.onLeave(() => tryEmit(left, call));
    line({ call, claim, rank: -claim.priority });
    advance();
  }

  function advance(): void {
    if (permits.held < permits.size && gate.counts(look).waiting === 0) look();
    onEase();
  }

  return {
    join,
    advance,
    enter: acquire,
    leave: release,
    tryEnter(claim) {
      if (waiting() > 0 || !fits(claim, permits)) return false;
      // They are taken here, since inside an inline body a reaction would come too late. The call shows who has them.
      permits.held += claim.weight;
      void acquire(TAKEN);
      return true;
    },
    length() {
      const [placed, arriving] = [gate.counts(line), gate.counts(acquire)];
      return placed.waiting + placed.held + arriving.held;
    },
  };
}

interface Place {
  readonly call: Call<unknown, void>;
  readonly claim: Claim;
  readonly rank: number;
}

const TAKEN: Claim = { weight: 0, priority: 0 };

function fits({ weight }: Claim, { size, held, paused }: Permits): boolean {
  return !paused && held + weight <= size;
}

/** A copy that is emitted again is the youngest of its equals, so it takes a rank a hair ahead of theirs. */
function aheadOf(rank: number): number {
  return rank - Math.max(Math.abs(rank) * Number.EPSILON, Number.MIN_VALUE);
}
