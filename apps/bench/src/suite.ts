/** One contestant's way to do a workload. */
export interface Trial {
  /** How many operations one run does. */
  readonly operations: number;
  /** Does the work, and throws if the result is wrong. It is called several times; the first calls only warm up. */
  run(): Promise<void>;
  close?(): Promise<void>;
}

/** Work that is timed for each contestant, each in its own process. */
export interface Race {
  readonly name: string;
  /** A contestant imports its peer library itself, so that no other process loads it. */
  readonly contestants: Readonly<Record<string, () => Trial | Promise<Trial>>>;
  /** Each is a row: the rate of one contestant over that of the fastest of some others. With none, rates are shown. */
  readonly ratios: readonly { readonly of: string; readonly to: readonly string[]; readonly goal?: number }[];
  /** Runs once, before the contestants, which get the `env`. For a server, say. */
  setUp?(): Promise<{ env: Record<string, string>; tearDown(): Promise<void> }>;
}

/** A figure that is not a rate, taken in its own process. */
export interface Figure {
  readonly name: string;
  readonly goal?: string;
  measure(): Promise<string>;
}

/** The default export of each file in `suites/`. */
export type Suite = readonly (Race | Figure)[];

/** The size itself, but smaller in the test that every benchmark still runs. */
export function scaled(size: number): number {
  return Math.ceil(size * Number(process.env.BENCH_SCALE ?? 1));
}
