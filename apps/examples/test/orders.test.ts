import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("each complete order is shipped in one parcel, though a worker dies between booking and committing", async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["dist/orders/main.js"]);
  expect([...stdout.trimEnd().split("\n"), stderr]).toEqual([
    "20 orders are paid, and 19 are packed",
    "A worker booked a parcel, and died by SIGKILL",
    "18 orders shipped, in 18 parcels, for 18000 cents",
    "Order 20 waits for its box",
    'A dead letter from "ship": RangeError: 45000 g is too heavy',
    "",
  ]);
});
