/** One copy of a value in a bag. `add` returns it, and `delete` takes it. */
export interface Entry<T> {
  readonly value: T;
}

/** An entry as its bag sees it. */
export interface Link<T> extends Entry<T> {
  /** Undefined once the entry is removed. */
  chain: Chain<T> | undefined;
  older: Link<T> | undefined;
  newer: Link<T> | undefined;
}

/** A doubly linked list: the whole of a `FifoBag`, or one key's part of a `KeyedBag`. */
export interface Chain<T> {
  readonly key: unknown;
  size: number;
  oldest: Link<T> | undefined;
  newest: Link<T> | undefined;
}

export function chain<T>(key?: unknown): Chain<T> {
  return { key, size: 0, oldest: undefined, newest: undefined };
}

export function append<T>(chain: Chain<T>, value: T): Link<T> {
  const older = chain.newest;
  const link: Link<T> = { value, chain, older, newer: undefined };
  if (older) older.newer = link;
  else chain.oldest = link;
  chain.newest = link;
  chain.size++;
  return link;
}

export function unlink<T>(chain: Chain<T>, link: Link<T>): void {
  const { older, newer } = link;
  if (older) older.newer = newer;
  else chain.oldest = newer;
  if (newer) newer.older = older;
  else chain.newest = older;
  chain.size--;
  // Cleared, so that an entry that someone still holds keeps no other alive.
  link.chain = link.older = link.newer = undefined;
}

export function empty<T>(chain: Chain<T>): void {
  while (chain.oldest) unlink(chain, chain.oldest);
}

/** Oldest first. The entry just visited may be removed, as may any that has not been visited yet. */
export function* walk<T>(chain: Chain<T> | undefined): IterableIterator<T> {
  let kept: Link<T> | undefined;
  for (let link = chain?.oldest; link; link = kept?.chain ? kept.newer : chain?.oldest) {
    yield link.value;
    if (link.chain) kept = link;
  }
}
