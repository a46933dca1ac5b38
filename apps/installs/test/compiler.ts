// A user's strict TypeScript, which checks Chymyst's declarations too, as `skipLibCheck: false` does.
import { join } from "node:path";
import ts from "typescript";
import { root } from "./workspace.ts";

const SETTINGS = {
  nodenext: { module: "nodenext", lib: ["es2022"], types: ["node"] },
  node16: { module: "node16", lib: ["es2022"], types: ["node"] },
  node10: {
    module: "commonjs",
    moduleResolution: "node10",
    ignoreDeprecations: "6.0",
    lib: ["es2022"],
    types: ["node"],
  },
  bundler: { module: "esnext", moduleResolution: "bundler", lib: ["es2022"], types: ["node"] },
  browser: { module: "esnext", moduleResolution: "bundler", lib: ["es2022", "dom"], types: [] },
};

/** The examples use top-level `await`, which CommonJS lacks. */
export const runsExamples = (resolution) => resolution === "nodenext" || resolution === "bundler";

export const RESOLUTIONS = ["nodenext", "node16", "node10", "bundler"];

/** Writes files that load each entry, and returns their paths. `--noImplicitAny` refuses an entry with no types. */
export function writeImports(project, entries, resolution) {
  const imports = entries.map((entry, i) => `import * as entry${i} from "${entry}"; export { entry${i} };`);
  const requires = entries.map((entry, i) => `export import entry${i} = require("${entry}");`);
  const files = [project.write("imports.ts", imports.join("\n"))];
  return resolution === "bundler" ? files : [...files, project.write("requires.cts", requires.join("\n"))];
}

/** Parsing the standard library and the installed types is much of the work, so it is done once for each format. */
const libraries = new Map();

/** @returns The errors in `files` and in Chymyst's declarations, as text. */
export function typeErrors(files, setting, { declaration = false } = {}) {
  const json = { ...SETTINGS[setting], target: "es2022", strict: true, typeRoots: [join(root, "node_modules/@types")] };
  const { options } = ts.convertCompilerOptionsFromJson({ ...json, noEmit: true, declaration }, root);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, kind, ...rest) => {
    if (!file.includes("/node_modules/")) return getSourceFile(file, kind, ...rest);
    const key = file.startsWith(root) ? file : `${kind.impliedNodeFormat} ${file}`;
    if (!libraries.has(key)) libraries.set(key, getSourceFile(file, kind, ...rest));
    return libraries.get(key);
  };
  const program = ts.createProgram(files, options, host);
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => files.includes(fileName) || /node_modules\/@?chymyst\//.test(fileName))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  if (declaration)
    errors.push(...files.flatMap((file) => program.getDeclarationDiagnostics(program.getSourceFile(file))));
  return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics(), ...errors], host);
}
