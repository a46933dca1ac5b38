import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pages, root } from "./pages.ts";

const anchorsOf = ({ tokens }) =>
  tokens
    .filter(({ type }) => type === "heading")
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );

test("every link within the repository leads somewhere", () => {
  const links = pages.flatMap(({ path, tokens }) =>
    tokens.filter(({ href }) => href && !/^\w+:/.test(href)).map(({ href }) => ({ path, href })),
  );
  const broken = links.filter(({ path, href }) => {
    const [file, anchor] = href.split("#");
    const target = file ? join(dirname(path), file) : path;
    const page = pages.find((page) => page.path === target || page.path === join(target, "README.md"));
    return !existsSync(join(root, target)) || (anchor && page && !anchorsOf(page).includes(anchor));
  });
  expect(links.length).toBeGreaterThan(20);
  expect(broken).toEqual([]);
});
