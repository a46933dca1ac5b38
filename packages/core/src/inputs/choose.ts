import { ChymystError } from "../api/errors.ts";
import type { B, Molecule, WaitOptions } from "../api/input.ts";
import { checkArgument, checkOurs, checkWait } from "../base/arguments.ts";
import { extended, extensions } from "../base/extensions.ts";
import { now } from "../base/now.ts";
import { type Holder, PendingCall } from "../run/call.ts";
import { Exits } from "../run/exits.ts";
import { closedError } from "../run/host.ts";
import { settle } from "../run/settle.ts";
import type { Inlet } from "../site/inlet.ts";
import { checkLocalMolecule, localInlet } from "../site/local-inlet.ts";
import { exitsOf } from "../site/reactor.ts";
import type { Copy } from "../soup/lane.ts";
import type { ValueOf } from "./try-emit.ts";

declare const reply: unique symbol;

/** A call that has not been made. It can be given to `choose` any number of times. */
export interface Offer<R> {
  readonly [reply]: R;
}

/** What `choose` resolves to: a union that narrows by `name`. */
export type Chosen<Offers extends Record<string, Offer<unknown>>> = {
  [Name in keyof Offers]: { name: Name extends number ? `${Name}` : Name; value: Awaited<Offers[Name][typeof reply]> };
}[keyof Offers];

class Offered {
  readonly isOffer = true;
  readonly molecule: Molecule;
  readonly value: unknown;

  constructor(molecule: Molecule, value: unknown) {
    this.molecule = molecule;
    this.value = value;
  }
}

/** One alternative for `choose`. */
export function offer<T, R>(molecule: B<T, R>, ...value: ValueOf<T>): Offer<R>;
export function offer(molecule: Molecule, value?: unknown): unknown {
  checkLocalMolecule(molecule, "offer()");
  checkArgument(molecule.kind === "blocking", "The molecule of offer()", molecule, "one made by b()");
  return new Offered(molecule, value);
}

/**
 * Makes the calls in order, at any local sites. The first that a reaction takes withdraws the rest in the same step, and
 * no reaction takes two of them. Like a call, it never throws; if the site of a waiting offer closes, it rejects.
 */
export function choose<Offers extends Record<string, Offer<unknown>>>(
  offers: Offers,
  wait?: WaitOptions,
): Promise<Chosen<Offers>>;
export function choose(offers: Record<string, unknown>, wait: WaitOptions = {}): Promise<unknown> {
  try {
    const entries = Object.entries(offers ?? {}) as [string, Offered][];
    checkArgument(entries.length > 0, "What choose() got", offers, "{ name: offer(molecule, value), … }");
    for (const [name, offered] of entries) {
      checkOurs(offered instanceof Offered, `The offer "${name}"`, offered, "offer(molecule, value)", "isOffer");
      checkLocalMolecule(offered.molecule, "choose()");
    }
    checkWait(wait);
    const inlets = entries.map(([, { molecule }]) => localInlet(molecule));
    if (now.asking) inlets[0]!.refuse();
    for (const extension of extensions) for (const { molecule } of inlets) extension.offered?.(molecule);
    const { molecule, value } = entries[0]![1];
    const chosen = new Promise((resolve, reject) => new Choice(resolve, reject).begin(entries, inlets, wait));
    settle();
    return extended(chosen, molecule, value, wait);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Why the other offers leave. They all share it, so that none pays for a stack trace. */
let passedOver: ChymystError | undefined;

/** The offers of one `choose`, from the first emit to the one outcome. */
class Choice {
  readonly #offers: Offering[] = [];
  readonly #resolve: (result: unknown) => void;
  readonly #reject: (error: unknown) => void;
  /** The offer whose outcome is that of the whole. */
  #decider: Offering | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(resolve: (result: unknown) => void, reject: (error: unknown) => void) {
    this.#resolve = resolve;
    this.#reject = reject;
  }

  begin(
    entries: readonly [string, Offered][],
    inlets: readonly Inlet[],
    { timeout = Infinity, signal }: WaitOptions,
  ): void {
    const [{ host, molecule }] = inlets as [Inlet];
    if (timeout < Infinity) this.#cancelTimer = host.clock.after(timeout, () => this.#timeOut(timeout), molecule);
    for (const [index, [name, { value }]] of entries.entries()) {
      const inlet = inlets[index]!;
      // What is ripe may take an earlier offer.
      inlet.host.timekeeper?.catchUp();
      if (this.#decider) break;
      const offering = new Offering(new PendingCall(inlet, value), { signal }, this, name);
      this.#offers.push(offering);
      if (inlet.host.open) {
        keepApart(inlet);
        inlet.arrive(offering.call, value, offering);
      } else offering.leave(closedError(inlet));
    }
  }

  /** Makes an offer the one that counts, unless there is one, and withdraws the others. */
  decide(decider: Offering): void {
    if (this.#decider) return;
    this.#decider = decider;
    passedOver ??= new ChymystError("NOT_CHOSEN", "Another offer of the same choose() had its outcome first.");
    for (const other of this.#offers) if (other !== decider) other.leave(passedOver);
  }

  /** Told when the call of an offer has its outcome, which its promise then has too. */
  settled(offering: Offering): void {
    this.decide(offering);
    if (offering !== this.#decider) return;
    this.#cancelTimer?.();
    const { call, name } = offering;
    call.promise().then((value) => this.#resolve({ name, value }), this.#reject);
  }

  #timeOut(timeout: number): void {
    const waiting = this.#decider ? [this.#decider] : this.#offers;
    waiting[0]!.timeOut(timeout, [...new Set(waiting.map((offering) => offering.explain()))].join(" "));
  }
}

class Offering extends Exits {
  readonly choice: Choice;
  readonly name: string;

  constructor(call: PendingCall, wait: WaitOptions, choice: Choice, name: string) {
    super(call, wait);
    this.choice = choice;
    this.name = name;
  }

  override taken(holder: Holder): void {
    super.taken(holder);
    this.choice.decide(this);
  }

  override settled(): void {
    super.settled();
    this.choice.settled(this);
  }
}

/** To matching, the offers of one choice are one copy, so that no match has two. */
function identity(copy: Copy): unknown {
  return (exitsOf(copy) as Offering | undefined)?.choice ?? copy.arrival;
}

/** Tells that to the reactions that could take two calls, the first time that one of their molecules is offered. */
function keepApart({ host, consumers }: Inlet): void {
  for (const consumer of consumers) {
    const { slots, performer } = consumer;
    if (performer.blocking.reduce((calls, position) => calls + slots[position]!.max, 0) < 2) continue;
    const { rule } = host.itemOf(consumer);
    if (!rule.identity) rule.plan(identity);
  }
}
