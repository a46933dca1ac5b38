import { type Constant, passes } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { remembered } from "../tables.ts";
import { parametersOf, type Yield } from "./body.ts";
import type { Chemistry, Reaction } from "./chemistry.ts";
import { type Input, isDelayed, isNeeded } from "./inputs.ts";
import type { Molecule } from "./molecules.ts";
import { shelve } from "./shelves.ts";

/** A reaction, as what it needs and what it surely gives at once. */
export interface Move {
  readonly reaction: Reaction;
  readonly needs: readonly Input[];
  readonly gives: readonly Yield[];
  /** If it needs one copy alone: what stands among `gives` for the value of that copy. */
  readonly relayed: unknown;
}

/** A copy in an imagined soup. */
interface Copy {
  readonly constant: Constant | undefined;
  readonly from: Move;
}
type Soup = Map<Molecule, Copy[]>;

/** The search from each reaction may look at this many others, and at what earlier searches left over. */
const fuelPerReaction = 64;
/** How often one reaction may fire in a round. */
const mostFirings = 8;
/** Keeps `borrow(x.times(1e9))` from filling the memory. */
const mostCopies = 10_000;

/**
 * The sets of reactions that give back all that they need. From each reaction's outputs, it plays every reaction that
 * can fire, a few times at most, until that first reaction could fire again.
 */
export function cyclesIn(chemistry: Chemistry): Move[][] {
  const { names } = chemistry;
  const moves = chemistry.reactions.flatMap((reaction) => moveOf(reaction, chemistry) ?? []);
  const wokenBy = shelve(moves, (move) => move.needs);
  const cycles: Move[][] = [];
  const placed = new Set<Move>();
  let fuel = moves.length * 8;

  for (const start of moves) {
    if (placed.has(start)) continue;
    fuel = Math.max(fuel, 0) + fuelPerReaction;
    const soup: Soup = new Map();
    const fedBy = new Map<Move, Copy[]>();
    const firings = new Map([[start, mostFirings]]);
    const awake = new Set<Move>();
    for (let fired: [Move, Copy[]] | undefined = [start, []]; fired; ) {
      const [move, copies]: [Move, Copy[]] = fired;
      remembered(fedBy, move, () => []).push(...copies);
      firings.set(move, (firings.get(move) ?? 0) + 1);
      awake.delete(move);
      play(move, copies, soup);
      const again = pick(start.needs, soup, names);
      if (again) {
        fedBy.set(start, again);
        const cycle = new Set([start]);
        for (const member of cycle) for (const copy of fedBy.get(member) ?? []) cycle.add(copy.from);
        for (const member of cycle) placed.add(member);
        cycles.push([...fedBy.keys()].filter((member) => cycle.has(member)));
        break;
      }
      const isFresh = (other: Move) => (firings.get(other) ?? 0) < mostFirings && !placed.has(other);
      for (const other of wokenBy(givenFor(move, copies))) {
        if (fuel-- <= 0) break;
        if (isFresh(other)) awake.add(other);
      }
      if (isFresh(move) && pick(move.needs, soup, names)) awake.add(move);
      fired = undefined;
      for (const other of awake) {
        if (fuel-- <= 0) break;
        const taken = pick(other.needs, soup, names);
        if (!taken) continue;
        fired = [other, taken];
        break;
      }
    }
  }
  return cycles;
}

/** Whether a move gives back as many copies of a molecule as it takes. */
export function keeps(move: Move, molecule: Molecule): boolean {
  const sum = <T extends Input | Yield>(list: readonly T[], count: (item: T) => number) =>
    list.reduce((total, item) => total + (item.molecule === molecule ? count(item) : 0), 0);
  return sum(move.gives, ({ count }) => count) >= sum(move.reaction.inputs, ({ most }) => most ?? Infinity);
}

function moveOf(reaction: Reaction, chemistry: Chemistry): Move | undefined {
  const { body, inputs } = reaction;
  if (!body || inputs.length === 0 || !reaction.whole) return undefined;
  if (inputs.some((input) => input.obscure || input.count === undefined)) return undefined;
  if (inputs.some((input) => input.count && isDelayed(input, chemistry.names))) return undefined;
  // What is made is held until the body ends, and there is a limit to it.
  if (!body.endsAtOnce && inputs.some((input) => input.wrappers.has("orElse"))) return undefined;
  // A body that waits keeps its slot in a pool, and that paces it.
  if (!body.endsAtOnce && (reaction.pooled || chemistry.siteOf(reaction)?.pooled !== false)) return undefined;

  // In `go([a.is(1)], (n) => a(n))`, n is 1.
  const parameters = parametersOf(body.node);
  const known = new Map<unknown, Constant | undefined>();
  for (const [input, place] of reaction.places) {
    const parameter = parameters[place];
    if (parameter && !input.batched) known.set(chemistry.names.originOf(parameter) ?? input, input.constant);
  }
  const gives = body.yields.map((given) => ({
    ...given,
    constant: known.get(given.constant?.value) ?? given.constant,
  }));
  const borrowed = body.endsAtOnce ? inputs.filter((input) => input.wrappers.has("borrow")) : [];
  for (const { molecule, constant, count = 0 } of borrowed) gives.push({ molecule, constant, count });
  if (gives.length === 0) return undefined;

  // A static molecule is always there, as long as each body gives it back at once.
  const isAtHand = ({ molecule, constant, tests }: Input) => molecule.kind === "static" && !constant && !tests.length;
  // The choosiest go first, so that no other takes the one copy that would do for them.
  const choosiness = ({ constant, tests }: Input) => (constant ? 2 : Math.min(1, tests.length));
  const needed = inputs.filter(isNeeded);
  const needs = needed.filter((input) => !isAtHand(input)).sort((one, other) => choosiness(other) - choosiness(one));
  const lone = needs.length === 1 && !needs[0]?.batched ? needs[0] : undefined;
  const parameter = lone && parameters[reaction.places.get(lone) ?? -1];
  const move = { reaction, gives, needs, relayed: parameter && chemistry.names.originOf(parameter) };
  // `go` and `site` refuse a reaction that needs nothing.
  return needs.length > 0 && needed.filter(isAtHand).every((input) => keeps(move, input.molecule)) ? move : undefined;
}

/** In `go([c], (n) => d(n))`, a `c(1)` gives a `d(1)`. */
function givenFor({ gives, relayed }: Move, [taken]: readonly Copy[]): readonly Yield[] {
  if (!relayed || !taken) return gives;
  return gives.map((given) => (given.constant?.value === relayed ? { ...given, constant: taken.constant } : given));
}

function play(move: Move, taken: readonly Copy[], soup: Soup): void {
  const gone = new Set(taken);
  for (const { molecule } of move.needs)
    soup.set(molecule, soup.get(molecule)?.filter((copy) => !gone.has(copy)) ?? []);
  for (const { molecule, constant, count } of givenFor(move, taken)) {
    const copies = remembered(soup, molecule, () => []);
    for (let copy = 0; copy < Math.min(count, mostCopies); copy++) copies.push({ constant, from: move });
  }
}

/** A copy for each need, if there are enough. */
function pick(needs: readonly Input[], soup: Soup, names: Names): Copy[] | undefined {
  const taken = new Set<Copy>();
  for (const need of needs) {
    const wanted = taken.size + (need.count ?? 0);
    for (const copy of soup.get(need.molecule) ?? []) {
      if (fits(copy, need, names)) taken.add(copy);
      if (taken.size === wanted) break;
    }
    if (taken.size < wanted) return undefined;
  }
  return [...taken];
}

function fits({ constant }: Copy, need: Input, names: Names): boolean {
  if (need.constant && !(constant && [constant.value].includes(need.constant.value))) return false;
  return !constant || need.tests.every((test) => passes(test, constant, names) !== false);
}
