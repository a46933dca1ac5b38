import type { Output } from "./chemistry/body.ts";
import type { Chemistry, Reaction } from "./chemistry/chemistry.ts";
import type { Molecule } from "./chemistry/molecules.ts";
import { lineOf, showConstant, showPattern } from "./chemistry/notation.ts";

const shapes = { plain: ["([", "])"], unknown: ["([", "])"], static: ["[(", ")]"], blocking: ["{{", "}}"] };
const frequencies = {
  always: "",
  branch: "sometimes",
  loop: "in a loop",
  callback: "in a callback",
  tried: "if taken",
};

/** A file's chemistry as a Mermaid flowchart. */
export function diagramOf(chemistry: Chemistry): string {
  const molecules = new Map<Molecule, string>(
    chemistry.molecules.all.map((molecule, index) => [molecule, `m${index}`]),
  );
  const reactions = new Map<Reaction, string>(chemistry.reactions.map((reaction, index) => [reaction, `r${index}`]));
  const box = (reaction: Reaction) => {
    const notes = [reaction.guarded && "when …", !reaction.whole && "more inputs", !reaction.body && "body unseen"];
    const words = [reaction.name ?? `line ${lineOf(reaction)}`, ...notes.filter(Boolean)];
    return `${reactions.get(reaction)}[${quote(words.join(", "))}]`;
  };
  const arrow = (line: string, label: string) => (label ? `${line}|${quote(label)}|` : line);

  const lines: string[] = [];
  for (const [{ kind, name }, id] of molecules) lines.push(`${id}${shapes[kind].join(quote(name))}`);
  chemistry.sites.forEach((site, index) => {
    const own = site.reactions.filter((reaction) => chemistry.siteOf(reaction) === site);
    if (own.length === 0) return;
    lines.push(`subgraph s${index} [${quote(site.name ?? `site, line ${site.node.loc?.start.line}`)}]`);
    for (const reaction of own) lines.push(`  ${box(reaction)}`);
    lines.push("end");
  });
  for (const [reaction, id] of reactions) {
    if (!chemistry.siteOf(reaction)) lines.push(box(reaction));
    for (const input of reaction.inputs) {
      const line = input.wrappers.has("none") ? "--o" : input.wrappers.has("borrow") ? "<-->" : "-->";
      lines.push(`${molecules.get(input.molecule)} ${arrow(line, showPattern(input, chemistry.names))} ${id}`);
    }
    for (const output of reaction.body?.outputs ?? []) {
      const line = output.when === "always" ? "-->" : "-.->";
      lines.push(`${id} ${arrow(line, labelOf(output))} ${molecules.get(output.molecule)}`);
    }
  }
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

function labelOf({ constant, when, least }: Output): string {
  const value = constant && constant.value !== undefined ? showConstant(constant) : "";
  return [value, frequencies[when], when === "always" && least > 1 ? `× ${least}` : ""].filter(Boolean).join(", ");
}

/** Even inside quotes, Mermaid reads markup, Markdown, maths, directives and "direction TB". Entities it leaves alone. */
function quote(text: string): string {
  const plain = text
    .replace(/\s+/g, " ")
    .replace(/[^\p{L}\p{N} .,()…×-]|(?<=direction) /gu, (sign) => `#${sign.codePointAt(0)};`);
  return `"${plain.trim() || "#32;"}"`;
}
