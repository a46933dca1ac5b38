/** The table's entry for a key, made when it is first asked for. */
export function remembered<K, V>(table: Map<K, V> | WeakMap<K & object, V>, key: K, make: () => NoInfer<V>): V {
  const entries = table as Map<K, V>;
  if (!entries.has(key)) entries.set(key, make());
  return entries.get(key) as V;
}

/** How often each item occurs. */
export function tally<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
