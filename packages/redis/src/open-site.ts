import { clearInterval, setImmediate, setInterval } from "node:timers";
import { setTimeout as sleep } from "node:timers/promises";
import { ChymystError, type Molecule, type Reaction, type WaitOptions, type Warning } from "@chymyst/core";
import { bind, checkWait, type Port } from "@chymyst/core/seams";
import { checkLetterId, type DeadLetter, type DeadLetterPage, deadLetters, plainCopies } from "./dead-letters.ts";
import type { Session } from "./deploy/session.ts";
import type { Plan, Species } from "./match/plan.ts";
import { check, type Settings } from "./options.ts";
import type { RedisSite } from "./redis-site.ts";
import { attemptAt, useContext } from "./run/context.ts";
import { Pump } from "./run/pump.ts";
import type { Reporter } from "./run/reporter.ts";
import { UNCONFIRMED, type Wait, waitFor } from "./run/waits.ts";
import { RECEIPT_MS } from "./server/conversation.ts";
import { warnOfEviction } from "./server/eviction.ts";
import { snapshot } from "./snapshot.ts";

const asyncDispose: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
/** How long a `close()` that has given up waits for the server to take its matches back. */
const FAREWELL_MS = 1000;

/** A site's life in this process, from `redisSite()` to the end of `close()`. */
export class OpenSite implements RedisSite {
  readonly name: string;
  readonly reactions: readonly Reaction[];
  readonly molecules: readonly Molecule[];
  warnings: readonly Warning[];
  readonly #session: Session;
  readonly #settings: Settings;
  readonly #plan: Plan;
  readonly #pump: Pump;
  readonly #waits: Record<"flush" | "idle" | "close" | "read", Wait>;
  #state: "opening" | "open" | "closing" | "closed" = "opening";
  /** Why it closed, if that was not in good order. */
  #failure: { readonly error: unknown } | undefined;
  #ended: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #onClosed: (() => void) | undefined;
  /** The ways to reject whatever waits on the server. */
  readonly #waiting = new Set<(error: unknown) => void>();
  /** Sockets and other timers do not keep the process alive. This does, while there is a reason. */
  readonly #keepAlive = setInterval(() => {}, 2 ** 30);
  #leaveContext: (() => void) | undefined;

  constructor(
    session: Session,
    settings: Settings,
    plan: Plan,
    reporter: Reporter,
    reactions: readonly Reaction[],
    warnings: readonly Warning[],
  ) {
    this.name = settings.name;
    this.reactions = reactions;
    this.molecules = plan.species.map(({ molecule }) => molecule);
    this.warnings = warnings;
    this.#session = session;
    this.#settings = settings;
    this.#plan = plan;
    const wait = (what: string, why: string): Wait =>
      waitFor(what, settings.name, () => (session.link.connected ? why : "This process is not connected to Redis."));
    this.#waits = {
      flush: wait("flush()", UNCONFIRMED),
      idle: wait("idle()", "It still has work, under way or delayed. Only a process without emitOnly does that work."),
      close: wait("close()", "A body has not ended, or Redis has not confirmed what this process sent."),
      read: wait("a read", UNCONFIRMED),
    };
    this.#pump = new Pump(session, settings, plan, reporter, {
      changed: () => this.#review(),
      broke: (error) => {
        if (this.#state === "closed") return;
        if (error instanceof ChymystError) reporter.trouble(error);
        else reporter.failed("The engine", error, []);
        this.#end({ error });
      },
    });
  }

  async open(): Promise<void> {
    try {
      this.#pump.statics.hear(await this.#session.open());
      this.warnings = [...this.warnings, ...warnOfEviction(await this.#session.link.eviction())];
      bind(new Map(this.#plan.species.map((species) => [species.molecule, this.#port(species)])));
    } catch (error) {
      await this.#end({ error });
      throw error;
    }
    this.#state = "open";
    if (!this.#settings.emitOnly) this.#leaveContext = useContext();
    this.#pump.start();
  }

  async flush(options?: WaitOptions): Promise<void> {
    this.#checkMayWait("flush()", options);
    if (this.#failure) throw this.#failure.error;
    if (!this.#pump.outbox.empty) await this.#waits.flush(this.#send({}), options);
  }

  async soup<T>(molecule: Molecule, options?: WaitOptions): Promise<T[]> {
    const species = this.#speciesOf(molecule);
    return (await this.#read(() => snapshot(species, this.#session), options)) as T[];
  }

  async count(molecule: Molecule, options?: WaitOptions): Promise<number> {
    const { waiting, held } = await this.counts(molecule, options);
    return waiting + held;
  }

  async counts(molecule: Molecule, options?: WaitOptions): Promise<{ waiting: number; held: number }> {
    const labels = [this.#speciesOf(molecule).label];
    const { all, held } = (await this.#read(() => this.#session.run("counts", { labels }), options)).counts![0]!;
    return { waiting: all - held, held };
  }

  async idle(options?: WaitOptions): Promise<void> {
    this.#checkMayWait("idle()", options);
    const { onIdle, wake } = this.#pump;
    let stop: () => void;
    const idle = this.#whileOpen(
      "idle()",
      () =>
        new Promise<void>((resolve) => {
          onIdle.add(resolve);
          stop = () => {
            onIdle.delete(resolve);
            resolve();
          };
          wake();
        }),
    );
    return this.#waits.idle(idle, options, () => stop?.());
  }

  deadLetters(page: DeadLetterPage = {}, options?: WaitOptions): Promise<DeadLetter[]> {
    return this.#read(() => deadLetters(this.#session.run, page), options);
  }

  async replay(id: string): Promise<boolean> {
    this.#checkMayWait("replay()");
    checkLetterId(id);
    const plain = this.#plan.species.filter(({ molecule }) => molecule.kind === "plain").map(({ label }) => label);
    const copies = await this.#whileOpen("replay()", () => plainCopies(this.#session.run, id, new Set(plain)));
    const records = copies.map(([, record]) => this.#session.refile(record));
    return (await this.#send({ letter: id, ids: copies.map(([id]) => id), records })) === "y";
  }

  async discard(id: string): Promise<boolean> {
    this.#checkMayWait("discard()");
    checkLetterId(id);
    return (await this.#send({ letter: id, ids: [] })) === "y";
  }

  async close(options?: WaitOptions): Promise<void> {
    // A signal that has already aborted is no reason to stay open.
    if (options !== undefined) checkWait(options?.signal?.aborted ? { ...options, signal: undefined } : options);
    if (this.#state === "open") {
      this.#closing = new Promise((resolve) => {
        this.#onClosed = resolve;
      });
      this.#state = "closing";
      this.#pump.runner.taking = false;
      this.#pump.callers.rejectAll((name) => this.#closedError(`"${name}"`));
      this.#review();
    }
    if (!this.#closing) return this.#ended;
    try {
      await this.#waits.close(this.#closing, options);
    } catch (error) {
      // The caller may well end the process next.
      await this.#end({ error: this.#closedError("What was not yet sent") }, true);
      throw error;
    }
    if (this.#failure) throw this.#failure.error;
  }

  [asyncDispose](): Promise<void> {
    return this.close();
  }

  toString(): string {
    return [this.#state === "open" ? this.name : `${this.name} (closed)`, ...this.reactions].join("\n  ");
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #port(species: Species): Port {
    const { outbox, callers, workplace, statics } = this.#pump;
    const { name, kind } = species.molecule;
    return {
      emit: (value) => {
        if (this.#state === "closed") throw this.#closedError(`"${name}"`);
        const attempt = attemptAt(workplace);
        if (kind === "static" && !attempt?.holds(species)) {
          const cure = "Emit it once, in a body that has it as an input";
          throw new ChymystError(
            "STATIC_MISUSE",
            `"${name}" is static, and was emitted by code that does not hold it. ${cure}.`,
          );
        }
        if (attempt) return attempt.emit(species, this.#session.record(species, value));
        outbox.checkRoom(name);
        const body = this.#session.record(species, value);
        outbox.add({ body, size: body.length });
      },
      call: (value, options) => {
        this.#checkMayWait(`"${name}"`, options);
        if (this.#state !== "open") throw this.#closedError(`"${name}"`);
        outbox.checkRoom(name);
        return callers.call(species, value, options);
      },
      get value() {
        return statics.value(species);
      },
    };
  }

  #speciesOf(molecule: Molecule): Species {
    const species = this.#plan.species.find((species) => species.molecule === molecule);
    check(species, "The molecule", molecule, `an input of "${this.name}"`);
    return species;
  }

  #checkMayWait(what: string, options?: WaitOptions): void {
    if (attemptAt(this.#pump.workplace)) {
      const fault = `A body of "${this.name}" cannot wait for ${what}, as its own work is committed only when it ends`;
      throw new ChymystError("OWN_SITE", `${fault}. Emit a plain molecule, and go on in another reaction.`);
    }
    if (options !== undefined) checkWait(options);
  }

  #closedError(what: string): ChymystError {
    const options = this.#failure && { cause: this.#failure.error };
    return new ChymystError(
      "CLOSED",
      `${what} came too late, as "${this.name}" is closed in this process. Open it anew.`,
      options,
    );
  }

  /** Resolves with the server's verdict, which comes after those on all that was emitted before. */
  #send(body: object): Promise<string> {
    const size = JSON.stringify(body).length;
    return this.#whileOpen("A request", () => new Promise((onDone) => this.#pump.outbox.add({ body, size, onDone })));
  }

  /** A read sees what this process has emitted, and no lease that has run out. */
  async #read<T>(read: () => Promise<T>, options: WaitOptions | undefined): Promise<T> {
    if (options !== undefined) checkWait(options);
    const result = this.#send({}).then(() => this.#whileOpen("A read", read));
    return this.#waits.read(result, options);
  }

  /** Keeps the process alive for the work, and rejects if the site closes first. */
  #whileOpen<T>(what: string, work: () => Promise<T>): Promise<T> {
    if (this.#state === "closed") return Promise.reject(this.#closedError(what));
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      this.#keepAlive.ref();
      work()
        .then(resolve, reject)
        .then(() => {
          this.#waiting.delete(reject);
          this.#review();
        });
    });
  }

  #review(): void {
    const { outbox, callers, runner, workplace, active } = this.#pump;
    const needed = !this.#settings.emitOnly || !outbox.empty || callers.size + this.#waiting.size > 0;
    if (needed || this.#state !== "open") this.#keepAlive.ref();
    else this.#keepAlive.unref();

    // A step that is under way may bring matches. One that cannot get through, and carries nothing, need not be awaited.
    if (this.#state !== "closing" || runner.busy || (active && this.#session.link.connected)) return;
    workplace.calls.rejectDeferred((name) => this.#closedError(`The answer to "${name}"`));
    if (outbox.empty) this.#end();
  }

  #end(failure?: { error: unknown }, handBack = false): Promise<void> {
    if (this.#ended) return this.#ended;
    const error = failure ? failure.error : this.#closedError("A request");
    const { callers, runner, workplace } = this.#pump;
    const { link } = this.#session;
    this.#state = "closed";
    this.#failure = failure;
    const part = async (): Promise<void> => {
      if (handBack && link.connected) {
        workplace.calls.rejectDeferred((name) => this.#closedError(`The answer to "${name}"`));
        await Promise.race([this.#pump.quit(), sleep(FAREWELL_MS, undefined, { ref: false })]);
      }
      this.#pump.stop();
      // What was confirmed by the last step has yet to hear of it.
      setImmediate(() => {
        for (const reject of this.#waiting) reject(error);
      });
      // A server that has not answered the last step is not waited for again.
      await link.end(error, handBack && this.#pump.active ? undefined : RECEIPT_MS);
      clearInterval(this.#keepAlive);
      this.#onClosed?.();
    };
    this.#ended = part();
    callers.rejectAll(() => error as Error);
    const fault = `"${this.name}" has closed in this process, so its matches go to others`;
    runner.close(new ChymystError("CLOSED", `${fault}. Let the body end.`, { cause: error })).then(this.#leaveContext);
    return this.#ended;
  }
}
