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
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const shown = new Set<ts.Symbol>();

  function describe(name: string, symbol: ts.Symbol): string[] {
    shown.add(symbol);
    return [
      `### \`${name}\``,
      ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      `\`\`\`ts declaration\n${symbol.declarations!.map(declarationText).join("\n")}\n\`\`\``,
    ];
  }

  /** The package's own types that a declaration names, and that have not been shown. */
  function describeMentioned(node: ts.Node): string[] {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const type = symbol && original(symbol);
    const named = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;
    if (!type || !(type.flags & named) || shown.has(type)) return node.getChildren().flatMap(describeMentioned);
    const file = type.declarations?.[0]?.getSourceFile().fileName ?? "";
    return join(file).startsWith(folder) ? describe(type.name, type) : [];
  }

  const sections = entries.flatMap(({ specifier, file }) => [
    `## \`${specifier}\``,
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .filter(({ name }) => name !== "module.exports") // the default export again, for `require`
      // What is called comes before the types that describe it.
      .sort((a, b) => isType(original(a)) - isType(original(b)) || a.name.localeCompare(b.name, "en"))
      .flatMap((symbol) => describe(symbol.name, original(symbol))),
  ]);
  const mentioned: string[] = [];
  // This also visits the symbols that it adds.
  for (const symbol of shown) mentioned.push(...symbol.declarations!.flatMap(describeMentioned));
  if (mentioned.length > 0) sections.push("## Named above, but not exported", ...mentioned);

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
