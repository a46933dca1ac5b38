// Prints the commonest words in a file, or in the files below a folder, counted on every core.
import { realpath, stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { cpuCores, WorkerPool, withPool } from "@chymyst/pools";
import { showCause, showPath } from "../duplicates/report.ts";
import { countWordsBelow } from "./chemistry.ts";
import type * as worker from "./worker.ts";

const USAGE = "Usage: word-count [--top 10] [--workers N] [--encoding utf-8] [FILE or FOLDER]";

function wholeNumber(option: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${option} is "${text}". Pass a whole number from 1.`);
  return Number(text);
}

async function readArguments(): Promise<{ root: Buffer; top: number; size: number; encoding: string }> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      top: { type: "string", default: "10" },
      workers: { type: "string", default: String(cpuCores) },
      encoding: { type: "string", default: "utf-8" },
    },
  });
  const [path = fileURLToPath(new URL("../../sample", import.meta.url)), ...extra] = positionals;
  if (extra.length > 0) throw new Error("Give one file or folder, in quotes if its name has spaces.");
  const unreadable = (cause: string): Error => new Error(`Cannot read "${showPath(Buffer.from(path))}": ${cause}.`);
  const stats = await stat(path).catch((error) => Promise.reject(unreadable(showCause(error))));
  if (!stats.isFile() && !stats.isDirectory()) throw unreadable("it is neither a file nor a folder");
  return {
    // Links below it are not followed, but one that the user names is.
    root: await realpath(path, "buffer"),
    top: wholeNumber("top", values.top),
    size: wholeNumber("workers", values.workers),
    encoding: new TextDecoder(values.encoding).encoding,
  };
}

const { root, top, size, encoding } = await readArguments().catch((error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(1);
});

const { files, counts, problems } = await withPool(
  new WorkerPool<typeof worker>(new URL("./worker.js", import.meta.url), { size }),
  (workers) => countWordsBelow(root, encoding, workers),
);

for (const { path, error } of problems.sort((a, b) => a.path.compare(b.path))) {
  const cause = "errno" in (error as Error) ? showCause(error) : (error as Error).message;
  console.error(`Skipped ${showPath(path)}: ${cause}`);
}
const ranked = [...counts].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
const total = ranked.reduce((sum, [, times]) => sum + times, 0);
for (const [word, times] of ranked.slice(0, top)) console.log(`${String(times).padStart(9)} ${word}`);
console.log(`Files: ${files}. Words: ${total}. Different words: ${counts.size}.`);
if (files === 0 && problems.length > 0) process.exitCode = 1;
