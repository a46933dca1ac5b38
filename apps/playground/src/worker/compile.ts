import { parse } from "acorn";
import { simple } from "acorn-walk";
import { transform } from "sucrase";
import { MAIN } from "../protocol.ts";
import { author, resume } from "./author.ts";
import { addressOf, CompileError } from "./problem.ts";

/** What a file's code sees in place of the worker's own globals. */
export type Scope = Record<(typeof SCOPE)[number], unknown>;
const SCOPE = ["require", "exports", "console", "setTimeout", "clearTimeout", "setInterval", "clearInterval"] as const;

/** Turns a TypeScript module into a function that runs it, and whose lines have the same numbers. */
export function compile(file: string, source: string): (scope: Scope) => unknown {
  const head = `(__author, __resume, { ${SCOPE.join(", ")} }) => ${file === MAIN ? "async " : ""}() => {`;
  let code: string;
  try {
    const script = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
    code = followAwaits(`${head}${script}\n}`);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new CompileError(message.replace(/ \(\d+:\d+\)$/, ""), loc && { file, line: loc.line });
  }
  // biome-ignore lint/security/noGlobalEval: to run the editor's code is this worker's job
  const load = globalThis.eval(`"use strict";${code}\n//# sourceURL=${addressOf(file)}`);
  return (scope) => load(author, resume, scope)();
}

function followAwaits(code: string): string {
  // At one place, what ends goes first, and then what begins, from the outside in.
  const insertions: { at: number; rank: number; text: string }[] = [];
  simple(parse(code, { ecmaVersion: "latest" }), {
    AwaitExpression({ start, end }) {
      insertions.push({ at: start, rank: 3, text: " __resume(__author(), " }, { at: end, rank: 0, text: ")" });
    },
    // An `await` that throws goes on here.
    TryStatement({ start, end, handler, finalizer }) {
      insertions.push({ at: start, rank: 2, text: "{ const __job = __author(); " }, { at: end, rank: 0, text: "}" });
      for (const block of [handler?.body, finalizer]) {
        if (block) insertions.push({ at: block.start + 1, rank: 1, text: "__resume(__job);" });
      }
    },
  });
  insertions.sort((a, b) => a.at - b.at || a.rank - b.rank);
  const pieces = insertions.map(({ at, text }, index) => code.slice(insertions[index - 1]?.at, at) + text);
  return pieces.join("") + code.slice(insertions.at(-1)?.at);
}
