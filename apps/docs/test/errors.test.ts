import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./pages.ts";

/** Strings of the same form, from Redis and from Node. */
const NOT_CODES = [
  "ABORT_ERR",
  "COUNT",
  "ECONNRESET",
  "EPIPE",
  "ERR_WORKER_INVALID_EXEC_ARGV",
  "MATCH",
  "NODES",
  "PROMISE",
  "RANDOMBYTESREQUEST",
  "REQUEST",
  "SIGINT",
  "SIGNALWRAP",
  "SIGTERM",
  "TTYWRAP",
  "WRITEWRAP",
];

const found = (text, pattern) => [...new Set(Array.from(text.matchAll(pattern), ([, code]) => code))].sort();

test("docs/errors.md has every code of the packages, and no other", () => {
  const source = readdirSync(join(root, "packages"))
    .flatMap((name) => readdirSync(join(root, "packages", name, "src"), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), "utf8"))
    .join("\n");
  const codes = found(source, /["`]([A-Z][A-Z_]{4,})[":]/g).filter((code) => !NOT_CODES.includes(code));
  const firstCells = readFileSync(join(root, "docs/errors.md"), "utf8").match(/^\|[^|]+/gm);
  expect(found(firstCells.join(), /`([A-Z_]+)`/g)).toEqual(codes);
});
