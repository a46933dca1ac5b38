/** A molecule in the soup. */
export interface Waiting {
  /** What a body gets for it: its value, or its call. */
  readonly got: unknown;
  /** Its place in the order in which the site's molecules came to wait. It also tells one copy from another. */
  readonly arrival: number;
}

/** Where an input takes its copies from: a pile or a lane. One that has no keys ignores `key`. */
export interface Source {
  count(key: unknown): number;
  /** The arrival of the oldest copy. There must be one. */
  age(key: unknown): number;
  /** Oldest first. */
  copies(key: unknown): Iterable<Waiting>;
  /** Removes the oldest copy from the soup, and returns what a body gets for it. There must be one. */
  shift(key: unknown): unknown;
}
