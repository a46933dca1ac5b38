// Where each molecule and reaction goes. Each connected part of a site is drawn by itself, with its reactions in a
// column. The molecules that several of them take are on their left, and each one's own are on its right.

/** A reaction is the list of its molecules, and both are known by their indexes. */
export type Takes = readonly (readonly number[])[];

export interface Cell {
  readonly column: number;
  /** Not always whole. */
  readonly row: number;
}

export interface Drawing {
  readonly molecules: ReadonlyMap<number, Cell>;
  readonly reactions: ReadonlyMap<number, Cell>;
}

const SWEEPS = 6;

const mean = (numbers: readonly number[]): number => numbers.reduce((sum, one) => sum + one, 0) / numbers.length;

/** The largest part comes first. */
export function layOut(moleculeCount: number, takes: Takes): Drawing[] {
  const takers = Array.from({ length: moleculeCount }, (): number[] => []);
  for (const [reaction, molecules] of takes.entries())
    for (const one of new Set(molecules)) takers[one]!.push(reaction);

  const seen = new Set<number>();
  const parts: Drawing[] = [];
  for (const first of takers.keys()) {
    if (seen.has(first)) continue;
    const [molecules, reactions] = [new Set([first]), new Set<number>()];
    for (const molecule of molecules) {
      seen.add(molecule);
      for (const reaction of takers[molecule]!) {
        if (!reactions.has(reaction)) for (const other of takes[reaction]!) molecules.add(other);
        reactions.add(reaction);
      }
    }
    parts.push(draw([...molecules], [...reactions], takes, takers));
  }
  return parts.sort((a, b) => b.reactions.size - a.reactions.size);
}

function draw(molecules: number[], reactions: number[], takes: Takes, takers: Takes): Drawing {
  const isLeft = (molecule: number): boolean => reactions.length < 2 || takers[molecule]!.length > 1;
  const left = molecules.filter(isLeft);
  const ownOf = (reaction: number): number[] => [...new Set(takes[reaction])].filter((one) => !isLeft(one));
  const rowsOf = (list: number[]): Map<number, number> => new Map(list.map((one, row) => [one, row]));
  const sortBy = (list: number[], key: (one: number) => number): void => {
    const keys = new Map(list.map((one) => [one, key(one)]));
    list.sort((a, b) => keys.get(a)! - keys.get(b)!);
  };
  // Each column is put in the order of its neighbours in the other, which untangles most wires.
  for (let sweep = 0; sweep < SWEEPS && reactions.length > 1; sweep++) {
    const leftRows = rowsOf(left);
    sortBy(reactions, (reaction) => mean(takes[reaction]!.flatMap((one) => leftRows.get(one) ?? [])));
    const middleRows = rowsOf(reactions);
    sortBy(left, (molecule) => mean(takers[molecule]!.map((one) => middleRows.get(one)!)));
  }

  const drawing = { molecules: new Map<number, Cell>(), reactions: new Map<number, Cell>() };
  const needs = reactions.map((reaction) => Math.max(1, ownOf(reaction).length));
  const needed = needs.reduce((sum, need) => sum + need, 0);
  const rows = Math.max(needed, left.length);
  let top = 0;
  for (const [index, reaction] of reactions.entries()) {
    const height = (needs[index]! * rows) / needed;
    const row = top + (height - 1) / 2;
    drawing.reactions.set(reaction, { column: 1, row });
    for (const [at, molecule] of ownOf(reaction).entries()) {
      drawing.molecules.set(molecule, { column: 2, row: row + at - (needs[index]! - 1) / 2 });
    }
    top += height;
  }
  // Each is as near to the middle of its reactions as those above and below it leave room for.
  let lowest = -1;
  for (const [index, molecule] of left.entries()) {
    const wanted = mean(takers[molecule]!.map((one) => drawing.reactions.get(one)!.row)) || 0;
    lowest = Math.min(Math.max(wanted, lowest + 1), rows - (left.length - index));
    drawing.molecules.set(molecule, { column: 0, row: lowest });
  }
  return drawing;
}
