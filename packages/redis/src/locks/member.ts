import { randomBytes } from "node:crypto";
import { clearInterval, clearTimeout, setImmediate, setInterval, setTimeout } from "node:timers";
import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { prefixOf } from "../format/keys.ts";
import { Lease } from "../run/lease.ts";
import type { Reporter } from "../run/reporter.ts";
import { Link } from "../server/link.ts";
import type { Server } from "../server/options.ts";
import { type Ask, LOCK_FORMAT, LOCK_PARTS, type Stepped, step, type Word } from "./script.ts";
import { type Terms, Ticket } from "./ticket.ts";
import { Turns } from "./turns.ts";

/** The most tickets that one step brings, and the most that it takes away. */
const BATCH = 1000;
const MOST_TICKETS = 100_000;
/** For how long a lock may go from caller to caller here before timers and sockets get a turn. */
const SLICE_MS = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Leave {
  readonly number: string;
  readonly used: boolean;
  readonly done: () => void;
}

/**
 * A process's one conversation with its locks. It has one step under way at most, which carries all that has come up
 * since the last, and one lease on all its tickets.
 */
export class Member {
  readonly #link: Link;
  readonly #leaseMs: number;
  readonly #lease: Lease;
  readonly #process = randomBytes(8).toString("hex");
  readonly #name: string;
  readonly #channels: string;
  readonly #reporter: Reporter;
  readonly #unsent = new Set<Ticket>();
  /** Those that the server has, or is being sent, by number. */
  readonly #sent = new Map<string, Ticket>();
  readonly #turns = new Turns();
  #held = 0;
  #leaves: Leave[] = [];
  #leaving: readonly Leave[] = [];
  readonly #alarms = new Map<string, NodeJS.Timeout>();
  #rung: string[] = [];
  /** When the event loop was last known to turn. */
  #turnedAt = 0;
  #numbers = 0;
  #sequence = 0;
  /** Raised when a lease is lost, so that the result of a step from before is ignored. */
  #era = 0;
  #deaf = false;
  #wanted = false;
  #stepping = false;
  #due: NodeJS.Timeout | undefined;
  #soon: NodeJS.Timeout | undefined;
  /** Sockets and other timers do not keep the process alive. This does, while it waits or has something to send. */
  readonly #keepAlive = setInterval(() => {}, 2 ** 30);
  #refusal: ChymystError | undefined;
  #onEmpty: (() => void) | undefined;
  #ended = false;

  constructor(server: Server, name: string, lease: number, reporter: Reporter) {
    const prefix = prefixOf(name).replace(":", ":locks:");
    this.#name = name;
    this.#leaseMs = lease;
    this.#lease = new Lease(lease, this.#wake, () => this.checkLease());
    this.#reporter = reporter;
    this.#channels = `${prefix}news:${server.addresses[0]!.db}:`;
    const keys = LOCK_PARTS.map((part) => prefix + part);
    this.#link = new Link({ server, scripts: { locks: step }, keys, channel: this.#channels + this.#process });
  }

  /** Resolves with the server's policy of eviction, if it has one. */
  async open(): Promise<string | undefined> {
    await this.#step().catch((error) => {
      this.end(error);
      throw error;
    });
    const eviction = await this.#link.eviction();
    this.#link.listener = {
      news: (text) => this.#hear(JSON.parse(text)),
      trouble: (error) => this.#reporter.trouble(error),
      dropped: () => {
        this.#deaf = true;
        if (this.#lease.held) this.#wake();
      },
    };
    this.#review();
    return eviction;
  }

  join(terms: Terms): Ticket {
    if (this.#refusal) throw this.#refusal;
    if (this.#unsent.size + this.#sent.size >= MOST_TICKETS) {
      const fault = `${MOST_TICKETS.toLocaleString("en")} callers of this process already hold or wait at "${this.#name}"`;
      throw new ChymystError("OUTBOX_FULL", `${fault}. Limit them here first, with a local semaphore.`);
    }
    const ticket = new Ticket(terms);
    const ahead = ticket.takesAll ? this.#turns.first(terms.lock) : undefined;
    this.#enlist(ticket);
    this.#wakeBehind(terms.waits ? ahead : undefined);
    return ticket;
  }

  /**
   * Ends a ticket, whatever its state. Resolves once the server knows, or the lease is over, and never rejects. While
   * others here wait for the whole of the same lock, it resolves at once: that lock is not free either way.
   */
  leave(ticket: Ticket, used: boolean): Promise<void> {
    this.checkLease();
    const { state, number } = ticket;
    ticket.state = "over";
    this.#unsent.delete(ticket);
    if (state === "unsent") this.#pass(ticket);
    if (state === "unsent" || state === "over") return Promise.resolve(this.#review());
    this.#sent.delete(number);
    if (state === "held") this.#held--;
    const next = this.#pass(ticket);
    return new Promise((done) => {
      if (next) done();
      this.#leaves.push({ number, used, done });
      this.#wakeBehind(next);
    });
  }

  /** A timer does this too, but not in time for the code that runs first after the process was blocked or frozen. */
  checkLease(): void {
    if (!this.#lease.held || !this.#lease.over) return;
    this.#loseLease("it was not renewed in time", "Keep the event loop free, or pass a longer lease");
  }

  /** Turns away those that wait and those that come, and resolves once the holders have left. */
  drain(refusal: ChymystError): Promise<void> {
    this.#refusal ??= refusal;
    this.#turns.clear();
    for (const ticket of [...this.#unsent, ...this.#sent.values()]) {
      if (ticket.state === "held") continue;
      ticket.fail(refusal);
      void this.leave(ticket, false);
    }
    return new Promise((resolve) => {
      this.#onEmpty = resolve;
      this.#review();
    });
  }

  /** Disconnects. What is held stays so on the server until its lease ends, since its task may still be running. */
  end(reason: ChymystError): void {
    this.#ended = true;
    this.#refusal ??= reason;
    this.#forget(() => reason);
    for (const ticket of this.#unsent) {
      ticket.state = "over";
      ticket.fail(reason);
    }
    this.#unsent.clear();
    clearInterval(this.#keepAlive);
    void this.#link.end(reason);
    this.#onEmpty?.();
  }

  #enlist(ticket: Ticket): void {
    this.#unsent.add(ticket);
    if (ticket.takesAll) this.#turns.add(ticket);
  }

  #review(): void {
    const waiting = this.#unsent.size + this.#sent.size > this.#held;
    const sending = this.#leaves.length + this.#leaving.length > 0;
    if (waiting || sending || this.#onEmpty || !this.#link.listener) this.#keepAlive.ref();
    else this.#keepAlive.unref();
    if (!waiting && !sending && this.#held === 0) this.#onEmpty?.();
  }

  /** Asks for a step. It waits for the end of this turn of the event loop, to take along whatever else comes up. */
  readonly #wake = (): void => {
    this.#review();
    if (this.#wanted || this.#ended) return;
    this.#wanted = true;
    if (!this.#stepping) this.#schedule();
  };

  /** While a lock goes from caller to caller here, a step would let nobody in. So it waits a moment, for the last of them. */
  #wakeBehind(ahead: Ticket | undefined): void {
    if (ahead?.state === "held" || ahead?.state === "granted") {
      this.#soon ??= setTimeout(this.#wake, 1);
      this.#review();
    } else this.#wake();
  }

  #schedule(): void {
    this.#stepping = true;
    setImmediate(() =>
      this.#step().catch((error: ChymystError) => {
        if (this.#ended) return;
        this.#reporter.trouble(error);
        this.end(error);
      }),
    );
  }

  async #step(): Promise<void> {
    this.checkLease();
    const [era, began] = [this.#era, performance.now()];
    const { ask, joiners } = this.#compose();
    // A grant may come as news before the result does.
    if (ask.fresh && joiners.length > 0) this.#lease.extend(began);
    const result: Stepped = JSON.parse(await this.#link.run("locks", JSON.stringify(ask)));
    if (result.format) {
      const fault = `The locks of "${this.#name}" are in format ${show(result.format)}, not ${LOCK_FORMAT}`;
      throw new ChymystError("UNKNOWN_FORMAT", `${fault}. Upgrade @chymyst/redis, or use another name.`);
    }
    for (const { done } of this.#leaving) done();
    this.#leaving = [];
    if (era === this.#era) this.#receive(result, joiners, began);
    this.#stepping = false;
    const unsent = this.#unsent.size + this.#leaves.length;
    if (!this.#ended && (this.#wanted || (unsent > 0 && !this.#soon))) this.#schedule();
    this.#review();
  }

  #compose(): { ask: Ask; joiners: Ticket[] } {
    const joiners: Ticket[] = [];
    this.#leaving = this.#leaves.splice(0, BATCH);
    for (const ticket of this.#unsent) {
      if (joiners.length === BATCH) break;
      joiners.push(ticket);
      ticket.state = "sent";
      ticket.number = String(++this.#numbers);
      this.#unsent.delete(ticket);
      this.#sent.set(ticket.number, ticket);
    }
    const ask: Ask = {
      process: this.#process,
      channels: this.#channels,
      lease: this.#leaseMs,
      sequence: ++this.#sequence,
      fresh: !this.#lease.held,
      joins: joiners.map(({ number, terms: { lock, weight, size, interval, waits } }) => [
        lock,
        `${number} ${weight} ${size} ${interval}`,
        waits,
      ]),
      leaves: this.#leaving.map(({ number, used }) => [number, used]),
      alarms: this.#rung.splice(0),
      deaf: this.#deaf,
    };
    this.#wanted = this.#deaf = false;
    clearTimeout(this.#soon);
    this.#soon = undefined;
    return { ask, joiners };
  }

  #receive(result: Stepped, joiners: readonly Ticket[], began: number): void {
    if (result.lost) {
      this.#loseLease("Redis has forgotten it", "See whether Redis restarted, failed over or evicts keys");
      return;
    }
    clearTimeout(this.#due);
    if (result.leased) this.#lease.extend(began);
    else this.#lease.drop();
    this.#hear(result);
    for (const ticket of joiners) {
      if (ticket.terms.waits || ticket.state !== "sent") continue;
      ticket.state = "over";
      this.#sent.delete(ticket.number);
      ticket.admit(false);
      this.#pass(ticket);
    }
    // One that waits must notice if a holder dies.
    if (result.due && this.#sent.size > this.#held) this.#due = setTimeout(this.#wake, result.due + 1).unref();
  }

  #hear({ grants = [], alarms = [] }: Word): void {
    this.checkLease();
    this.#turnedAt = performance.now();
    if (grants.length > 1) grants.sort((a, b) => Number(a[1]) - Number(b[1]));
    for (const [number, fence] of grants) {
      const ticket = this.#sent.get(number);
      if (ticket?.state !== "sent") continue;
      ticket.state = "granted";
      ticket.fence = Number(fence);
      if (ticket.takesAll) this.#pass(ticket);
      else this.#start(ticket);
    }
    for (const [lock, ms] of alarms) {
      clearTimeout(this.#alarms.get(lock));
      const ring = (): void => {
        this.#alarms.delete(lock);
        this.#rung.push(lock);
        if (this.#sent.size > this.#held) this.#wake();
      };
      this.#alarms.set(lock, setTimeout(ring, Math.min(Math.max(ms, 0) + 1, LONGEST_TIMER_MS)).unref());
    }
    this.#review();
  }

  /** Starts the ticket whose turn it is at the same lock, if that has been let in. Returns it either way. */
  #pass({ takesAll, terms }: Ticket): Ticket | undefined {
    const first = takesAll ? this.#turns.first(terms.lock) : undefined;
    if (first?.state !== "granted") return first;
    if (performance.now() - this.#turnedAt < SLICE_MS) this.#start(first);
    else {
      setImmediate(() => {
        this.checkLease();
        this.#turnedAt = performance.now();
        this.#pass(first);
        this.#review();
      });
    }
    return first;
  }

  #start(ticket: Ticket): void {
    ticket.state = "held";
    this.#held++;
    ticket.admit(true);
  }

  #loseLease(cause: string, cure: string): void {
    this.#forget(({ terms }) => {
      const message = `The lease on ${terms.lock.slice(1)} is over, as ${cause}, so another may hold it. ${cure}.`;
      const error = new ChymystError("LEASE_LOST", message);
      this.#reporter.trouble(error);
      return error;
    });
    this.#wake();
  }

  /** Holders are told. Those that wait ask again, ahead of this process's newer callers. */
  #forget(reasonFor: (holder: Ticket) => ChymystError): void {
    const tickets = [...this.#sent.values(), ...this.#unsent];
    const holders = tickets.filter(({ state }) => state === "held");
    this.#era++;
    this.#held = 0;
    this.#lease.drop();
    for (const collection of [this.#sent, this.#unsent, this.#turns]) collection.clear();
    for (const timer of [this.#due, ...this.#alarms.values()]) clearTimeout(timer);
    this.#alarms.clear();
    for (const { done } of [...this.#leaving, ...this.#leaves]) done();
    this.#leaving = [];
    this.#leaves = [];
    for (const ticket of tickets) {
      ticket.state = ticket.state === "held" ? "over" : "unsent";
      if (ticket.state === "unsent") this.#enlist(ticket);
    }
    for (const holder of holders) holder.controller.abort(reasonFor(holder));
  }
}
