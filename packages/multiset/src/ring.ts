// The entries of a `FifoBag`, or of one key in a `KeyedBag`, form a doubly linked ring, in which the oldest follows the
// newest. So the oldest stands for them all, and a key needs no object of its own.

/** One copy of a value in a bag. `add` returns it, and `delete` takes it. */
export interface Entry<T> {
  readonly value: T;
}

/**
 * An entry as its bag sees it. To keep fields of your own with a copy, in one object, write one as a literal in which
 * these are undefined and `count` is 0, and `insert` it. From then on only the bag may change them.
 */
export interface Link<T> extends Entry<T> {
  /** Undefined when it is in none. */
  bag: object | undefined;
  key: unknown;
  /** On a key's oldest entry: how many the key has. */
  count: number;
  older: Link<T> | undefined;
  newer: Link<T> | undefined;
}

export function linkFor<T>(value: T): Link<T> {
  return { value, bag: undefined, key: undefined, count: 0, older: undefined, newer: undefined };
}

/** Puts a link in a bag, behind the newest of a ring, or else in a ring of its own. */
export function append<T>(bag: object, oldest: Link<T> | undefined, link: Link<T>): void {
  if (link.bag !== undefined) refuse();
  link.bag = bag;
  if (oldest === undefined) link.older = link.newer = link;
  else {
    link.newer = oldest;
    link.older = oldest.older;
    oldest.older = oldest.older!.newer = link;
  }
}

/** Takes a link out of its ring, and returns the ring's oldest from now on. */
export function unlink<T>(oldest: Link<T>, link: Link<T>): Link<T> | undefined {
  const { older, newer } = link;
  // Cleared, so that an entry that someone still holds keeps no other alive.
  link.bag = link.older = link.newer = undefined;
  if (newer === link) return undefined;
  older!.newer = newer;
  newer!.older = older;
  return link === oldest ? newer : oldest;
}

/** Oldest first. The entry just visited may be removed, as may any that has not been visited yet. */
export function* walk<T>(oldest: () => Link<T> | undefined): IterableIterator<T> {
  let kept: Link<T> | undefined;
  for (let link = oldest(); link; ) {
    const { bag, key } = link;
    yield link.value;
    // It may have been inserted elsewhere, and the walk must not follow it into that ring.
    if (link.bag === bag && Object.is(link.key, key)) kept = link;
    link = oldest();
    if (kept?.bag) link = kept.newer === link ? undefined : kept.newer;
  }
}

function refuse(): never {
  const message = "BAD_ARGUMENT: The entry is in a bag already. Delete it from there first.";
  throw Object.assign(new RangeError(message), { code: "BAD_ARGUMENT" });
}
