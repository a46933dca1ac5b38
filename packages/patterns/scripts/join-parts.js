// A long recipe is kept as NAME.ts and a folder NAME of parts. A copy is one file, which needs no setting of any
// compiler or runtime to find its parts.
import { basename } from "node:path";
import ts from "typescript";

const REFERENCE = /^\/\/\/ <reference .*\n/gm;

/** @param {{ file: string, source: string }[]} files The entry, and then its parts. No two declare the same name. */
export function joinParts(files) {
  /** For each package: its imported names, and whether only as types. */
  const imports = new Map();
  /** The names that the entry exports from its parts, and the parts of which it exports all. */
  const passedOn = new Set();

  function note({ importClause, exportClause, moduleSpecifier: { text: from } }) {
    for (const { name } of exportClause?.elements ?? []) passedOn.add(name.text);
    if (!importClause && !exportClause) passedOn.add(from);
    if (from.startsWith(".")) return;
    const names = imports.get(from) ?? new Map();
    imports.set(from, names);
    for (const { name, isTypeOnly } of importClause.namedBindings.elements) {
      names.set(name.text, (isTypeOnly || importClause.isTypeOnly) && (names.get(name.text) ?? true));
    }
  }

  const bodies = files.map(({ file, source }, index) => {
    const texts = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true).statements.map((statement) => {
      const comments = source.slice(statement.pos, statement.getStart());
      if (statement.moduleSpecifier) {
        note(statement);
        return comments;
      }
      const { name } = statement.declarationList?.declarations[0] ?? statement;
      const isPublic = index === 0 || passedOn.has(name?.text) || passedOn.has(`./${file}`);
      return comments + (isPublic ? statement.getText() : statement.getText().replace(/^export /, ""));
    });
    const heading = index === 0 ? "" : `// ── ${basename(file)} ──\n\n`;
    return heading + texts.join("").replaceAll(REFERENCE, "").trim();
  });

  const head = [...imports].map(([from, names]) => {
    const list = [...names]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, isType]) => (isType ? `type ${name}` : name));
    return `import { ${list.join(", ")} } from "${from}";\n`;
  });
  const references = new Set(files.flatMap(({ source }) => source.match(REFERENCE) ?? []));
  return `${[...references, ...head].join("")}\n${bodies.join("\n\n")}\n`;
}
