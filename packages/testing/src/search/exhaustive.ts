// Depth first through the tree of choices, by running the scenario again for each leaf.
//
// Any two steps may share an ordinary variable, which the harness cannot see. So no two are taken to commute, not even
// those of different sites, and a branch is pruned only if it would run the very same code in the very same order.
import type { Job } from "@chymyst/core";
import { defaultPool } from "@chymyst/core/seams";
import type { Chooser, Decision, Option } from "../run/choice.ts";
import type { Run } from "../run/execution.ts";

export class ExhaustiveSearch {
  /** Whether there are schedules left to try. */
  more = true;
  /** False once a run was so long that its late choices were not varied. */
  thorough = true;
  /** The last run's decisions, up to the one that this run makes otherwise. */
  #path: readonly Decision[] = [];
  #turn = 0;
  /** For each decision of this run, the next option that is worth taking, or -1. */
  #alternatives: number[] = [];

  chooser(): Chooser {
    const alternatives: number[] = [];
    this.#alternatives = alternatives;
    return (options) => {
      const depth = alternatives.length;
      const wanted = depth === this.#path.length - 1 ? this.#turn : (this.#path[depth]?.index ?? 0);
      const index = wanted < options.length ? wanted : 0;
      alternatives.push(options.findIndex((_, other) => other > index && !hasOlderTwin(options, other)));
      return index;
    };
  }

  /** Whether a run met the same choices as the one before it, as far as they had the same path. */
  repeats({ decisions }: Run): boolean {
    return this.#path.every(
      ({ count, option }, depth, path) =>
        decisions[depth]?.count === count && (depth === path.length - 1 || decisions[depth].option.key === option.key),
    );
  }

  learn({ decisions, asked }: Run): void {
    if (decisions.some(({ count, idle }, depth) => depth >= asked && count > 1 && !idle)) this.thorough = false;
    const depth = this.#alternatives.findLastIndex((next, depth) => next >= 0 && !decisions[depth]!.idle);
    this.more = depth >= 0;
    this.#path = decisions.slice(0, depth + 1);
    this.#turn = this.#alternatives[depth] ?? 0;
  }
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
