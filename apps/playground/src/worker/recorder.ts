import type { Job, Molecule, Reaction, Site, SiteEvent } from "@chymyst/core";
import { type Arrow, LIMITS, type Node, type Sketch } from "../protocol.ts";
import { author } from "./author.ts";
import { clip, inspect } from "./inspect.ts";
import { post } from "./post.ts";
import type { Reel } from "./reel.ts";
import { Tally } from "./tally.ts";

/** Follows the sites of one run, and turns their events into frames. */
export class Recorder {
  /** For emits by hand. */
  readonly molecules = new Map<string, Molecule>();
  readonly #reel: Reel;
  readonly #tallies = new Map<Molecule | Reaction, Tally>();
  readonly #running = new Set<Job>();
  readonly #arrows = new Map<string, Arrow>();
  readonly #room: Record<string, number> = {};
  #copies = 0;
  #full = false;

  constructor(reel: Reel) {
    this.#reel = reel;
  }

  get sketch(): Sketch {
    return { arrows: [...this.#arrows.values()], room: this.#room };
  }

  follow(site: Site): void {
    if (site.reactions.length === 0) return;
    if (this.#tallies.size + site.molecules.length + site.reactions.length > LIMITS.nodes) {
      const limit = `The graph holds ${LIMITS.nodes} molecules and reactions.`;
      if (!this.#full) this.#reel.begin("failure", `${limit} "${site.name}" runs, but is not shown.`);
      this.#full = true;
      return;
    }
    const nodes = [
      ...site.molecules.map((molecule) => this.#enrol(molecule, molecule.kind)),
      ...site.reactions.map((reaction) => this.#enrol(reaction, "reaction")),
    ];
    for (const molecule of site.molecules) this.molecules.set(this.#idOf(molecule), molecule);
    const arrows = site.reactions.flatMap((reaction) =>
      [...new Set(reaction.inputs.map(({ molecule }) => molecule))].map((molecule) => ({
        from: this.#idOf(molecule),
        to: this.#idOf(reaction),
        count: reaction.inputs.reduce((sum, input) => sum + (input.molecule === molecule ? input.count : 0), 0),
      })),
    );
    this.#reel.begin("site", site.name).sites.push({ name: clip(site.name, 100), nodes, arrows });
    for (const { message } of site.warnings) this.#reel.begin("log", message);
    site.subscribe((event) => this.#hear(event));
  }

  /** A caller waits from its emit until this promise settles. */
  called(reply: Promise<unknown>, molecule: Molecule, value: unknown): void {
    const tally = this.#tallies.get(molecule);
    if (!tally?.unclaimed) return;
    tally.unclaimed--;
    const call = termOf(molecule, value);
    const answer = (kind: "reply" | "failure", outcome: string): void => {
      this.#reel.begin(kind, `${call} ${outcome}`).touched.add(tally);
      tally.waiting--;
    };
    reply.then(
      (result) => answer("reply", result === undefined ? "returns" : `returns ${inspect(result)}`),
      (error) => answer("failure", `rejects with ${inspect(error, "long")}`),
    );
  }

  /** The name is part of the id, so that what a rehearsal has learnt is not applied to some other node. */
  #enrol(subject: Molecule | Reaction, kind: Node["kind"]): Node {
    const name = clip(subject.name, 100);
    const node = { id: `${this.#tallies.size} ${name}`, name, kind };
    this.#tallies.set(subject, new Tally(node));
    return node;
  }

  #idOf(subject: Molecule | Reaction): string {
    return this.#tallies.get(subject)!.node.id;
  }

  #hear(event: SiteEvent): void {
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
      const draft = this.#reel.begin("end", `${termOf(event.molecule, event.value)} leaves the soup`);
      draft.touched.add(this.#take(event.molecule, event.value));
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
    tally.add(value, text);
    if (text) this.#room[id] = Math.max(this.#room[id] ?? 0, (text.length + ", ".length) * tally.shown - ", ".length);
    if (molecule.kind === "blocking") {
      tally.waiting++;
      tally.unclaimed++;
    }
    draft.touched.add(tally);
    draft.term(text ? `${molecule.name}(${text})` : molecule.name);
    if (job) {
      const reaction = this.#tallies.get(job.reaction)!;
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
    for (const [position, { molecule, batch }] of reaction.inputs.entries()) {
      for (const value of batch ? (inputs[position] as unknown[]) : [inputs[position]]) {
        const input = this.#take(molecule, value);
        draft.touched.add(input);
        draft.term(termOf(molecule, value));
        draft.move(input, tally);
      }
    }
    this.#running.add(job);
    tally.add(job, "");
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
    this.#running.delete(job);
    tally.remove(job);
    draft.touched.add(tally);
  }

  #take(molecule: Molecule, value: unknown): Tally {
    const tally = this.#tallies.get(molecule)!;
    if (tally.remove(value)) this.#copies--;
    return tally;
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
