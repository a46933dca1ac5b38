import { type ChymystError, type Reaction, ReactionError } from "@chymyst/core";
import { logError, show } from "@chymyst/core/seams";
import type { Settings } from "../options.ts";
import { evictionFault } from "../server/eviction.ts";
import { outside } from "./context.ts";

/** Tells `onError` of what no caller can be told. */
export class Reporter {
  /** What to do about a commit that came too late. */
  leaseCure = "Keep the event loop free, or pass a longer lease";
  readonly #settings: Pick<Settings, "name" | "onError">;

  constructor(settings: Pick<Settings, "name" | "onError">) {
    this.#settings = settings;
  }

  tell(code: string, message: string, inputs: readonly unknown[] = [], options?: { cause: unknown }): void {
    const error = new ReactionError(code, message, inputs, options);
    const { onError } = this.#settings;
    this.notify(
      () => onError(error),
      (cause) => {
        logError(error);
        if (cause !== error)
          logError(new ReactionError("REACTION_FAILED", this.#fault("onError", cause), [], { cause }));
      },
    );
  }

  failed(who: string, cause: unknown, inputs: readonly unknown[]): void {
    this.tell("REACTION_FAILED", this.#fault(who, cause), inputs, { cause });
  }

  guardFailed(reaction: Reaction, cause: unknown, inputs: readonly unknown[]): void {
    this.failed(`A guard of "${reaction.name}"`, cause, inputs);
  }

  trouble({ code, message }: ChymystError): void {
    this.tell(code, `At "${this.#settings.name}": ${message.slice(code.length + 2)}`);
  }

  lostData(eviction?: string): void {
    const fault = `Redis has lost writes to "${this.#settings.name}" that it had confirmed, and the site goes on without them`;
    const cure = eviction ? `${evictionFault(eviction)}, and run` : "Run";
    this.tell("DATA_LOST", `${fault}. ${cure} it with appendonly yes and appendfsync always.`);
  }

  outOfMemory(): void {
    const fault = `Redis is at maxmemory (OOM), so this process's emits to "${this.#settings.name}" wait, while its bodies go on`;
    this.tell("UNREACHABLE", `${fault}. Raise maxmemory, or add workers.`);
  }

  /** A server that evicts has forgotten this process, and so has ended its lease. */
  forgotten(eviction: string): void {
    this.leaseCure = evictionFault(eviction);
    const fault = `Redis has forgotten this process's part in "${this.#settings.name}", so its matches run again`;
    this.tell("DATA_LOST", `${fault}. ${this.leaseCure}.`);
  }

  /** Calls a user's listener soon, outside any body, so that nothing that it does or throws reaches the engine. */
  notify(listener: () => unknown, onThrow = (error: unknown): void => this.failed("A listener", error, [])): void {
    outside(() => Promise.resolve().then(listener).catch(onThrow));
  }

  #fault(who: string, cause: unknown): string {
    return `${who} failed at "${this.#settings.name}": ${show(cause)}`;
  }
}
