// What this package uses of Node. It is found at run time, so that no import gets in the way of a browser bundle.

interface Process {
  readonly versions?: Readonly<Record<string, string | undefined>>;
  emit(event: string, ...values: unknown[]): boolean;
  readonly _tickCallback?: () => void;
  getActiveResourcesInfo(): string[];
  getBuiltinModule(name: "node:async_hooks"): AsyncHooks;
  getBuiltinModule(name: "node:v8"): { promiseHooks: { createHook(hooks: PromiseHooks): () => void } };
  getBuiltinModule(name: "node:module"): { syncBuiltinESMExports(): void };
  getBuiltinModule(name: "node:timers" | "node:crypto"): object;
  getBuiltinModule(name: "node:timers/promises"): { scheduler: object };
  getBuiltinModule(name: "node:vm"): { runInThisContext(code: "globalThis"): Node };
}

interface AsyncHooks {
  readonly asyncWrapProviders: Readonly<Record<string, number>>;
  executionAsyncId(): number;
  createHook(callbacks: {
    init(id: number, type: string, trigger: number, resource: object): void;
    before(id: number): void;
  }): { enable(): void; disable(): void };
}

/** A `then` or an `await` makes a promise whose `parent` is the one awaited. Its callback runs `before` to `after`. */
export interface PromiseHooks {
  init?(promise: object, parent: object | undefined): void;
  settled?(promise: object): void;
  before?(promise: object): void;
  after?(promise: object): void;
}

export interface Node {
  readonly process: Process;
  /** Captured at import, so that fake timers cannot stop a search. */
  readonly setImmediate: (callback: () => void) => void;
  /** Does what Node does after each task: runs ticks and microtasks, and then reports unhandled rejections. */
  readonly endTask: () => void;
}

function findNode(): Node | undefined {
  const { process: visible } = globalThis as Partial<Node>;
  // Bun and Deno give a version of Node too, but do not promise its order of callbacks.
  if (!visible?.versions?.node || visible.versions.bun || visible.versions.deno) return undefined;
  // Jest runs tests in a context of their own, with a copy of `process`, and under jsdom with no `setImmediate`.
  const { process, setImmediate } = visible.getBuiltinModule("node:vm").runInThisContext("globalThis");
  // The name is deprecated, but nothing else ends a task without letting others in. Without it, Node is as a browser.
  const endTask = process._tickCallback;
  return endTask && { process, setImmediate, endTask };
}

export const node: Node | undefined = findNode();

/** Follows every promise, until the result is called. Only Node can. */
export function followPromises(hooks: PromiseHooks): (() => void) | undefined {
  return node?.process.getBuiltinModule("node:v8").promiseHooks.createHook(hooks);
}
