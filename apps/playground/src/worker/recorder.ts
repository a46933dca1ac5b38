import type { InputDescription, Job, Molecule, Reaction, Site, SiteEvent } from "@chymyst/core";
import { CountedBag } from "@chymyst/multiset";
import { type Arrow, LIMITS, type Node, type Sketch } from "../protocol.ts";
import { author } from "./author.ts";
import { intakeOf, phasesOf } from "./inputs.ts";
import { clip, inspect } from "./inspect.ts";
import { post } from "./post.ts";
import type { Reel } from "./reel.ts";
import { type Copy, Tally } from "./tally.ts";

/** A call, or one offer of a `choose`. */
interface Caller {
  readonly molecule: Molecule;
  readonly value: unknown;
}

/** Follows the sites of one run, and turns their events into frames. */
export class Recorder {
  /** For emits by hand. */
  readonly molecules = new Map<string, Molecule>();
  readonly #reel: Reel;
  readonly #tallies = new Map<Molecule | Reaction, Tally>();
  readonly #ripening: Tally[] = [];
  /** For each job that has not ended, how many copies it holds of the molecules that show that. */
  readonly #running = new Map<Job, CountedBag<Tally>>();
  /** Calls that have been emitted, and whose promises have not been seen yet. */
  readonly #unclaimed: Caller[] = [];
  readonly #arrows = new Map<string, Arrow>();
  readonly #stirred = new Set<string>();
  readonly #room: Record<string, number> = {};
  #copies = 0;
  #full = false;

  constructor(reel: Reel) {
    this.#reel = reel;
  }

  get sketch(): Sketch {
    return { arrows: [...this.#arrows.values()], stirred: [...this.#stirred], room: this.#room };
  }

  /** No copy ripens before this time. */
  get due(): number {
    return Math.min(...this.#ripening.map(({ due }) => due));
  }

  follow(site: Site): void {
    if (site.reactions.length === 0) return;
    if (this.#tallies.size + site.molecules.length + site.reactions.length > LIMITS.nodes) {
      const limit = `The graph holds ${LIMITS.nodes} molecules and reactions.`;
      if (!this.#full) this.#reel.begin("failure", `${limit} "${site.name}" runs, but is not shown.`);
      this.#full = true;
      return;
    }
    const inputs = site.reactions.flatMap(({ inputs }) => inputs);
    const nodes = [
      ...site.molecules.map((molecule) => this.#enrol(molecule, molecule.kind, only(molecule, inputs))),
      ...site.reactions.map((reaction) => this.#enrol(reaction, "reaction", [])),
    ];
    for (const molecule of site.molecules) this.molecules.set(this.#idOf(molecule), molecule);
    const arrows = site.reactions.flatMap((reaction) =>
      [...new Set(reaction.inputs.map(({ molecule }) => molecule))].map((molecule) => ({
        from: this.#idOf(molecule),
        to: this.#idOf(reaction),
        intake: intakeOf(only(molecule, reaction.inputs)),
      })),
    );
    this.#reel.begin("site", site.name).sites.push({ name: clip(site.name, 100), nodes, arrows });
    for (const { message } of site.warnings) this.#reel.begin("log", message);
    site.subscribe((event) => this.#hear(event));
  }

  /** A caller waits from its emit until this promise settles. A `choose` is told by its first offer, after them all. */
  called(reply: Promise<unknown>, molecule: Molecule, value: unknown): void {
    const first = this.#unclaimed.findLastIndex((one) => one.molecule === molecule && Object.is(one.value, value));
    if (first < 0) return;
    const callers = this.#unclaimed.splice(first);
    const call = callers.length > 1 ? "choose" : termOf(molecule, value);
    const answer = (kind: "reply" | "failure", outcome: string): void => {
      const { touched } = this.#reel.begin(kind, `${call} ${outcome}`);
      for (const caller of callers) {
        const tally = this.#tallies.get(caller.molecule)!;
        tally.callers.delete(caller);
        touched.add(tally);
      }
    };
    reply.then(
      (result) => answer("reply", result === undefined ? "returns" : `returns ${inspect(result)}`),
      (error) => answer("failure", `rejects with ${inspect(error, "long")}`),
    );
  }

  /** Makes a frame for the copies whose time has come. A site does not tell of that. */
  ripen(): void {
    for (const tally of this.#ripening) {
      const copies = tally.overdue(this.#reel.now);
      if (copies.length === 0) continue;
      const draft = this.#reel.begin("ripe", "");
      draft.touched.add(tally);
      for (const copy of copies) {
        tally.ripen(copy);
        draft.term(copy.text ? `${tally.node.name}(${copy.text})` : tally.node.name);
      }
    }
  }

  /** The name is part of the id, so that what a rehearsal has learnt is not applied to some other node. */
  #enrol(subject: Molecule | Reaction, kind: Node["kind"], inputs: readonly InputDescription[]): Node {
    const name = clip(subject.name, 100);
    const node = { id: `${this.#tallies.size} ${name}`, name, kind, phases: phasesOf(inputs) };
    const tally = new Tally(node, inputs);
    this.#tallies.set(subject, tally);
    if (node.phases.includes("ripening")) this.#ripening.push(tally);
    return node;
  }

  #idOf(subject: Molecule | Reaction): string {
    return this.#tallies.get(subject)!.node.id;
  }

  #hear(event: SiteEvent): void {
    this.ripen();
    if (event.type === "emit") this.#emitted(event.molecule, event.value, event.from ?? author());
    else if (event.type === "match") this.#matched(event.job);
    else if (event.type === "end") this.#ended(event.job);
    else if (event.type === "failure") {
      this.#reel.begin(
        "failure",
        `${event.job?.reaction.name ?? "A guard"} throws ${inspect(event.error, "long")}`,
        event.job,
      );
    } else if (event.type === "withdrawal") {
      const tally = this.#tallies.get(event.molecule)!;
      this.#reel.begin("end", `${termOf(event.molecule, event.value)} leaves the soup`).touched.add(tally);
      const caller = this.#take(tally, event.value)?.caller;
      if (caller && (event.reason as { code?: unknown } | undefined)?.code === "NOT_CHOSEN")
        tally.callers.delete(caller);
    }
  }

  #emitted(molecule: Molecule, value: unknown, from: Job | undefined): void {
    const job = from && this.#running.has(from) ? from : undefined;
    let { draft } = this.#reel;
    if (draft?.kind !== "emit" || draft.source !== job) {
      draft = this.#reel.begin("emit", job ? `${job.reaction.name} → ` : "", job);
    }
    const tally = this.#tallies.get(molecule)!;
    const { id } = tally.node;
    const text = value === undefined ? "" : inspect(value);
    const caller = molecule.kind === "blocking" ? { molecule, value } : undefined;
    if (caller) this.#unclaimed.push(caller);
    tally.add(value, text, this.#reel.now, caller);
    this.#stirred.add(id);
    if (text) this.#room[id] = Math.max(this.#room[id] ?? 0, (text.length + ", ".length) * tally.shown - ", ".length);
    draft.touched.add(tally);
    draft.term(text ? `${molecule.name}(${text})` : molecule.name);
    if (job) {
      const reaction = this.#tallies.get(job.reaction)!;
      // A borrowed copy is told to have returned just before its body is told to have ended.
      const isBorrowed = only(molecule, job.reaction.inputs).some(({ borrow }) => borrow);
      if (isBorrowed && this.#running.get(job)!.delete(tally)) tally.held--;
      draft.move(reaction, tally);
      this.#arrows.set(`${reaction.node.id}\n${id}`, { from: reaction.node.id, to: id });
    }
    if (++this.#copies > LIMITS.copies) this.#overflow(molecule);
  }

  #matched(job: Job): void {
    const { reaction, inputs } = job;
    const isNamed = !String(reaction).endsWith("→ …");
    const draft = this.#reel.begin("match", isNamed ? `${reaction.name}: ` : "", job);
    const tally = this.#tallies.get(reaction)!;
    const holdings = new CountedBag<Tally>();
    for (const [position, input] of reaction.inputs.entries()) {
      const { molecule, batch, none, orElse } = input;
      if (none) {
        draft.term(`no ${molecule.name}`);
        continue;
      }
      const source = this.#tallies.get(molecule)!;
      for (const value of batch ? (inputs[position] as unknown[]) : [inputs[position]]) {
        const isMade = orElse && !source.offers(value, input, this.#reel.now);
        if (!isMade) this.#take(source, value);
        if (source.node.phases.includes("held")) {
          holdings.add(source);
          source.held++;
        }
        draft.touched.add(source);
        draft.term((isMade ? "new " : "") + termOf(molecule, value));
        draft.move(source, tally);
      }
    }
    this.#running.set(job, holdings);
    tally.add(job, "", this.#reel.now);
    this.#stirred.add(tally.node.id);
    draft.touched.add(tally);
  }

  /** An end is part of whatever the body did last. If it did nothing, its match must still be seen. */
  #ended(job: Job): void {
    const last = this.#reel.draft;
    const draft =
      last && !(last.kind === "match" && last.source === job)
        ? last
        : this.#reel.begin("end", `${job.reaction.name} ends`, job);
    const tally = this.#tallies.get(job.reaction)!;
    for (const input of this.#running.get(job) ?? []) {
      input.held--;
      draft.touched.add(input);
    }
    this.#running.delete(job);
    tally.remove(job);
    draft.touched.add(tally);
  }

  #take(tally: Tally, value: unknown): Copy | undefined {
    const copy = tally.remove(value);
    if (copy) this.#copies--;
    return copy;
  }

  /** An endless loop of emits would use up the tab's memory before anyone could press Stop. */
  #overflow({ name }: Molecule): void {
    this.#copies = -Infinity;
    const fault = `"${name}" took the soup past ${LIMITS.copies.toLocaleString("en")} molecules, so the program was stopped.`;
    post({ type: "problem", fatal: true, problem: { message: `TOO_MANY: ${fault} Emit fewer, or consume them.` } });
  }
}

function termOf({ name }: Molecule, value: unknown): string {
  return value === undefined ? name : `${name}(${inspect(value)})`;
}

function only(molecule: Molecule, inputs: readonly InputDescription[]): InputDescription[] {
  return inputs.filter((input) => input.molecule === molecule);
}
