// Rules 1 and 2 of the chemistry, checked on a recording.
import { ChymystError, type InputDescription, type Job } from "@chymyst/core";
import { checkArgument } from "../arguments.ts";
import { type Copy, passes, same, valuesOf } from "../copies.ts";
import type { Recording } from "../observe/record.ts";
import { Notation } from "../report/notation.ts";
import { Ledger } from "./ledger.ts";

/**
 * Throws NOT_CONSERVED unless each molecule that was emitted or made is exactly one of: in the soup, consumed by one
 * reaction, withdrawn. A borrowed one must have returned by the end of its body.
 */
export function checkConservation(recording: Recording): void {
  checkRecording(recording);
  const notation = new Notation();
  const broken = (copy: Copy, fault: string): never => {
    throw new ChymystError("NOT_CONSERVED", `${notation.copy(copy)} ${fault}.`);
  };
  const ledger = new Ledger(recording.initial);
  for (const event of recording.events) {
    for (const copy of event.type === "end" ? ledger.owedBy(event.job) : [])
      broken(copy, "was borrowed, but did not return");
    for (const copy of ledger.enter(event))
      broken(copy, `was ${event.type === "match" ? "consumed" : "withdrawn"}, but was not there`);
  }
  for (const copy of recording.soup()) if (!ledger.take(copy)) broken(copy, "is in the soup, but should not be");
  for (const copy of ledger.soup.all()) broken(copy, "is not in the soup, but was neither consumed nor withdrawn");
}

/**
 * Throws NOT_ATOMIC unless each match took all of its inputs at once, as distinct copies that satisfy every condition,
 * those of `none`, `orElse`, `upTo` and `lowestFirst` included. A recording has no times, so any copy may be ripe or not.
 * The conditions are asked again, so the values must not have changed since.
 */
export function checkAtomicity(recording: Recording): void {
  checkRecording(recording);
  const notation = new Notation();
  const ledger = new Ledger(recording.initial);
  const { events } = recording;
  for (const [index, event] of events.entries()) {
    if (event.type !== "match") {
      ledger.enter(event);
      continue;
    }
    const { job } = event;
    const isFree = (holder: Job): boolean => isEnding(holder, events, index);
    const fault =
      faultOfValues(job) ??
      faultOfCounts(job, ledger, isFree) ??
      ledger.enter(event).map((copy) => `took a ${notation.copy(copy)} that was not there`)[0] ??
      faultOfLeftovers(job, ledger);
    if (fault) throw new ChymystError("NOT_ATOMIC", `[${notation.job(job)}] ${fault}.`);
  }
}

function checkRecording(recording: Recording): void {
  checkArgument(Array.isArray(recording?.events), "The recording", recording, "what record() returned");
}

function faultOfValues(job: Job): string | undefined {
  const { reaction, inputs } = job;
  if (inputs.length !== reaction.inputs.length) return `has ${inputs.length} of ${reaction.inputs.length} inputs`;
  for (const [position, input] of reaction.inputs.entries()) {
    const values = valuesOf(job, position);
    const { min = input.count, max = input.count } = input.upTo ?? {};
    if (values.length < min || values.length > max)
      return `has ${values.length} of ${min}${max > min ? ` to ${max}` : ""} copies for input ${position + 1}`;
    if (!values.every((value) => passes(input, value))) return `fails the condition of input ${position + 1}`;
  }
  if (new Set(keysOf(job)).size > 1) return "has inputs with different keys";
  const holds = reaction.guards.every((guard) => guard.test(...guard.inputs.map((position) => inputs[position])));
  return holds ? undefined : "fails a guard";
}

/** What `none` and `orElse` ask of the copies that wait or are held before the match. */
function faultOfCounts(job: Job, ledger: Ledger, isFree: (holder: Job) => boolean): string | undefined {
  for (const [position, input] of job.reaction.inputs.entries()) {
    const { molecule, none, orElse, after } = input;
    const isMade = orElse && ledger.soup.of({ molecule, value: job.inputs[position] }).length === 0;
    if (!isMade && (!none || after)) continue;
    const waiting = ledger.waiting(molecule).filter(fitting(job, input)).length;
    const count = waiting + ledger.held(molecule, isFree).filter(fitting(job, input)).length;
    if (count >= (orElse?.max ?? 1))
      return `${none ? "saw none" : "made a copy"} for input ${position + 1}, with ${count} waiting or held`;
  }
  return undefined;
}

/** What `upTo` and `lowestFirst` ask of the copies that the match has left. */
function faultOfLeftovers(job: Job, ledger: Ledger): string | undefined {
  for (const [position, input] of job.reaction.inputs.entries()) {
    const { molecule, upTo, rank, after, key } = input;
    // A call may be passed over because another offer of its `choose` is in the match.
    if ((!upTo && !rank) || after || molecule.kind === "blocking" || (key && keysOf(job).length === 0)) continue;
    const values = valuesOf(job, position);
    const left = ledger.waiting(molecule).filter(fitting(job, input));
    if (upTo && values.length < upTo.max && left.length > 0)
      return `left copies that input ${position + 1} had room for`;
    const isFreeToChoose = !job.reaction.guards.some(({ inputs }) => inputs.includes(position));
    if (rank && isFreeToChoose && left.some((other) => values.some((value) => rank(other) < rank(value))))
      return `passed over a lower rank for input ${position + 1}`;
  }
  return undefined;
}

function keysOf(job: Job): unknown[] {
  return job.reaction.inputs.flatMap(({ key }, position) =>
    key ? valuesOf(job, position).map((value) => key(value)) : [],
  );
}

/** Whether a value passes an input's conditions, and has the key of the match. */
function fitting(job: Job, input: InputDescription): (value: unknown) => boolean {
  const [key] = keysOf(job);
  return (value) => passes(input, value) && (!input.key || same(input.key(value), key));
}

/** A job lets go of its copies in the step in which it ends, but the matches of that step are told of first. */
function isEnding(job: Job, events: Recording["events"], from: number): boolean {
  for (let index = from; index < events.length; index++) {
    const event = events[index]!;
    if (event.type === "start" || event.type === "end") return event.type === "end" && event.job === job;
  }
  return false;
}
