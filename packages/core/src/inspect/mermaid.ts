import type { Site } from "../api/site.ts";
import { showInput } from "../declare/notation.ts";
import { checkLocal } from "./local.ts";

const SHAPES = { plain: ["([", "])"], static: ["[(", ")]"], blocking: ["{{", "}}"] } as const;

/**
 * A Mermaid flowchart of a site as it is now: its molecules, how many of each are waiting, and the reactions that
 * consume them. What a body emits is in its source, which a site cannot see; `@chymyst/eslint-plugin` draws that.
 */
export function toMermaid(site: Site): string {
  checkLocal(site);
  const ids = new Map(site.molecules.map((molecule, index) => [molecule, `m${index}`]));
  const molecules = site.molecules.map((molecule) => {
    const [open, close] = SHAPES[molecule.kind];
    return `${ids.get(molecule)}${open}${label(`${molecule.name} × ${site.soup(molecule).length}`)}${close}`;
  });
  const reactions = site.reactions.flatMap(({ name, inputs }, index) => [
    `r${index}[${label(name)}]`,
    ...inputs.map((input) => {
      const pattern = showInput(input).slice(input.molecule.name.length).trim();
      return `${ids.get(input.molecule)} -->${pattern && `|${label(pattern)}|`} r${index}`;
    }),
  ]);
  return ["flowchart LR", ...molecules, ...reactions].join("\n  ");
}

/** Mermaid finds markup, directives and "direction TB" even inside quotes, so only what is surely text stays as it is. */
function label(text: string): string {
  const unsafe = /[^\p{L}\p{N} +×…(),.]|(?<=direction) /gu;
  return `"${text.replace(unsafe, (char) => `#${char.codePointAt(0)};`)}"`;
}
