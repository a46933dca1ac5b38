import type { Site } from "../api/site.ts";
import { showSoup } from "../declare/notation.ts";
import type { PendingCall } from "../run/call.ts";
import { localInlet } from "../site/local-inlet.ts";
import type { Copy } from "../soup/lane.ts";
import { checkLocal } from "./local.ts";

/** A line for each call that waits in a site's soup, oldest first, with the inputs that its reactions lack. */
export function explain(site: Site): string {
  checkLocal(site);
  const lines = site.molecules
    .filter(({ kind }) => kind === "blocking")
    .map(localInlet)
    .flatMap((inlet) => inlet.store.waiting().map((copy) => ({ inlet, copy: copy as Copy })))
    .sort((a, b) => a.copy.arrival - b.copy.arrival)
    .map(
      ({ inlet, copy }) =>
        `${showSoup(inlet.molecule.name, [(copy.got as PendingCall).value])}: ${inlet.explain(copy)}`,
    );
  return lines.join("\n") || `No call is waiting in the soup of "${site.name}".`;
}
