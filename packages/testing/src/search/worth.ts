// The options of a choice that would only run the same code in the same order again, and so are left out.
import type { Job } from "@chymyst/core";
import { defaultPool } from "@chymyst/core/seams";
import { CHANCES, type Decision, type Option } from "../run/choice.ts";

/** The indexes of the options that a systematic search tries. */
export function worthTrying(options: readonly Option[]): number[] {
  // The middle, the top and the bottom.
  if (options[0]!.kind === "chance") return [0, CHANCES / 2 - 1, CHANCES / 2];
  const indexes = [0];
  for (let index = 1; index < options.length; index++) if (!hasOlderTwin(options, index)) indexes.push(index);
  return indexes;
}

/** What the other options of a decision could bring that is new. */
export function worthOf(decisions: readonly Decision[], depth: number): "nothing" | "a rush" | "anything" {
  const { idle, option, turn } = decisions[depth]!;
  if (!idle) return "anything";
  if (option.kind === "settle") return "nothing";
  // A pause with one callback overlaps with no other, unless it enqueues a body or goes otherwise under another choice.
  let worth: "nothing" | "a rush" = "nothing";
  for (let later = depth + 1; decisions[later]?.turn === turn; later++) {
    if (decisions[later]!.option.kind !== "settle") return "anything";
    worth = "a rush";
  }
  return worth;
}

/** Two matches of one reaction on the very same values are interchangeable, unless a caller or a pool tells them apart. */
function hasOlderTwin(options: readonly Option[], index: number): boolean {
  const job = jobOf(options[index]!);
  if (!job || job.pool !== defaultPool || job.reaction.retry.attempts > 1) return false;
  if (job.reaction.inputs.some(({ molecule, batch }) => batch || molecule.kind === "blocking")) return false;
  const { reaction, inputs } = job;
  return options.slice(0, index).some((option) => {
    const other = jobOf(option);
    return other?.reaction === reaction && other.inputs.every((value, position) => Object.is(value, inputs[position]));
  });
}

function jobOf(option: Option): Job | undefined {
  return option.kind === "body" ? option.job : option.kind === "rush" ? option.body.job : undefined;
}
