// The words that an input is written with.

const METHODS = ["is", "where", "by", "times"] as const;
const WRAPPERS = ["after", "upTo", "none", "orElse", "borrow", "lowestFirst"] as const;

/** An export of the core that takes an input first, and gives an input. */
export type Wrapper = (typeof WRAPPERS)[number];

export function isWrapper(name: string | undefined): name is Wrapper {
  return WRAPPERS.includes(name as Wrapper);
}

export function isMethod(key: string | undefined): key is (typeof METHODS)[number] {
  return METHODS.includes(key as (typeof METHODS)[number]);
}
