// Which orders in a run could have mattered.
//
// A step is atomic, but what it holds is not fixed: a caller goes on in the step of its own call if the permit is there,
// and otherwise in that of the release. So causes and conflicts are worked out between callbacks, and only then turned
// into steps that might be swapped.
import type { Freedom } from "../freedom.ts";
import type { Action } from "../run/choice.ts";
import type { Callback } from "./callbacks.ts";
import { type Access, CALLBACKS, type Footprints, STEPS } from "./footprints.ts";

/** Two callbacks that conflict, and that nothing else puts in order. */
export interface Race {
  readonly earlier: Callback;
  readonly later: Callback;
}

export class Races {
  readonly all: Race[] = [];
  /** For each turn, its callbacks that are in a race over anything but the order of steps. */
  readonly #racers = new Map<number, Set<Callback>>();
  /** For each turn, the place in the log of its last access in such a race. */
  readonly #lastRacing = new Map<number, number>();
  /** For each callback, those that must come before it, and itself, as the bits of their indexes. */
  #pasts: bigint[] = [];
  /** For each turn, the one that stands for all those that it is linked to by races. */
  readonly #groups: number[];
  readonly #turnsOf = new Map<Action, number>();
  readonly #prints: Footprints;
  readonly #freedom: Freedom;

  constructor(prints: Footprints, freedom: Freedom) {
    this.#prints = prints;
    this.#freedom = freedom;
    this.#groups = prints.turns.map((_, turn) => turn);
    for (const [turn, { actions }] of prints.turns.entries())
      for (const action of actions) this.#turnsOf.set(action, turn);
    // A line of bodies matters only for those that are in a race, and each pass may find more of them.
    for (let known = -1; known < this.#racingBodies().length; ) {
      known = this.#racingBodies().length;
      this.#order(new Set(this.#racingBodies()));
    }
    this.#addMeetings();
    // Whichever step enqueues a body gives every waiting body a chance to rush.
    const enqueuers = prints.log.filter(({ kind }) => kind === "enqueue").map(({ by }) => by.turn);
    for (const body of this.#racingBodies()) for (const turn of enqueuers) this.#link(turn, this.#turnsOf.get(body)!);
  }

  racersIn(turn: number): Callback[] {
    return [...(this.#racers.get(turn) ?? [])];
  }

  /** The same for two turns if races link them, however indirectly. */
  groupOf(turn: number): number {
    let group = turn;
    while (this.#groups[group] !== group) group = this.#groups[group]!;
    return group;
  }

  turnOf(action: Action): number | undefined {
    return this.#turnsOf.get(action);
  }

  /** The turns after the earlier callback's that must be taken for the later one to run, in order. */
  wayTo({ earlier, later }: Race): number[] {
    const { turns, callbacks } = this.#prints;
    const way: number[] = [];
    const ahead = new Set<number>();
    let needed = 0n;
    for (let turn = later.turn; turn > earlier.turn; turn--) {
      const {
        starts: [start = 0],
        behind,
      } = turns[turn]!;
      const end = turn === later.turn ? later.index + 1 : (turns[turn + 1]?.starts[0] ?? callbacks.all.length);
      if (turn < later.turn && !ahead.has(turn) && BigInt.asUintN(end - start, needed >> BigInt(start)) === 0n)
        continue;
      for (let index = start; index < end; index++) needed |= this.#pasts[index]!;
      for (const other of behind) ahead.add(other);
      way.push(turn);
    }
    return way.reverse();
  }

  /** Whether the steps that overlap in a turn did just what they would have done in some order, one after the other. */
  isSerial(turn: number): boolean {
    const { actions, starts } = this.#prints.turns[turn]!;
    const callbacks = this.#prints.callbacks.all.slice(starts[0], this.#prints.turns[turn + 1]?.starts[0]);
    const owners = new Map<Callback, number>();
    for (const callback of callbacks) {
      const ofCauses = new Set(callback.causes.flatMap((cause) => owners.get(cause) ?? []));
      // What needs two of the steps goes with the one that was taken later.
      const owner = starts.includes(callback.index) ? starts.indexOf(callback.index) : Math.max(...ofCauses);
      if (owner >= 0) owners.set(callback, owner);
      else if (this.#racers.get(turn)?.has(callback)) return false;
    }
    const follows = actions.map(
      (action, step) =>
        new Set(
          [...actions.keys()].filter(
            (other) => other < step && action.kind === "body" && actions[other]!.kind === "body",
          ),
        ),
    );
    for (const [later, step] of owners) {
      for (const [earlier, other] of owners)
        if (step !== other && this.#precedes(earlier, later)) follows[step]!.add(other);
    }
    const left = new Set(actions.keys());
    for (let count = actions.length; count > 0; count--) {
      const free = [...left].find((step) => ![...follows[step]!].some((other) => left.has(other)));
      if (free === undefined) return false;
      left.delete(free);
    }
    return true;
  }

  #racingBodies(): Action[] {
    return [...this.#racers.keys()].flatMap((turn) =>
      this.#prints.turns[turn]!.actions.filter(({ kind }) => kind === "body"),
    );
  }

  /** Goes through the accesses, and puts each callback after those that it conflicts with. */
  #order(racingBodies: ReadonlySet<Action>): void {
    const { log, callbacks, turns, isTangled } = this.#prints;
    const anyAbort = log.some((access) => access.kind === "write" && access.what === CALLBACKS);
    /** For each thing, its last write and the reads since, each with its place in the log. */
    const uses = new Map<unknown, { write?: [Callback, number]; reads: [Callback, number][] }>();
    const pasts: bigint[] = [];
    this.#pasts = pasts;
    this.all.length = 0;
    const use = (by: Callback, place: number, what: unknown, writes: boolean): void => {
      const last = uses.get(what) ?? { reads: [] };
      const rivals = [...(writes ? last.reads.toReversed() : []), ...(last.write ? [last.write] : [])];
      for (const [earlier, earlierPlace] of rivals) {
        if (this.#precedes(earlier, by)) continue;
        pasts[by.index]! |= pasts[earlier.index]!;
        if (
          this.#freedom.timers === "idle" &&
          turns.slice(earlier.turn + 1, by.turn + 1).some(({ actions }) => actions[0]!.kind === "timer")
        )
          continue;
        this.all.push({ earlier, later: by });
        if (what === STEPS) continue;
        this.#noteRacer(earlier, earlierPlace);
        this.#noteRacer(by, place);
        this.#link(earlier.turn, by.turn);
      }
      if (writes) uses.set(what, { write: [by, place], reads: [] });
      else if (uses.set(what, last) && last.reads.at(-1)?.[0] !== by) last.reads.push([by, place]);
    };
    let place = 0;
    for (const callback of callbacks.all) {
      const { index, turn, causes } = callback;
      // The scenario's own task comes before all others, whatever happens.
      const start = turn > 0 ? (1n << BigInt(turns[1]!.starts[0]!)) - 1n : 0n;
      pasts[index] = causes.reduce((past, cause) => past | pasts[cause.index]!, start | (1n << BigInt(index)));
      if (isTangled || anyAbort) use(callback, place, CALLBACKS, isTangled);
      for (; log[place]?.by === callback; place++) {
        // A body is enqueued before its match is told of, and must count as following from it.
        const at = log[place]!.kind === "enqueue" ? Infinity : place;
        for (const [what, writes] of this.#thingsOf(log[place]!, racingBodies)) use(callback, at, what, writes);
      }
    }
  }

  /** What an access uses, and whether it writes each. */
  #thingsOf(access: Access, racingBodies: ReadonlySet<Action>): (readonly [unknown, boolean])[] {
    if (access.kind === "enqueue") return [[access.line, racingBodies.has(access.body)]];
    if (access.kind !== "change") return [[access.what, access.kind === "write"]];
    const { molecule, reads, writes } = access.change;
    if (this.#freedom.order === "oldest" && access.soup.pairsOff(molecule)) return [[molecule, true]];
    return [...writes.map((what) => [what, true] as const), ...reads.map((what) => [what, false] as const)];
  }

  /** The order of a meeting matters only if what then goes on in that task is in a race itself. */
  #addMeetings(): void {
    for (const { earlier, later, since, isFragile } of this.#prints.callbacks.meetings) {
      if (this.#precedes(earlier, later) || earlier.turn === later.turn) continue;
      if (!isFragile && (this.#lastRacing.get(later.turn) ?? -1) < since) continue;
      this.all.push({ earlier, later });
      this.#link(earlier.turn, later.turn);
    }
  }

  #precedes(earlier: Callback, later: Callback): boolean {
    return ((this.#pasts[later.index]! >> BigInt(earlier.index)) & 1n) === 1n;
  }

  #noteRacer(callback: Callback, place: number): void {
    const { turn } = callback;
    this.#racers.set(turn, (this.#racers.get(turn) ?? new Set()).add(callback));
    this.#lastRacing.set(turn, Math.max(this.#lastRacing.get(turn) ?? -1, place));
  }

  #link(turn: number, other: number): void {
    if (turn > 0 && other > 0) this.#groups[this.groupOf(turn)] = this.groupOf(other);
  }
}
