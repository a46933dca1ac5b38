import { ChymystError } from "../api/errors.ts";
import type { Molecule } from "../api/input.ts";
import type { GuardDescription, Reaction } from "../api/reaction.ts";
import type { Warning } from "../api/site.ts";
import { checkArgument, checkOurs } from "../base/arguments.ts";
import { show } from "../base/show.ts";
import { checkUnbound } from "../declare/binding.ts";
import { same } from "../declare/pattern.ts";
import { DeclaredReaction, inputsOf } from "../declare/reaction.ts";
import { hasLoneKey, isNeeded, shadows } from "./shadowing.ts";

/** What the checks of a site find out. */
export interface Checked {
  /** The reactions that can fire, in the order declared. */
  readonly live: readonly Reaction[];
  /** Every input molecule, with the live reactions that consume it. */
  readonly consumers: ReadonlyMap<Molecule, readonly Reaction[]>;
  readonly warnings: readonly Warning[];
}

/**
 * Throws what `site()` throws of its reactions, and binds nothing.
 * Asks each `guard([], test)`; one that throws counts as false, and `onThrow` is told.
 */
export function checkReactions(
  reactions: readonly Reaction[],
  onThrow: (reaction: Reaction, error: unknown) => void,
): Checked {
  checkArgument(reactions.length > 0, "The number of reactions", 0, "at least one");
  const live: Reaction[] = [];
  const consumers = new Map<Molecule, Reaction[]>();
  const warnings: Warning[] = [];
  const warn = (code: string, message: string): unknown => warnings.push({ code, message: `${code}: ${message}` });

  for (const reaction of reactions) {
    checkOurs(
      reaction instanceof DeclaredReaction,
      "A reaction",
      reaction,
      "each result of go() as an argument",
      "guards",
    );
    checkStatics(reaction);
    const fires = canFire(reaction, onThrow);
    if (fires) live.push(reaction);
    else warn("NEVER_FIRES", `A condition of "${reaction.name}" is always false. Mend it, or remove the reaction.`);
    if (hasLoneKey(reaction)) warn("LONE_KEY", `"${reaction.name}" has one by(). Add one for its key to agree with.`);
    const inputs = inputsOf(reaction);
    inputs.forEach(({ molecule }, position) => {
      if (inputs.findIndex((input) => input.molecule === molecule) < position) return;
      const known = consumers.get(molecule);
      if (known === undefined) {
        checkUnbound(molecule);
        consumers.set(molecule, fires ? [reaction] : []);
      } else if (fires) known.push(reaction);
    });
  }

  const names = new Set<string>();
  for (const { name } of consumers.keys()) {
    if (names.has(name)) warn("SAME_NAME", `Two molecules are named ${show(name)}. Rename one.`);
    names.add(name);
  }
  checkShadows(live, consumers);
  return { live, consumers, warnings };
}

function checkStatics(reaction: Reaction): void {
  const statics = inputsOf(reaction).filter(({ molecule, none }) => molecule.kind === "static" && !none);
  const twice = statics.find(
    ({ molecule, count }, index) => count > 1 || statics.findIndex((other) => other.molecule === molecule) < index,
  );
  if (!twice && (statics.length < reaction.inputs.length || statics.some(({ after }) => after))) return;
  const fault = twice
    ? `needs several copies of "${twice.molecule.name}", which has one`
    : "has only static inputs, so it would fire forever";
  throw new ChymystError("STATIC_MISUSE", `"${reaction.name}" ${fault}. Use a plain molecule.`);
}

function canFire(reaction: Reaction, onThrow: (reaction: Reaction, error: unknown) => void): boolean {
  try {
    const all = inputsOf(reaction);
    const { guards } = reaction;
    // `none` is always undefined, so a guard that reads nothing else is as one that reads nothing.
    const allows = ({ inputs, test }: GuardDescription): boolean =>
      inputs.some((position) => !all[position]!.none) || test(...inputs.map(() => undefined));
    return (
      (guards.length === 0 || guards.every(allows)) &&
      all.every(({ constants }) => constants.length < 2 || constants.every((constant) => same(constant, constants[0])))
    );
  } catch (error) {
    onThrow(reaction, error);
    return false;
  }
}

function checkShadows(live: readonly Reaction[], consumers: Checked["consumers"]): void {
  /** For each molecule that has `is`: the reactions that take it, by their constant. */
  let byConstant: Map<Molecule, Map<unknown, Reaction[]>> | undefined;
  for (const reaction of live) {
    const listed: Reaction[][] = [];
    for (const { molecule, constants } of inputsOf(reaction)) {
      if (constants.length === 0) continue;
      byConstant ??= new Map();
      const lists = byConstant.get(molecule) ?? new Map<unknown, Reaction[]>();
      const list = lists.get(constants[0]) ?? [];
      byConstant.set(molecule, lists.set(constants[0], list));
      if (!listed.includes(list)) list.push(reaction);
      listed.push(list);
    }
  }
  for (const loose of live) {
    // Whatever it shadows has all of its molecules and constants, so the rarest one's consumers are the only suspects.
    let suspects = live;
    for (const input of inputsOf(loose)) {
      const { molecule, constants } = input;
      const some = constants.length > 0 ? byConstant!.get(molecule)!.get(constants[0])! : consumers.get(molecule)!;
      if (isNeeded(input) && some.length < suspects.length) suspects = some;
    }
    const self = suspects.indexOf(loose);
    const strict = suspects.find((other, index) => index !== self && shadows(loose, other));
    if (!strict) continue;
    throw new ChymystError(
      "SHADOWED",
      `"${loose}" can fire wherever "${strict}" can. Give the first a condition or an input that the second lacks.`,
    );
  }
}
