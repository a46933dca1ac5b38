import { ChymystError } from "../api/errors.ts";
import type { Port } from "../api/extension.ts";
import type { InputDescription, Molecule, WaitOptions } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import { checkWait } from "../base/arguments.ts";
import { bindingOf } from "../declare/binding.ts";
import { alike, InputPattern, isOpen, passes } from "../declare/pattern.ts";
import type { LocalSite } from "../local-site.ts";
import { type Trigger, winner } from "../match/trigger.ts";
import { PendingCall } from "../run/call.ts";
import { now } from "../run/now.ts";
import type { Run } from "../run/run.ts";
import { settle } from "../run/settle.ts";
import { type Copy, Lane } from "./lane.ts";
import type { Pile } from "./pile.ts";

/** One molecule's part of a site: where its emits arrive, and where its copies wait. */
export class Store implements Port {
  declare readonly site: LocalSite;
  declare readonly molecule: Molecule;
  /** One for each reaction that consumes it, in the order declared. */
  readonly triggers: Trigger[] = [];
  /** The first of them, if there is no other, and so no contest. */
  sole: Trigger | undefined;
  /** One for each distinct pattern. There are none if every reaction just takes the oldest copies. */
  readonly lanes: Lane[] = [];
  /** The copies that are in no lane. */
  declare readonly pile: Pile;
  /** For a static molecule: its last value, and the run that has consumed it and not yet emitted it. */
  value: unknown;
  holder: Run | undefined;
  declare private readonly isStatic: boolean;
  declare private readonly blocking: boolean;
  /** Whether any lane has a pattern to ask. */
  #asks = false;
  /** Calls that are in no lane. They cannot wait in the pile, since they may leave at any time. */
  #strays: Lane | undefined;

  constructor(site: LocalSite, molecule: Molecule, pile: Pile) {
    this.site = site;
    this.molecule = molecule;
    this.pile = pile;
    this.value = bindingOf(molecule).initial;
    this.isStatic = molecule.kind === "static";
    this.blocking = molecule.kind === "blocking";
  }

  emit(value: unknown): void {
    if (this.site.closed === true || now.asking === true) this.#refuse();
    if (this.isStatic === true) {
      const { holder } = this;
      if (holder === undefined || (now.running !== holder && (now.running || !holder.inBody))) this.#refuse();
      holder.held--;
      this.holder = undefined;
      this.value = value;
    }
    this.arrive(value, value);
    settle();
  }

  call(value: unknown, options: WaitOptions | undefined): Promise<unknown> {
    if (options !== undefined) checkWait(options);
    if (this.site.open === false || now.asking === true) this.#refuse();
    const call = new PendingCall(this, value);
    if (options !== undefined) call.arm(options);
    call.copy = this.arrive(call, value);
    settle();
    return call.promise();
  }

  /**
   * Fires a reaction with the new copy, or else adds it to the soup. Nothing could fire before it came (rule 3), so
   * any match includes it, and once it is consumed there is no other. The caller must `settle()` afterwards.
   */
  arrive(got: unknown, value: unknown): Copy | undefined {
    if (this.site.listeners !== undefined) this.#announce(value);
    if (this.#asks === true) return this.#sortAndMatch(got, value);
    return this.#match(got);
  }

  /** The lane for a pattern, shared by all the inputs that are alike. */
  laneFor(pattern: InputDescription, reaction: Reaction): Lane {
    this.#asks ||= !isOpen(pattern);
    const found = this.lanes.find((lane) => alike(lane.pattern, pattern));
    return found ?? this.lanes[this.lanes.push(new Lane(pattern, reaction)) - 1]!;
  }

  /** What bodies would get for the waiting copies, oldest first. */
  waiting(): unknown[] {
    const inLanes = [...this.lanes, this.#strays].flatMap((lane) => lane?.all() ?? []);
    return [...this.pile.copies(), ...inLanes]
      .sort((a, b) => a.arrival - b.arrival)
      .filter((copy, index, all) => copy.arrival !== all[index - 1]?.arrival)
      .map((copy) => copy.got);
  }

  /** The value that guards and tools see, from what a body gets. */
  seen(got: unknown): unknown {
    return this.blocking ? (got as PendingCall).value : got;
  }

  closedError(): ChymystError {
    const { molecule, site } = this;
    return new ChymystError(
      "CLOSED",
      `"${molecule.name}" belongs to "${site.name}", which is closed. Make a new site, with new molecules.`,
    );
  }

  #announce(value: unknown): void {
    this.site.tell({ type: "emit", molecule: this.molecule, value, from: now.running?.job });
  }

  /** Asks each pattern about the arriving value: the only time that it is asked. */
  #sortAndMatch(got: unknown, value: unknown): Copy | undefined {
    now.asking = true;
    for (const lane of this.lanes) {
      const { key } = lane.pattern;
      try {
        lane.passed = passes(lane.pattern, value);
        lane.key = lane.passed && key ? key(value) : undefined;
      } catch (error) {
        lane.passed = false;
        this.site.guardFailed(lane.reaction, error, [value]);
      }
    }
    now.asking = false;
    const copy = this.#match(got);
    for (const lane of this.lanes) lane.key = undefined; // so that it can be collected
    return copy;
  }

  #match(got: unknown): Copy | undefined {
    const { site, sole } = this;
    let trigger: Trigger | undefined;
    if (site.open === true) {
      if (sole === undefined || site.abortable > 0) trigger = winner(this.triggers, got, site);
      else if (sole.ready(got)) trigger = sole;
    }
    if (trigger !== undefined) trigger.fire(got);
    else if (this.lanes.length > 0 || this.blocking === true) return this.#keep(got);
    else this.pile.add(got, site.arrivals++);
    return undefined;
  }

  #keep(got: unknown): Copy | undefined {
    const arrival = this.site.arrivals++;
    let copy: Copy | undefined;
    for (const lane of this.lanes) if (lane.passed) copy = lane.add(got, arrival, copy);
    if (copy) return copy;
    if (this.blocking) {
      this.#strays ??= new Lane(new InputPattern(this.molecule), this.site.reactions[0]!);
      return this.#strays.add(got, arrival, undefined);
    }
    this.pile.add(got, arrival);
    return undefined;
  }

  #refuse(): never {
    const emitted = `"${this.molecule.name}" was emitted`;
    if (now.asking) throw new ChymystError("IMPURE_GUARD", `${emitted} by a guard or key. Emit it from a body.`);
    if (this.site.closed || !this.isStatic) throw this.closedError();
    throw new ChymystError(
      "STATIC_MISUSE",
      `${emitted}, but it is static. Emit it once, from the body that has consumed it.`,
    );
  }
}
