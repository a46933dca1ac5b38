/** A molecule in the soup. */
export interface Waiting {
  /** What a body gets for it: its value, or its call. */
  readonly got: unknown;
  /** Its place in the order in which the site's molecules came. It also tells one copy from another. */
  readonly arrival: number;
  /** Only under `lowestFirst`. */
  readonly rank?: number;
}

/** The arrival of a copy that is not there: younger than any that is. */
export const ABSENT = Infinity;

/** In place of a value, where any value might be one. */
export const NOTHING = Symbol("nothing");

/** Counts a site's arrivals. */
export interface Turns {
  next: number;
}

/** Something that looks at a source, and wants to look again when that might be worth it. */
export interface Reader {
  stir(): void;
}

/** Where an input takes its copies from: a pile or a lane. One that has no keys ignores `key`. */
export interface Source {
  readers: Reader[] | undefined;
  count(key: unknown): number;
  /** The arrival of the first copy, or `ABSENT`. */
  age(key: unknown): number;
  /** In the order in which they would be taken. */
  copies(key: unknown): Iterable<Waiting>;
  /** Adds a copy that belongs in no other source. */
  push(got: unknown, arrival: number, key: unknown): void;
  /** Removes the first copy from the soup, and returns what a body gets for it, or `NOTHING`. */
  shift(key: unknown): unknown;
}

export function stir(readers: readonly Reader[] | undefined): void {
  if (readers !== undefined) for (let index = 0; index < readers.length; index++) readers[index]!.stir();
}

/** Below 0 if the first is taken before the second, from one source. */
export function compare(a: Waiting | undefined, b: Waiting | undefined): number {
  const mine = a?.arrival ?? ABSENT;
  const theirs = b?.arrival ?? ABSENT;
  if (mine === theirs) return 0;
  return (mine < ABSENT && theirs < ABSENT && a!.rank! - b!.rank!) || mine - theirs;
}

/** Compares two lists of copies as words in a dictionary, except that the longer comes first. */
export function compareAll(a: readonly (Waiting | undefined)[], b: readonly (Waiting | undefined)[]): number {
  let order = 0;
  for (let index = 0; order === 0 && (index < a.length || index < b.length); index++)
    order = compare(a[index], b[index]);
  return order;
}

/** The first `count` of some copies. */
export function firstOf<T>(copies: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  if (count > 0) for (const copy of copies) if (first.push(copy) === count) break;
  return first;
}
