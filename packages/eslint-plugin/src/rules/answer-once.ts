import type { Handling } from "../chemistry/answers.ts";
import { type Body, parametersOf } from "../chemistry/body.ts";
import type { Input } from "../chemistry/inputs.ts";
import { canRepeat, canSkip } from "../flow/questions.ts";
import type { Names } from "../source/names.ts";
import type { Node } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { rule } from "./rule.ts";

interface Faults {
  readonly unanswered: "unanswered" | "late" | undefined;
  readonly second: Node | undefined;
}

const ignored: Handling = { answers: new Set(), defers: new Set(), handovers: new Set() };

export const answerOnce = rule({
  description: "Require each blocking input to be answered exactly once",
  messages: {
    unanswered:
      'The call to "{{molecule}}" is not answered on some path, so its caller would get NO_REPLY. Call reply(), fail() or defer() on every path, or throw.',
    late: 'The call to "{{molecule}}" is answered only after this body has ended, so its caller would get NO_REPLY. Call defer() first, or await the result.',
    twice:
      'The call to "{{molecule}}" has already been answered on some path, so this would throw DOUBLE_REPLY. Return after the first answer.',
  },
  *find({ reactions, names }) {
    const known = new Map<Body, Map<Handling, Faults>>();
    for (const { body, places } of reactions) {
      for (const [input, place] of places) {
        if (!body || input.molecule.kind !== "blocking" || input.most === 0) continue;
        const data = { molecule: input.molecule.name };
        for (const handling of handlingsOf(input, place, body, names)) {
          const byHandling = remembered(known, body, () => new Map());
          const { unanswered, second } = remembered(byHandling, handling, () => faultsOf(handling, body));
          if (unanswered) yield { node: input.node, messageId: unanswered, data };
          if (second) yield { node: second, messageId: "twice", data };
        }
      }
    }
  },
});

/** What becomes of each call that an input brings, for those that can be followed. */
function handlingsOf(input: Input, place: number, body: Body, names: Names): Handling[] {
  const scope = names.code.scopeManager.acquire(body.node, true);
  const parameters = parametersOf(body.node);
  const parameter = parameters[place];
  if (scope?.set.get("arguments")?.references.length) return [];
  if (!parameter) return parameters.at(-1)?.type === "RestElement" ? [] : [ignored];
  if (!input.batched) return [body.handlingOf(parameter) ?? ignored];
  if (parameter.type !== "ArrayPattern") {
    const variable = names.variableOf(parameter);
    return variable && names.readsOf(variable).length === 0 ? [ignored] : [];
  }
  const { elements } = parameter;
  const isShort = elements.length < (input.count ?? 0) && elements.at(-1)?.type !== "RestElement";
  const named = elements.slice(0, input.count ?? 1).map((element) => (element && body.handlingOf(element)) ?? ignored);
  return isShort ? [...named, ignored] : named;
}

function faultsOf({ answers, defers, handovers }: Handling, body: Body): Faults {
  const second = canRepeat(body.flow, (node) => answers.has(node));
  // A function declaration, which is hoisted, has no place among the steps.
  if ([...handovers].some((node) => !body.reached.has(node))) return { unanswered: undefined, second };
  const skips = (counts: (handover: Node) => boolean) =>
    canSkip(body.flow, (node) => answers.has(node) || defers.has(node) || (handovers.has(node) && counts(node)));
  if (skips(() => true)) return { unanswered: "unanswered", second };
  return { unanswered: skips((node) => !body.isLate(node)) ? "late" : undefined, second };
}
