// How the queues of parents and children find each other.
import { ChymystError } from "@chymyst/core";
import type { Link, Outcome, Queue } from "./molecules.ts";

export function tellParent(q: Queue, { queue, uid, index }: Link, outcome: Outcome): void {
  const { report, ended } = memberOf(q, q.parentQueues, queue);
  report({ uid, index, outcome });
  ended(uid);
}

export function memberOf(q: Queue, kin: ReadonlyMap<string, Queue>, name: string): Queue {
  const member = kin.get(name);
  if (member) return member;
  const cure = "Put the child's queue among the childQueues of the parent's, in every process";
  throw new ChymystError("BAD_ARGUMENT", `"${q.name}" has no tie to the queue "${name}". ${cure}.`);
}
