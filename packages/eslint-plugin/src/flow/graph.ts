import type { Node } from "../source/syntax.ts";

/** A point in the run of a body. */
export interface Step {
  /** The call, `await`, name or closure that is evaluated here. Forks and joins have none. */
  readonly node: Node | undefined;
  /** Wherever control might go next. */
  readonly next: Step[];
  /** Those among `next` that some run does take, whatever way it came. */
  readonly sure: Step[];
}

/** The control flow of one body. Code that cannot be reached has no steps. */
export interface Flow {
  /** Each comes after those that lead to it, but for the way back round a loop. */
  readonly steps: readonly Step[];
  readonly entry: Step;
  readonly returned: Step;
  readonly thrown: Step;
  /** The expressions that it returns. */
  readonly results: readonly Node[];
}

/** A graph in the making, with a pen that rests on its latest step. */
export class Drawing {
  readonly steps: Step[] = [];
  /** Undefined where no path leads. */
  at: Step | undefined = this.step();

  step(node?: Node): Step {
    const step = { node, next: [], sure: [] };
    this.steps.push(step);
    return step;
  }

  /** Goes on to a new step. */
  pass(node?: Node): void {
    this.at = this.branch(this.at, true, node);
  }

  /** One of the ways on from a step. */
  branch(from: Step | undefined, sure: boolean, node?: Node): Step | undefined {
    if (!from) return undefined;
    const to = this.step(node);
    from.next.push(to);
    if (sure) from.sure.push(to);
    return to;
  }

  /** Goes on from wherever these paths end. */
  join(ends: readonly (Step | undefined)[]): Step | undefined {
    const live = ends.filter((end) => end !== undefined);
    this.at = live.length > 1 ? this.step() : live[0];
    if (this.at && live.length > 1) for (const end of live) end.next.push(this.at);
    return this.at;
  }

  /** Ends the path here, to be taken up by whoever holds the list. */
  leave(ends: Step[]): void {
    if (this.at) ends.push(this.at);
    this.at = undefined;
  }
}
