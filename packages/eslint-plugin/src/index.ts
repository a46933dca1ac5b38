import type { Linter, Rule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { answerOnce } from "./rules/answer-once.ts";
import { keepStatic } from "./rules/keep-static.ts";
import { nameMolecules } from "./rules/name-molecules.ts";
import { noDroppedCall } from "./rules/no-dropped-call.ts";
import { noLikelyDeadlock } from "./rules/no-likely-deadlock.ts";
import { noLivelock } from "./rules/no-livelock.ts";
import { noLostHandover } from "./rules/no-lost-handover.ts";
import { noPossibleLivelock } from "./rules/no-possible-livelock.ts";
import { noShadowedReaction } from "./rules/no-shadowed-reaction.ts";
import { noUnboundMolecule } from "./rules/no-unbound-molecule.ts";
import { noUnmatchableInput } from "./rules/no-unmatchable-input.ts";
import { oneSitePerMolecule } from "./rules/one-site-per-molecule.ts";
import { preferBorrow } from "./rules/prefer-borrow.ts";

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const namespace = "@chymyst";
const table: [name: string, rule: Rule.RuleModule, level: Linter.StringSeverity][] = [
  ["no-livelock", noLivelock, "error"],
  ["no-possible-livelock", noPossibleLivelock, "warn"],
  ["answer-once", answerOnce, "error"],
  ["keep-static", keepStatic, "error"],
  ["no-likely-deadlock", noLikelyDeadlock, "warn"],
  ["no-dropped-call", noDroppedCall, "warn"],
  ["no-unbound-molecule", noUnboundMolecule, "error"],
  ["no-shadowed-reaction", noShadowedReaction, "error"],
  ["one-site-per-molecule", oneSitePerMolecule, "error"],
  ["no-unmatchable-input", noUnmatchableInput, "error"],
  ["no-lost-handover", noLostHandover, "warn"],
  ["prefer-borrow", preferBorrow, "warn"],
  ["name-molecules", nameMolecules, "off"],
];

const recommended: Linter.Config = {
  name: `${namespace}/recommended`,
  rules: Object.fromEntries(table.map(([name, , level]) => [`${namespace}/${name}`, level])),
};
const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace },
  rules: Object.fromEntries(table.map(([name, rule]) => [name, rule])),
  configs: { recommended },
};
recommended.plugins = { [namespace]: plugin };

// The second name is what `require()` returns.
export { plugin as default, plugin as "module.exports" };
