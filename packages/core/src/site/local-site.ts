import type { Molecule } from "../api/input.ts";
import type { Reaction } from "../api/reaction.ts";
import type { Clock, Counts, Site, SiteEvent, SiteOptions, Warning } from "../api/site.ts";
import { checkArgument, checkFunction, checkOurs } from "../base/arguments.ts";
import { extensions } from "../base/extensions.ts";
import { checkReactions } from "../check/site-checks.ts";
import { bind, isMolecule } from "../declare/binding.ts";
import { showSoup } from "../declare/notation.ts";
import type { PendingCall } from "../run/call.ts";
import { closedError } from "../run/host.ts";
import { defaultPool } from "../run/pool.ts";
import { settle } from "../run/settle.ts";
import type { Copy } from "../soup/lane.ts";
import { blameOn, compile } from "./compile.ts";
import type { Inlet } from "./inlet.ts";
import { Reactor } from "./reactor.ts";

// Where there is no `Symbol.asyncDispose`, compilers fall back on the registered symbol.
const asyncDispose: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** What `site()` returns: the outside of a reactor and its inlets. */
export class LocalSite implements Site {
  readonly name: string;
  readonly reactions: readonly Reaction[];
  readonly molecules: readonly Molecule[];
  readonly warnings: readonly Warning[];
  readonly #reactor: Reactor;
  /** Undefined only while extensions are being shown the site. */
  readonly #inlets: Map<Molecule, Inlet> | undefined;

  constructor(options: SiteOptions, reactions: Reaction[]) {
    const reactor = new Reactor(options);
    const checked = checkReactions(reactions, (reaction, error) => blameOn(reactor, reaction)(error, []));
    this.#reactor = reactor;
    this.name = reactor.name;
    this.reactions = reactions;
    this.warnings = checked.warnings;
    this.molecules = [...checked.consumers.keys()];
    for (const extension of extensions) {
      const runtime = extension.site?.(this);
      reactor.runtime ??= runtime;
    }
    if (reactor.runtime) reactor.unusual++;
    this.#inlets = compile(reactor, options.pool ?? defaultPool, checked);
    bind(this.#inlets);
    for (const inlet of this.#inlets.values())
      if (inlet.molecule.kind === "static") inlet.put(inlet.value, inlet.value);
    reactor.step();
    settle();
  }

  get clock(): Clock {
    return this.#reactor.clock;
  }

  soup<T>(molecule: Molecule): T[] {
    const waiting = this.#inletOf(molecule).store.waiting();
    return waiting.map(({ got }) => (molecule.kind === "blocking" ? (got as PendingCall).value : got) as T);
  }

  counts(molecule: Molecule): Counts {
    const { store, held } = this.#inletOf(molecule);
    return { waiting: store.count(), held };
  }

  idle(): Promise<void> {
    return this.#reactor.idle();
  }

  close(): Promise<void> {
    const reactor = this.#reactor;
    if (reactor.open) reactor.unusual++;
    reactor.open = false;
    for (const inlet of this.#inlets?.values() ?? []) {
      if (inlet.molecule.kind !== "blocking" || inlet.store.size === 0) continue;
      const error = closedError(inlet);
      for (const copy of inlet.store.waiting()) {
        const call = copy.got as PendingCall;
        if (call.waiting) inlet.withdraw(copy as Copy, error);
        call.reject(error);
      }
    }
    reactor.step();
    const ended = reactor.idle();
    settle();
    return ended;
  }

  [asyncDispose](): Promise<void> {
    return this.close();
  }

  subscribe(listener: (event: SiteEvent) => void): () => void {
    checkFunction(listener, "The listener");
    return this.#reactor.subscribe(listener);
  }

  toString(): string {
    const soup = this.molecules.flatMap((molecule) => showSoup(molecule.name, this.soup(molecule)));
    const inlets = this.molecules.map((molecule) => this.#inletOf(molecule));
    // Which copies are held matters only to the forms.
    const held = inlets.flatMap(({ molecule, formed, held }) => (formed && held ? `${molecule.name} × ${held}` : []));
    const notes = [
      ...(this.#reactor.timekeeper?.notes() ?? []),
      ...(held.length > 0 ? [`held: ${held.join(" + ")}`] : []),
    ];
    const title = this.#reactor.open ? this.name : `${this.name} (closed)`;
    return [title, ...this.reactions, `soup: ${soup.join(" + ") || "empty"}`, ...notes].join("\n  ");
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  #inletOf(molecule: Molecule): Inlet {
    const inlet = this.#inlets?.get(molecule);
    if (inlet) return inlet;
    const wanted = `an input of "${this.name}"`;
    checkOurs(isMolecule(molecule), "The molecule", molecule, wanted, "kind");
    checkArgument(false, "The molecule", molecule, wanted);
  }
}
