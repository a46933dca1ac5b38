import { isPrimitive } from "../source/constants.ts";
import { remembered } from "../tables.ts";
import type { Chemistry, Reaction } from "./chemistry.ts";
import { cyclesIn, keeps, type Move } from "./cycles.ts";
import { type Input, isTaken } from "./inputs.ts";
import type { Molecule } from "./molecules.ts";
import { lineOf, showReaction } from "./notation.ts";
import { makesProgress } from "./progress.ts";

export interface Livelock {
  /** The first reaction of the cycle. */
  readonly reaction: Reaction;
  /** The cycle, in words. */
  readonly cycle: string;
  /** What might stop it, in words. */
  readonly doubt: string | undefined;
}

const longestShown = 6;
const found = new WeakMap<Chemistry, Livelock[]>();

export function livelocksIn(chemistry: Chemistry): Livelock[] {
  return remembered(found, chemistry, () => {
    const takersOf = indexTakers(chemistry);
    const endless = cyclesIn(chemistry).filter((cycle) => {
      const reactions = cycle.map((move) => move.reaction);
      return !blocksItself(reactions) && !makesProgress(reactions, chemistry);
    });
    return endless.map((cycle) => {
      const { reaction } = cycle[0] as Move;
      const shown = cycle.slice(0, longestShown).map((move) => showReaction(move.reaction, chemistry.names));
      if (cycle.length > longestShown) shown.push("…");
      const doubt = conditionIn(cycle) ?? rivalOf(cycle, takersOf, chemistry);
      return { reaction, cycle: [...shown, shown[0]].join(" → "), doubt };
    });
  });
}

/** Whether the cycle may itself emit what one of its reactions wants there to be none of. */
function blocksItself(cycle: readonly Reaction[]): boolean {
  const absent = new Set(
    cycle.flatMap(({ inputs }) => inputs.flatMap((input) => (isTaken(input) ? [] : input.molecule))),
  );
  return absent.size > 0 && cycle.some(({ body }) => body?.outputs.some(({ molecule }) => absent.has(molecule)));
}

function conditionIn(cycle: readonly Move[]): string | undefined {
  for (const { reaction } of cycle) {
    if (reaction.guarded) return `the guard on line ${lineOf(reaction)}`;
    const tested = reaction.inputs.find((input) => input.tests.length > 0);
    if (tested) return `the where() on "${tested.molecule.name}"`;
    const absent = reaction.inputs.find((input) => !isTaken(input));
    if (absent) return `the none() of "${absent.molecule.name}"`;
    const keyed = reaction.inputs.filter((input) => input.keys.length > 0);
    if (keyed[0] && (keyed.length > 1 || keyed[0].count !== 1)) return `the by() on "${keyed[0].molecule.name}"`;
  }
  return undefined;
}

function rivalOf(cycle: readonly Move[], takersOf: (input: Input) => Reaction[][], chemistry: Chemistry) {
  const members = new Map(cycle.map((move) => [move.reaction, move]));
  const checked = new Set<Reaction[]>();
  for (const { reaction } of cycle) {
    for (const input of reaction.inputs) {
      const { molecule } = input;
      if (!chemistry.isAccountedFor(molecule)) return `a reaction out of sight that consumes "${molecule.name}"`;
      // Members may share a molecule only if none of them can use it up, or spoil its value for the others.
      const shares = (member: Move | undefined) =>
        member !== undefined &&
        keeps(member, molecule) &&
        member.reaction.inputs.every((other) => other.molecule !== molecule || !other.constant);
      for (const takers of takersOf(input)) {
        const isShared = shares(members.get(reaction));
        if (isShared && checked.has(takers)) continue;
        if (isShared) checked.add(takers);
        const rival = takers.find((other) => other !== reaction && !(isShared && shares(members.get(other))));
        if (rival) return `${showReaction(rival, chemistry.names)} (line ${lineOf(rival)})`;
      }
    }
  }
  return undefined;
}

/** The reactions that could take the same copy as an input. */
function indexTakers(chemistry: Chemistry): (input: Input) => Reaction[][] {
  const anyValue = Symbol();
  const keyOf = ({ constant }: Input) => (constant && isPrimitive(constant) ? constant.value : anyValue);
  const all = new Map<Molecule, Reaction[]>();
  const takers = new Map<Molecule, Map<unknown, Reaction[]>>();
  for (const reaction of chemistry.reactions) {
    for (const input of reaction.inputs.filter(isTaken)) {
      remembered(all, input.molecule, () => []).push(reaction);
      const byValue = remembered(takers, input.molecule, () => new Map());
      remembered(byValue, keyOf(input), () => []).push(reaction);
    }
  }
  return (input) => {
    if (keyOf(input) === anyValue) return [all.get(input.molecule) ?? []];
    return [keyOf(input), anyValue].map((key) => takers.get(input.molecule)?.get(key) ?? []);
  };
}
