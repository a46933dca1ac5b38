// Shares copies out among inputs that no guard reads, where a greedy choice could leave a later input short.

/** An input, and the ids that it would take, best first. It needs `count` of them, and takes up to `most`. */
export interface Want {
  readonly count: number;
  readonly most: number;
  readonly ids: readonly string[];
}

/** The ids for each input: left to right, the best and the most that still leave enough for the rest (rule 4). */
export function fill(wants: readonly Want[]): string[][] | undefined {
  /** Which input has each id. A settled id is never moved again. */
  const holders = new Map<string, number>();
  const settled = new Set<string>();

  /** Finds an input one more id, if need be by finding another for the input that has it. */
  const gain = (input: number, tried = new Set<number>()): boolean => {
    tried.add(input);
    const { ids } = wants[input]!;
    const id =
      ids.find((id) => !holders.has(id)) ??
      ids.find((id) => !settled.has(id) && !tried.has(holders.get(id)!) && gain(holders.get(id)!, tried));
    if (id) holders.set(id, input);
    return !!id;
  };
  for (const [input, { count }] of wants.entries()) {
    for (let gained = 0; gained < count; gained++) if (!gain(input)) return undefined;
  }

  return wants.map(({ count, most, ids }, input) => {
    const chosen: string[] = [];
    for (const id of ids) {
      if (chosen.length === most) break;
      if (settled.has(id)) continue;
      const holder = holders.get(id);
      settled.add(id);
      if (holder !== input) {
        // It takes this one, in place of its worst if it has such, if the input that loses this one can make do.
        const spare = chosen.length < count && ids.findLast((id) => holders.get(id) === input && !settled.has(id))!;
        if (spare) holders.delete(spare);
        holders.set(id, input);
        if (holder !== undefined && !gain(holder)) {
          if (spare) holders.set(spare, input);
          holders.set(id, holder);
          settled.delete(id);
          continue;
        }
      }
      chosen.push(id);
    }
    return chosen;
  });
}
