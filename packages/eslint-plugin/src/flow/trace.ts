// ESLint's own code paths do not serve here. They lead into a `catch` from the end of its `try`, which would answer
// `try { reply(await work()) } catch (error) { fail(error) }` twice, and past a `finally` they merge returns with throws.
import type * as ESTree from "estree";
import { evaluate } from "../source/constants.ts";
import type { Names } from "../source/names.ts";
import { bare, type Call, callOf, childrenOf, type FunctionNode, type Node, parentOf } from "../source/syntax.ts";
import { claimsUnreachable, isAssertion, isTimer, objectName, throwsAlways } from "./calls.ts";
import { Conditions } from "./conditions.ts";
import { Drawing, type Flow, type Step } from "./graph.ts";
import { extentOf, type Loop } from "./loops.ts";
import { expected, type Risk } from "./risks.ts";

export interface Setting {
  readonly names: Names;
  /** The parameters of which a pattern or a guard has already asked something. */
  readonly narrowed: readonly Node[];
  /** Whether a call is an emit or an answer, which are taken not to throw. */
  readonly isChemical: (call: Call) => boolean;
}

/** Draws the control flow of a body. */
export function trace(body: FunctionNode, setting: Setting): Flow {
  return new Tracer(body, setting).flow;
}

type Ways = [yes: Step | undefined, no: Step | undefined];
/** Paths that have left by a jump, under "return", "throw", "break", "continue", "break label" or "continue label". */
type Jumps = Map<string, Step[]>;

class Tracer {
  readonly flow: Flow;
  readonly #pen = new Drawing();
  readonly #setting: Setting;
  readonly #conditions: Conditions;
  readonly #results: Node[] = [];
  #jumps: Jumps = new Map();
  #risks: Risk[] | undefined;
  #progress = 0;
  #loops = 0;

  constructor(body: FunctionNode, setting: Setting) {
    this.#setting = setting;
    this.#conditions = new Conditions(body, setting.narrowed, setting.names);
    const pen = this.#pen;
    const entry = pen.at as Step;
    this.#visit(body.body);
    if (body.body.type !== "BlockStatement") this.#results.push(body.body);
    this.#jump("return");
    const [returned, thrown] = [pen.step(), pen.step()];
    for (const end of this.#take("return")) end.next.push(returned);
    for (const end of this.#take("throw")) end.next.push(thrown);
    this.flow = { steps: pen.steps, entry, returned, thrown, results: this.#results };
  }

  #visit(node: Node | null | undefined): void {
    const pen = this.#pen;
    if (!node || !pen.at) return;
    switch (node.type) {
      case "Identifier":
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "ClassExpression":
      case "ClassDeclaration":
        pen.pass(node);
        break;
      case "FunctionDeclaration":
        break;
      case "CallExpression":
        this.#visitParts(node);
        this.#call(node);
        break;
      case "AwaitExpression":
        this.#visit(node.argument);
        pen.pass(node);
        if (!evaluate(node.argument, this.#setting.names)) this.#risk("await");
        break;
      case "NewExpression":
      case "TaggedTemplateExpression":
        this.#visitParts(node);
        pen.pass(node);
        this.#risk("call");
        break;
      case "MemberExpression":
        this.#visitParts(node);
        if (!callOf(node)) this.#risk("other");
        break;
      case "VariableDeclaration":
        this.#visitParts(node);
        if (node.kind === "await using") pen.pass(node);
        break;
      case "IfStatement":
      case "ConditionalExpression":
        this.#either(this.#test(node.test), node.consequent, node.alternate);
        break;
      case "LogicalExpression":
        if (node.operator === "&&") this.#either(this.#test(node.left), node.right, undefined);
        else if (node.operator === "||") this.#either(this.#test(node.left), undefined, node.right);
        else this.#either(this.#ask(node.left), undefined, node.right);
        break;
      case "AssignmentExpression":
        if (["&&=", "||=", "??="].includes(node.operator)) this.#either(this.#fork(false), node.right, undefined);
        else this.#visitParts(node);
        break;
      case "AssignmentPattern":
        this.#either(this.#fork(false), node.right, undefined);
        break;
      case "ChainExpression":
        this.#either(this.#fork(false), node.expression, undefined);
        break;
      case "ReturnStatement":
        this.#visit(node.argument);
        if (node.argument) this.#results.push(node.argument);
        this.#jump("return");
        break;
      case "ThrowStatement":
        this.#visit(node.argument);
        this.#risk("other");
        this.#jump("throw");
        break;
      case "BreakStatement":
      case "ContinueStatement":
        this.#jump(`${node.type === "BreakStatement" ? "break" : "continue"} ${node.label?.name ?? ""}`.trim());
        break;
      case "LabeledStatement":
        this.#catching([`break ${node.label.name}`], () => this.#visit(node.body));
        break;
      case "SwitchStatement":
        this.#catching(["break"], () => this.#switch(node));
        break;
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        this.#catching(["break"], () => this.#loop(node));
        break;
      case "TryStatement":
        this.#try(node);
        break;
      default:
        this.#visitParts(node);
        if (claimsUnreachable(node)) this.#jump("throw");
    }
  }

  #visitParts(node: Node): void {
    for (const child of childrenOf(node, this.#setting.names.code)) this.#visit(child);
  }

  #call(call: Call): void {
    const pen = this.#pen;
    const { names } = this.#setting;
    pen.pass(call);
    if (this.#setting.isChemical(call)) {
      this.#progress++;
      if (this.#risks) this.#mayThrow();
      return;
    }
    const throws = throwsAlways(call, names);
    if (throws) {
      const [yes, no] = throws === "surely" ? [pen.at, undefined] : this.#fork(false);
      pen.at = yes;
      this.#jump("throw");
      pen.at = no;
      return;
    }
    const asserts = isAssertion(call);
    if (asserts) this.#conditions.isFree(call);
    this.#conditions.noteCall(call.callee);
    if (isTimer(call, names) || objectName(call) === "console") return;
    if (this.#risks) this.#risk("call");
    else if (asserts || names.throwers.has(names.originOf(call.callee))) this.#mayThrow();
  }

  /** Inside a `try`, notes that what was just evaluated may throw. */
  #risk(kind: Risk["kind"]): void {
    const from = this.#pen.at;
    if (from) this.#risks?.push({ kind, from, to: this.#mayThrow() as Step, progress: this.#progress });
  }

  /** Draws a throw that no run is sure to make. */
  #mayThrow(): Step | undefined {
    const to = this.#pen.branch(this.#pen.at, false);
    if (to) this.#pending("throw").push(to);
    this.#pen.pass();
    return to;
  }

  #fork(sure: boolean): Ways {
    return [this.#pen.branch(this.#pen.at, sure), this.#pen.branch(this.#pen.at, sure)];
  }

  /** In a loop, each round's answer may depend on the last one's. */
  #isFree(condition: Node): boolean {
    return this.#conditions.isFree(condition) && this.#loops === 0;
  }

  #ask(condition: Node): Ways {
    this.#visit(condition);
    return this.#fork(this.#isFree(condition));
  }

  #test(condition: Node): Ways {
    const pen = this.#pen;
    const node = bare(condition);
    const known = evaluate(node, this.#setting.names);
    if (known) return known.value ? [pen.at, undefined] : [undefined, pen.at];
    if (node.type === "UnaryExpression" && node.operator === "!") return this.#test(node.argument).reverse() as Ways;
    if (node.type !== "LogicalExpression" || node.operator === "??") return this.#ask(node);
    const [yes, no] = this.#test(node.left);
    pen.at = node.operator === "&&" ? yes : no;
    const right = this.#test(node.right);
    return node.operator === "&&" ? [right[0], pen.join([no, right[1]])] : [pen.join([yes, right[0]]), right[1]];
  }

  #either([yes, no]: Ways, ifYes: Node | null | undefined, ifNo: Node | null | undefined): void {
    this.#pen.join([this.#from(yes, ifYes), this.#from(no, ifNo)]);
  }

  #from(start: Step | undefined, node: Node | null | undefined): Step | undefined {
    this.#pen.at = start;
    this.#visit(node);
    return this.#pen.at;
  }

  #switch(node: ESTree.SwitchStatement): void {
    const pen = this.#pen;
    this.#visit(node.discriminant);
    for (const { test } of node.cases) if (test) this.#either(this.#fork(false), test, undefined);
    const free = this.#isFree(node.discriminant);
    const fork = pen.at;
    pen.at = undefined;
    for (const { consequent } of node.cases) {
      pen.join([pen.at, pen.branch(fork, free)]);
      for (const statement of consequent) this.#visit(statement);
    }
    // Several cases with no default may well be all that the type allows.
    if (node.cases.every(({ test }) => test)) pen.join([pen.at, pen.branch(fork, free && node.cases.length < 2)]);
  }

  #loop(loop: Loop): void {
    const pen = this.#pen;
    const { names } = this.#setting;
    const extent = extentOf(loop, names);
    const test = (): Ways => ("test" in loop && loop.test ? this.#test(loop.test) : [pen.at, undefined]);
    if (loop.type === "ForStatement") this.#visit(loop.init);
    this.#visit(extent?.bound);
    if (loop.type === "ForOfStatement" && loop.await) pen.pass(loop);
    if (extent) this.#risk(loop.type === "ForOfStatement" && loop.await ? "await" : "other");
    const rounds = extent?.rounds;
    const free = extent !== undefined && (rounds !== undefined || this.#isFree(extent.bound));

    let first: Ways;
    if (!extent) first = loop.type === "DoWhileStatement" ? [pen.at, undefined] : test();
    else if (rounds !== undefined) first = rounds > 0 ? [pen.at, undefined] : [undefined, pen.at];
    else {
      // A count of attempts, or a list written out elsewhere, is unlikely ever to be empty.
      const full = loop.type === "ForStatement" || names.originOf(extent.bound)?.type === "ArrayExpression";
      first = [pen.branch(pen.at, free), pen.branch(pen.at, free && !full)];
    }

    const top = pen.branch(first[0], true);
    const continues = ["continue"];
    for (let outer = parentOf(loop); outer.type === "LabeledStatement"; outer = parentOf(outer)) {
      continues.push(`continue ${outer.label.name}`);
    }
    this.#loops++;
    this.#catching(continues, () => this.#from(top, loop.body));
    if (loop.type === "ForStatement") this.#visit(loop.update);
    const [again, done]: Ways = !extent ? test() : rounds === 1 ? [undefined, pen.at] : this.#fork(free);
    this.#loops--;
    if (top) again?.next.push(top);
    pen.join([first[1], done]);
  }

  #try({ block, handler, finalizer }: ESTree.TryStatement): void {
    const pen = this.#pen;
    const outerJumps = this.#jumps;
    const outerRisks = this.#risks;
    const risks: Risk[] = [];
    this.#jumps = new Map();
    if (handler) this.#risks = risks;
    this.#visit(block);
    this.#risks = outerRisks;
    if (handler) {
      for (const { from, to } of expected(risks)) from.sure.push(to);
      const finished = pen.at;
      pen.join([finished, this.#from(pen.join(this.#take("throw")), handler.body)]);
    }
    const inner = this.#jumps;
    this.#jumps = outerJumps;
    // The finalizer is drawn once for each way out, so that each goes on to where it was bound.
    const end = this.#from(pen.at, finalizer);
    for (const [jump, ends] of inner) {
      this.#from(pen.join(ends), finalizer);
      this.#jump(jump);
    }
    pen.at = end;
  }

  #jump(jump: string): void {
    this.#pen.leave(this.#pending(jump));
  }

  #pending(jump: string): Step[] {
    const ends = this.#jumps.get(jump) ?? [];
    this.#jumps.set(jump, ends);
    return ends;
  }

  #take(jump: string): Step[] {
    const ends = this.#pending(jump);
    this.#jumps.delete(jump);
    return ends;
  }

  /** Draws a statement, at whose end these jumps from inside it land. */
  #catching(jumps: string[], draw: () => void): void {
    const outer = jumps.map((jump) => [jump, this.#take(jump)] as const);
    draw();
    this.#pen.join([this.#pen.at, ...jumps.flatMap((jump) => this.#take(jump))]);
    for (const [jump, ends] of outer) if (ends.length > 0) this.#jumps.set(jump, ends);
  }
}
