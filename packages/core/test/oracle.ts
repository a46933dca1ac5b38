// The matcher a second time, by brute force, straight from rules 2 to 4. Read this before src/match.
//
// A reaction is `{ inputs: [{ molecule, accepts, key?, count }], guards: [{ inputs, test }] }`, and a soup is an array
// of `{ molecule, value }`, oldest first.

/** Every way to fill a reaction's inputs (rule 2), left to right and oldest first (rule 4): copies by input. */
export function* matches(reaction, soup, chosen = []) {
  const input = reaction.inputs[chosen.length];
  if (input) {
    const free = soup.filter(
      (copy) => copy.molecule === input.molecule && input.accepts(copy.value) && !chosen.flat().includes(copy),
    );
    for (const copies of subsets(free, input.count)) yield* matches(reaction, soup, [...chosen, copies]);
    return;
  }
  const keys = reaction.inputs.flatMap(({ key }, i) => (key ? chosen[i].map((copy) => key(copy.value)) : []));
  const hold = reaction.guards.every(({ inputs, test }) => test(...inputs.map((i) => chosen[i][0].value)));
  if (new Set(keys).size <= 1 && hold) yield chosen;
}

function* subsets(items, size) {
  if (size === 0) yield [];
  else
    for (const [i, first] of items.entries())
      for (const rest of subsets(items.slice(i + 1), size - 1)) yield [first, ...rest];
}

/** The match that fires next (rule 4), or undefined if there is none (rule 3). */
export function nextMatch(reactions, soup) {
  const candidates = reactions.flatMap((reaction, index) => {
    const [copies] = matches(reaction, soup);
    const ages = copies?.flat().map((copy) => soup.indexOf(copy));
    return copies ? [{ index, copies, ages: ages.sort((a, b) => a - b) }] : [];
  });
  // The sort is stable, so ties keep the order of declaration.
  return candidates.sort((a, b) => a.ages.map((age, i) => age - b.ages[i]).find(Boolean) ?? 0)[0];
}
