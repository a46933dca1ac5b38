// How a site's arrows hold it together.
import type { Arrow } from "../protocol.ts";
import type { Block } from "./plan.ts";

const MANY = 3;

/**
 * The arrows into each molecule that many reactions emit and that leads back to none of them, such as `done`.
 * They would pull any shape into a star, so they have no say in it.
 */
export function funnels(arrows: readonly Arrow[]): Set<Arrow> {
  const outputs = arrows.filter(({ intake }) => !intake);
  const molecules = new Set(outputs.map(({ to }) => to));
  return new Set(
    [...molecules].flatMap((molecule) => {
      const funnel = outputs.filter(({ to }) => to === molecule);
      if (funnel.length < MANY) return [];
      const downstream = reachable(molecule, arrows);
      return funnel.some(({ from }) => downstream.has(from)) ? [] : funnel;
    }),
  );
}

/** A connected part that is most of the site, and then the rest. If there is none, all the blocks together. */
export function bands(blocks: readonly Block[], arrows: readonly Arrow[]): (readonly Block[])[] {
  const bothWays = [...arrows, ...arrows.map(({ from, to }) => ({ from: to, to: from }))];
  const seen = new Set<string>();
  for (const { id } of blocks) {
    if (seen.has(id)) continue;
    const part = reachable(id, bothWays);
    for (const member of part) seen.add(member);
    const [main, rest] = [blocks.filter(({ id }) => part.has(id)), blocks.filter(({ id }) => !part.has(id))];
    if (rest.length > 0 && main.length >= 2 * rest.length) return [main, rest];
  }
  return [blocks];
}

function reachable(start: string, arrows: readonly Arrow[]): Set<string> {
  const found = new Set([start]);
  for (const id of found) for (const { from, to } of arrows) if (from === id) found.add(to);
  return found;
}
