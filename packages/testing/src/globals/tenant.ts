// The run that the patched globals serve.
import type { Findings } from "../run/findings.ts";
import type { World } from "../run/world.ts";

export interface Tenant {
  /** Undefined if the schedule does not own the globals. Then their use is only noted. */
  readonly world: World | undefined;
  readonly findings: Findings;
}

export let tenant: Tenant | undefined;

/** Returns the way to leave. */
export function occupy(world: World | undefined, findings: Findings): () => void {
  tenant = { world, findings };
  return vacate;
}

function vacate(): void {
  tenant = undefined;
}
