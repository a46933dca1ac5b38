// Which orders in a run could have mattered.
//
// A step is atomic, but what it holds is not fixed: a caller goes on in the step of its own call if the permit is there,
// and otherwise in that of the release. So causes and conflicts are worked out between callbacks, and only then turned
// into steps that might be swapped.
import type { Freedom } from "../freedom.ts";
import type { Action } from "../run/choice.ts";
import { type Callback, has } from "./callbacks.ts";
import { type Access, CALLBACKS, type Footprints, STEPS } from "./footprints.ts";
import { calmOf, type Hope } from "./hopes.ts";

/** Two callbacks that conflict, and that nothing else puts in order. */
export interface Race {
  readonly earlier: Callback;
  readonly later: Callback;
}

/** What one callback does with one thing. `place` is that of its last access in the log. */
interface Use {
  readonly by: Callback;
  place: number;
  writes: boolean;
}

export class Races {
  readonly all: Race[] = [];
  /** The hopes that these races refute. */
  readonly refuted = new Set<Hope>();
  /** For each turn, its callbacks that conflict with one that is no cause of theirs, nor they of it. */
  readonly #racers = new Map<number, Set<Callback>>();
  /** For each turn, the place in the log of its last access in such a conflict. */
  readonly #lastRacing = new Map<number, number>();
  /** For each callback, those that must come before it, and itself, as the bits of their indexes. */
  #pasts: bigint[] = [];
  /** For each turn, the one that stands for all those that it is linked to by races. */
  readonly #groups: number[];
  /** The bodies that are in a race, and all that are in line with one. */
  readonly #lively: ReadonlySet<Action>;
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
    const racingBodies = new Set(this.#racingBodies());
    const enqueues = prints.log.filter((access) => access.kind === "enqueue");
    const lines = new Set(enqueues.filter(({ body }) => racingBodies.has(body)).map(({ line }) => line));
    for (const line of lines) this.refuted.add(calmOf(line));
    this.#lively = new Set([
      ...racingBodies,
      ...enqueues.filter(({ line }) => lines.has(line)).map(({ body }) => body),
    ]);
    // Whichever step enqueues a body gives every waiting body a chance to rush.
    const enqueuers = enqueues.map(({ by }) => by.turn);
    for (const body of racingBodies) for (const turn of enqueuers) this.#link(turn, this.#turnsOf.get(body)!);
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

  /** Whether it makes no difference when a body starts. */
  isCalm(body: Action): boolean {
    return this.#turnsOf.has(body) && !this.#lively.has(body);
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

  /** Those that are in a race in the task in which they start, or wake code that is. */
  #racingBodies(): Action[] {
    const { turns, callbacks } = this.#prints;
    return [...this.#racers].flatMap(([turn, racers]) => {
      const { actions, starts } = turns[turn]!;
      const leadsToRace = (start: Callback): boolean =>
        [...racers].some((racer) => racer.index >= start.index && (racer.isVague || has(racer.roots, start)));
      return actions.filter(({ kind }, step) => kind === "body" && leadsToRace(callbacks.all[starts[step]!]!));
    });
  }

  /** Goes through the accesses, and puts each callback after those that it conflicts with. */
  #order(racingBodies: ReadonlySet<Action>): void {
    const { log, callbacks, turns, isTangled } = this.#prints;
    const anyAbort = log.some((access) => access.kind === "write" && access.what === CALLBACKS);
    const uses = new Map<unknown, Use[]>();
    const pasts: bigint[] = [];
    this.#pasts = pasts;
    this.all.length = 0;
    const lastTimer = (turn: number): number =>
      turns.findLastIndex(({ actions }, index) => index <= turn && actions[0]?.kind === "timer");
    /** The pairs of turns that have a race between them. */
    const rivals = new Set<string>();
    // Which of two rivals feeds the other may itself be the outcome of their race, so only a third turn binds them.
    const isBound = (earlier: Callback, later: Callback): boolean => {
      if (!has(later.roots, earlier)) return false;
      if (!rivals.has(`${earlier.turn} ${later.turn}`)) return true;
      const between = callbacks.all.slice(turns[earlier.turn + 1]!.starts[0], turns[later.turn]!.starts[0]);
      return between.some((other) => has(other.roots, earlier) && has(later.roots, other));
    };
    const use = (by: Callback, place: number, what: unknown, writes: boolean): void => {
      const earlierUses = uses.get(what) ?? [];
      // An idle timer fires only after all else, so nothing can be moved across it.
      const barrier = this.#freedom.timers === "idle" ? lastTimer(by.turn) : 0;
      for (let index = earlierUses.length - 1; index >= 0; index--) {
        const earlier = earlierUses[index]!;
        if ((!writes && !earlier.writes) || isBound(earlier.by, by)) continue;
        const isRace = !this.#precedes(earlier.by, by);
        pasts[by.index]! |= pasts[earlier.by.index]!;
        if (earlier.by.turn < barrier) continue;
        if (isRace) this.all.push({ earlier: earlier.by, later: by });
        if (what === STEPS) continue;
        if (isRace && earlier.by.turn !== by.turn) rivals.add(`${earlier.by.turn} ${by.turn}`);
        // Though other races put these two in order, steps that overlap could come between those and these.
        this.#noteRacer(earlier.by, earlier.place);
        this.#noteRacer(by, place);
        this.#link(earlier.by.turn, by.turn);
      }
      const last = earlierUses.at(-1);
      if (last?.by === by) Object.assign(last, { place: Math.max(last.place, place), writes: last.writes || writes });
      else uses.set(what, earlierUses).get(what)!.push({ by, place, writes });
    };
    let place = 0;
    for (const callback of callbacks.all) {
      pasts[callback.index] = callback.causes.reduce((past, cause) => past | pasts[cause.index]!, callback.roots);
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
    const { molecule, lane, reads, writes } = access.change;
    const things: (readonly [object, boolean])[] =
      this.#freedom.order === "oldest" && access.soup.pairsOff(molecule)
        ? [[molecule, !access.soup.areAlike(molecule)]]
        : [...writes.map((what) => [what, true] as const), ...reads.map((what) => [what, false] as const)];
    return lane
      ? things.flatMap(
          ([what, writes]) =>
            [
              [lane.partOf(what), writes],
              [what, false],
            ] as const,
        )
      : things;
  }

  /** The order of a meeting matters only if what then goes on in that task is in a race itself. */
  #addMeetings(): void {
    for (const { earlier, later, since, isFragile, hope } of this.#prints.callbacks.meetings) {
      if (this.#precedes(earlier, later) || earlier.turn === later.turn) continue;
      if (!isFragile && (this.#lastRacing.get(later.turn) ?? -1) < since) continue;
      this.all.push({ earlier, later });
      if (hope) this.refuted.add(hope);
      this.#link(earlier.turn, later.turn);
    }
  }

  #precedes(earlier: Callback, later: Callback): boolean {
    return has(this.#pasts[later.index]!, earlier);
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
