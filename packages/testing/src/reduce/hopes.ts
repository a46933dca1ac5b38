/** The same in every run. */
export type Hope = string;

export const IDLE_MEETS: Hope = "idle() is a meeting";
export const AFTER_IDLE: Hope = "what follows idle() is in no race";
export const AFTER_ALL: Hope = "what follows Promise.all is in no race";
export const KEYS_APART: Hope = "each copy has one key, and nobody sees the order between keys";

export function calmOf(line: string): Hope {
  return `no body in the ${line} starts with a race`;
}

/**
 * What a search takes for granted, since it mostly holds and saves many runs. Each run checks it. One that refutes a
 * hope makes the search begin again without that one.
 */
export class Hopes {
  /** Whether one has been lost since the search last began. */
  areDashed = false;
  readonly #lost = new Set<Hope>();

  has(hope: Hope): boolean {
    return !this.#lost.has(hope);
  }

  lose(hope: Hope): void {
    this.areDashed ||= this.has(hope);
    this.#lost.add(hope);
  }
}
