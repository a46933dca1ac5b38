import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import plugin from "../../src/index.ts";
import { check, imports } from "../lint.ts";

const joined = (one, other = one) => `site(go([a.by(${one}), c.by(${other})], log))`;
const typed = (types, one, other) => `${types}; site(go([x.by(${one}), y.by(${other})], log))`;

check("no-unmatchable-input", {
  right: [
    joined("(v) => v.id"),
    joined("(v) => JSON.stringify([v.a, v.b])", "(v) => [v.a, v.b].join()"),
    joined("(v) => v.parts"),
    joined("(v) => v.parts.sort()", "(v) => Interned.of(v.a, v.b)"),
    joined("(v) => v.a + 1", "String"),
    joined("(v) => v.a * v.b", "BigInt"),
    joined("(v) => v.a + ':' + v.b", "(v) => [v.a, v.b].join(':')"),
    joined("(v) => v.id ?? {}"),
    joined("(v) => (v.id ? v.id : Symbol())"),
    joined("(v) => { const made = {}; table.set(v.id, made); return made; }"),
    joined("(v) => { if (seen(v)) return v.old; return [v.a]; }"),
    joined("(v) => String(v.id)", "(v) => v.id"),
    joined("(v) => String(v.id)", "(v) => v.id.toString()"),
    `const String = Number; ${joined("String", "(v) => +v")}`,
    `const only = {}; ${joined("() => only")}`,
    "const only = {}; site(go([a.is(only)], log))",
    "site(go([a.by((v) => [v.a]), c], log))",
  ],
  wrong: [
    [joined("(v) => [v.a, v.b]", "id"), /key of "a" is a new object.*JSON\.stringify/],
    [joined("id", "({ a, b }) => ({ a, b })"), "freshKey"],
    [joined("id", "(v) => new Date(v.day)"), "freshKey"],
    [joined("id", "(v) => v.path.split('/')"), "freshKey"],
    [joined("id", "function (v) { const key = [v.a, v.b]; return key; }"), "freshKey"],
    ["const pair = (v) => [v.a, v.b]; site(go([a.by(pair).times(2)], log))", "freshKey"],
    ["site(go([a.by(id), orElse(c.by((v) => [v]), id)], log))", "freshKey"],
    [joined("id", "(v) => [v.from, v.to].sort()"), "freshKey"],
    [joined("id", "(v) => Object.values(v)"), "freshKey"],
    [joined("id", "(v) => Buffer.from(v.hash)"), "freshKey"],
    [joined("id", "async (v) => v.id"), "freshKey"],
    [joined("(v) => v.a + ':' + v.b", "(v) => v.id % 16"), "kinds"],
    [joined("(v) => v.parts.join()", "(v) => Math.floor(v.id)"), "kinds"],
    [joined("(v) => v.day.toISOString()", "(v) => v.day.getTime()"), "kinds"],
    ["site(go([a.is([1, 2])], log))", "freshConstant"],
    ["site(go([after(a.is({ on: true }), 5)], log))", "freshConstant"],
    [joined("(v) => String(v.id)", "(v) => Number(v.id)"), /"c" is a number, and that of "a" is a string/],
    [joined("Number", "(v) => v.id.toString()"), "kinds"],
    [joined("(v) => +v.id", "BigInt"), "kinds"],
  ],
  typed: {
    right: [
      typed("const x = m<{ id: string }>(), y = m<{ id: string | number }>()", "(v) => v.id", "(v) => v.id"),
      typed("const x = m<{ id: string }>(), y = m<{ id: number }>()", "(v) => v.id", "(v) => String(v.id)"),
      typed("const x = m<{ id: string }>(), y = m<Imported>()", "(v) => v.id", "(v) => v.id"),
      typed("type A = B; type B = A; const x = m<A>(), y = m<number>()", "(v) => v", "(v) => v"),
    ],
    wrong: [
      [typed("const x = m<{ id: string }>(), y = m<{ id: number }>()", "(v) => v.id", "({ id }) => id"), "kinds"],
      [typed("const x = m<string>(), y = b<number, void>(), same = <T,>(v: string) => v", "same", "(v) => v"), "kinds"],
      [
        typed(
          "type Id = string; interface Order { user: { id: Id } } const x = m<Order>(), y = m<number>()",
          "(v) => v.user.id",
          "(v) => v",
        ),
        "kinds",
      ],
      [joined("(v): string => key(v)", "(v: { id: number }) => v.id"), "kinds"],
      [joined("(v) => [v.a, v.b] as const", "id"), "freshKey"],
    ],
  },
});

test("with type information, the kinds of keys are known from other files too", () => {
  const cwd = mkdtempSync(join(tmpdir(), "chymyst-keys-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const file = join(cwd, "main.ts");
  const code = `${imports} import { idOf, nameOf } from "./keys"; const a = m(), c = m(), d = m();
    site(go([a.by(idOf), c.by(idOf), d.by(nameOf)], () => {}));`;
  writeFileSync(file, code);
  writeFileSync(join(cwd, "keys.ts"), 'export const idOf = () => 1 as 1 | 2, nameOf = () => "";');
  const programs = [ts.createProgram([file], { noLib: true, types: [] })];
  const config = { files: ["*.ts"], languageOptions: { parser, parserOptions: { programs, tsconfigRootDir: cwd } } };
  expect(new Linter({ cwd }).verify(code, [plugin.configs.recommended, config], file)).toMatchObject([
    { message: expect.stringContaining('"d" is a string, and that of "a" is a number') },
  ]);
});
