import * as typescript from "@typescript-eslint/parser";
import * as eslint10 from "eslint";
import * as eslint9 from "eslint9";
import { describe, test } from "vitest";
import plugin from "../src/index.ts";

export const eslints = [eslint9, eslint10];
export const asTypeScript = { languageOptions: { parser: typescript } };

/** The first line of most cases. */
export const imports =
  'import { after, b, borrow, choose, go, guard, inlinePool, lowestFirst, m, none, offer, orElse, site, tryEmit, upTo } from "@chymyst/core";';
const molecules = "const a = m(), c = m(), d = m(), f = b(), g = b(), s = m.static(0), t = m.static(0);";

const whole = (code) => (code.includes("chymyst") ? code : `${imports} ${molecules}\n${code}`);

/** What the recommended config says of a program. */
export function lint(code, config = {}, { Linter } = eslint10) {
  return new Linter().verify(code, [plugin.configs.recommended, config]);
}

/**
 * Runs a rule's cases under each ESLint and each parser; those under `typed`, under typescript-eslint's alone.
 * A wrong case is its code and then each error, as a message's id, a pattern for its text, or RuleTester's own form.
 */
export function check(name, { right = [], wrong = [], typed = {} }) {
  for (const { RuleTester, Linter } of eslints) {
    RuleTester.describe = describe;
    RuleTester.it = test;
    const run = (title, config, valid, invalid) =>
      new RuleTester(config).run(`${name}, ESLint ${Linter.version}, ${title}`, plugin.rules[name], {
        valid: valid.map((code) => ({ name: code, code: whole(code) })),
        invalid: invalid.map(([code, ...errors]) => ({
          name: code,
          code: whole(code),
          output: errors[0].mended ? whole(errors[0].mended) : null,
          errors: errors.map((error) => {
            if (typeof error === "string") return { messageId: error };
            return error instanceof RegExp ? { message: error } : error.mended ? { messageId: "unnamed" } : error;
          }),
        })),
      });
    run("default parser", {}, right, wrong);
    run("typescript-eslint", asTypeScript, [...right, ...(typed.right ?? [])], [...wrong, ...(typed.wrong ?? [])]);
  }
}
