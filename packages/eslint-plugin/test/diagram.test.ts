import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const command = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "chymyst-diagram-"));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, [command, ...args], (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    );
  });

function draw(name, text) {
  writeFileSync(join(folder, name), text);
  return run(join(folder, name));
}

const imports = 'import { b, go, m, site } from "@chymyst/core";';

test("it draws the README's example as the README shows it", async () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8").split("## Diagrams")[1];
  const [source, diagram] = ["ts", "mermaid"].map(
    (tag) => readme.match(new RegExp(`\`\`\`${tag}\n(.*?)\`\`\``, "s"))[1],
  );
  expect(await draw("counter.ts", source)).toEqual({ status: 0, out: diagram, err: "" });
});

test("it shows patterns, constants, how often each output is emitted, and what it cannot see", async () => {
  const { out } = await draw(
    "all.jsx",
    `${imports} const a = m(), c = m(), d = m(), e = m();
    go([a.is(1), c.where(ok).times(2)], { when: ok }, (n) => {
      if (n) a(2); else a(2);
      a(2);
      if (n) c(<p />); else if (ok) c(n);
      while (n--) d(n);
      setTimeout(() => e());
    });
    go([d, ...more], imported);`,
  );
  expect(out.trim().split("\n  ").slice(5)).toEqual([
    'r0["line 2, when …"]',
    'm0 -->|"is(1)"| r0',
    'm1 -->|"where(…).times(2)"| r0',
    'r0 -->|"2, × 2"| m0',
    'r0 -.->|"sometimes"| m1',
    'r0 -.->|"in a loop"| m2',
    'r0 -.->|"in a callback"| m3',
    'r1["line 9, more inputs, body unseen"]',
    "m2 --> r1",
  ]);
});

test("it shows what an input waits for, lacks, makes and borrows, and the emits that may not happen", async () => {
  const { out } = await draw(
    "rich.js",
    `import * as core from "@chymyst/core"; const a = core.m(), c = core.m(), d = core.m(), f = core.b();
    const { after, borrow, choose, go, lowestFirst, none, offer, orElse, tryEmit, upTo } = core;
    go([after(a.is(1), 10), none(c), borrow(orElse(d, make)), upTo(lowestFirst(a, rank), size)], async () => {
      tryEmit(c);
      await choose({ first: offer(f) });
    });`,
  );
  expect(out.trim().split("\n  ").slice(6)).toEqual([
    'm0 -->|"is(1), after(10)"| r0',
    'm1 --o|"none"| r0',
    'm2 <-->|"orElse, borrow"| r0',
    'm0 -->|"lowestFirst, upTo(…)"| r0',
    'r0 -.->|"if taken"| m1',
    'r0 -.->|"if taken"| m3',
  ]);
});

test("names stay text", async () => {
  const name = JSON.stringify('"]\nclick r0 <b>&#1; `x` $$ %%{init}%% fa:fa-x é direction TB');
  const { out } = await draw("names.mjs", `${imports} const end = m(); go([end], { name: ${name} }, () => {});`);
  expect(out).toContain('m0(["end"])');
  expect(out).toContain(
    'r0["#34;#93; click r0 #60;b#62;#38;#35;1#59; #96;x#96; #36;#36; #37;#37;#123;init#125;#37;#37; fa#58;fa-x é direction#32;TB"]',
  );
});

test("it reads CommonJS, and files as Windows saves them", async () => {
  const text = '\uFEFFconst { m } = require("chymyst");\r\nconst größe = m();\r\nreturn;';
  const encodings = [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()];
  const results = await Promise.all(encodings.map((bytes, index) => draw(`a b${index}.cjs`, bytes)));
  expect(results.map(({ out }) => out)).toEqual(Array(3).fill('flowchart LR\n  m0(["größe"])\n'));
});

test.concurrent.each([
  ["no file", () => run(), /^BAD_ARGUMENT: .*\nUsage/],
  ["a missing file", () => run(join(folder, "missing.ts")), /^UNREADABLE: ".*missing.ts" cannot be read \(ENOENT\)/],
  ["bad syntax", () => draw("bad.js", "\nconst = 1;"), /^BAD_SYNTAX: .*bad.js:2:7: /],
  ["a file with no chemistry", () => draw("empty.js", ""), /^NO_CHEMISTRY: /],
])("it refuses %s", async (_, attempt, message) => {
  expect(await attempt()).toEqual({ status: 1, out: "", err: expect.stringMatching(message) });
});
