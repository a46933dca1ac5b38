// What this package uses of Node. It is found at run time, so that no import gets in the way of a browser bundle.

interface Process {
  readonly versions?: Readonly<Record<string, string | undefined>>;
  emit(event: string, ...values: unknown[]): boolean;
  nextTick(...callbackAndArguments: unknown[]): void;
  getActiveResourcesInfo(): string[];
  getBuiltinModule(name: "node:async_hooks"): AsyncHooks;
  getBuiltinModule(name: "node:vm"): { runInThisContext(code: "globalThis"): Node };
}

interface AsyncHooks {
  readonly asyncWrapProviders: Readonly<Record<string, number>>;
  createHook(callbacks: { init(id: number, type: string, trigger: number, resource: object): void; before(): void }): {
    enable(): void;
    disable(): void;
  };
}

export interface Node {
  readonly process: Process;
  // These are captured at import, so that fake timers cannot stop a search.
  readonly setImmediate: (callback: () => void) => void;
  readonly nextTick: (callback: () => void) => void;
}

function findNode(): Node | undefined {
  const { process: visible } = globalThis as Partial<Node>;
  // Bun and Deno give a version of Node too, but do not promise its order of callbacks.
  if (!visible?.versions?.node || visible.versions.bun || visible.versions.deno) return undefined;
  // Jest runs tests in a context of their own, with a copy of `process`, and under jsdom with no `setImmediate`.
  const { process, setImmediate } = visible.getBuiltinModule("node:vm").runInThisContext("globalThis");
  if (!setImmediate) return undefined;
  // A run counts the ticks that are asked of Node's own `process`, so the copy must pass its ticks through that.
  if (visible !== process && visible.nextTick === process.nextTick) {
    visible.nextTick = (...callbackAndArguments) => process.nextTick(...callbackAndArguments);
  }
  return { process, setImmediate, nextTick: process.nextTick };
}

export const node: Node | undefined = findNode();
