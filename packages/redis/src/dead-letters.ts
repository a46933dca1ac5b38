import { ChymystError } from "@chymyst/core";
import { valueIn } from "./format/records.ts";
import { decode } from "./format/values.ts";
import { check, checkWhole } from "./options.ts";
import { byInput } from "./run/match.ts";
import type { Copy, Run } from "./server/protocol.ts";

/** A match whose body failed for good. */
export interface DeadLetter {
  /** For `replay`, `discard` and `after`. */
  readonly id: string;
  /** The reaction's name. */
  readonly reaction: string;
  /** The input values (not the calls). Those under `borrow`, `orElse` and `none` are missing. */
  readonly inputs: readonly unknown[];
  /** How many attempts its body had. Undefined if it was stored without that. */
  readonly attempts: number | undefined;
  /** What the last attempt threw, or LEASE_LOST if its leases kept lapsing. */
  readonly error: unknown;
  /** By the server's clock. */
  readonly failedAt: Date;
}

/** Which dead letters to read. */
export interface DeadLetterPage {
  /** At most 1,000. Default: 100. */
  limit?: number | undefined;
  /** The id of the last one of the page before. */
  after?: string | undefined;
}

interface Stored {
  readonly id: string;
  readonly reaction: string;
  readonly error: string;
  readonly attempts: number | undefined;
  readonly inputs: { label: string; kind: string; count: number; batch: boolean }[];
  readonly ids: string[];
  readonly records: string[];
}

export function checkLetterId(id: unknown): void {
  check(typeof id === "string" && /^\d{1,16}-\d{1,16}$/.test(id), "The id", id, "the id of a dead letter");
}

async function read(run: Run, from: string, to: string, limit: number): Promise<Stored[]> {
  const { letters = [] } = await run("letters", { from, to, limit });
  return letters.map(([id, list]) => {
    const field = (name: string): string => list.find((_, at) => at % 2 === 1 && list[at - 1] === name)!;
    return {
      id,
      reaction: JSON.parse(field("reaction")),
      error: field("error"),
      attempts: field("attempts") ? Number(field("attempts")) : undefined,
      inputs: JSON.parse(field("inputs")),
      ids: field("ids").split(","),
      records: JSON.parse(field("records")),
    };
  });
}

export async function deadLetters(run: Run, { limit = 100, after }: DeadLetterPage): Promise<DeadLetter[]> {
  checkWhole(limit, "limit", 1, 1000);
  if (after !== undefined) checkLetterId(after);
  const letters = await read(run, after ? `(${after}` : "-", "+", limit);
  return letters.map(({ id, reaction, error, attempts, inputs, records }) => ({
    id,
    reaction,
    inputs: byInput(inputs, records.map(valueIn)),
    attempts,
    error: error
      ? decode(error)
      : new ChymystError(
          "LEASE_LOST",
          `Every process that took "${reaction}" died or froze. Mend that, and replay it.`,
        ),
    failedAt: new Date(Number.parseInt(id, 10)),
  }));
}

/** What a replay puts back, all of which must have one of the labels. Static inputs are back, and calls are over. */
export async function plainCopies(run: Run, id: string, labels: ReadonlySet<string>): Promise<Copy[]> {
  const [letter] = await read(run, id, id, 1);
  const copies = letter?.inputs.flatMap((input) => Array<typeof input>(input.count).fill(input)) ?? [];
  return copies.flatMap(({ label, kind }, index) => {
    if (kind !== "plain") return [];
    if (!labels.has(label)) {
      const fault = `The dead letter ${id} has a copy of ${label}, which this site no longer takes`;
      throw new ChymystError("CONFLICT", `${fault}. Emit what should take its place, and discard it.`);
    }
    return [[letter!.ids[index]!, letter!.records[index]!]];
  });
}
