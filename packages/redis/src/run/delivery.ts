import { ChymystError } from "@chymyst/core";
import { retryDelay, runAs } from "@chymyst/core/seams";
import type { Session } from "../deploy/session.ts";
import { encodeFailure } from "../format/failures.ts";
import { isPromise, valueIn } from "../format/records.ts";
import { LONGEST_DELAY_MS } from "../match/places.ts";
import { Attempt } from "./attempt.ts";
import { inside, outside } from "./context.ts";
import type { Lease } from "./lease.ts";
import { byInput, type Match, tokenOf } from "./match.ts";
import type { Op } from "./outbox.ts";
import type { Reporter } from "./reporter.ts";
import { type Caller, processOf, TakenCall, type TakenCalls } from "./taken-calls.ts";

/** A match that uses nothing up would be made again at once, so after `make` has thrown it rests for so long. */
const UNMADE_MS = 5000;

/** What the deliveries of one site have in common. It is also how an attempt knows its site. */
export interface Workplace {
  readonly session: Session;
  readonly lease: Lease;
  readonly calls: TakenCalls;
  readonly reporter: Reporter;
}

/** What to tell the server of a match that has ended in this process. */
export type Ending = Pick<Op, "body" | "size" | "mails"> & Required<Pick<Op, "onDone">>;

/** One match in this process: one attempt of its body, and then its commit, its failure or its way back. */
export class Delivery {
  readonly match: Match;
  /** With `final`, it is not retried. */
  failure: { readonly error: unknown; readonly final?: boolean } | undefined;
  readonly #workplace: Workplace;
  /** By copy. */
  readonly #callers: (Caller | undefined)[];
  #attempt: Attempt<TakenCall> | undefined;
  /** Why the match may be this process's no more. */
  #loss: Error | undefined;
  #controller: AbortController | undefined;

  constructor(match: Match, workplace: Workplace) {
    this.match = match;
    this.#workplace = workplace;
    this.#callers = match.copies.map((copy) => {
      const token = tokenOf(copy);
      return token ? workplace.calls.watch(token, copy.slot.species.molecule.name) : undefined;
    });
  }

  /** It is made only if it is asked for. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#loss) this.#controller.abort(this.#loss);
    return this.#controller.signal;
  }

  /** Its body does not begin, or is asked to stop. */
  lose(reason: Error): void {
    this.#loss ??= reason;
    outside(() => this.#controller?.abort(this.#loss));
  }

  loseLease(): void {
    const fault = `The lease on a match of "${this.match.rule.reaction.name}" is over, so another process may have it`;
    this.lose(new ChymystError("LEASE_LOST", `${fault}. ${this.#workplace.reporter.leaseCure}.`));
  }

  /** Gives its made copies their values. False if one can have none, which fails the match. */
  make(): boolean {
    try {
      if (!this.failure) this.match.make();
    } catch (error) {
      this.failure = { error, final: true };
    }
    return !this.failure;
  }

  /** The ops that store the values of its made copies, where the server needs them. */
  filings(): Op[] {
    return this.match.copies
      .filter(({ made, record }) => made && !isPromise(record))
      .map(({ id, record }) => ({
        body: { file: id, records: [this.#workplace.session.refile(record)] },
        size: record.length,
        overtakes: true,
      }));
  }

  run(): unknown {
    const { rule, copies, shape } = this.match;
    const { body } = rule.reaction;
    if (this.#workplace.lease.over) this.loseLease();
    if (this.#loss || !this.make()) return;
    this.#attempt?.drop();
    const attempt = new Attempt<TakenCall>(this.#workplace, this.match);
    this.#attempt = attempt;
    const got = copies.map(({ record }, index) => {
      const caller = this.#callers[index];
      if (!caller) return valueIn(record);
      attempt.calls.push(new TakenCall(this.#workplace.calls, caller, attempt, valueIn(record)));
      return caller.call;
    });
    const succeed = (): void => {
      attempt.running = false;
    };
    const fail = (error: unknown): never => {
      attempt.running = false;
      attempt.drop();
      throw error;
    };
    try {
      const pending = inside(attempt, () => {
        const result = runAs(new CurrentMatch(this), () => body(...byInput(shape, got)));
        // Some thenables do their work only once they are asked, and that is still the body's work.
        return typeof (result as PromiseLike<unknown> | undefined)?.then === "function" && Promise.resolve(result);
      });
      return pending ? pending.then(succeed, fail) : succeed();
    } catch (error) {
      return fail(error);
    }
  }

  ending(): Ending {
    const { entry, rule, attempt: number, consumes } = this.match;
    const { reporter, calls } = this.#workplace;
    const attempt = this.#attempt;
    if (!this.failure && attempt?.state === "open") return this.#commit(attempt);
    const { error, final } = this.failure ?? {
      final: true,
      error: new ChymystError(
        "BAD_ARGUMENT",
        "A pool ended a job whose body had not succeeded. Let around() call the body, and return its result.",
      ),
    };
    attempt?.drop();
    for (const caller of this.#callers) if (caller) calls.forget(caller);
    const ending = (body: object, size: number, told = false): Ending => ({
      body,
      size,
      mails: this.#callers.flatMap((caller) => (caller ? processOf(caller) : [])),
      onDone: (verdict) => {
        if (verdict === "y" && told) reporter.failed(`"${rule.reaction.name}"`, error, this.match.inputs);
        if (verdict === "n" && attempt) this.#refused({ cause: error });
      },
    });
    // A body that was told to stop has not failed.
    if (this.#loss) return ending({ back: entry }, entry.length);
    if (!consumes && this.match.copies.some(({ record }) => isPromise(record))) {
      return ending({ retry: entry, delay: UNMADE_MS }, entry.length, true);
    }
    const onThrow = (thrown: unknown): void =>
      reporter.failed(`retry.when of "${rule.reaction.name}"`, thrown, this.match.inputs);
    const delay = final ? undefined : retryDelay(rule.reaction.retry, number, error, onThrow);
    if (delay !== undefined) return ending({ retry: entry, delay: Math.min(delay, LONGEST_DELAY_MS) }, entry.length);
    const text = encodeFailure(error);
    return ending({ fail: entry, error: text }, text.length, true);
  }

  #commit(attempt: Attempt<TakenCall>): Ending {
    const { entry, rule, copies } = this.match;
    const { calls, reporter, session } = this.#workplace;
    const { emits } = attempt;
    const name = rule.reaction.name;
    const kept = copies.filter(({ slot }) => slot.species.molecule.kind === "static" && attempt.holds(slot.species));
    let { size } = attempt;
    for (const { record } of kept.concat(copies.filter(({ slot }) => slot.input.borrow))) {
      emits.push(session.refile(record));
      size += record.length;
    }
    const answers = [...attempt.answers].map(([{ caller }, outcome]) => [caller, outcome] as const);
    const defers: string[] = [];
    for (const { caller, waiting, deferred } of attempt.calls) {
      caller.deferred = waiting && deferred;
      if (caller.deferred) defers.push(caller.token);
      else calls.forget(caller);
      if (!waiting || deferred) continue;
      const fault = `"${name}" ended without answering "${caller.molecule}"`;
      const error = new ChymystError("NO_REPLY", `${fault}. Call reply(), fail() or defer() on every path.`);
      answers.push([caller, `E${encodeFailure(error)}`]);
    }
    attempt.state = "sealed";

    const some = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);
    return {
      body: {
        commit: entry,
        records: some(emits),
        answers: some(answers.map(([{ token }, outcome]) => [token, outcome])),
        defers: some(defers),
      },
      size: size + entry.length,
      mails: some(answers.map(([caller]) => processOf(caller))),
      onDone: (verdict) => {
        if (verdict === "n") {
          attempt.drop();
          for (const caller of this.#callers) if (caller) calls.forget(caller);
          this.#refused();
          return;
        }
        for (const { caller } of attempt.answers.keys()) calls.forget(caller);
        for (const { slot } of kept) {
          const fault = `"${name}" ended without emitting ${slot.species.label}, so its old value is back`;
          reporter.tell("STATIC_MISUSE", `${fault}. Emit it on every path.`, this.match.inputs);
        }
      },
    };
  }

  #refused(options?: { cause: unknown }): void {
    const fault = `"${this.match.rule.reaction.name}" outlasted its lease, so its emits and replies were dropped, and its inputs went back`;
    const cure = this.#workplace.reporter.leaseCure;
    this.#workplace.reporter.tell("LEASE_LOST", `${fault}. ${cure}.`, this.match.inputs, options);
  }
}

/** What a body may see of its delivery. */
class CurrentMatch {
  readonly attempt: number;
  readonly #delivery: Delivery;

  constructor(delivery: Delivery) {
    this.attempt = delivery.match.attempt;
    this.#delivery = delivery;
  }

  get signal(): AbortSignal {
    return this.#delivery.signal;
  }
}
