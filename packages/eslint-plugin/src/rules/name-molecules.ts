import type { Rule } from "eslint";
import { nameGivenTo } from "../source/syntax.ts";
import { rule } from "./rule.ts";

export const nameMolecules = rule({
  description: "Require each molecule to have a name, for errors, logs and pictures",
  fixable: "code",
  messages: {
    unnamed: 'This molecule has no name for errors and logs to show. Pass it "{{name}}".',
    nameless: "This molecule has no name for errors and logs to show. Pass it one as its last argument.",
  },
  *find({ molecules, names }) {
    for (const { made: node, kind } of molecules.all) {
      if (!node || node.arguments.some((argument) => argument.type === "SpreadElement")) continue;
      const place = kind === "static" ? 1 : 0;
      const given = node.arguments[place];
      if (given && !(given.type === "Identifier" && given.name === "undefined")) continue;
      const name = nameGivenTo(node);
      if (!name) {
        yield { node, messageId: "nameless", data: {} };
        continue;
      }
      const fix: Rule.ReportFixer = (fixer) => {
        const text = JSON.stringify(name);
        if (given) return fixer.replaceText(given, text);
        const [last, close] = names.code.getLastTokens(node, 2);
        if (!last || !close) return null;
        if (place === 0) return fixer.insertTextBefore(close, text);
        if (node.arguments.length === 0) return fixer.insertTextBefore(close, `undefined, ${text}`);
        return fixer.insertTextAfter(last, last.value === "," ? ` ${text}` : `, ${text}`);
      };
      yield { node, messageId: "unnamed", data: { name }, fix };
    }
  },
});
