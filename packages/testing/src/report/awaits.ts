// Who waits for which plain promise. Only Node can tell.
import { followPromises } from "../run/node.ts";
import { type Frame, framesOf, isTheUsers, origin, usersFrames } from "./call-site.ts";
import type { Wait } from "./error.ts";

/** A promise. One with a parent stands for the callback that waits for that. */
interface Made {
  readonly origin: Error;
  /** The callback that made it. */
  readonly maker: Made | undefined;
  readonly parent: object | undefined;
  resolver?: Made | undefined;
  isResolved: boolean;
  hasRun: boolean;
}

export class Awaits {
  readonly #made = new Map<object, Made>();
  /** The promises of calls. They are told of as calls. */
  readonly #replies = new Set<object>();
  readonly #stop: (() => void) | undefined;
  #running: Made | undefined;

  /** Only the waits that begin by `lastStep` are of interest. */
  constructor(step: () => number, lastStep: number) {
    this.#stop = followPromises({
      init: (promise, parent) => {
        if (step() > lastStep) return;
        this.#made.set(promise, { origin: origin(), maker: this.#running, parent, isResolved: false, hasRun: false });
      },
      settled: (promise) => {
        const made = this.#made.get(promise);
        if (made) Object.assign(made, { isResolved: true, resolver: this.#running });
      },
      before: (promise) => {
        this.#running = this.#made.get(promise);
        if (this.#running) this.#running.hasRun = true;
      },
      after: () => {
        this.#running = undefined;
      },
    });
  }

  called(reply: object): void {
    this.#replies.add(reply);
  }

  /** The promises that the running task has waited for, the latest first. */
  past(): Iterable<object> {
    return this.#pastOf(this.#running);
  }

  /** The waits on promises that only a call of `resolve` can settle. */
  stop(): Wait[] {
    this.#stop?.();
    const stuck = [...this.#made.values()].filter(({ parent, hasRun, isResolved }) => {
      const awaited = parent && this.#made.get(parent);
      if (!parent || hasRun || isResolved || this.#replies.has(parent)) return false;
      return !awaited || (!awaited.isResolved && isHandMade(awaited));
    });
    return stuck.flatMap((waiter) => {
      const frames = usersFrames(waiter.origin.stack);
      const awaited = this.#made.get(waiter.parent!);
      const source = usersFrames(awaited?.origin.stack);
      // A body's own promise is told of with its reaction.
      if (frames.length === 0 && (source.length === 0 || isTheEngines(waiter))) return [];
      const what = awaited
        ? `a promise made by ${describe(source)}${this.#holders(waiter, source[0], stuck)}`
        : "a promise from outside the scenario";
      const [own = source[0]] = frames;
      return [{ who: own?.name || "a task", what, at: own?.place }];
    });
  }

  /**
   * A hand-made lock does not say who has it. But whoever has it went through the same function, and if this is a
   * deadlock, is itself waiting.
   */
  #holders(waiter: Made, gate: Frame | undefined, stuck: readonly Made[]): string {
    if (!gate?.name) return "";
    const lastPass = ({ maker }: Made): string[] => {
      for (const promise of this.#pastOf(maker)) {
        const [inner, ...callers] = usersFrames(this.#made.get(promise)?.origin.stack);
        if (inner?.name === gate.name && inner.file === gate.file && callers.length > 0)
          return [describe(callers.slice(0, 1))];
      }
      return [];
    };
    const others = stuck.slice(0, 20).flatMap((other) => (other === waiter ? [] : lastPass(other)));
    const holders = [...new Set(others.length > 0 ? others : lastPass(waiter))];
    return holders.length > 0 ? ` (perhaps held by ${holders.slice(0, 3).join(" or ")})` : "";
  }

  *#pastOf(callback: Made | undefined): Iterable<object> {
    const seen = new Set<Made>();
    for (const todo = [callback]; todo.length > 0; ) {
      const made = todo.pop();
      if (!made || seen.has(made)) continue;
      seen.add(made);
      todo.push(made.maker);
      if (!made.parent) continue;
      yield made.parent;
      // An async function is the same task as its caller. Whoever calls a `resolve` is another.
      const awaited = this.#made.get(made.parent);
      if (awaited && !this.#replies.has(made.parent) && !isHandMade(awaited)) todo.push(awaited.resolver);
    }
  }
}

function isHandMade({ parent, origin }: Made): boolean {
  const { stack = "" } = parent ? {} : origin;
  const maker = stack.search(/new Promise|withResolvers/);
  // An async function that an executor calls has `new Promise` in its stack too, but under its own frame.
  return maker >= 0 && !framesOf(stack.slice(0, maker)).some(isTheUsers);
}

function isTheEngines({ origin }: Made): boolean {
  return framesOf(origin.stack).some(({ file }) => /[/\\]core[/\\]/.test(file));
}

/** `acquire at lock.ts:3:5, called by transfer at bank.ts:9:7` */
function describe(frames: readonly Frame[]): string {
  const parts = frames.slice(0, 2).map(({ name, place }) => `${name || "a task"} at ${place}`);
  return parts.join(", called by ") || "a library";
}
