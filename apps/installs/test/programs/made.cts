// Values whose types come by `require`. used.mts gives them to functions whose types come by `import`.
import { m } from "@chymyst/core";
import { FixedPool } from "@chymyst/pools";
import { schedule } from "@chymyst/testing";
import fc from "fast-check";

export const job = m<number>("job");
export const pool = new FixedPool(1);
export const property = fc.asyncProperty(schedule(), async () => {});
