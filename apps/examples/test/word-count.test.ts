import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { countWords } from "../src/word-count/words.ts";

function library(books) {
  const root = realpathSync(mkdtempSync(`${tmpdir()}/word-count-`));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(`${root}/shelf`);
  for (const name in books) writeFileSync(`${root}/${name}`, books[name]);
  return root;
}

function wordCount(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/word-count/main.js", ...args]);
  return { status, lines: `${stdout}`.trim().split(/\n */), stderr: `${stderr}` };
}

const wordsOf = (text) => Object.fromEntries(countWords([text]));

test("case, Unicode form, curly apostrophes, colours and invisible marks do not make a new word", () => {
  expect(wordsOf("Café cafe\u0301 \x1b[1;31mCAFÉ\x1b[0m; don't DON’T 'ﬁne' fi\u00adne\u00a042\r\n")).toEqual({
    café: 3,
    "don't": 2,
    fine: 2,
    42: 1,
  });
});

test("scripts with no spaces are split into words", () => {
  expect(wordsOf("我们喜欢音乐。我们")).toEqual({ 我们: 2, 喜欢: 1, 音乐: 1 });
});

test("the counts do not depend on where the pieces end", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "B", "’", " ", "\n", ".", "\u0301", "𝐀") });
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(countWords(pieces)).toEqual(countWords([pieces.join("")]));
    }),
  );
});

test.each(["1", "3"])("%s workers count a tree, with its large files, and pass by its links and pipes", (workers) => {
  const books = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`shelf/${n}`, `the book ${n % 2}`]));
  const root = library({ ...books, empty: "", large: "the naïve ".repeat(30_000) });
  symlinkSync(root, `${root}/shelf/loop`);
  execFileSync("mkfifo", [`${root}/pipe`]);
  expect(wordCount("--workers", workers, "--top", "4", `${root}/shelf/loop`)).toEqual({
    status: 0,
    lines: ["30200 the", "30000 naïve", "200 book", "100 0", "Files: 202. Words: 60600. Different words: 5."],
    stderr: "",
  });
});

test("a byte-order mark decides the encoding, and no other file is guessed at", () => {
  const utf16 = Buffer.from("\ufeffcafé", "utf16le");
  const root = library({
    utf8: "\ufeffcafé",
    little: utf16,
    big: Buffer.from(utf16).swap16(),
    legacy: Buffer.from("café au lait", "latin1"),
    picture: Buffer.from([0x89, 0x50, 0, 0]),
  });
  const { lines, stderr } = wordCount(root);
  expect(lines).toEqual(["3 café", "Files: 3. Words: 3. Different words: 1."]);
  expect(stderr).toMatch(/^Skipped .*legacy: it is not utf-8.*--encoding.*\nSkipped .*picture: it is not text/);
  expect(wordCount("--encoding", "windows-1252", root).lines[0]).toBe("4 café");
  expect(wordCount(`${root}/legacy`).status).toBe(1);
});

test("the bytes that set windows-1252 apart from Latin-1 are read as its own", () => {
  const root = library({ letter: Buffer.from("don\x92t \x9cuvre", "latin1") });
  expect(wordCount("--encoding", "windows-1252", root).lines.slice(0, 2)).toEqual(["1 don't", "1 œuvre"]);
});

test.each([
  [["nowhere"], 'Cannot read "nowhere": no such file'],
  [["--top", "0"], '--top is "0"'],
  [["--encoding", "morse"], '"morse"'],
  [["--fast"], "--fast"],
])("%j is refused in a line, with the usage", (args, message) => {
  const { status, stderr } = wordCount(...args);
  expect([status, ...stderr.split("\n")]).toEqual([
    1,
    expect.stringContaining(message),
    expect.stringMatching(/^Usage/),
    "",
  ]);
});
