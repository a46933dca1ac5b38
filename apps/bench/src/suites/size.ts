import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { go, type M, m, type Reaction, site } from "@chymyst/core";
import { type Figure, type Suite, scaled } from "../suite.ts";

const COPIES = scaled(1_000_000);

function bytesPerCopy(name: string, reactions: (waits: M<number>) => Reaction[], goal?: string): Figure {
  return {
    name: `Memory of a waiting ${name}`,
    ...(goal && { goal }),
    async measure() {
      const waits = m<number>();
      const made = site(...reactions(waits));
      gc!();
      const before = process.memoryUsage().heapUsed;
      for (let n = 0; n < COPIES; n++) waits(n);
      gc!();
      const bytes = process.memoryUsage().heapUsed - before;
      assert.equal(made.soup(waits).length, COPIES);
      return `**${(bytes / COPIES).toFixed(0)} bytes**`;
    },
  };
}

const nothing = (): void => {};

export default [
  bytesPerCopy("plain molecule", (waits) => [go([waits, m()], nothing)], "at most 32"),
  bytesPerCopy(
    "plain molecule that two reactions want",
    (waits) => [go([waits, m()], nothing), go([waits, m()], nothing)],
    "at most 32",
  ),
  bytesPerCopy("molecule that has passed a `where`", (waits) => [go([waits.where(Number.isFinite), m()], nothing)]),
  bytesPerCopy("molecule under a key of its own", (waits) => [go([waits.by(Number), m().by(Number)], nothing)]),
  {
    name: "All of the core, with what it uses of multiset, minified and gzipped",
    goal: "at most 8 kB",
    async measure() {
      const { buildSync } = await import("esbuild");
      const { outputFiles } = buildSync({
        stdin: { contents: 'export * from "@chymyst/core"', resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
        bundle: true,
        minify: true,
        format: "esm",
        write: false,
      });
      return `**${(gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000).toFixed(1)} kB**`;
    },
  },
] satisfies Suite;
