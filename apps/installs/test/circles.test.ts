// The check that `npm test` makes of each package's source.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project } from "./project.ts";
import { root } from "./workspace.ts";

const WAYS_BACK = {
  value: 'import { hub } from "./hub.ts";',
  type: 'import type { Hub } from "./hub.ts";',
  reexport: 'export type { Hub } from "./hub.ts";',
  query: 'export type Hub = import("./hub.ts").Hub;',
  dynamic: 'export const load = () => import("./hub.js");',
};

test("a circle is refused, whatever kind of import closes it, and a diamond or a comment is none", async () => {
  const project = new Project("circles");
  const spokes = { ...WAYS_BACK, left: 'import "./leaf.ts";', right: 'import "./leaf.ts"; // import "./hub.ts";' };
  const imports = Object.keys(spokes).map((name) => `import "./${name}.ts";`);
  for (const [name, text] of Object.entries({ ...spokes, leaf: "", hub: imports.join("\n") })) {
    project.write(`${name}.ts`, text);
  }
  const { message } = await project.node(join(root, "scripts/circles.js"), ".").catch((error) => error);
  const named = [...message.matchAll(/^Import circle: (.*)/gm)].flatMap(([, circle]) => circle.split(" → "));
  expect(new Set(named)).toEqual(new Set(["hub", ...Object.keys(WAYS_BACK)].map((name) => `${name}.ts`)));
});
