import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { after, go, lowestFirst, type M, m, type Reaction, site } from "@chymyst/core";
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

function bundle(name: string, exports: string, most: number): Figure {
  return {
    name: `A bundle of ${name}, minified and gzipped`,
    goal: `at most ${most} kB`,
    async measure() {
      const { buildSync } = await import("esbuild");
      const resolveDir = fileURLToPath(new URL(".", import.meta.url));
      const { outputFiles } = buildSync({
        stdin: { contents: `export ${exports} from "@chymyst/core"`, resolveDir },
        bundle: true,
        minify: true,
        format: "esm",
        write: false,
      });
      return `**${(gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000).toFixed(1)} kB**`;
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
  bytesPerCopy("molecule under `lowestFirst`", (waits) => [go([lowestFirst(waits, Number), m()], nothing)]),
  bytesPerCopy("molecule under `after`", (waits) => [go([after(waits, 1e9), m()], nothing)]),
  bundle("`m`, `b`, `go` and `site`", "{ m, b, go, site }", 13),
  bundle("all of the core", "*", 18),
] satisfies Suite;
