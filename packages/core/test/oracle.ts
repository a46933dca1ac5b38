// The matcher a second time, by brute force, straight from rules 2 to 4. Read this before src/match.
//
// A reaction is `{ inputs, guards: [{ inputs, test }] }`. An input is `{ molecule, accepts, key?, count }`, and may have
// `delay(value)`, `most` (upTo), `none`, `make(key)` and `max` (orElse), and `rank(value)`.
// A soup is an array of `{ molecule, value, since?, choice? }`, oldest first. The world around it is `{ now, held }`,
// where `held` has the copies of the matches that have not ended, each with the time `until` which it waited.

const STILL = { now: 0, held: [] };

/** Every way to fill a reaction's inputs (rule 2), left to right and best first (rule 4): copies by input. */
export function* matches(reaction, soup, world = STILL) {
  const keyed = reaction.inputs.filter(({ key }) => key);
  const keys = new Set(keyed.flatMap((input) => those(input, soup).map(({ value }) => input.key(value))));
  const ways = (keyed.length > 0 ? [...keys] : [undefined]).map((key) => fill(reaction, soup, world, key, []));
  // Each key gives its matches best first, so merging them keeps that order.
  const heads = ways.map((rest) => ({ rest, match: rest.next().value }));
  for (;;) {
    const [best] = heads.filter(({ match }) => match).sort((a, b) => leftToRight(reaction, soup, a.match, b.match));
    if (!best) return;
    yield best.match;
    best.match = best.rest.next().value;
  }
}

function* fill(reaction, soup, world, key, chosen) {
  const input = reaction.inputs[chosen.length];
  if (!input) {
    if (reaction.guards.every(({ inputs, test }) => test(...inputs.map((i) => chosen[i][0]?.value)))) yield chosen;
    return;
  }
  const under = (copies) => those(input, copies).filter(({ value }) => !input.key || [key].includes(input.key(value)));
  const ripe = ({ value, since, until = world.now, made }) =>
    !input.delay || (!made && until - since >= input.delay(value));
  const present = under([...soup, ...world.held]);
  const taken = chosen.flat();
  const free = under(soup).filter((copy) => ripe(copy) && apart([...taken, copy]));

  const options = input.none ? (present.some(ripe) ? [] : [[]]) : lists(ranked(input, free), input.count, input.most);
  for (const copies of options)
    if (apart([...taken, ...copies])) yield* fill(reaction, soup, world, key, [...chosen, copies]);
  const made = taken.filter((copy) => copy.made && copy.molecule === input.molecule);
  if (input.make && present.length + made.length < input.max) {
    const copy = { molecule: input.molecule, value: input.make(input.key && key), made: true };
    yield* fill(reaction, soup, world, key, [...chosen, [copy]]);
  }
}

const those = (input, copies) =>
  copies.filter(({ molecule, value }) => molecule === input.molecule && input.accepts(value));
const ranked = ({ rank }, copies) => (rank ? copies.toSorted((a, b) => rank(a.value) - rank(b.value)) : copies);

/** No copy twice, and no two offers of one `choose`. */
const apart = (copies) => new Set(copies.map((copy) => copy.choice ?? copy)).size === copies.length;

/** The sublists of `least` to `most` items, as in a dictionary where a word comes after those that go on from it. */
function* lists(items, least, most = least) {
  if (most > 0 && items.length >= least)
    for (const [i, first] of items.entries())
      for (const rest of lists(items.slice(i + 1), least - 1, most - 1)) yield [first, ...rest];
  if (least <= 0) yield [];
}

/** Compares words of numbers. One that has ended goes on with Infinity. */
function byWord(a, b) {
  const at = [...Array(Math.max(a.length, b.length)).keys()].find((i) => a[i] !== b[i]);
  return at === undefined ? 0 : (a[at] ?? Infinity) - (b[at] ?? Infinity);
}

function leftToRight({ inputs }, soup, a, b) {
  const places = (match, i) =>
    match[i].filter(({ made }) => !made).map((copy) => ranked(inputs[i], those(inputs[i], soup)).indexOf(copy));
  return inputs.map((_, i) => byWord(places(a, i), places(b, i))).find(Boolean) ?? 0;
}

/** The match that fires next (rule 4), or undefined if there is none (rule 3). */
export function nextMatch(reactions, soup, world = STILL) {
  const candidates = reactions.flatMap((reaction, index) => {
    const [copies] = matches(reaction, soup, world);
    const ages = copies?.flat().flatMap((copy) => (copy.made ? [] : soup.indexOf(copy)));
    return copies ? [{ index, copies, ages: ages.sort((a, b) => a - b) }] : [];
  });
  // The sort is stable, so ties keep the order of declaration.
  return candidates.sort((a, b) => byWord(a.ages, b.ages))[0];
}
