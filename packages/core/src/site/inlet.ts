import { ChymystError } from "../api/errors.ts";
import type { Port } from "../api/extension.ts";
import type { Molecule, WaitOptions } from "../api/input.ts";
import { checkWait } from "../base/arguments.ts";
import { now, type Running } from "../base/now.ts";
import { bindingOf } from "../declare/binding.ts";
import { isOpen } from "../declare/pattern.ts";
import type { Agenda, Item } from "../match/agenda.ts";
import { take } from "../match/match.ts";
import { PendingCall } from "../run/call.ts";
import { Exits } from "../run/exits.ts";
import { closedError, type Desk } from "../run/host.ts";
import type { Performer } from "../run/performer.ts";
import { Run } from "../run/run.ts";
import { notices, settle } from "../run/settle.ts";
import { type Copy, remove } from "../soup/lane.ts";
import type { Sieve } from "../soup/sieve.ts";
import { NOTHING } from "../soup/source.ts";
import { Store } from "../soup/store.ts";
import { explainCall } from "./explain-call.ts";
import { fire, oldestPair, type Pair } from "./pair.ts";
import type { Installed, Reactor } from "./reactor.ts";

/** Where a molecule's emits enter its site. */
export class Inlet implements Port, Desk {
  declare readonly host: Reactor;
  declare readonly molecule: Molecule;
  declare readonly store: Store;
  /** The reactions that consume it, in the order declared. */
  readonly consumers: Installed[] = [];
  held = 0;
  /** For a static molecule: its last value. */
  value: unknown;
  holder: Running | undefined;
  /** Whether its copies wait in lanes, and whether that is because some input has it under a form. */
  declare laned: boolean;
  formed = false;
  readonly pairs: Pair[] = [];
  #isDirect = false;
  /** The pattern that the direct path must ask, if any. */
  #sieve: Sieve | undefined;
  /** Its pair, if it has just one, and no pattern to ask. */
  #pair: Pair | undefined;
  declare private readonly isStatic: boolean;
  #agenda: Agenda<Performer> | undefined;
  /** If its copies wait in a pile for just one reaction, which no form touches: that one, which needs no agenda. */
  #sole: Item<Performer> | undefined;

  constructor(host: Reactor, molecule: Molecule) {
    this.host = host;
    this.molecule = molecule;
    this.store = new Store(molecule, host);
    this.isStatic = molecule.kind === "static";
    this.laned = molecule.kind === "blocking";
    this.value = bindingOf(molecule).initial;
  }

  /** It opens if every consumer is a pair, and all of them read the same source. */
  openDirectPath(): void {
    const { pairs } = this;
    const source = pairs[0]?.source;
    if (source === undefined) return;
    const [sieve] = this.store.sieves;
    if (pairs.length < this.consumers.length || (this.laned && !sieve) || pairs.some((pair) => pair.source !== source))
      return;
    this.#isDirect = true;
    if (sieve && !isOpen(sieve.pattern)) this.#sieve = sieve;
    else if (pairs.length === 1) this.#pair = pairs[0];
  }

  emit(value: unknown): void {
    if (this.isStatic === true) {
      const { holder } = this;
      const { running } = now;
      if (holder === undefined || now.asking === true) this.refuse();
      if (running !== holder && (running !== undefined || holder.inBody === false)) this.refuse();
      this.holder = undefined;
      this.value = value;
    }
    const pair = this.#pair;
    if (this.#isDirect === false || this.host.unusual !== 0 || now.asking === true) {
      if (this.host.closed || now.asking) this.refuse();
      this.arrive(value, value);
      settle();
    } else if (pair === undefined) this.#direct(value, value);
    else {
      // The simplest case of `#direct` is spelled out here and in `call`, so that V8 learns the sources of each apart.
      const other = pair.partner === undefined ? undefined : pair.partner.shift(undefined);
      if (other === NOTHING) pair.source.push(value, this.host.next++, undefined);
      else fire(pair, value, other);
    }
  }

  call(value: unknown, options: WaitOptions | undefined): Promise<unknown> {
    const call = new PendingCall(this, value);
    const pair = this.#pair;
    if (options !== undefined || this.#isDirect === false || this.host.unusual !== 0 || now.asking === true) {
      this.#callInGeneral(call, options);
    } else if (pair === undefined) this.#direct(call, value);
    else {
      const other = pair.partner === undefined ? undefined : pair.partner.shift(undefined);
      if (other === NOTHING) pair.source.push(call, this.host.next++, undefined);
      else fire(pair, call, other);
    }
    return call.promise();
  }

  /** Nothing could fire before this copy came (rule 3), so a match has it, and once it is taken there is no other. */
  #direct(got: unknown, value: unknown): void {
    const sieve = this.#sieve;
    const key = sieve === undefined ? undefined : sieve.keyOf(value);
    if (key === NOTHING) {
      this.store.add(got, undefined);
      settle();
      return;
    }
    const pair = this.pairs.length === 1 ? this.pairs[0]! : oldestPair(this.pairs, key, this.host.next);
    const other = pair.partner === undefined ? undefined : pair.partner.shift(key);
    if (other === NOTHING) pair.source.push(got, this.host.next++, key);
    else fire(pair, got, other);
  }

  #callInGeneral(call: PendingCall, options: WaitOptions | undefined): void {
    if (options !== undefined) checkWait(options);
    if (!this.host.open || now.asking) this.refuse();
    const mayLeave = options !== undefined && (options.signal || (options.timeout ?? Infinity) < Infinity);
    if (mayLeave) this.arrive(call, call.value, new Exits(call, options));
    else if (this.#isDirect && this.host.unusual === 0) this.#direct(call, call.value);
    else this.arrive(call, call.value);
    settle();
  }

  // What follows is the general path. Whoever calls it must `settle()` afterwards.

  /** Adds a copy to the soup, and fires what can fire. */
  arrive(got: unknown, value: unknown, exits?: Exits): void {
    const { host } = this;
    const sole = this.#sole;
    if (sole !== undefined && host.unusual === 0) {
      this.store.pile.push(got, host.next++);
      const match = sole.rule.find();
      if (match !== undefined) new Run(sole.owner, take(match, undefined)).submit();
      return;
    }
    if (host.timekeeper !== undefined) host.timekeeper.catchUp();
    const agenda = this.#agenda ?? this.enrol();
    const single = agenda.size === 0;
    const copy = this.put(got, value);
    agenda.single = single;
    agenda.arrival = copy;
    if (exits !== undefined) this.#seat(exits, copy!);
    host.step();
  }

  /** Adds a copy to the soup, and no more. */
  put(got: unknown, value: unknown): Copy | undefined {
    if (this.host.listeners !== undefined) this.announce(value);
    return this.store.add(got, this.laned === true ? this.store.sift(got, value) : undefined);
  }

  announce(value: unknown): void {
    const { host, molecule } = this;
    host.tell({ type: "emit", molecule, value, from: host.returning ?? now.running?.job });
  }

  /** Sees that all its consumers are on the agenda. */
  enrol(): Agenda<Performer> {
    if (this.#agenda !== undefined) return this.#agenda;
    const [item, rival] = this.consumers.map((consumer) => this.host.itemOf(consumer));
    if (!this.laned && !rival && !item?.owner.desks.some((desk) => (desk as Inlet).formed)) this.#sole = item;
    this.#agenda = this.host.openAgenda();
    return this.#agenda;
  }

  restore(): void {
    this.holder = undefined;
    this.arrive(this.value, this.value);
  }

  /** Takes a call out of the soup. */
  withdraw(copy: Copy, reason: unknown): void {
    const { host, molecule } = this;
    remove(copy);
    if (host.listeners) host.tell({ type: "withdrawal", molecule, value: (copy.got as PendingCall).value, reason });
  }

  explain(copy: Copy): string {
    return explainCall(this.host, this.consumers, copy);
  }

  #seat(exits: Exits, copy: Copy): void {
    const { host } = this;
    exits.seat = {
      arrival: copy.arrival,
      explain: () => this.explain(copy),
      withdraw: (reason) => {
        this.withdraw(copy, reason);
        // Later, when all that leave together have left.
        if (host.timekeeper || host.agenda!.size > 0) notices.add(() => host.step());
      },
    };
  }

  refuse(): never {
    const emitted = `"${this.molecule.name}" was emitted`;
    if (now.asking) throw new ChymystError("IMPURE_GUARD", `${emitted} by a guard or key. Emit it from a body.`);
    if (this.host.closed || !this.isStatic) throw closedError(this);
    throw new ChymystError(
      "STATIC_MISUSE",
      `${emitted}, but it is static. Emit it once, from the body that has consumed it.`,
    );
  }
}
