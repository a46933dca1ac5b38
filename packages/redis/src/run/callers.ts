import { ChymystError, type WaitOptions } from "@chymyst/core";
import type { Session } from "../deploy/session.ts";
import { decode } from "../format/values.ts";
import type { Species } from "../match/plan.ts";
import type { Op, Outbox } from "./outbox.ts";
import { UNCONFIRMED, type Wait, waitFor } from "./waits.ts";

interface Pending {
  readonly name: string;
  readonly op: Op;
  /** Whether the server has confirmed its emit. */
  stored: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const UNANSWERED =
  "Redis has the call, and no body has answered it. See that a process without emitOnly has the site open, and that the call's other inputs are there.";

/** The blocking calls that this process has made, until each has its one outcome. */
export class Callers {
  readonly #siteName: string;
  readonly #session: Session;
  readonly #outbox: Outbox;
  readonly #pending = new Map<string, Pending>();
  readonly #waits = new Map<Species, Wait>();
  /** The outcomes of the calls that the server has had. */
  readonly #confirmed = new WeakSet<Promise<unknown>>();
  #numbers = 0;

  constructor(siteName: string, session: Session, outbox: Outbox) {
    this.#siteName = siteName;
    this.#session = session;
    this.#outbox = outbox;
  }

  get size(): number {
    return this.#pending.size;
  }

  call(species: Species, value: unknown, options: WaitOptions | undefined): Promise<unknown> {
    const { name } = species.molecule;
    const number = String(++this.#numbers);
    const body = this.#session.record(species, value, `${this.#session.process} ${number}`);
    const outcome: Promise<unknown> = new Promise((resolve, reject) => {
      const onDone = (): void => {
        pending.stored = true;
        if (options) this.#confirmed.add(outcome);
      };
      const pending = { name, op: { body, size: body.length, onDone }, stored: false, resolve, reject };
      this.#pending.set(number, pending);
      this.#outbox.add(pending.op);
    });
    if (!this.#waits.has(species)) this.#waits.set(species, waitFor(name, this.#siteName, this.#explain));
    return this.#waits.get(species)!(outcome, options, () => this.#withdraw(number));
  }

  readonly #explain = (outcome: Promise<unknown>): string => (this.#confirmed.has(outcome) ? UNANSWERED : UNCONFIRMED);

  /** The first letter of an outcome is its kind. */
  receive(number: string, outcome: string): void {
    const pending = this.#pending.get(number);
    if (!pending) return;
    if (outcome === "A") {
      // The server took this process for dead, and withdrew the call.
      pending.stored = false;
      this.#outbox.add(pending.op);
      return;
    }
    this.#pending.delete(number);
    if (outcome[0] === "R") pending.resolve(decode(outcome.slice(1)));
    else if (outcome[0] === "E") pending.reject(decode(outcome.slice(1)));
    else {
      const fault = `The process that had "${pending.name}", or this one, was cut off for longer than its lease`;
      pending.reject(new ChymystError("CALL_LOST", `${fault}, or Redis lost the call. It may have had its effect.`));
    }
  }

  /** The server has forgotten the calls that it had. */
  loseStored(): void {
    for (const [number, { stored }] of this.#pending) if (stored) this.receive(number, "L");
  }

  rejectAll(errorFor: (name: string) => Error): void {
    for (const [number, { name, reject }] of this.#pending) {
      this.#withdraw(number);
      reject(errorFor(name));
    }
  }

  #withdraw(number: string): void {
    const pending = this.#pending.get(number);
    if (!pending) return;
    this.#pending.delete(number);
    if (pending.stored || !this.#outbox.cancel(pending.op)) this.#outbox.add({ body: { leave: number }, size: 20 });
  }
}
