import { ChymystError } from "@chymyst/core";
import { encodeFailure } from "../format/failures.ts";
import { valueIn } from "../format/records.ts";
import { Attempt } from "./attempt.ts";
import { inside } from "./context.ts";
import { byInput, type Match, tokenOf } from "./match.ts";
import type { Op } from "./outbox.ts";
import type { Reporter } from "./reporter.ts";
import { type Caller, TakenCall, type TakenCalls } from "./taken-calls.ts";

/** What the deliveries of one site have in common. It is also how an attempt knows its site. */
export interface Workplace {
  readonly calls: TakenCalls;
  readonly reporter: Reporter;
}

/** One match in this process: the attempts of its body, and then its commit or its failure. */
export class Delivery {
  readonly match: Match;
  /** Set once it has failed for good. */
  failure: { readonly error: unknown } | undefined;
  readonly #workplace: Workplace;
  /** By copy. */
  readonly #callers: (Caller | undefined)[];
  #attempt: Attempt | undefined;

  constructor(match: Match, workplace: Workplace) {
    this.match = match;
    this.#workplace = workplace;
    this.#callers = match.copies.map((copy) => {
      const token = tokenOf(copy);
      return token ? workplace.calls.watch(token, copy.species.molecule.name) : undefined;
    });
  }

  /** Runs the body once. */
  attempt(): unknown {
    const { rule, copies } = this.match;
    const { body } = rule.reaction;
    this.#attempt?.drop();
    const attempt = new Attempt(this.#workplace, this.match);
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
        const result = body(...byInput(rule.slots, got));
        // Some thenables do their work only once they are asked, and that is still the body's work.
        return typeof (result as PromiseLike<unknown> | undefined)?.then === "function" && Promise.resolve(result);
      });
      return pending ? pending.then(succeed, fail) : succeed();
    } catch (error) {
      return fail(error);
    }
  }

  /** What to tell the server, now that it has ended. */
  outcome(): Required<Omit<Op, "onSend">> {
    const attempt = this.#attempt;
    if (!this.failure && attempt?.state === "open") return this.#commit(attempt);
    const error = this.failure
      ? this.failure.error
      : new ChymystError(
          "BAD_ARGUMENT",
          "A pool ended a job whose body had not succeeded. Let around() call the body, and return its result.",
        );
    const text = encodeFailure(error);
    attempt?.drop();
    this.#forgetCallers();
    return {
      body: { fail: this.match.entry, error: text },
      size: text.length,
      onDone: (verdict) => {
        if (verdict === "y")
          this.#workplace.reporter.failed(`"${this.match.rule.reaction.name}"`, error, this.match.inputs);
        if (verdict === "n") this.#refused({ cause: error });
      },
    };
  }

  #commit(attempt: Attempt): Required<Omit<Op, "onSend">> {
    const { entry, rule, copies } = this.match;
    const { calls, reporter } = this.#workplace;
    const { emits } = attempt;
    const name = rule.reaction.name;
    const kept = copies.filter(({ species }) => species.molecule.kind === "static" && attempt.holds(species));
    for (const { record } of kept) emits.push(record);
    const answers = [...attempt.answers].map(([{ caller }, outcome]) => [caller.token, outcome]);
    const defers: string[] = [];
    for (const { caller, waiting, deferred } of attempt.calls) {
      caller.deferred = waiting && deferred;
      if (caller.deferred) defers.push(caller.token);
      else calls.forget(caller);
      if (!waiting || deferred) continue;
      const fault = `"${name}" ended without answering "${caller.molecule}"`;
      const error = new ChymystError("NO_REPLY", `${fault}. Call reply(), fail() or defer() on every path.`);
      answers.push([caller.token, `E${encodeFailure(error)}`]);
    }
    attempt.state = "sealed";

    const some = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);
    return {
      body: { commit: entry, emits: some(emits), answers: some(answers), defers: some(defers) },
      size: attempt.size + entry.length,
      onDone: (verdict) => {
        if (verdict === "n") {
          attempt.drop();
          this.#forgetCallers();
          this.#refused();
          return;
        }
        for (const { caller } of attempt.answers.keys()) calls.forget(caller);
        for (const { species } of kept) {
          const fault = `"${name}" ended without emitting ${species.label}, so its old value is back`;
          reporter.tell("STATIC_MISUSE", `${fault}. Emit it on every path.`, this.match.inputs);
        }
      },
    };
  }

  #forgetCallers(): void {
    for (const caller of this.#callers) if (caller) this.#workplace.calls.forget(caller);
  }

  #refused(options?: { cause: unknown }): void {
    const fault = `"${this.match.rule.reaction.name}" outlasted its lease, so its emits and replies were dropped, and its inputs went back`;
    const cure = this.#workplace.reporter.leaseCure;
    this.#workplace.reporter.tell("LEASE_LOST", `${fault}. ${cure}.`, this.match.inputs, options);
  }
}
