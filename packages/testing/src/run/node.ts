// What this package uses of Node. It is found at run time, so that no import gets in the way of a browser bundle.

interface Process {
  readonly versions?: Readonly<Record<string, string | undefined>>;
  emit(event: string, ...values: unknown[]): boolean;
  nextTick(...callbackAndArguments: unknown[]): void;
  getActiveResourcesInfo(): string[];
  getBuiltinModule(name: "node:async_hooks"): AsyncHooks;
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
  const { process, setImmediate } = globalThis as Partial<Node>;
  // Bun and Deno give a version of Node too, but do not promise its order of callbacks.
  if (!process?.versions?.node || process.versions.bun || process.versions.deno || !setImmediate) return undefined;
  return { process, setImmediate, nextTick: process.nextTick };
}

export const node: Node | undefined = findNode();
