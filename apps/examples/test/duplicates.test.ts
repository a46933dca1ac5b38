import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { findDuplicates } from "../src/duplicates/chemistry.ts";
import { disk } from "../src/duplicates/disk.ts";
import { duplicatesIn } from "../src/duplicates/report.ts";

const scratch = fs.mkdtempSync(join(tmpdir(), "duplicates-"));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function folderWith(files) {
  const root = fs.mkdtempSync(join(scratch, "tree-"));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), content);
  }
  return root;
}

function sequential(root) {
  const byContent = new Map();
  for (const name of fs.readdirSync(root, { recursive: true })) {
    const path = join(root, name);
    const content = fs.lstatSync(path).isFile() && fs.readFileSync(path, "latin1");
    if (content) byContent.set(content, [...(byContent.get(content) ?? []), path]);
  }
  return [...byContent.values()]
    .filter((paths) => paths.length > 1)
    .map((paths) => paths.sort())
    .sort();
}

const find = (root, using = disk, width = 3) => findDuplicates(Buffer.from(root), using, width).findings;
const pathsIn = ({ groups }) =>
  duplicatesIn(groups)
    .map(({ paths }) => paths.map(String).sort())
    .sort();
const cli = (...args) => spawnSync(process.execPath, ["dist/duplicates/main.js", ...args], { encoding: "utf8" });

test("it finds what a sequential version finds, within its width, and hashes only files whose size is shared", () => {
  const path = fc
    .tuple(fc.array(fc.constantFrom("a", "b"), { maxLength: 3 }), fc.nat(5))
    .map((parts) => join(...parts.flat().map(String)));
  const content = fc.oneof(
    fc.string({ unit: fc.constantFrom("x", "y"), maxLength: 3 }),
    fc.string({ unit: "grapheme-ascii" }),
  );
  return fc.assert(
    fc.asyncProperty(
      fc.dictionary(path, content, { maxKeys: 25, size: "max" }),
      fc.integer({ min: 1, max: 4 }),
      async (files, width) => {
        const root = folderWith(files);
        let open = 0;
        let most = 0;
        const counted = (work) => (path) => {
          most = Math.max(most, ++open);
          return work(path).finally(() => open--);
        };
        const findings = await find(root, { ...disk, list: counted(disk.list), hash: counted(disk.hash) }, width);
        const sizes = Object.values(files).map((content) => content.length);
        expect(pathsIn(findings)).toEqual(sequential(root));
        expect(most).toBeLessThanOrEqual(width);
        expect(findings).toMatchObject({
          files: sizes.length,
          hashed: sizes.filter((size) => size > 0 && sizes.indexOf(size) !== sizes.lastIndexOf(size)).length,
          problems: [],
        });
      },
    ),
    { numRuns: 40 },
  );
});

test("large files that differ only at the end are told apart", async () => {
  const start = "x".repeat(1 << 20);
  const root = folderWith({ a: `${start}1`, b: `${start}2`, c: `${start}1` });
  expect(pathsIn(await find(root))).toEqual([[join(root, "a"), join(root, "c")]]);
});

test("symlink loops, pipes and hard links are no duplicates, and do not hang it", async () => {
  const root = folderWith({ "sub/a": "same", b: "same", lonely: "just one" });
  fs.symlinkSync(root, join(root, "sub/loop"));
  fs.symlinkSync("self", join(root, "self"));
  fs.symlinkSync("b", join(root, "alias"));
  fs.linkSync(join(root, "lonely"), join(root, "lonely too"));
  execFileSync("mkfifo", [join(root, "pipe")]);
  const findings = await find(root);
  expect(pathsIn(findings)).toEqual([[join(root, "b"), join(root, "sub/a")]]);
  expect(findings).toMatchObject({ hashed: 2, problems: [] });
});

test("what vanishes or cannot be read is reported, and keeps no token", async () => {
  const root = folderWith({ a: "same", b: "same", early: "same", late: "same", "locked/c": "same" });
  const before = (name, act, work) => async (path) => {
    if (String(path).endsWith(name)) act(path);
    return work(path);
  };
  const deny = () => {
    throw Object.assign(new Error(), { code: "EACCES" });
  };
  const failing = {
    list: before("locked", deny, disk.list),
    inspect: before("early", fs.rmSync, disk.inspect),
    hash: before("late", fs.rmSync, disk.hash),
  };
  const findings = await find(root, failing, 1);
  expect(pathsIn(findings)).toEqual([[join(root, "a"), join(root, "b")]]);
  expect(findings.problems.map(({ path, error }) => `${path} ${error.code}`).sort()).toEqual(
    ["early ENOENT", "late ENOENT", "locked EACCES"].map((line) => join(root, line)),
  );
});

test("odd names are found, and printed as text", () => {
  const root = folderWith({ "new\nline": "same", "\x1b[31mred": "same", "é 漢": "same" });
  fs.writeFileSync(Buffer.concat([Buffer.from(`${root}/raw`), Buffer.from([0xff])]), "same");
  expect(cli(root).stdout.replaceAll(root, "")).toBe(
    "4 copies of 4 bytes, 12 bytes wasted\n  /\\x1b[31mred\n  /new\\x0aline\n  /raw\\xff\n  /é 漢\n\n" +
      "4 files, 4 hashed: 1 group of duplicates, 12 bytes wasted\n",
  );
});

test("with no argument it scans the sample", () => {
  const { stdout, status } = cli();
  expect([status, stdout.split("\n").at(-2)]).toEqual([
    0,
    "8 files, 6 hashed: 2 groups of duplicates, 257 bytes wasted",
  ]);
});

test.each([
  ["missing", "no such file or directory"],
  ["package.json", "not a directory"],
])("%s gets one clear line and a non-zero exit", (path, cause) => {
  expect(cli(path)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: `Cannot scan "${path}": ${cause}. Give a folder that you can read.\n`,
  });
});
