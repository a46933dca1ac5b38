import { isPrimitive } from "../source/constants.ts";
import { remembered } from "../tables.ts";
import type { Chemistry, Reaction } from "./chemistry.ts";
import { cyclesIn, keeps, type Move } from "./cycles.ts";
import type { Input } from "./inputs.ts";
import type { Molecule } from "./molecules.ts";
import { lineOf, showReaction } from "./notation.ts";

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
    return cyclesIn(chemistry).map((cycle) => {
      const { reaction } = cycle[0] as Move;
      const shown = cycle.slice(0, longestShown).map((move) => showReaction(move.reaction));
      if (cycle.length > longestShown) shown.push("…");
      const doubt = conditionIn(cycle) ?? rivalOf(cycle, takersOf, chemistry);
      return { reaction, cycle: [...shown, shown[0]].join(" → "), doubt };
    });
  });
}

function conditionIn(cycle: readonly Move[]): string | undefined {
  for (const { reaction } of cycle) {
    if (reaction.guarded) return `the guard on line ${lineOf(reaction)}`;
    const tested = reaction.inputs.find((input) => input.tests.length > 0);
    if (tested) return `the where() on "${tested.molecule.name}"`;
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
        if (rival) return `${showReaction(rival)} (line ${lineOf(rival)})`;
      }
    }
  }
  return undefined;
}

/** The reactions that could take the same copy as an input. */
function indexTakers(chemistry: Chemistry): (input: Input) => Reaction[][] {
  const anyValue = Symbol();
  const keyOf = ({ constant }: Input) => (constant && isPrimitive(constant) ? constant.value : anyValue);
  const takers = new Map<Molecule, Map<unknown, Reaction[]>>();
  for (const reaction of chemistry.reactions) {
    for (const input of reaction.inputs) {
      const byValue = remembered(takers, input.molecule, () => new Map());
      remembered(byValue, keyOf(input), () => []).push(reaction);
    }
  }
  return (input) => {
    if (keyOf(input) === anyValue) return [chemistry.consumersOf(input.molecule) as Reaction[]];
    return [keyOf(input), anyValue].map((key) => takers.get(input.molecule)?.get(key) ?? []);
  };
}
