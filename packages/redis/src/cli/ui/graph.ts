// The chemistry as SVG. What a body emits is not stored, so every wire is an input.
import type { Overview } from "../../visit.ts";
import { showAge, showCount, visible } from "../text.ts";
import { type Html, html } from "./html.ts";
import { type Cell, type Drawing, layOut } from "./layout.ts";

type Molecule = Overview["molecules"][number];
type Reaction = Overview["reactions"][number];
type Input = Reaction["inputs"][number];

/** In pixels. */
const NODE = { width: 176, height: 40 };
const STEP = { x: 276, y: 56 };
const MARGIN = 14;
/** How many characters fit in a node. */
const ROOM = 21;

const cornerOf = ({ column, row }: Cell): { x: number; y: number } => ({
  x: MARGIN + column * STEP.x,
  y: Math.round(MARGIN + row * STEP.y),
});

/** Names often differ only at one end, so it is the middle that goes. */
function fit(name: string): string {
  const letters = [...visible(name)];
  if (letters.length > ROOM) letters.splice(ROOM / 2, letters.length - ROOM + 1, "…");
  return letters.join("");
}

export function graphOf(overview: Overview): Html {
  const { molecules, reactions } = overview;
  const indexes = new Map(molecules.map(({ name }, index) => [name, index]));
  const takes = reactions.map(({ inputs }) => inputs.map(({ name }) => indexes.get(name)!));

  const drawings = layOut(molecules.length, takes);
  // All are as wide as the widest, so that their columns line up.
  const isWide = drawings.some((drawing) => [...drawing.molecules.values()].some(({ column }) => column === 2));
  const width = cornerOf({ column: isWide ? 2 : 1, row: 0 }).x + NODE.width + MARGIN;

  const part = (drawing: Drawing): Html => {
    const corners = [...drawing.molecules.values(), ...drawing.reactions.values()].map(cornerOf);
    const height = Math.max(...corners.map(({ y }) => y)) + NODE.height + MARGIN;
    const groups = [...drawing.reactions].map(([index, cell]) => {
      const ends = takes[index]!.map((taken, at) => ({
        input: reactions[index]!.inputs[at]!,
        molecule: molecules[taken]!,
        from: drawing.molecules.get(taken)!,
      }));
      const wires = ends.map((end) => {
        const side = ends.filter(({ from }) => from.column === end.from.column).sort((a, b) => a.from.row - b.from.row);
        return wire(end.input, end.molecule, end.from, cell, (side.indexOf(end) + 1) / (side.length + 1));
      });
      return html`<g class="rule">${wires}${reactionNode(reactions[index]!, cell)}</g>`;
    });
    const nodes = [...drawing.molecules].map(([index, cell]) => moleculeNode(molecules[index]!, cell));
    return html`<svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${groups}${nodes}</svg>`;
  };
  return html`${drawings.map(part)}`;
}

/** `share` is how far down the side of the reaction it arrives. */
function wire(input: Input, { waiting }: Molecule, from: Cell, to: Cell, share: number): Html {
  const [a, b] = [cornerOf(from), cornerOf(to)];
  const way = Math.sign(b.x - a.x);
  const [x1, x2] = way > 0 ? [a.x + NODE.width, b.x] : [a.x, b.x + NODE.width];
  const [y1, y2] = [a.y + NODE.height / 2, b.y + Math.round(share * NODE.height)];
  const [middle, neck] = [(x1 + x2) / 2, x2 - 7 * way];
  const head = input.none ? `M${neck} ${y2 - 5}v10h${2 * way}v-10z` : `M${x2} ${y2}L${neck} ${y2 - 3.5}v7z`;
  const words = [
    input.none && "none",
    input.borrow && "borrow",
    input.max !== undefined && "orElse",
    input.most === undefined ? input.count > 1 && `×${input.count}` : `×${input.count}–${input.most}`,
  ].filter(Boolean);
  return html`<g class="wire ${input.borrow || input.none ? "kept" : ""} ${waiting > 0 ? "full" : ""}">
    <path d="M${x1} ${y1}C${middle} ${y1} ${middle} ${y2} ${neck} ${y2}"/><path class="head" d="${head}"/>
    ${words.length > 0 && html`<text x="${middle}" y="${(y1 + y2) / 2}">${words.join(" ")}</text>`}</g>`;
}

function node(
  cell: Cell,
  classes: string,
  label: string,
  radius: number,
  name: string,
  detail: string,
  more?: Html,
): Html {
  const { x, y } = cornerOf(cell);
  return html`<g class="node ${classes}" transform="translate(${x} ${y})" role="img"><title>${label}</title>
    <rect width="${NODE.width}" height="${NODE.height}" rx="${radius}"/>
    <text x="${NODE.width / 2}" y="${detail ? 14 : 20}">${fit(name)}</text>
    ${detail && html`<text class="detail" x="${NODE.width / 2}" y="28">${detail}</text>`}${more}</g>`;
}

function reactionNode({ name, notation }: Reaction, cell: Cell): Html {
  return node(cell, "reaction", notation && notation !== name ? `${name}: ${notation}` : name, 6, name, "");
}

function moleculeNode({ name, kind, dormant, waiting, held, age }: Molecule, cell: Cell): Html {
  const counted = kind !== "static";
  const notes = [
    !counted && "static",
    dormant && "dormant",
    held > 0 && (counted ? `${showCount(held)} held` : "held"),
    counted && age !== undefined && `oldest ${showAge(age)}`,
  ].filter(Boolean);
  const tally = showCount(waiting);
  const width = 12 + 7 * tally.length;
  const badge = html`<g class="count" transform="translate(${NODE.width + 4 - width} -9)">
    <rect width="${width}" height="18" rx="9"/><text x="${width / 2}" y="9">${tally}</text></g>`;
  const label = `${name}: ${[...(counted ? [`${tally} waiting`] : []), ...notes].join(", ")}`;
  const classes = `${kind} ${waiting + held > 0 ? "full" : ""}`;
  return node(cell, classes, label, 20, name, notes.join(" · "), counted && waiting > 0 ? badge : undefined);
}
