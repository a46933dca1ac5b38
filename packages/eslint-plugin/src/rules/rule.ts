import type { Rule } from "eslint";
import { type Chemistry, chemistryOf } from "../chemistry/chemistry.ts";
import type { Node } from "../source/syntax.ts";
import { remembered } from "../tables.ts";

export interface Finding<Id extends string> {
  readonly node: Node;
  readonly messageId: Id;
  readonly data: Record<string, string>;
  readonly fix?: Rule.ReportFixer;
}

export interface Check<Id extends string> {
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly fixable?: "code";
  find(chemistry: Chemistry): Iterable<Finding<NoInfer<Id>>>;
}

/** Dresses a question about a file's chemistry as an ESLint rule. */
export function rule<Id extends string>({ description, find, ...meta }: Check<Id>): Rule.RuleModule {
  return {
    meta: { type: meta.fixable ? "suggestion" : "problem", docs: { description }, schema: [], ...meta },
    create: (context) => ({
      "Program:exit"() {
        if (!context.sourceCode.text.includes("chymyst")) return;
        // A body that several reactions share has each fault once.
        const told = new Map<Node, Set<string>>();
        for (const finding of find(chemistryOf(context.sourceCode))) {
          const said = remembered(told, finding.node, () => new Set());
          const saying = JSON.stringify([finding.messageId, finding.data]);
          if (!said.has(saying)) context.report(finding);
          said.add(saying);
        }
      },
    }),
  };
}
