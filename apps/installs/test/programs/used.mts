import { go } from "@chymyst/core";
import type { FixedPool } from "@chymyst/pools";
import { schedule } from "@chymyst/testing";
import fc from "fast-check";
import { job, pool } from "./made.cjs";

go([job], { pool: pool satisfies FixedPool }, (n) => n.toFixed());
// @ts-expect-error The value is a number, and not `any`.
go([job], (n) => n.toUpperCase());
fc.asyncProperty(schedule(), async () => {});
