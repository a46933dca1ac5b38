// What the graph tells of a reaction's inputs.
import type { InputDescription } from "@chymyst/core";
import type { Intake, Node } from "../protocol.ts";

/** One arrow for all the inputs of a reaction that have the same molecule. */
export function intakeOf(inputs: readonly InputDescription[]): Intake {
  const kind = inputs.every(({ none }) => none) ? "tests" : inputs.every(({ borrow }) => borrow) ? "borrows" : "takes";
  const count = inputs.reduce((sum, { count, upTo }) => sum + (upTo ? 0 : count), 0);
  const forms = inputs.flatMap(({ none, borrow, orElse, upTo, rank, after }) => [
    none && "none",
    borrow && kind !== "borrows" && "borrow",
    orElse && (orElse.max === 1 ? "orElse" : `orElse ≤${amount(orElse.max)}`),
    upTo && `upTo ${amount(upTo.max)}`,
    rank && "lowestFirst",
    after && (typeof after.delay === "number" ? `after ${duration(after.delay)}` : "after"),
  ]);
  return { kind, label: [...new Set([count > 1 && `×${count}`, ...forms].filter((line) => typeof line === "string"))] };
}

/** What a molecule's copies can be besides waiting, given all the inputs that it is. Being held is shown where it matters. */
export function phasesOf(inputs: readonly InputDescription[]): Node["phases"] {
  return [
    ...(inputs.some(({ after }) => after) ? (["ripening"] as const) : []),
    ...(inputs.some(({ borrow, orElse, none }) => borrow || orElse || none) ? (["held"] as const) : []),
  ];
}

/**
 * How long an input makes a copy wait, or undefined if it has no delay or does not want the copy. No event tells that,
 * so its functions are asked a second time. They are pure, and what they throw has been reported.
 */
export function delayOf({ after, constants, tests }: InputDescription, value: unknown): number | undefined {
  try {
    if (!after || !constants.every((one) => [one].includes(value)) || !tests.every((test) => test(value))) return;
    return typeof after.delay === "number" ? after.delay : after.delay(value);
  } catch {
    return undefined;
  }
}

const amount = (count: number): string => (count === Infinity ? "∞" : `${count}`);
const duration = (ms: number): string => (ms < 1000 ? `${Math.round(ms)}ms` : `${amount(Math.round(ms / 100) / 10)}s`);
