// `npm start -- FOLDER` lists the files below FOLDER that have the same content.
import { opendir } from "node:fs/promises";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { findDuplicates } from "./chemistry.ts";
import { disk } from "./disk.ts";
import { report, showCause, showPath } from "./report.ts";

const OPEN_FILES = 16;

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

// npm runs a script in the folder of package.json; a path is meant from where the user stood.
if (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
const sample = relative("", fileURLToPath(new URL("../../sample", import.meta.url))) || ".";
const [folder = sample, ...extra] = process.argv.slice(2);
if (extra.length > 0) quit("Give one folder, in quotes if its name has spaces.");
const root = Buffer.from(folder);
await opendir(root).then(
  (opened) => opened.close(),
  (error) => quit(`Cannot scan "${showPath(root)}": ${showCause(error)}. Give a folder that you can read.`),
);

const search = findDuplicates(root, disk, OPEN_FILES);
const CLEAR_LINE = "\r\x1b[K";
const ticker = process.stderr.isTTY
  ? setInterval(() => {
      const { files, hashed } = search.progress();
      process.stderr.write(`${CLEAR_LINE}${files} files, ${hashed} hashed`);
    }, 100)
  : undefined;
const findings = await search.findings;
clearInterval(ticker);
if (ticker) process.stderr.write(CLEAR_LINE);

for (const { path, error } of findings.problems) console.error(`Skipped ${showPath(path)}: ${showCause(error)}`);
console.log(report(findings));
