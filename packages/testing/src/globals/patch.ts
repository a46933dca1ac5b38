/** Puts a proxy in the place of a function, if there is one. Returns the way to put that back. */
export function patch(owner: object | undefined, name: string, handler: ProxyHandler<() => unknown>): () => void {
  const holder = owner as Record<string, unknown> | undefined;
  const original = holder?.[name];
  if (!holder || typeof original !== "function") return () => {};
  const descriptor = Object.getOwnPropertyDescriptor(holder, name);
  const proxy = new Proxy(original as () => unknown, handler);
  Reflect.defineProperty(holder, name, { value: proxy, writable: true, configurable: true });
  return () => {
    // Whoever has patched it since will put the proxy back, and outside a run that does no harm.
    if (holder[name] !== proxy) return;
    if (descriptor) Object.defineProperty(holder, name, descriptor);
    else delete holder[name];
  };
}

/** Makes searches that overlap share one set of patches: the first to come applies them, and the last undoes them. */
export function shared(apply: () => (() => void)[]): () => () => void {
  let users = 0;
  let undos: (() => void)[] = [];
  return () => {
    if (users++ === 0) undos = apply();
    return () => {
      if (--users === 0) for (const undo of undos) undo();
    };
  };
}
