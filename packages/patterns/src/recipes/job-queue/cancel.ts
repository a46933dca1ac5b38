// Finding a cancelled job. The ledger decides which job an id means, and emits `evict` with its uid.
import { borrow, go, none, type Reaction, upTo } from "@chymyst/core";
import { BATCH, hasId, idOf, itself, nothing, type Queue, uidOf } from "./molecules.ts";

/** The ledger takes a step or two, and the veto keeps the job from starting meanwhile. */
export function cancel(q: Queue, id: string): void {
  q.request({ kind: "cancel", id });
  q.veto(id);
}

export function cancelling(q: Queue): Reaction[] {
  const [waiting, veto, evict] = [q.waiting.where(hasId), q.veto.by(itself), q.evict.by(itself)];
  const named = (what: string) => ({ name: `${q.name}: ${what}` });
  return [
    go([waiting.by(idOf), veto], named("hold back a job"), (job, id) => q.request({ kind: "again", id, job })),
    go([upTo(veto, BATCH), none(q.request.by(idOf))], named("forget vetoes"), nothing),
    // The job is in one of these places, or on its way to one.
    go([waiting.by(uidOf), evict], named("cancel a waiting job"), nothing),
    go([q.delayed.where(hasId).by(uidOf), evict], named("cancel a delayed job"), nothing),
    go([q.blocked.by(uidOf), evict], named("cancel a parent"), nothing),
    go([q.abandoned.by(itself), evict], named("cancel a job that ran"), nothing),
    go([q.watch.by(itself), borrow(evict)], named("cancel a running job"), ({ reply }) => reply()),
  ];
}
