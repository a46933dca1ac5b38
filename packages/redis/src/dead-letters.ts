import { ChymystError } from "@chymyst/core";
import { valueIn } from "./format/records.ts";
import { decode } from "./format/values.ts";
import type { Plan } from "./match/plan.ts";
import { check, checkWhole } from "./options.ts";
import { byInput } from "./run/match.ts";
import type { Copy } from "./server/protocol.ts";
import type { Session } from "./server/session.ts";

/** A match whose body failed for good. */
export interface DeadLetter {
  /** For `replay`, `discard` and `after`. */
  readonly id: string;
  /** The reaction's name. */
  readonly reaction: string;
  /** The input values (not the calls). */
  readonly inputs: readonly unknown[];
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
  readonly inputs: { label: string; kind: string; count: number; batch: boolean }[];
  readonly ids: string[];
  readonly records: string[];
}

export function checkLetterId(id: unknown): void {
  check(typeof id === "string" && /^\d{1,16}-\d{1,16}$/.test(id), "The id", id, "the id of a dead letter");
}

async function read({ run }: Session, from: string, to: string, limit: number): Promise<Stored[]> {
  const { letters = [] } = await run("letters", { from, to, limit });
  return letters.map(([id, list]) => {
    const field = (name: string): string => list[list.indexOf(name) + 1]!;
    return {
      id,
      reaction: JSON.parse(field("reaction")),
      error: field("error"),
      inputs: JSON.parse(field("inputs")),
      ids: field("ids").split(","),
      records: JSON.parse(field("records")),
    };
  });
}

export async function deadLetters(session: Session, { limit = 100, after }: DeadLetterPage): Promise<DeadLetter[]> {
  checkWhole(limit, "limit", 1, 1000);
  if (after !== undefined) checkLetterId(after);
  const letters = await read(session, after ? `(${after}` : "-", "+", limit);
  return letters.map(({ id, reaction, error, inputs, records }) => ({
    id,
    reaction,
    inputs: byInput(inputs, records.map(valueIn)),
    error: error
      ? decode(error)
      : new ChymystError(
          "LEASE_LOST",
          `Every process that took "${reaction}" died or froze. Mend that, and replay it.`,
        ),
    failedAt: new Date(Number.parseInt(id, 10)),
  }));
}

/** The plain inputs of a dead letter, ready to go back. Its static inputs already have, and its calls are over. */
export async function revivals(session: Session, plan: Plan, id: string): Promise<Copy[]> {
  const [letter] = await read(session, id, id, 1);
  const copies = letter?.inputs.flatMap((input) => Array<typeof input>(input.count).fill(input)) ?? [];
  return copies.flatMap(({ label, kind }, index) => {
    if (kind !== "plain") return [];
    if (!plan.species.some((species) => species.label === label && species.molecule.kind === kind)) {
      const fault = `The dead letter ${id} has a copy of ${label}, which this site no longer takes`;
      throw new ChymystError("CONFLICT", `${fault}. Emit what should take its place, and discard it.`);
    }
    return [[letter!.ids[index]!, session.refile(letter!.records[index]!)]];
  });
}
