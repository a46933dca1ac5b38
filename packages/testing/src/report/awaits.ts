// Who waits for which plain promise. Only Node can tell.
import { followPromises } from "../run/node.ts";
import {
  type Frame,
  framesOf,
  isLibrary,
  isTheEngines,
  isTheUsers,
  origin,
  shortPlace,
  usersFrames,
} from "./call-site.ts";
import type { Wait } from "./error.ts";

/** A promise. One with a parent stands for the callback that waits for that. */
interface Made {
  readonly number: number;
  readonly origin: Error;
  /** The callback that made it. */
  readonly maker: Made | undefined;
  readonly parent: object | undefined;
  resolver?: Made | undefined;
  isResolved: boolean;
  hasRun: boolean;
  /** Whether it was resolved before its callback ran. Then that callback only makes it follow another promise. */
  isResolvedFirst?: boolean;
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
        this.#made.set(promise, {
          number: this.#made.size,
          origin: origin(),
          maker: this.#running,
          parent,
          isResolved: false,
          hasRun: false,
        });
      },
      settled: (promise) => {
        const made = this.#made.get(promise);
        if (made) Object.assign(made, { isResolved: true, resolver: this.#running });
      },
      before: (promise) => {
        this.#running = this.#made.get(promise);
        if (this.#running) Object.assign(this.#running, { hasRun: true, isResolvedFirst: this.#running.isResolved });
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

  /**
   * The waits on promises that only a call of `resolve` can settle, or that other code has made. They are `stuck` unless
   * all that they tell of is one wait for an async function, which may just be slow.
   */
  stop(): { waits: Wait[]; stuck: boolean } {
    this.#stop?.();
    const waiters = [...this.#made.values()].filter((made) => this.#isLeaf(made));
    const waits = new Map<string, Wait>();
    let [sure, unsure] = [0, 0];
    for (const waiter of waiters) {
      const frames = usersFrames(waiter.origin.stack);
      const awaited = this.#made.get(waiter.parent!);
      const source = usersFrames(awaited?.origin.stack);
      // A body's own promise is told of with its reaction.
      if (isTheEngines(waiter.origin.stack) || frames.length + source.length === 0) continue;
      if (!awaited || awaited.parent || isHandMade(awaited)) sure++;
      else unsure++;
      const own = frames.length > 0 ? frames : source;
      const [inner, ...callers] = own.filter((frame) => !isLibrary(frame));
      const isOwn = awaited?.maker === waiter.maker && own.at(-1)?.place === source.at(-1)?.place;
      const what = !awaited
        ? "a promise from outside the scenario"
        : isOwn
          ? `a promise ${source[0]?.name ? `made by ${source[0].name}` : "that it made"}${this.#holders(waiter, source[0], waiters)}`
          : `a promise made by ${describe(source)}`;
      const who = (inner?.name || "a task") + (callers.length > 0 ? `, called by ${describe(callers)},` : "");
      const wait = { who, what, at: (inner ?? own[0])?.place };
      waits.set(`${awaited?.number} ${JSON.stringify(wait)}`, wait);
    }
    return { waits: [...waits.values()], stuck: sure > 0 || unsure > 1 };
  }

  /** Whether it is a callback that still waits, and not merely for code that it has itself called. */
  #isLeaf({ parent, maker, hasRun, isResolved }: Made): boolean {
    if (!parent || hasRun || isResolved || this.#replies.has(parent)) return false;
    const awaited = this.#made.get(parent);
    if (!awaited) return true;
    if (isHandMade(awaited)) return !awaited.isResolved;
    // A promise that is resolved with another begins to wait for that in a callback of its own.
    return awaited.maker !== maker && !maker?.isResolvedFirst;
  }

  /**
   * A hand-made lock does not say who has it. But whoever has it went through the same function, and if this is a
   * deadlock, is itself waiting.
   */
  #holders(waiter: Made, gate: Frame | undefined, waiters: readonly Made[]): string {
    if (!gate?.name) return "";
    const lastPass = ({ maker }: Made): string[] => {
      for (const promise of this.#pastOf(maker)) {
        const [inner, ...callers] = usersFrames(this.#made.get(promise)?.origin.stack);
        if (inner?.name === gate.name && inner.file === gate.file && callers.length > 0) return [describe(callers)];
      }
      return [];
    };
    const others = waiters.slice(0, 20).flatMap((other) => (other === waiter ? [] : lastPass(other)));
    const holders = [...new Set(others.length > 0 ? others : lastPass(waiter))];
    return holders.length > 0 ? ` (perhaps held by ${holders.slice(0, 3).join(", or by ")})` : "";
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

/** What compilers turn an async function into, for targets that have none. */
const COMPILED_ASYNC = /__awaiter|__async|asyncToGenerator/;

function isHandMade({ parent, origin }: Made): boolean {
  const { stack = "" } = parent ? {} : origin;
  const maker = stack.search(/new Promise|withResolvers/);
  // An async function that an executor calls has `new Promise` in its stack too, but under its own frame.
  if (maker < 0 || framesOf(stack.slice(0, maker)).some(isTheUsers)) return false;
  const [caller] = framesOf(stack.slice(maker));
  return !!caller && !COMPILED_ASYNC.test(caller.name);
}

/** `acquire at lock.ts:3:5, from transfer at bank.ts:9:7` */
function describe(frames: readonly Frame[]): string {
  const parts = frames.slice(0, 3).map((frame) => {
    const { name, place } = frame;
    return isLibrary(frame) ? name || "a library" : `${name || "a task"} at ${shortPlace(place)}`;
  });
  return parts.join(", from ") || "a library";
}
