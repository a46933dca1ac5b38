import { show } from "@chymyst/core/seams";
import { checkArgument } from "../arguments.ts";
import type { Freedom } from "../freedom.ts";
import type { Failure } from "../run/failure.ts";
import type { Findings } from "../run/findings.ts";
import type { Subject } from "../run/run.ts";
import type { Controls } from "../scenario.ts";
import { callText, History, isThenable } from "./history.ts";
import { type MakeModel, refute } from "./orders.ts";
import type { Move, Program } from "./programs.ts";
import { describeRefutation } from "./table.ts";

/** All that the programs of one check have in common. */
export interface Trial {
  readonly makeSubject: (controls: Controls) => unknown;
  readonly makeModel: MakeModel;
  readonly freedom: Freedom;
  readonly findings: Findings;
  /** Set once the specification itself has turned out to be wrong. */
  misuse?: unknown;
}

/** A scenario that performs the program, and whose history is checked when nothing is left to run. */
export function subjectOf(trial: Trial, program: Program): Subject {
  const { makeSubject, makeModel, freedom, findings } = trial;
  const tasks = [...new Set(program.map(({ task }) => task))].map((own) => program.filter(({ task }) => task === own));
  const labels = new Map(program.map((move) => [move, `task ${move.task}: ${callText(move).replaceAll('"', "'")}`]));
  let history: History;

  async function perform(moves: readonly Move[], target: object, { pause }: Controls): Promise<void> {
    const own = history;
    for (const move of moves) {
      if (!move.hurries) await pause(labels.get(move));
      const ending = own.perform(move, target);
      if (ending) await ending;
    }
  }

  function asMisuse<T>(check: () => T): T {
    try {
      return check();
    } catch (error) {
      trial.misuse ??= error;
      throw error;
    }
  }

  async function scenario(controls: Controls): Promise<void> {
    history = new History();
    const made = makeSubject(controls);
    const target = (isThenable(made) ? await made : made) as object;
    asMisuse(() => checkMethods(target, program, "subject"));
    // Whether a call may be left waiting is for the model to say.
    for (const moves of tasks) perform(moves, target, controls);
  }

  function atRest(): Failure | undefined {
    const deadEnd = asMisuse(() => refute(history.entries, makeModel));
    if (!deadEnd) return undefined;
    const cause = deadEnd.next.find(({ entry }) => entry.outcome?.kind === "threw")?.entry.outcome?.error;
    return { code: "FAILED", summary: describeRefutation(history.entries, deadEnd), cause };
  }

  return { scenario, freedom, findings, atRest };
}

export function checkMethods(target: object, calls: readonly { readonly name: string }[], role: string): void {
  for (const { name } of calls) {
    const method: unknown = Object(target)[name];
    checkArgument(
      typeof method === "function",
      `The ${role}'s ${show(name)}`,
      method,
      `a ${role} with a method for each operation`,
    );
  }
}
