import { type Constant, passes } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { remembered } from "../tables.ts";
import { parametersOf, type Yield } from "./body.ts";
import type { Chemistry, Reaction } from "./chemistry.ts";
import type { Input } from "./inputs.ts";
import type { Molecule } from "./molecules.ts";
import { shelve } from "./shelves.ts";

/** A reaction, as what it needs and what it surely gives at once. */
export interface Move {
  readonly reaction: Reaction;
  readonly needs: readonly Input[];
  readonly gives: readonly Yield[];
}

/** A copy in an imagined soup. */
interface Copy {
  readonly constant: Constant | undefined;
  readonly from: Move;
}
type Soup = Map<Molecule, Copy[]>;

/** The search from each reaction may look at this many others, and at what earlier searches left over. */
const fuelPerReaction = 64;

/**
 * The sets of reactions that give back all that they need. From each reaction's outputs, it plays every reaction that
 * can fire, once, until that first reaction could fire again.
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
    const awake = new Set<Move>();
    for (let fired: [Move, Copy[]] | undefined = [start, []]; fired; ) {
      const [move] = fired;
      fedBy.set(...fired);
      awake.delete(move);
      pour(move, soup);
      const again = take(start.needs, soup, names);
      if (again) {
        fedBy.set(start, again);
        const cycle = new Set([start]);
        for (const member of cycle) for (const copy of fedBy.get(member) ?? []) cycle.add(copy.from);
        for (const member of cycle) placed.add(member);
        cycles.push([...fedBy.keys()].filter((member) => cycle.has(member)));
        break;
      }
      for (const other of wokenBy(move.gives)) {
        if (fuel-- <= 0) break;
        if (!fedBy.has(other) && !placed.has(other)) awake.add(other);
      }
      fired = undefined;
      for (const other of awake) {
        if (fuel-- <= 0) break;
        const taken = take(other.needs, soup, names);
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
  const count = (list: readonly (Input | Yield)[]) =>
    list.reduce((sum, item) => sum + (item.molecule === molecule ? (item.count ?? 0) : 0), 0);
  return count(move.gives) >= count(move.reaction.inputs);
}

function moveOf(reaction: Reaction, chemistry: Chemistry): Move | undefined {
  const { body, inputs } = reaction;
  if (!body || body.yields.length === 0 || inputs.length === 0 || !reaction.whole) return undefined;
  if (inputs.some((input) => input.obscure || input.count === undefined)) return undefined;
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

  // A static molecule is always there, as long as each body gives it back at once.
  const isAtHand = ({ molecule, constant, tests }: Input) => molecule.kind === "static" && !constant && !tests.length;
  const move = { reaction, gives, needs: inputs.filter((input) => !isAtHand(input)) };
  move.needs.sort((one, other) => Number(!one.constant) - Number(!other.constant));
  return inputs.filter(isAtHand).every((input) => keeps(move, input.molecule)) ? move : undefined;
}

function pour(move: Move, soup: Soup): void {
  for (const { molecule, constant, count } of move.gives) {
    const copies = remembered(soup, molecule, () => []);
    for (let copy = 0; copy < count; copy++) copies.push({ constant, from: move });
  }
}

/** Removes and returns a copy for each need, or else leaves the soup as it was. */
function take(needs: readonly Input[], soup: Soup, names: Names): Copy[] | undefined {
  const taken = new Set<Copy>();
  for (const need of needs) {
    const wanted = taken.size + (need.count ?? 0);
    for (const copy of soup.get(need.molecule) ?? []) {
      if (fits(copy, need, names)) taken.add(copy);
      if (taken.size === wanted) break;
    }
    if (taken.size < wanted) return undefined;
  }
  for (const { molecule } of needs) soup.set(molecule, soup.get(molecule)?.filter((copy) => !taken.has(copy)) ?? []);
  return [...taken];
}

function fits({ constant }: Copy, need: Input, names: Names): boolean {
  if (need.constant && !(constant && [constant.value].includes(need.constant.value))) return false;
  return !constant || need.tests.every((test) => passes(test, constant, names) !== false);
}
