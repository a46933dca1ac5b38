import type { InputDescription, Molecule } from "../api/input.ts";
import type { Site } from "../api/site.ts";
import { showConditions } from "../declare/notation.ts";
import { formsOf } from "../declare/pattern.ts";
import type { Alarm } from "../site/alarm.ts";
import { localInlet } from "../site/local-inlet.ts";
import { checkLocal } from "./local.ts";

const SHAPES = { plain: ["([", "])"], static: ["[(", ")]"], blocking: ["{{", "}}"] } as const;

/**
 * A Mermaid flowchart of a site as it is now: its molecules, how many of each are waiting, ripening and held, and the
 * reactions that consume them. What a body emits is in its source, which a site cannot see; `@chymyst/eslint-plugin` draws that.
 */
export function toMermaid(site: Site): string {
  checkLocal(site);
  const ids = new Map(site.molecules.map((molecule, index) => [molecule, `m${index}`]));
  const molecules = site.molecules.map((molecule) => {
    const [open, close] = SHAPES[molecule.kind];
    return `${ids.get(molecule)}${open}${label(showCounts(molecule, site))}${close}`;
  });
  const reactions = site.reactions.flatMap(({ name, inputs }, index) => [
    `r${index}[${label(name)}]`,
    ...inputs.map((input) => `${ids.get(input.molecule)} ${arrow(input)} r${index}`),
  ]);
  return ["flowchart LR", ...molecules, ...reactions].join("\n  ");
}

/** As in a printed site, held copies are shown only where a form reads them. */
function showCounts(molecule: Molecule, site: Site): string {
  const { host, formed } = localInlet(molecule);
  const { waiting, held } = site.counts(molecule);
  const lanes = (host.timekeeper as Alarm | undefined)?.lanes.filter((lane) => lane.molecule === molecule) ?? [];
  const ripening = Math.max(0, ...lanes.map(({ unripe }) => unripe.length));
  return `${molecule.name} × ${waiting}${ripening ? ` (${ripening} ripening)` : ""}${formed && held ? `, ${held} held` : ""}`;
}

function arrow(input: InputDescription): string {
  const forms = formsOf(input).map(({ name, detail }) => name + (detail && `(${detail})`));
  const pattern = [showConditions(input).trim(), ...forms].filter(Boolean).join(", ");
  return (input.none ? "--o" : input.borrow ? "<-->" : "-->") + (pattern && `|${label(pattern)}|`);
}

/** Mermaid finds markup, directives and "direction TB" even inside quotes, so only what is surely text stays as it is. */
function label(text: string): string {
  const unsafe = /[^\p{L}\p{N} +×…(),.]|(?<=direction) /gu;
  return `"${text.replace(unsafe, (char) => `#${char.codePointAt(0)};`)}"`;
}
