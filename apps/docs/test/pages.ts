// Every Markdown page of the repository, and the examples in it.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { marked } from "marked";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

function* markdownIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (/^(\.|node_modules$|dist$|CHANGELOG)/.test(entry.name)) continue;
    if (entry.isDirectory()) yield* markdownIn(join(folder, entry.name));
    else if (entry.name.endsWith(".md")) yield join(folder, entry.name);
  }
}

export const pages = [...markdownIn(root)].map((file) => {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(file, "utf8")), (token) => {
    if (token.type !== "space") tokens.push(token);
  });
  return { path: relative(root, file), tokens };
});

/**
 * Each `ts` or `js` block. A comment `// → TEXT` says that TEXT is the next line printed; a `text` block that follows
 * after `<!-- output -->` is all that is printed. `<!-- tested by PATH -->` before a block leaves it to that test.
 */
export const examples = pages.flatMap(({ path, tokens }) =>
  tokens
    .map((token, i) => ({ token, before: tokens[i - 1], after: tokens[i + 1], next: tokens[i + 2] }))
    .filter(({ token }) => token.type === "code" && /^(ts|js|typescript|javascript)$/.test(token.lang ?? ""))
    .map(({ token, before, after, next }, i) => ({
      name: `${path}, example ${i + 1}`,
      typed: token.lang.startsWith("t"),
      code: token.text,
      testedBy: before?.raw.match(/<!-- tested by (\S+) -->/)?.[1],
      lines: [...token.text.matchAll(/\/\/ → (.*)/g)].map(([, text]) => text.trim()),
      output: after?.raw.trim() === "<!-- output -->" ? next.text : undefined,
    })),
);
