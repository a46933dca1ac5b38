import { go, m, site } from "@chymyst/core";
import { cores, type Extension } from "@chymyst/core/seams";

let own: (typeof cores)[number] | undefined;

/** The copy that this package imports is the one that hears of a site made here. */
function findOwn(): typeof own {
  if (cores.length === 1) return cores[0];
  const hearers: (typeof own)[] = [];
  const retractions = cores.map((core) => core.extend({ site: () => void hearers.push(core) }));
  site(
    { name: "probe" },
    go([m("probe")], () => {}),
  );
  for (const retract of retractions) retract();
  return hearers[0];
}

/** Calls `onUse` when the sites of another loaded copy of the core are used. Returns the way to stop. */
export function watchOtherCores(onUse: () => void): () => void {
  own ??= findOwn();
  const known = cores.length;
  const spy: Extension = {
    site: () => void onUse(),
    wake: onUse,
    tried: onUse,
    call(reply) {
      onUse();
      return reply;
    },
    detach(run) {
      onUse();
      run();
    },
  };
  const retractions = cores.filter((core) => core !== own).map((core) => core.extend(spy));
  return () => {
    for (const retract of retractions) retract();
    // One that was loaded meanwhile was not watched.
    if (cores.length > known) onUse();
  };
}
