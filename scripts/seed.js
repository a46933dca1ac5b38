// Property tests are repeatable. `SEED=123 RUNS=100000 pnpm test` looks elsewhere, and for longer.
import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) });
