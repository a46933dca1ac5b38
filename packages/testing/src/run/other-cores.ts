import { type Extension, extend } from "@chymyst/core/seams";

interface Core {
  extend(extension: Extension): () => void;
}

/** Calls `onUse` when the sites of another loaded copy of the core are used. Returns the way to stop. */
export function watchOtherCores(onUse: () => void): (() => void) | undefined {
  const cores = (globalThis as Record<symbol, Core[] | undefined>)[Symbol.for("chymyst.cores")];
  if (!cores) return undefined;
  const known = cores.length;
  const spy: Extension = {
    site: () => void onUse(),
    wake: onUse,
    call(reply) {
      onUse();
      return reply;
    },
    detach(run) {
      onUse();
      run();
    },
  };
  const retractions = cores.filter((core) => core.extend !== extend).map((core) => core.extend(spy));
  return () => {
    for (const retract of retractions) retract();
    // One that was loaded meanwhile was not watched.
    if (cores.length > known) onUse();
  };
}
