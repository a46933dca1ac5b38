import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

interface Manifest {
  readonly name: string;
  readonly description: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** The API reference of a built package, as Markdown: each export's declaration, with the comments of its source. */
export function reference(folder: string): string {
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.entries(manifest.exports).flatMap(([path, target]) => {
    const built = JSON.stringify(target).match(/\.\/dist\/[^"]+(?=\.js")/)?.[0];
    return built ? [{ specifier: manifest.name + path.slice(1), file: join(folder, `${built}.d.ts`) }] : [];
  });
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const sections = entries.flatMap(({ specifier, file }) => [
    `## \`${specifier}\``,
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map((symbol) => ({ name: symbol.name, target: checker.getAliasedSymbol(symbol) }))
      // What is called comes before the types that describe it.
      .sort((a, b) => isType(a.target) - isType(b.target) || a.name.localeCompare(b.name, "en"))
      .flatMap(({ name, target }) => [
        `### \`${name}\``,
        ts.displayPartsToString(target.getDocumentationComment(checker)),
        `\`\`\`ts declaration\n${target.declarations!.map(declarationText).join("\n")}\n\`\`\``,
      ]),
  ]);
  const notice = "<!-- Generated from the source by `pnpm --filter @chymyst/docs test --update`. -->";
  return `${[notice, `# ${manifest.name}`, `${manifest.description}.`, ...sections].filter(Boolean).join("\n\n")}\n`;
}

function isType(symbol: ts.Symbol): number {
  return symbol.flags & ts.SymbolFlags.Value ? 0 : 1;
}

function declarationText(node: ts.Declaration): string {
  const text = (ts.isVariableDeclaration(node) ? node.parent.parent : node).getText();
  return text.replace(/^declare /, "").replace(/^ *(#private|private .*);\n/gm, "");
}
