// Refuses an import circle in the source of any package, or in the folders given: `node scripts/circles.js [FOLDER…]`.
// Imports of types count. Biome's rule for this does not see `import("./file.ts").Type`, and TypeScript's scanner does.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** Each source file of a folder, and the files that it imports by a relative path. */
function importsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.[cm]?[jt]sx?$/.test(file));
  return new Map(
    files.sort().map((name) => {
      const file = join(folder, name);
      const paths = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
      return [file, paths.filter((path) => path.startsWith(".")).map((path) => join(dirname(file), path))];
    }),
  );
}

/** At least one circle from each group of files that reach each other. */
function circlesIn(imports) {
  const circles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    else if (!done.has(file)) {
      // TypeScript lets `./file.js` stand for file.ts.
      const targets = imports.get(file)?.map((path) => (imports.has(path) ? path : path.replace(/js$/, "ts")));
      for (const target of new Set(targets)) visit(target, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

const given = process.argv.slice(2);
const folders = given.length > 0 ? given : readdirSync("packages").map((name) => join("packages", name, "src"));
for (const circle of folders.flatMap((folder) => circlesIn(importsIn(folder)))) {
  console.error(`Import circle: ${circle.join(" → ")}`);
  process.exitCode = 1;
}
