// A copy as it is stored: four lines. Names, keys and values are JSON, which has no raw tab or line break.
import { createHash } from "node:crypto";
import { ChymystError } from "@chymyst/core";
import { show } from "@chymyst/core/seams";
import { decode, encode } from "./values.ts";

const LONGEST_KEY = 100;

/**
 * @param label The molecule's name, as JSON.
 * @param call `PROCESS NUMBER` for a blocking molecule, and else empty.
 * @param places Each is `[=]LANE[:RANK][@DELAY] KEY`, with `=` for a tally.
 * @param value Encoded.
 */
export function writeRecord(label: string, call: string, places: readonly string[], value: string): string {
  // A join gives one flat string. A template would keep every piece of the value alive until the record is sent.
  return [label, call, places.join("\t"), value].join("\n");
}

export function readRecord(record: string): { label: string; call: string; places: string; value: string } {
  const [label, call, places, value] = record.split("\n") as [string, string, string, string];
  return { label, call, places, value };
}

/** Whether it stands for a copy that `orElse` has yet to make. */
export function isPromise(record: string): boolean {
  return record.endsWith("\n");
}

const bits = new DataView(new ArrayBuffer(8));
/** Most copies have the rank of the one before. */
let lastRank = { rank: Number.NaN, text: "" };

/** Twenty digits that sort as the numbers do. */
export function rankText(rank: number): string {
  if (rank === lastRank.rank) return lastRank.text;
  bits.setFloat64(0, rank + 0);
  const [high, low] = [bits.getUint32(0), bits.getUint32(4)];
  const halves = rank < 0 ? [~high, ~low] : [high | 0x80000000, low];
  lastRank = { rank, text: halves.map((half) => String(half >>> 0).padStart(10, "0")).join("") };
  return lastRank.text;
}

export function valueIn(record: string): unknown {
  return decode(record.slice(record.lastIndexOf("\n") + 1));
}

/** Whether it is compared by value, and so means the same in every process. */
export function isComparable(value: unknown): boolean {
  return Object(value) !== value && typeof value !== "symbol";
}

/** Two keys have the same text if they are the same in a `Map`. */
export function keyText(key: unknown, molecule: string): string {
  if (!isComparable(key)) {
    const fault = `A key of "${molecule}" is ${show(key)}, which no other process could have`;
    throw new ChymystError("BAD_VALUE", `${fault}. Let by() return a string, a number or another primitive.`);
  }
  const text = encode(key === 0 ? 0 : key, `A key of "${molecule}"`);
  return text.length > LONGEST_KEY ? `#${digest(text)}` : text;
}

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
