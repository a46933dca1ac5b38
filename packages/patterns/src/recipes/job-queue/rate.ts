// A rate that holds for the moments at which handlers start. A job is cleared first, so that a long one does not sit on
// its ticket, and claims the ticket as it starts, so that one which runs again after a kill needs another.
import { after, borrow, ChymystError, currentMatch, go, orElse, type Reaction, upTo } from "@chymyst/core";
import type { Run } from "./attempt.ts";
import { giveUp } from "./failures.ts";
import {
  type AnyInput,
  expired,
  ifAny,
  itself,
  type Job,
  nothing,
  type Queue,
  SECOND,
  type Ticket,
  uidOf,
  waitOf,
} from "./molecules.ts";
import { unpaused } from "./pause.ts";
import { groupOf, nextJob, room } from "./start.ts";
import type { JobRate } from "./types.ts";

/** So many processes may die with one job before it is taken for the cause. */
const MOST_RESTARTS = 10;

export function startingAtRate(q: Queue, { limit, interval }: JobRate, run: Run): Reaction[] {
  const { ticket, cleared, claim, began, slot, groupSlot } = q;
  const [limited, grouped] = [q.concurrency < Infinity, q.groupConcurrency < Infinity];
  // A ticket of another limit, from before a deploy, counts until it expires but is not used again.
  const ripening = (one: Ticket): number => (one.limit === limit ? one.wait : Infinity);
  const ripeTicket = orElse(after(ticket, ripening), () => ({ uid: "", wait: 0, limit }), { max: limit });
  const reserved = ticket.where(({ wait }) => wait === Infinity);
  const claimed = ticket.where(({ uid, wait }) => uid !== "" && wait < Infinity);
  // These slots are emitted, and never ripen: they only fill the room until their job's match takes them.
  const roomForSlots = room(q, after(slot, Infinity), after(groupSlot.by(itself), Infinity));
  // A job that was cleared before a deploy added the limit has no slot, and must not wait for one.
  const slots: AnyInput[] = [...(limited ? [ifAny(slot)] : []), ...(grouped ? [ifAny(groupSlot.by(itself))] : [])];

  function clear(job: Job): void {
    if (limited) slot();
    if (grouped) groupSlot(groupOf(job));
    cleared(job);
  }

  async function start(job: Job): Promise<void> {
    const match = currentMatch();
    if (match.attempt > 1) return q.undone(job);
    const verdict = await q.aside(() => claim(job.uid)).catch(nothing);
    if (!verdict) return clear(job); // this process is closing
    if (verdict === "cancelled") return q.abandoned(job.uid);
    if (verdict === "granted") {
      q.aside(() => began(job.uid)).catch(nothing);
      return run(job, match);
    }
    // The process that claimed the ticket has died with the job.
    const restarts = (job.restarts ?? 0) + 1;
    if (restarts < MOST_RESTARTS) return q.waiting({ ...job, restarts });
    const fault = `${restarts} processes died or froze while they ran a job of "${q.name}"`;
    giveUp(q, job, new ChymystError("LEASE_LOST", `${fault}. Mend the handler, and retry the job.`));
  }

  return [
    go([nextJob(q), ripeTicket, ...roomForSlots, ...unpaused(q)], { name: `${q.name}: clear` }, (job) => {
      ticket({ uid: job.uid, wait: Infinity, limit });
      clear(job);
    }),
    go(
      [grouped ? cleared.by(groupOf) : cleared, ...slots, ...unpaused(q)],
      { name: `${q.name}: run`, retry: { attempts: 2 } },
      start,
    ),
    go(
      [claim.by(itself), ifAny(reserved.by(uidOf)), upTo(borrow(q.evict.by(itself)), 1, { min: 0 })],
      { name: `${q.name}: claim` },
      ({ value: uid, reply }, [held], [evicted]) => {
        // The second is for the claim to become a start, in case its process does not live to say that it has.
        if (held && !evicted) ticket({ uid, wait: interval + SECOND, limit });
        reply(evicted ? "cancelled" : held ? "granted" : "spent");
      },
    ),
    go([began.by(itself), ifAny(claimed.by(uidOf))], { name: `${q.name}: begin an interval` }, (_, [held]) => {
      if (held) ticket({ uid: "", wait: interval, limit });
    }),
    go([expired(ticket, waitOf)], { name: `${q.name}: forget tickets` }, nothing),
  ];
}
