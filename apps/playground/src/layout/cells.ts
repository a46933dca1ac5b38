import type { Point, Size } from "./plan.ts";

/** Its point is its top left corner. */
export type Cell = Point & Size;

/** Cuts a cell into one for each weight, in order and in proportion, by halving the list and the longer side. */
export function divide(cell: Cell, weights: readonly number[]): Cell[] {
  if (weights.length === 1) return [cell];
  const [first, second] = [weights.slice(0, weights.length >> 1), weights.slice(weights.length >> 1)];
  const share = total(first) / total(weights);
  const [start, length] = cell.width > 1.2 * cell.height ? (["x", "width"] as const) : (["y", "height"] as const);
  const cut = share * cell[length];
  return [
    ...divide({ ...cell, [length]: cut }, first),
    ...divide({ ...cell, [start]: cell[start] + cut, [length]: cell[length] - cut }, second),
  ];
}

export function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
