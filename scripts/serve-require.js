// The step of a package's build that serves `require`, without giving a program a second copy of the package.
//
// Node and most bundlers take the ES module for `require` too, by the `module-sync` and `module` conditions of
// `exports`. The others come to NAME.cjs, which gives the CommonJS build only to a loader that can take nothing else.
// TypeScript lets an ES module import CommonJS but not always the reverse, so the one set of types is in .d.cts files.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Jest gives each module a `filename`, and a bundle does not. `call` hides that branch from a bundler. */
const chooser = (name) => `\
// A bundler takes the ES module, as it does for \`import\`. A loader such as Jest's takes the CommonJS build.
const loaded = module.filename ? module.require.call(module, "./commonjs/${name}.cjs") : require("./${name}.js");
module.exports = loaded["module.exports"] ?? loaded;
`;

const asCommonjs = (declarations) =>
  declarations
    // Comments are matched first, so that their examples stay as they are.
    .replace(/\/\*.*?\*\/|((?:from |import[ (])"\.\/[^"]+)\.js"/gs, (all, path) => (path ? `${path}.cjs"` : all))
    .replace(/^export \{.* (\w+) as "module\.exports" \};$/m, "export = $1;");

/**
 * @param {string} dist The folder that holds the ES modules and their declarations.
 * @param {{ peerDependencies?: object }} manifest
 * @param {string[]} entries The names of the files that `exports` leads to.
 */
export function serveRequire(dist, { peerDependencies = {} }, entries) {
  // Such a peer may have two sets of types that do not mix, as fast-check does. Each form must then name its own.
  const followsPeer = Object.keys(peerDependencies).some((name) => !name.startsWith("@chymyst/"));
  for (const file of readdirSync(dist).filter((file) => file.endsWith(".d.ts"))) {
    const name = file.slice(0, -".d.ts".length);
    writeFileSync(join(dist, `${name}.d.cts`), asCommonjs(readFileSync(join(dist, file), "utf8")));
    if (followsPeer) continue;
    if (entries.includes(name)) writeFileSync(join(dist, file), `export * from "./${name}.cjs";\n`);
    else rmSync(join(dist, file));
  }
  for (const name of entries) writeFileSync(join(dist, `${name}.cjs`), chooser(name));
}
