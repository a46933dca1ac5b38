// Rules 1 and 2 of the chemistry, checked on a recording.
import { ChymystError, type Job } from "@chymyst/core";
import { checkArgument } from "../arguments.ts";
import { type ByCopy, bagOf, type Copy, consumedBy } from "../copies.ts";
import type { Recording } from "../observe/record.ts";
import { Notation } from "../report/notation.ts";

/**
 * Throws NOT_CONSERVED unless each molecule that was emitted is exactly one of: in the soup, consumed by one reaction,
 * withdrawn.
 */
export function checkConservation(recording: Recording): void {
  const notation = new Notation();
  const broken = (copy: Copy, fault: string): never => {
    throw new ChymystError("NOT_CONSERVED", `${notation.copy(copy)} ${fault}.`);
  };
  const left = replay(recording, (copy, job) =>
    broken(copy, `was ${job ? "consumed" : "withdrawn"}, but was not there`),
  );
  for (const copy of recording.soup()) if (!left.take(copy)) broken(copy, "is in the soup, but should not be");
  for (const copy of left.all()) broken(copy, "is not in the soup, but was neither consumed nor withdrawn");
}

/**
 * Throws NOT_ATOMIC unless each match took all of its inputs at once, as distinct copies that satisfy every condition.
 * The conditions are asked again, so the values must not have changed since.
 */
export function checkAtomicity(recording: Recording): void {
  const notation = new Notation();
  const broken = (job: Job, fault: string): never => {
    throw new ChymystError("NOT_ATOMIC", `[${notation.job(job)}] ${fault}.`);
  };
  replay(recording, (copy, job) => job && broken(job, `took a ${notation.copy(copy)} that was not there`));
  for (const event of recording.events) {
    const fault = event.type === "match" && faultOf(event.job);
    if (fault) broken(event.job, fault);
  }
}

/** Works out the soup from the events alone. */
function replay(recording: Recording, onMissing: (copy: Copy, job: Job | undefined) => void): ByCopy<Copy> {
  checkArgument(Array.isArray(recording?.events), "The recording", recording, "what record() returned");
  const soup = bagOf(recording.initial);
  for (const event of recording.events) {
    if (event.type === "emit") soup.add(event, event);
    else if (event.type === "withdrawal" && !soup.take(event)) onMissing(event, undefined);
    else if (event.type === "match") {
      for (const copy of consumedBy(event.job)) if (!soup.take(copy)) onMissing(copy, event.job);
    }
  }
  return soup;
}

function faultOf({ reaction, inputs }: Job): string | undefined {
  if (inputs.length !== reaction.inputs.length) return `has ${inputs.length} of ${reaction.inputs.length} inputs`;
  const keys = new Set<unknown>();
  for (const [position, { batch, count, constants, tests, key }] of reaction.inputs.entries()) {
    const values = batch ? (inputs[position] as unknown[]) : [inputs[position]];
    if (values.length !== count) return `has ${values.length} of ${count} copies for input ${position + 1}`;
    for (const value of values) {
      const passes = constants.every((constant) => [constant].includes(value)) && tests.every((test) => test(value));
      if (!passes) return `fails the condition of input ${position + 1}`;
      if (key) keys.add(key(value));
    }
  }
  if (keys.size > 1) return "has inputs with different keys";
  const holds = reaction.guards.every((guard) => guard.test(...guard.inputs.map((position) => inputs[position])));
  return holds ? undefined : "fails a guard";
}
