import { patch } from "../globals/patch.ts";
import { followPromises } from "../run/node.ts";
import { AFTER_ALL, type Hope } from "./hopes.ts";

/** Code that runs without a break: the start of a step, or one promise's callback. */
export interface Callback {
  /** Its place in the run. */
  readonly index: number;
  readonly turn: number;
  /** The callbacks without which it could not have run. */
  readonly causes: readonly Callback[];
  /** Itself, its causes, theirs and so on, as the bits of their indexes. The scenario's own task is a cause of all others. */
  readonly roots: bigint;
  /** Set if it stands for ticks or microtasks that are no promise's, and so may be several. */
  readonly isVague: boolean;
}

/** Whether a callback is in a set that has a bit for each index. */
export function has(set: bigint, { index }: Callback): boolean {
  return BigInt.asUintN(1, set >> BigInt(index)) === 1n;
}

/** Something that needed two callbacks, and so went on in the task of whichever came later. */
export interface Meeting {
  readonly earlier: Callback;
  readonly later: Callback;
  /** How many accesses there had been by then. */
  readonly since: number;
  /** Set if one of them rejected a promise and the other handled it, which is a failure in the wrong order. */
  isFragile: boolean;
  /** What is lost if the order of the two turns out to matter. */
  readonly hope: Hope | undefined;
}

/** What a callback shares with those of other tasks. */
export interface Sharing {
  readonly accesses: number;
  /** It has used a promise from an earlier task. They are numbered in the order made. */
  usedPromise(number: number, unless?: Hope): void;
  /** It has settled an entrant of a `Promise.race` or a `Promise.any`. */
  raced(contest: object): void;
}

interface Followed {
  readonly number: number;
  readonly made: Callback;
  readonly parent: object | undefined;
  resolved: Callback | undefined;
  /** What else it had to wait for: for a call, the emits of its match; for `Promise.all`, the settling of each part. */
  readonly needs: Callback[];
}

/** Cuts a run into callbacks, and finds the causes of each. Outside Node it sees only the starts of steps. */
export class Callbacks {
  readonly all: Callback[] = [];
  readonly meetings: Meeting[] = [];
  turn = 0;
  readonly #sharing: Sharing;
  readonly #promises = new Map<object, Followed>();
  #count = 0;
  #ofScenario = 0n;
  #current: Callback | undefined;
  #undo: ((() => void) | undefined)[] = [];

  constructor(sharing: Sharing) {
    this.#sharing = sharing;
  }

  get current(): Callback {
    return this.#current ?? this.open([], true);
  }

  /** Returns whether it can see promises. */
  start(): boolean {
    this.open([]);
    const stop = followPromises({
      init: (promise, parent) => {
        this.#promises.set(promise, {
          number: this.#count++,
          made: this.current,
          parent,
          resolved: undefined,
          needs: [],
        });
        this.#use(parent);
      },
      settled: (promise) => {
        const followed = this.#use(promise);
        if (followed) followed.resolved = this.current;
      },
      before: (promise) => this.#resume(promise),
      after: () => {
        this.#current = undefined;
      },
    });
    this.#undo = [stop, ...["all", "allSettled", "race", "any"].map((name) => this.#followCombinator(name))];
    return !!stop;
  }

  stop(): void {
    for (const undo of this.#undo.splice(0)) undo?.();
  }

  open(causes: readonly Callback[], isVague = false): Callback {
    const bit = 1n << BigInt(this.all.length);
    const roots = causes.reduce((all, cause) => all | cause.roots, this.turn > 0 ? this.#ofScenario | bit : bit);
    if (this.turn === 0) this.#ofScenario |= bit;
    this.#current = { index: this.all.length, turn: this.turn, causes, roots, isVague };
    this.all.push(this.#current);
    return this.#current;
  }

  /** The list of what a promise needs, to add to. */
  needsOf(promise: object): Callback[] {
    return this.#promises.get(promise)?.needs ?? [];
  }

  meet(earlier: Callback, later: Callback, hope?: Hope): Meeting {
    const meeting = { earlier, later, since: this.#sharing.accesses, isFragile: false, hope };
    this.meetings.push(meeting);
    return meeting;
  }

  #use(promise: object | undefined, unless?: Hope): Followed | undefined {
    const followed = promise && this.#promises.get(promise);
    if (followed && followed.made.turn < this.turn) this.#sharing.usedPromise(followed.number, unless);
    return followed;
  }

  #resume(promise: object): void {
    const own = this.#promises.get(promise);
    // A promise that is resolved with another has a callback for that too.
    if (!own || own.resolved) return void this.open(own?.resolved ? [own.resolved] : []);
    const { resolved = own.made, needs = [] } = this.#promises.get(own.parent!) ?? {};
    this.open([own.made, resolved, ...needs]);
    if (own.made.turn === resolved.turn) return;
    const meeting = own.made.index < resolved.index ? this.meet(own.made, resolved) : this.meet(resolved, own.made);
    // The first callback of a pause has no rival, and one more here would look like a chance to overlap.
    if (resolved.causes.includes(own.made)) return;
    const probe = (own.parent as Promise<unknown>).then(undefined, () => {
      meeting.isFragile = true;
    });
    this.#promises.delete(probe);
  }

  /** The hooks do not tell which promises these stand for. */
  #followCombinator(name: string): () => void {
    return patch(Promise, name, {
      apply: (real, self, [entries]) => {
        const parts: unknown[] | undefined = entries?.[Symbol.iterator] && [...entries];
        const whole: object = Reflect.apply(real, self, [parts ?? entries]);
        const needs = this.needsOf(whole);
        const contend = (): void => this.#sharing.raced(whole);
        let left = parts?.length ?? 0;
        const arrive = (): void => {
          this.#use(whole, AFTER_ALL);
          const last = this.current;
          if (--left === 0) for (const earlier of needs) this.meet(earlier, last, AFTER_ALL);
          needs.push(last);
        };
        const isContest = name === "race" || name === "any";
        for (const part of parts ?? []) {
          if (part instanceof Promise)
            part.then(isContest ? contend : arrive, name === "allSettled" ? arrive : contend);
          else left--;
        }
        return whole;
      },
    });
  }
}
