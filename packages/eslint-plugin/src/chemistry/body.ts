import { calleeName, isTimer } from "../flow/calls.ts";
import type { Flow, Step } from "../flow/graph.ts";
import { leastCounts } from "../flow/questions.ts";
import { trace } from "../flow/trace.ts";
import { type Constant, constantOf, isPrimitive } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { closureIn, isInLoop, ownerOf } from "../source/places.ts";
import { bare, type Call, callOf, type FunctionNode, type Node, userOf } from "../source/syntax.ts";
import { remembered } from "../tables.ts";
import { type Handling, readHandling } from "./answers.ts";
import type { Molecule, Molecules } from "./molecules.ts";

/** The emits, in one body, of one molecule with one primitive constant, or with any other values. */
export interface Output {
  readonly molecule: Molecule;
  readonly constant: Constant | undefined;
  readonly emits: Call[];
  /** "always" is on every path that does not throw, and "tried" is by `tryEmit` or `offer`. */
  readonly when: "always" | "branch" | "loop" | "callback" | "tried";
  /** How many copies every such path emits. */
  readonly least: number;
}

/** Copies of a molecule that can be counted on. */
export interface Yield {
  readonly molecule: Molecule;
  readonly constant: Constant | undefined;
  readonly count: number;
}

interface Group {
  readonly molecule: Molecule;
  readonly constant: Constant | undefined;
  readonly emits: Call[];
}

export function parametersOf(body: FunctionNode): Node[] {
  return body.params.filter((parameter) => parameter.type !== "Identifier" || parameter.name !== "this");
}

/** A reaction's function, and what it does on each path. */
export class Body {
  readonly node: FunctionNode;
  readonly flow: Flow;
  /** The nodes that have a step. */
  readonly reached: ReadonlySet<Node>;
  readonly waits: boolean;
  /** Whether it neither waits nor returns what might be a promise. */
  readonly endsAtOnce: boolean;
  readonly outputs: readonly Output[];
  /** What it emits on every path, throws included, before it first waits. */
  readonly yields: readonly Yield[];
  readonly #names: Names;
  readonly #molecules: Molecules;
  readonly #handlings = new Map<Node, Handling>();
  readonly #replies = new Set<Node>();

  /** `calls` are the emits and tries that are written inside it, callbacks included. */
  constructor(node: FunctionNode, narrowed: Node[], calls: readonly Call[], molecules: Molecules, names: Names) {
    this.node = node;
    this.#names = names;
    this.#molecules = molecules;
    for (const parameter of parametersOf(node).flatMap(callsIn)) {
      const handling = readHandling(parameter, node, names);
      this.#handlings.set(parameter, handling);
      for (const call of [...handling.answers, ...handling.defers]) this.#replies.add(call);
    }
    this.flow = trace(node, { names, narrowed, isChemical: (call) => this.isChemical(call) });
    this.reached = new Set(this.flow.steps.flatMap((step) => step.node ?? []));
    this.waits = this.flow.steps.some(isWait);
    this.endsAtOnce =
      !this.waits &&
      this.flow.results
        .map(bare)
        .every((result) => this.isChemical(result) || isTimer(result, names) || isVoid(result));

    const tries = new Map<Molecule, Call[]>();
    const emits = calls.filter((call) => {
      const tried = molecules.triedBy(call);
      if (tried) remembered(tries, tried, () => []).push(call);
      return !tried;
    });
    const direct = emits.filter((emit) => this.reached.has(emit));
    const always = this.#count(this.#group(direct, isPrimitive), (step) => step === this.flow.returned);
    const inCallbacks = this.#group(
      emits.filter((emit) => ownerOf(emit) !== node),
      isPrimitive,
    );
    this.outputs = [
      ...always.groups.map((group): Output => {
        const least = always.counts.get(group) ?? 0;
        return { ...group, least, when: group.emits.some(isInLoop) ? "loop" : least > 0 ? "always" : "branch" };
      }),
      ...inCallbacks.map((group): Output => ({ ...group, least: 0, when: "callback" })),
      ...[...tries].map(
        ([molecule, emits]): Output => ({ molecule, emits, constant: undefined, least: 0, when: "tried" }),
      ),
    ];
    this.yields = this.#yields(direct);
  }

  handlingOf(parameter: Node): Handling | undefined {
    return this.#handlings.get(parameter);
  }

  /** Whether a node is an answer, or an emit that gives no promise. */
  isChemical(node: Node): boolean {
    if (node.type !== "CallExpression") return false;
    const kind = this.#molecules.find(node.callee)?.kind;
    return this.#replies.has(node) || (kind !== undefined && kind !== "blocking");
  }

  /** Whether a node inside the body is handed to a timer or a dropped `then`, and so runs only after the body has ended. */
  isLate(node: Node): boolean {
    let closure = closureIn(this.node, node);
    if (closure && userOf(closure).type === "MemberExpression") closure = userOf(closure);
    const call = closure && userOf(closure);
    if (!this.endsAtOnce || call?.type !== "CallExpression" || bare(call.callee) === closure) return false;
    return isTimer(call, this.#names) || (!this.node.async && isDroppedChain(call));
  }

  #yields(direct: readonly Call[]): Yield[] {
    // A call with a timeout or a signal may be withdrawn.
    const firm = direct.filter((emit) => emit.arguments.length < 2);
    const { returned, thrown } = this.flow;
    const ends = (step: Step) => step === returned || step === thrown || isWait(step) || this.#closesSite(step.node);
    const { groups, counts } = this.#count(
      this.#group(firm, () => true),
      ends,
    );
    const yields: Yield[] = [];
    const rest = new Map(groups.map(({ molecule }) => [molecule, counts.get(molecule) ?? 0]));
    for (const group of groups) {
      const { molecule, constant } = group;
      const count = constant ? (counts.get(group) ?? 0) : 0;
      rest.set(molecule, (rest.get(molecule) ?? 0) - count);
      yields.push({ molecule, constant, count });
    }
    for (const [molecule, count] of rest) yields.push({ molecule, constant: undefined, count });
    return yields.filter(({ count }) => count > 0);
  }

  #closesSite(node: Node | undefined): boolean {
    const callee = node?.type === "CallExpression" && calleeName(node) === "close" ? bare(node.callee) : undefined;
    const site = callee?.type === "MemberExpression" ? this.#names.originOf(callee.object) : undefined;
    return site?.type === "CallExpression" && this.#names.coreName(site.callee) === "site";
  }

  /** The least number of emits on any path, by group and by molecule. */
  #count(groups: Group[], ends: (step: Step) => boolean) {
    const keys = new Map<Node, (Group | Molecule)[]>();
    for (const group of groups) for (const emit of group.emits) keys.set(emit, [group, group.molecule]);
    return { groups, counts: leastCounts(this.flow, (node) => keys.get(node) ?? [], ends) };
  }

  /** By molecule, and by constant for those constants that `counts`. */
  #group(emits: readonly Call[], counts: (constant: Constant) => boolean): Group[] {
    const groups = new Map<Molecule, Map<unknown, Group>>();
    for (const emit of emits) {
      const molecule = this.#molecules.find(emit.callee) as Molecule;
      const [value] = emit.arguments;
      const given = value ? constantOf(value, this.#names) : { value: undefined };
      const constant = given && counts(given) ? given : undefined;
      const byValue = remembered(groups, molecule, () => new Map());
      const key = constant ? constant.value : molecule;
      remembered(byValue, key, () => ({ molecule, constant, emits: [] })).emits.push(emit);
    }
    return [...groups.values()].flatMap((byValue) => [...byValue.values()]);
  }
}

/** The patterns in a parameter that could each receive a call: itself, and its elements if it is `[first, second]`. */
function callsIn(parameter: Node): Node[] {
  return parameter.type === "ArrayPattern"
    ? [parameter, ...parameter.elements.flatMap((item) => item ?? [])]
    : [parameter];
}

/** Of loops and declarations, only `for await` and `await using` have a step. */
export function isWait({ node }: { node: Node | undefined }): boolean {
  return /^(AwaitExpression|ForOfStatement|VariableDeclaration)$/.test(node?.type ?? "");
}

function isVoid(node: Node): boolean {
  return node.type === "UnaryExpression" && node.operator === "void";
}

function isDroppedChain(start: Call): boolean {
  for (let call: Call | undefined = start; call; call = callOf(userOf(call))) {
    if (bare(call.callee).type !== "MemberExpression" || !/^(then|catch|finally)$/.test(calleeName(call))) return false;
    if (userOf(call).type === "ExpressionStatement" || isVoid(userOf(call))) return true;
  }
  return false;
}
