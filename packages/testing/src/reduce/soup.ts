// What an emit has to do with: which other emits at its site can change what it does, or be changed by it.
import type { InputDescription, Job, Molecule, Reaction, Site } from "@chymyst/core";
import { type Copy, consumedBy } from "../copies.ts";
import type { Callback } from "./callbacks.ts";
import type { Lane } from "./lanes.ts";

/** An emit, or the end of a hold that some input counts. */
export interface Change {
  readonly by: Callback;
  readonly molecule: Molecule;
  readonly value: unknown;
  /** Set if it concerns only the copies of one key. */
  readonly lane: Lane | undefined;
  /** The molecules whose presence or absence decided whether it made a match. */
  readonly reads: Molecule[];
  /** Its own, those that its match took, and each contest that its age had a part in. */
  readonly writes: object[];
  /** Whether it may be left waiting. */
  stays: boolean;
  /** The match that took it. */
  taker?: Job;
  /** For a call: what its reply needs. */
  needs: Callback[];
}

/** One site's soup, as its events tell it. */
export class Soup {
  /** The molecules for which the end of a body matters, since an input counts the copies that are held. */
  readonly counted: ReadonlySet<Molecule>;
  /** The molecules that were emitted other than as a body's own doing. */
  readonly fromOutside = new Set<Molecule>();
  readonly #reactions: readonly Reaction[];
  /** Whether each reaction needs just one copy after another of its inputs. */
  readonly #isSimple: boolean;
  /** Whether it has no `is` or `where` either. */
  readonly #isBare: boolean;
  readonly #consumers = new Map<Molecule, readonly Reaction[]>();
  readonly #waiting = new Map<Molecule, Change[]>();
  readonly #emits = new Map<Molecule, Change[]>();
  readonly #pairings = new Map<Molecule, boolean>();
  #last: Change | undefined;

  constructor({ reactions }: Site) {
    const inputs = reactions.flatMap((reaction) => reaction.inputs);
    this.#reactions = reactions;
    this.counted = new Set(inputs.filter(({ none, orElse }) => none || orElse).map(({ molecule }) => molecule));
    this.#isSimple =
      inputs.every((input) => isPlain(input) && !input.key && !input.orElse) &&
      reactions.every(({ guards }) => guards.length === 0);
    this.#isBare = inputs.every(({ constants, tests }) => constants.length + tests.length === 0);
  }

  /** Its partners that more than one reaction takes. */
  contestedBeside(molecule: Molecule): Molecule[] {
    return this.partnersOf(molecule).filter((partner) => partner !== molecule && this.#reactionsOf(partner).length > 1);
  }

  /** The molecule, and all that a reaction takes with it. */
  partnersOf(molecule: Molecule, reactions = this.#reactionsOf(molecule)): Molecule[] {
    const partners = new Set([molecule]);
    for (const reaction of reactions)
      for (const input of consumes(reaction, molecule) ? reaction.inputs : []) partners.add(input.molecule);
    return [...partners];
  }

  change(by: Callback, { molecule, value }: Copy, lane: Lane | undefined): Change {
    return {
      by,
      molecule,
      value,
      lane,
      reads: [],
      writes: this.#isSimple ? [molecule] : this.partnersOf(molecule),
      stays: true,
      needs: [],
    };
  }

  emit(by: Callback, copy: Copy, lane: Lane | undefined): Change {
    const change = this.change(by, copy, lane);
    const { molecule } = copy;
    this.#last = change;
    this.#waiting.set(molecule, this.#copiesOf(molecule));
    this.#copiesOf(molecule).push(change);
    this.#emits
      .set(molecule, this.#emits.get(molecule) ?? [])
      .get(molecule)!
      .push(change);
    if (!this.#isSimple) return change;
    const able = this.#reactionsOf(molecule).filter((reaction) => {
      // One input that is missing is reason enough, whatever happens to the others.
      const missing = reaction.inputs.find((input) => this.#copiesOf(input.molecule).length < input.count);
      for (const input of missing ? [missing] : reaction.inputs) change.reads.push(input.molecule);
      return !missing;
    });
    change.stays = able.length === 0 || this.#copiesOf(molecule).length > 1 || !this.#isBare;
    // Between two reactions, the ages of the copies decide.
    if (able.length > 1) {
      for (const partner of this.partnersOf(molecule, able))
        for (const { writes } of this.#copiesOf(partner)) writes.push(able);
    }
    return change;
  }

  countOf(molecule: Molecule): number {
    return this.#copiesOf(molecule).length;
  }

  /** Returns the emits of the copies that the match took. */
  match(job: Job): Change[] {
    const taken = consumedBy(job).flatMap((copy) => this.take(copy) ?? []);
    for (const emit of taken) emit.taker = job;
    for (const { molecule } of this.#isSimple ? taken : []) this.#last?.writes.push(molecule);
    return taken;
  }

  take({ molecule, value }: Copy): Change | undefined {
    const copies = this.#copiesOf(molecule);
    const index = copies.findIndex((copy) => Object.is(copy.value, value));
    return index < 0 ? undefined : copies.splice(index, 1)[0];
  }

  /**
   * Whether the molecule is an input of a lone reaction that pairs its inputs off in order. As in a Kahn network, that
   * makes the same matches however their emits are interleaved. A reaction with an input that was never emitted does not
   * count, so this can be asked only when the run is over.
   */
  pairsOff(molecule: Molecule): boolean {
    if (!this.#pairings.has(molecule)) {
      const live = this.#reactions.filter(({ inputs }) =>
        inputs.every((input) => input.count === 0 || input.orElse || this.#waiting.has(input.molecule)),
      );
      const partners = this.partnersOf(molecule, live);
      const [sole, ...others] = live.filter((reaction) => partners.some((partner) => consumes(reaction, partner)));
      this.#pairings.set(molecule, !sole || (others.length === 0 && this.#isOrderly(sole)));
    }
    return this.#pairings.get(molecule)!;
  }

  /** Whether all its copies were equal and went into one match, or none, as with a count of tasks that are done. */
  areAlike(molecule: Molecule): boolean {
    const emits = this.#emits.get(molecule) ?? [];
    const isAlike = ({ value, taker }: Change): boolean =>
      Object.is(value, emits[0]!.value) && taker === emits[0]!.taker;
    return molecule.kind !== "blocking" && !this.counted.has(molecule) && emits.every(isAlike);
  }

  #isOrderly({ inputs, guards }: Reaction): boolean {
    const isOrderly = (input: InputDescription): boolean =>
      isPlain(input) &&
      !input.key === !inputs[0]!.key &&
      (!input.orElse || (input.orElse.max === 1 && !this.fromOutside.has(input.molecule)));
    return guards.length === 0 && inputs.every(isOrderly);
  }

  #reactionsOf(molecule: Molecule): readonly Reaction[] {
    const known = this.#consumers.get(molecule) ?? this.#reactions.filter((reaction) => consumes(reaction, molecule));
    this.#consumers.set(molecule, known);
    return known;
  }

  #copiesOf(molecule: Molecule): Change[] {
    return this.#waiting.get(molecule) ?? [];
  }
}

function consumes({ inputs }: Reaction, molecule: Molecule): boolean {
  return inputs.some((input) => input.molecule === molecule);
}

function isPlain({ after, upTo, none, rank }: InputDescription): boolean {
  return !after && !upTo && !none && !rank;
}
