// A preset is a short program from presets/, with the recipe or example that it imports: the very files, as text.
import { type Files, MAIN } from "../protocol.ts";

export interface Preset {
  readonly id: string;
  readonly group: (typeof GROUPS)[number];
  readonly title: string;
  readonly blurb: string;
  readonly files: Files;
}

export const GROUPS = ["Basics", "Programs", "Puzzles", "Recipes"] as const;

const programs = import.meta.glob<string>("./*.main.ts", {
  base: "../../presets",
  query: "?raw",
  import: "default",
  eager: true,
});
const recipes = import.meta.glob<string>("./**/*.ts", {
  base: "../../../../packages/patterns/src/recipes",
  query: "?raw",
  import: "default",
  eager: true,
});
const examples = import.meta.glob<string>(["./*/puzzle.ts", "./{connection-pool,crawler}/chemistry.ts"], {
  base: "../../../examples/src",
  query: "?raw",
  import: "default",
  eager: true,
});

/** A program's first line is `// Title: blurb`. */
function presetOf([path, text]: [string, string]): Preset {
  const [head = "", title = "", blurb = ""] = text.match(/^\/\/ (.+?): (.+)\r?\n/) ?? [];
  const imported = text.match(/ from "(\.\/.+)"/)?.[1] ?? "";
  const source = recipes[imported] ?? examples[imported];
  const folder = `${imported.slice(0, -".ts".length)}/`;
  const parts = Object.entries(recipes).filter(([file]) => file.startsWith(folder));
  const sources = source ? [...parts, [imported, source] as const] : [];
  const kind = imported.endsWith("/puzzle.ts") ? "Puzzles" : "Programs";
  return {
    id: path.slice("./".length, -".main.ts".length),
    group: imported in recipes ? "Recipes" : imported in examples ? kind : "Basics",
    title,
    blurb,
    files: {
      [MAIN]: text.slice(head.length),
      ...Object.fromEntries(sources.map(([file, text]) => [file.slice("./".length), text])),
    },
  };
}

export const presets: readonly Preset[] = Object.entries(programs).map(presetOf);

/** The one of that id, or else the one that the playground opens on. */
export function presetById(id: string): Preset {
  return presets.find((preset) => preset.id === id) ?? presetById("philosophers");
}
