import {
  after,
  b,
  borrow,
  ChymystError,
  type Counts,
  type CurrentMatch,
  currentMatch,
  go,
  type Input,
  lowestFirst,
  type Molecule,
  m,
  none,
  orElse,
  type Reaction,
  type RetryOptions,
  site,
  upTo,
  type WaitOptions,
} from "@chymyst/core";

/**
 * A queue of jobs with limits, priorities, retries, repeats and children, as reactions for a local or a Redis site.
 * A job with no id goes straight to `waiting`. All that concerns an id is a `request`, and one `entry` orders those.
 *
 *     waiting + slot + groupSlot + none(paused) → run it; then done, or request(end), or threw + undone
 *     undone + threw                            → request(end)
 *     after(delayed)                            → waiting
 *     setPaused + orElse(paused)                → paused, or nothing
 *
 *     request(add) + entry      → entry(open) + waiting, delayed or blocked; nothing new if it was open
 *     request(end) + entry      → delayed, to try again; or entry(over) + done or failed, + report to each parent
 *     request(cancel) + entry   → entry(over) + evict, + report to each parent
 *     request(retry) + failed   → as add
 *     result + entry(over)      → reply
 *     evict + waiting, delayed, blocked or abandoned → nothing
 *     evict + watch             → evict, and abort the job that runs
 *     blocked + report          → blocked; after the last, waiting or delayed
 *
 *     declare + schedule        → schedule, + plan if its times have changed
 *     plan + schedule           → schedule + tick
 *     after(tick) + schedule    → schedule + request(add) + plan
 *
 * With a `rate`, a job is cleared before it runs, so that a long job does not sit on a ticket:
 *
 *     waiting + after(ticket) + room for a slot → cleared + slot + groupSlot + ticket(reserved)
 *     cleared + slot + groupSlot                → claim; then began, and run it as above
 *     claim or began + ticket                   → ticket, ripe after the interval
 */
export function jobQueue<Data, Result = void>(
  name: string,
  handle: (data: Data, job: JobContext) => Result | PromiseLike<Result>,
  options: JobQueueOptions<Data> = {},
): JobQueue<Data, Result> {
  check(typeof name === "string" && name, "The name of a queue", name, "a string that is not empty");
  check(typeof handle === "function", "The handler", handle, "a function");
  const q = declareQueue(name, options as JobQueueOptions<unknown>);
  const run = runner(q, handle as Handler);

  const queue: JobQueue<Data, Result> = {
    name,
    reactions: Object.freeze([
      ...cancelling(q), // first, so that a cancel beats a start
      ...(q.rate ? startingAtRate(q, q.rate, run) : starting(q, run)),
      ...pacing(q),
      ...ledger(q),
      ...answering(q),
      ...gathering(q),
      ...repeating(q),
    ]),
    add(data, options) {
      const job = describeJob(q, data, options);
      if (job.id === undefined && !job.children) line(q, job);
      else q.request(requestFor(job));
    },
    child(data, options) {
      const child = Object.freeze({ queue: name });
      childJobs.set(child, describeJob(q, data, options));
      return child;
    },
    cancel: (id) => q.request({ kind: "cancel", id: nameOf(id, "The id") }),
    retry: (id) => q.request({ kind: "retry", id: nameOf(id, "The id") }),
    pause: () => q.setPaused(true),
    resume: () => q.setPaused(false),
    repeat: (id, data, options) => declareRepeat(q, nameOf(id, "The id"), data, options),
    stopRepeat: (id) => stopRepeat(q, nameOf(id, "The id")),
    result: async (id, options) => (await q.result(nameOf(id, "The id"), options)) as Result,
    counts: (site) => countJobs(q, site),
    failed: async (site) => (await read(site, q.failed)).map(showFailure) as FailedJob<Data>[],
    repeats: async (site) =>
      (await read(site, q.schedule)).map(({ id, job, every }) => ({ id, data: job!.data as Data, every })),
  };
  for (const child of q.family.values()) child.parents.set(name, q);
  queues.set(queue, q);
  return queue;
}

/** The most copies that one body takes: so many of the largest values still fit in a commit to Redis. */
const BATCH = 50;
const SECOND = 1000;

const queues = /* @__PURE__ */ new WeakMap<object, Queue>();
const childJobs = /* @__PURE__ */ new WeakMap<object, Job>();

// Inputs that name the same function share one index.
const idOf = ({ id }: { id: string }): string => id;
const uidOf = ({ uid }: { uid: string }): string => uid;
const waitOf = ({ wait = 0 }: { wait?: number }): number => wait;
const urgency = ({ priority = 0 }: Job): number => -priority;
/** A job with no group is alone in one. */
const groupOf = ({ group, uid }: Job): string => group ?? uid;
const hasId = ({ id }: Job): boolean => id !== undefined;
const isOver = ({ outcome }: Entry): boolean => outcome !== undefined;
const itself = <T>(value: T): T => value;
const blank = (id: string): { id: string } => ({ id });
const nothing = (): void => {};

/** One copy, or none. */
function ifAny<T>(input: Input<T, T>): Input<T[], T[]> {
  return upTo(input, 1, { min: 0 });
}

/** The copies that have been kept for long enough. To wait for them keeps no process alive. */
function expired<T>(input: Input<T, T>, keep: (value: T) => number, most = BATCH): AnyInput {
  return upTo(after(input, keep, { background: true }), most);
}

function declareMolecules(name: string) {
  const plain = <T = void>(word: string) => m<T>(`${name}.${word}`);
  return {
    waiting: plain<Job>("waiting"),
    delayed: plain<Job>("delayed"),
    blocked: plain<Parent>("blocked"),
    failed: plain<Failure>("failed"),
    done: plain<number>("done"),
    slot: plain("slot"),
    groupSlot: plain<string>("groupSlot"),
    paused: plain("paused"),
    setPaused: plain<boolean>("setPaused"),
    threw: plain<Ending>("threw"),
    undone: plain<Job>("undone"),
    request: plain<Request>("request"),
    entry: plain<Entry>("entry"),
    evict: plain<string>("evict"),
    abandoned: plain<string>("abandoned"),
    report: plain<Report>("report"),
    mourn: plain<Failure>("mourn"),
    result: b<string, unknown>(`${name}.result`),
    watch: b<string>(`${name}.watch`),
    declare: plain<Schedule>("declare"),
    schedule: plain<Schedule>("schedule"),
    plan: plain<{ id: string; wait?: number }>("plan"),
    tick: plain<{ id: string; wait: number; due: number }>("tick"),
    ticket: plain<Ticket>("ticket"),
    cleared: plain<Cleared>("cleared"),
    claim: b<string, boolean>(`${name}.claim`),
    began: plain<string>("began"),
  };
}

// Starting.

function starting(q: Queue, run: Run): Reaction[] {
  const inputs = [nextJob(q), ...room(q, q.slot, q.groupSlot.by(itself)), ...unpaused(q)] as const;
  return [
    go(inputs, { name: `${q.name}: run`, retry: { attempts: 2 } }, (job) => {
      const match = currentMatch();
      return match.attempt > 1 ? q.undone(job) : run(job, match);
    }),
  ];
}

function nextJob({ waiting, groupConcurrency }: Queue): Input<Job, Job> {
  return lowestFirst(groupConcurrency < Infinity ? waiting.by(groupOf) : waiting, urgency);
}

/** A slot is made for a match and ends with it, so no throw or kill can lose one, and an idle group takes no memory. */
function room(q: Queue, slot: Input<void, void>, groupSlot: Input<string, string>): AnyInput[] {
  return [
    ...(q.concurrency < Infinity ? [orElse(slot, nothing, { max: q.concurrency })] : []),
    ...(q.groupConcurrency < Infinity ? [orElse(groupSlot, itself, { max: q.groupConcurrency })] : []),
  ];
}

/** A pause holds from its emit, not from the reaction that follows. */
function unpaused({ paused, setPaused }: Queue): AnyInput[] {
  return [none(paused), none(setPaused)];
}

/** So many processes may die with one job before it is taken for the cause. */
const MOST_RESTARTS = 10;

function startingAtRate(q: Queue, { limit, interval }: JobRate, run: Run): Reaction[] {
  const { ticket, cleared, claim, began, slot, groupSlot } = q;
  const [limited, grouped] = [q.concurrency < Infinity, q.groupConcurrency < Infinity];
  // A ticket of another limit, from before a deploy, counts until it expires but is not used again.
  const ripening = (one: Ticket): number => (one.limit === limit ? one.wait : Infinity);
  const ripeTicket = orElse(after(ticket, ripening), () => ({ uid: "", wait: 0, limit }), { max: limit });
  const reserved = ticket.where(({ wait }) => wait === Infinity);
  // These slots are emitted, and never ripen: they only fill the room until their job's match takes them.
  const roomForSlots = room(q, after(slot, Infinity), after(groupSlot.by(itself), Infinity));
  const slots: AnyInput[] = [...(limited ? [slot] : []), ...(grouped ? [groupSlot.by(itself)] : [])];

  function clear(job: Job, uid: string): void {
    if (limited) slot();
    if (grouped) groupSlot(groupOf(job));
    cleared({ job, ticket: uid });
  }

  async function start({ job, ticket }: Cleared): Promise<void> {
    const match = currentMatch();
    if (match.attempt > 1) return q.undone(job);
    const claimed = await q.aside(() => claim(ticket)).catch(nothing);
    if (claimed === undefined) return clear(job, ticket); // this process is closing
    if (claimed) {
      q.aside(() => began(ticket)).catch(nothing);
      return run(job, match);
    }
    // The process that claimed the ticket has died with the job, which needs another.
    const restarts = (job.restarts ?? 0) + 1;
    if (restarts < MOST_RESTARTS) return q.waiting({ ...job, restarts });
    const fault = `${restarts} processes died or froze while they ran a job of "${q.name}"`;
    q.request(failureOf(job, new ChymystError("LEASE_LOST", `${fault}. Mend the handler, and retry the job.`)));
  }

  return [
    go([nextJob(q), ripeTicket, ...roomForSlots, ...unpaused(q)], { name: `${q.name}: clear` }, (job) => {
      const uid = q.newUid();
      ticket({ uid, wait: Infinity, limit });
      clear(job, uid);
    }),
    go(
      [grouped ? cleared.by(({ job }) => groupOf(job)) : cleared, ...slots],
      { name: `${q.name}: run`, retry: { attempts: 2 } },
      start,
    ),
    go([claim.by(itself), ifAny(reserved.by(uidOf))], { name: `${q.name}: claim` }, ({ value: uid, reply }, [held]) => {
      // The second is for the claim to become a start, in case its process does not live to say that it has.
      if (held) ticket({ uid, wait: interval + SECOND, limit });
      reply(held !== undefined);
    }),
    go([began.by(itself), ifAny(ticket.by(uidOf))], { name: `${q.name}: begin an interval` }, (uid, [held]) => {
      if (held) ticket({ uid, wait: interval, limit });
    }),
    go([expired(ticket, waitOf)], { name: `${q.name}: forget tickets` }, nothing),
  ];
}

function pacing(q: Queue): Reaction[] {
  return [
    go([upTo(after(q.delayed, waitOf), BATCH)], { name: `${q.name}: end delays` }, (jobs) => {
      for (const { wait: _, ...job } of jobs) q.waiting(job);
    }),
    go([q.setPaused, orElse(q.paused, nothing)], { name: `${q.name}: pause or resume` }, (pause) => {
      if (pause) q.paused();
    }),
  ];
}

function line(q: Queue, job: Job): void {
  if (job.wait) q.delayed(job);
  else q.waiting(job);
}

// Running.

/**
 * One attempt. If the handler throws, so must the body: that is how a Redis site knows to drop what it has emitted.
 * So `threw` is emitted aside, and the body's second attempt, in whatever process, only emits `undone`.
 */
function runner(q: Queue, handle: Handler): Run {
  return async (job, match) => {
    const { context, abort, end } = contextFor(q, job, match);
    let returned = false;
    try {
      const work = () => handle(job.data, context);
      const value = await (q.timeout < Infinity ? inTime(q, context.id, work, abort) : work());
      returned = true;
      end();
      if (job.id !== undefined) {
        q.request({ kind: "end", id: job.id, uid: job.uid, outcome: { status: "fulfilled", value } });
      } else if (q.keepDone > 0) q.done(q.keepDone);
    } catch (error) {
      end();
      // A result that cannot be stored would be no better next time.
      const wait = returned ? undefined : q.backoff(context.attempt, error);
      const tell = (): void => storing(error, (error) => q.threw(failureOf(job, error, wait)));
      if (!match.signal.aborted) await q.aside(tell).catch(nothing);
      throw error;
    }
  };
}

function inTime(q: Queue, id: string, work: () => unknown, abort: (reason: Error) => void): Promise<unknown> {
  let cancelTimer = nothing;
  return new Promise((resolve, reject) => {
    cancelTimer = q.clock.after(q.timeout, () => {
      const fault = `Job "${id}" of "${q.name}" ran for over ${q.timeout} ms. Raise timeout, or split the job.`;
      const error = Object.assign(new ChymystError("TIMEOUT", fault), { name: "TimeoutError" });
      reject(error);
      abort(error);
    });
    Promise.resolve(work()).then(resolve, reject);
  }).finally(cancelTimer);
}

/** The signal is made, and a cancel is watched for, only if the handler asks for it. */
function contextFor(q: Queue, job: Job, match: CurrentMatch) {
  let controller: AbortController | undefined;
  let watching: AbortController | undefined;
  let asked = false;
  let ended = false;
  const abort = (reason: unknown): void => {
    controller ??= new AbortController();
    controller.abort(reason);
  };
  const listen = (): void => {
    if (match.signal.aborted) abort(match.signal.reason);
    else match.signal.addEventListener("abort", () => abort(match.signal.reason));
    if (job.id === undefined || ended) return;
    watching = new AbortController();
    const { signal } = watching;
    q.aside(() => q.watch(job.uid, { signal })).then(() => ended || abort(cancellation(q, job.id!)), nothing);
  };
  const context: JobContext = {
    id: job.id ?? job.uid,
    uid: job.uid,
    attempt: job.attempt ?? 1,
    children: job.outcomes ?? [],
    get signal() {
      controller ??= new AbortController();
      if (!asked) listen();
      asked = true;
      return controller.signal;
    },
  };
  const end = (): void => {
    ended = true;
    watching?.abort("ended");
  };
  return { context, abort, end };
}

/** With a `wait`, the job is tried again after it. */
function failureOf(job: Job, reason: unknown, wait?: number): Ending {
  return { kind: "end", id: job.id ?? job.uid, uid: job.uid, outcome: { status: "rejected", reason }, job, wait };
}

/** Emits an error as it is; or, where the site cannot store that, a plain one like it. */
function storing(error: unknown, emit: (error: unknown) => void): void {
  try {
    emit(error);
  } catch {
    emit(likenessOf(error, 3));
  }
}

function likenessOf(error: unknown, causes: number): Error {
  const { name = "Error", message = error, stack = "", code, cause } = Object(error);
  const text = (value: unknown): string => show(value).slice(0, 4000);
  const isSmall = ([, value]: [string, unknown]): boolean =>
    typeof value === "string" ? value.length <= 1000 : typeof value === "number" || typeof value === "boolean";
  const fields = Object.entries({ code, ...(typeof error === "object" && error) }).filter(isSmall);
  const likeness = new Error(text(message), cause && causes > 0 ? { cause: likenessOf(cause, causes - 1) } : {});
  return Object.assign(likeness, Object.fromEntries(fields.slice(0, 20)), { name: text(name), stack: text(stack) });
}

// Ids.

function requestFor(job: Job, parent?: Link): Request {
  const id = job.id ?? job.uid;
  const since = job.wait && !job.children ? Date.now() : undefined;
  return { kind: "add", id, job: { ...job, id }, ...(parent && { parent }), ...(since && { since }) };
}

/** Clocks may differ by so much without making a delayed job early. */
const SKEW = 5000;

/** Requests for one id take effect in the order in which they were emitted, since one reaction takes them all. */
function ledger(q: Queue): Reaction[] {
  const { request, entry, failed, threw, undone } = q;

  function open(job: Job, parents: Link[]): Entry {
    if (job.children) block(q, job);
    else line(q, job);
    return { id: job.id!, uid: job.uid, parents };
  }

  function close({ id, parents = [] }: Entry, outcome: Outcome, wait: number): Entry {
    for (const { queue, uid, index } of parents) memberOf(q, q.parents, queue).report({ uid, index, outcome });
    // Those who wait for the result must have time to get it.
    return { id, outcome, wait: Math.max(wait, SECOND) };
  }

  function end(state: State, { uid, outcome, job, wait }: Ending): void {
    const named = !job || hasId(job);
    if (named && state.entry.uid !== uid) q.abandoned(uid);
    else if (outcome.status === "fulfilled") {
      if (q.keepDone > 0) q.done(q.keepDone);
      state.entry = close(state.entry, outcome, q.keepDone);
    } else if (wait !== undefined) line(q, { ...job!, attempt: (job!.attempt ?? 1) + 1, wait });
    else {
      const failure = {
        id: state.entry.id,
        job: job!,
        error: outcome.reason,
        failedAt: Date.now(),
        wait: q.keepFailed,
      };
      // The next turn of a repeat has the same id, and must not wipe out this one's failure.
      if (job!.repeated) failure.id += ` ${uid}`;
      if (job!.repeated) failed(failure);
      else state.failure = failure;
      q.mourn(failure);
      if (named) state.entry = close(state.entry, outcome, job!.repeated ? q.keepDone : q.keepFailed);
    }
  }

  function add(state: State, { job, parent, since }: Adding): void {
    const { entry } = state;
    const parents = parent ? [parent] : [];
    // No worker may have been there to hear of it, and its delay counts from the add.
    const late = since ? Date.now() - since - SKEW : 0;
    state.failure = undefined;
    if (entry.uid) state.entry = { ...entry, parents: [...entry.parents!, ...parents] };
    else state.entry = open(late > 0 ? { ...job, wait: Math.max(0, job.wait! - late) } : job, parents);
  }

  function retry(state: State): void {
    if (!state.failure) return;
    const { job, id } = state.failure;
    add(state, { job: { ...job, id, attempt: 1, wait: 0, restarts: 0, repeated: false } });
  }

  function cancel(state: State): void {
    const { id, uid } = state.entry;
    if (uid) {
      q.evict(uid);
      state.entry = close(state.entry, { status: "rejected", reason: cancellation(q, id) }, q.keepDone);
    } else if (state.failure) state.entry = { id };
    state.failure = undefined;
  }

  return [
    go(
      [upTo(request.by(idOf), BATCH), orElse(entry.by(idOf), blank), ifAny(failed.by(idOf))],
      { name: `${q.name}: enter requests` },
      (requests, former, [failure]) => {
        const state = { entry: former, failure };
        for (const one of requests) {
          if (one.kind === "add") add(state, one);
          else if (one.kind === "end") end(state, one);
          else if (one.kind === "retry") retry(state);
          else cancel(state);
        }
        if (state.failure) failed(state.failure);
        if (state.entry.uid || state.entry.outcome) entry(state.entry);
      },
    ),
    go([undone.by(uidOf), upTo(threw.by(uidOf), BATCH, { min: 0 })], { name: `${q.name}: fail` }, (job, throws) => {
      const lost = (): Ending => {
        const error = new Error(`A job of "${q.name}" threw, and its process could not store the error.`);
        return failureOf(job, error, q.backoff(job.attempt ?? 1, error));
      };
      request(throws.at(-1) ?? lost());
    }),
    // Only a process that lost its match just after the throw leaves one of these.
    go(
      [threw, q.rate ? none(q.cleared) : none(q.waiting), none(undone)],
      { name: `${q.name}: forget a throw` },
      nothing,
    ),
    go([q.mourn], { name: `${q.name}: onFailed` }, (failure) => q.onFailed(showFailure(failure))),
    go([expired(entry.where(isOver), waitOf)], { name: `${q.name}: forget ids` }, nothing),
    go([expired(failed, waitOf)], { name: `${q.name}: forget failures` }, nothing),
    go([expired(q.done, itself, 1000)], { name: `${q.name}: forget successes` }, nothing),
  ];
}

/** A cancelled job is in one of these places, or on its way to one. */
function cancelling(q: Queue): Reaction[] {
  const evict = q.evict.by(itself);
  const named = (what: string) => ({ name: `${q.name}: cancel ${what}` });
  return [
    go([q.waiting.where(hasId).by(uidOf), evict], named("a waiting job"), nothing),
    go([q.delayed.where(hasId).by(uidOf), evict], named("a delayed job"), nothing),
    go([q.blocked.by(uidOf), evict], named("a parent"), nothing),
    go([q.abandoned.by(itself), evict], named("a job that ran"), nothing),
    go([q.watch.by(itself), borrow(evict)], named("a running job"), ({ reply }) => reply()),
  ];
}

function cancellation({ name }: Queue, id: string): Error {
  return new ChymystError("CANCELLED", `Job "${id}" of "${name}" was cancelled. Add it again to run it.`);
}

function answering(q: Queue): Reaction[] {
  const result = q.result.by(itself);
  const settled = none(q.request.by(idOf));
  return [
    go(
      [upTo(result, BATCH), borrow(q.entry.where(isOver).by(idOf)), settled],
      { name: `${q.name}: give a result` },
      (calls, { outcome }) => {
        for (const { reply, fail } of calls) {
          if (outcome!.status === "fulfilled") reply(outcome!.value);
          else fail(outcome!.reason);
        }
      },
    ),
    // It waits a moment, for an add that is just behind it.
    go([after(result, SECOND), none(q.entry.by(idOf)), settled], { name: `${q.name}: know no such job` }, (call) => {
      const cure = "Pass that id to add(), and ask within keepDone of the job's end";
      call.fail(new ChymystError("UNKNOWN_JOB", `"${q.name}" has no job "${call.value}". ${cure}.`));
    }),
  ];
}

// Parents and children.

function block(q: Queue, { children = [], ...job }: Job): void {
  const { uid } = job;
  q.blocked({ uid, job, left: children.length, outcomes: children.map(() => null) });
  for (const [index, { queue, job }] of children.entries()) {
    try {
      memberOf(q, q.family, queue).request(requestFor({ ...job, uid: q.newUid() }, { queue: q.name, uid, index }));
    } catch (reason) {
      storing(reason, (reason) => q.report({ uid, index, outcome: { status: "rejected", reason } }));
    }
  }
}

function gathering(q: Queue): Reaction[] {
  const [blocked, reports] = [q.blocked.by(uidOf), upTo(q.report.by(uidOf), BATCH)];
  return [
    go([blocked, reports], { name: `${q.name}: hear children` }, ({ uid, job, left, outcomes }, reports) => {
      for (const { index, outcome } of reports) outcomes[index] = outcome;
      try {
        if (left > reports.length) q.blocked({ uid, job, left: left - reports.length, outcomes });
        else line(q, { ...job, outcomes: outcomes as Outcome[] });
      } catch (error) {
        q.request(failureOf(job, error)); // together, the results are too large to store
      }
    }),
    go([reports, none(blocked)], { name: `${q.name}: forget orphans` }, nothing),
  ];
}

function memberOf(q: Queue, kin: ReadonlyMap<string, Queue>, name: string): Queue {
  const member = kin.get(name);
  if (member) return member;
  const cure = "Put the child's queue among the childQueues of the parent's, in every process";
  throw new ChymystError("BAD_ARGUMENT", `"${q.name}" has no tie to the queue "${name}". ${cure}.`);
}

// Repeats.

function declareRepeat(q: Queue, id: string, data: unknown, options: JobRepeatOptions): void {
  checkOptions(options, "repeat()", ["every", "next", "priority", "group"]);
  const { every, next, ...rest } = options;
  if ((every === undefined) === (next === undefined)) {
    throw new ChymystError("BAD_ARGUMENT", `The repeat "${id}" needs one timing. Pass either { every } or { next }.`);
  }
  const job = { ...describeJob(q, data, { ...rest, id }), repeated: true };
  if (next === undefined) {
    check(Number.isFinite(every) && every! >= 1, "every", every, "milliseconds, from 1");
    q.declare({ id, job, every });
    return;
  }
  check(typeof next === "function", "next", next, "a function");
  const due = nextTime(next, Date.now());
  q.declare(due === undefined ? { id } : { id, job, due });
  if (due !== undefined) q.timings.set(id, next);
}

function stopRepeat(q: Queue, id: string): void {
  q.declare({ id });
  q.timings.delete(id);
}

function nextTime(next: NextTime, now: number): number | undefined {
  const time = next(new Date(now)) ?? undefined;
  const due = typeof time === "object" || typeof time === "number" ? Number(time) : Number.NaN;
  const wanted = "a function that gives a later Date than it gets, or null to stop";
  check(time === undefined || (due > now && due < Infinity), "What next() gave", time, wanted);
  return time === undefined ? undefined : due;
}

/** To take a tick would restart its delay, so a declaration that changes no time leaves it alone. */
function repeating(q: Queue): Reaction[] {
  const { declare, schedule, plan, tick } = q;
  const state = orElse(schedule.by(idOf), blank);
  return [
    go([declare.by(idOf), state], { name: `${q.name}: declare a repeat` }, (wanted, former) => {
      const { id, job, every, due } = wanted;
      const { last = 0 } = former;
      // A time that has been missed is still owed, and a clock that is behind must not bring back one that is past.
      const sameTime = due === undefined || due === former.due || due <= last || former.due! <= Date.now();
      const unchanged = job && former.due !== undefined && every === former.every && sameTime;
      if (job) schedule({ id, job, every, last, due: unchanged ? former.due : undefined });
      if (!unchanged) plan({ id });
    }),
    go(
      [after(plan.by(idOf), waitOf), state, ifAny(tick.by(idOf))],
      { name: `${q.name}: plan a repeat` },
      ({ id }, repeat, [former]) => {
        const { job, every, last = 0 } = repeat;
        const next = q.timings.get(id);
        if (!job) return;
        if (every === undefined && !next) {
          schedule(repeat);
          if (former && repeat.due !== undefined) tick({ ...former, wait: former.due - Date.now() });
          else plan({ id, wait: SECOND }); // for a process that has declared it
          return;
        }
        const now = Math.max(Date.now(), last); // the tick has come, whatever this process's clock says
        const due = every === undefined ? nextTime(next!, now) : now + every;
        if (due === undefined) return void q.timings.delete(id);
        schedule({ ...repeat, due });
        tick({ id, due, wait: due - now });
      },
    ),
    go([after(tick.by(idOf), waitOf), schedule.by(idOf)], { name: `${q.name}: repeat` }, ({ id, due }, repeat) => {
      q.request(requestFor({ ...repeat.job!, uid: q.newUid() }));
      schedule({ ...repeat, due: undefined, last: due });
      plan({ id });
    }),
  ];
}

// Reading.

async function countJobs(q: Queue, site: JobSite): Promise<JobCounts> {
  checkSite(site);
  const count = (molecule: Molecule) => site.counts(molecule);
  const all = ({ waiting, held }: Counts): number => waiting + held;
  const [waiting, cleared, delayed, blocked, done, failed, requests, undone, paused] = await Promise.all([
    count(q.waiting),
    q.rate ? count(q.cleared) : { waiting: 0, held: 0 },
    count(q.delayed),
    count(q.blocked),
    count(q.done),
    count(q.failed),
    count(q.request),
    count(q.undone),
    count(q.paused),
  ]);
  return {
    waiting: waiting.waiting + cleared.waiting,
    running: waiting.held + cleared.held,
    delayed: all(delayed),
    blocked: all(blocked),
    done: done.waiting,
    failed: all(failed),
    pending: all(requests) + all(undone),
    paused: all(paused) > 0,
  };
}

async function read<T>(site: JobSite, molecule: Molecule & Input<T, T>): Promise<T[]> {
  checkSite(site);
  return (await site.soup(molecule)) as T[];
}

function showFailure({ id, job, error, failedAt }: Failure): FailedJob<unknown> {
  return { id, data: job.data, error, attempts: job.attempt ?? 1, failedAt: new Date(failedAt) };
}

// Options.

function declareQueue(name: string, options: JobQueueOptions<unknown>): Queue {
  const known = "concurrency groupConcurrency rate retry timeout keepDone keepFailed childQueues onFailed".split(" ");
  checkOptions(options, "jobQueue()", known);
  const { concurrency = Infinity, groupConcurrency = Infinity, rate, retry = false, timeout = Infinity } = options;
  const { keepDone = 60 * SECOND, keepFailed = Infinity, childQueues = [], onFailed = nothing } = options;
  for (const [what, most] of Object.entries({ concurrency, groupConcurrency })) {
    check((Number.isSafeInteger(most) && most >= 1) || most === Infinity, what, most, "a whole number from 1");
  }
  for (const [what, time] of Object.entries({ keepDone, keepFailed })) {
    check(typeof time === "number" && time >= 0, what, time, "milliseconds, from 0");
  }
  check(typeof timeout === "number" && timeout > 0, "timeout", timeout, "milliseconds, above 0");
  check(typeof onFailed === "function", "onFailed", onFailed, "a function");
  const isQueues = Array.isArray(childQueues) && childQueues.every((queue) => queues.has(queue));
  check(isQueues, "childQueues", childQueues, "an array of what jobQueue() returns");
  if (rate !== undefined) {
    checkOptions(rate, "rate", ["limit", "interval"]);
    check(Number.isSafeInteger(rate.limit) && rate.limit >= 1, "rate.limit", rate.limit, "a whole number from 1");
    check(Number.isFinite(rate.interval) && rate.interval >= 0, "rate.interval", rate.interval, "milliseconds, from 0");
  }
  const backoff = backoffOf(retry);

  // A local body is no part of the body that set it off, so what it emits does not wait for that one's commit.
  const aside = b<() => unknown, unknown>(`${name}.aside`);
  const { clock } = site(
    { name: `${name}.aside` },
    go([aside], ({ value: task, reply }) => reply(task())),
  );
  const origin = crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
  let made = 0;
  const q: Queue = {
    ...declareMolecules(name),
    ...{ name, concurrency, groupConcurrency, rate: rate && { ...rate }, timeout, keepDone, keepFailed, onFailed },
    backoff,
    clock,
    aside: aside as Queue["aside"],
    newUid: () => `${origin}-${++made}`,
    family: new Map(),
    parents: new Map(),
    timings: new Map(),
  };
  for (const member of [q, ...childQueues.map((queue) => queues.get(queue)!)]) {
    check((q.family.get(member.name) ?? member) === member, "A second queue's name", member.name, "one of its own");
    q.family.set(member.name, member);
  }
  return q;
}

/** A reaction's own `retry` would keep the job's slots through each delay, so it only lends its checks and defaults. */
function backoffOf(retry: boolean | RetryOptions): Queue["backoff"] {
  const { attempts, delay, factor, maxDelay = Infinity, jitter = 0, when } = go([m("job")], { retry }, nothing).retry;
  // Steps of the golden ratio spread delays as chance would, and a test can be run again.
  let spread = 0;
  return (attempt, error) => {
    try {
      if (attempt >= attempts || (when && !when(error))) return undefined;
    } catch {
      return undefined;
    }
    spread = (spread + 0.618034) % 1;
    return delay && Math.min(delay * factor ** (attempt - 1), maxDelay) * (1 - jitter * spread);
  };
}

/** A job has only the fields that it needs, since each is stored and sent. */
function describeJob(q: Queue, data: unknown, options: JobOptions | undefined): Job {
  const job: Job = { uid: q.newUid(), data };
  if (options === undefined) return job;
  checkOptions(options, "a job", ["id", "delay", "priority", "group", "children"]);
  const { id, delay = 0, priority = 0, group, children = [] } = options;
  check(Number.isFinite(delay) && delay >= 0, "delay", delay, "milliseconds, from 0");
  check(Number.isFinite(priority), "priority", priority, "a finite number");
  const isChildren = Array.isArray(children) && children.every((child) => childJobs.has(child));
  check(isChildren, "children", children, "an array of what child() returns");
  if (id !== undefined) job.id = nameOf(id, "id");
  if (group !== undefined) job.group = nameOf(group, "group");
  if (delay > 0) job.wait = delay;
  if (priority !== 0) job.priority = priority;
  if (children.length === 0) return job;

  job.children = children.map((child) => ({
    queue: memberOf(q, q.family, child.queue).name,
    job: childJobs.get(child)!,
  }));
  const hasOwnId = ({ children = [] }: Job): boolean =>
    children.some((child) => child.queue === q.name && (child.job.id === job.id || hasOwnId(child.job)));
  check(
    !hasId(job) || !hasOwnId(job),
    "The id of a job and of its descendant",
    id,
    "two ids: it would wait for itself",
  );
  return job;
}

function nameOf(value: unknown, what: string): string {
  check(
    typeof value === "string" ? value : Number.isFinite(value),
    what,
    value,
    "a number, or a string that is not empty",
  );
  return String(value);
}

function checkSite(site: JobSite): void {
  check(typeof site?.counts === "function", "The site", site, "the one that has the queue's reactions");
}

function checkOptions(options: unknown, owner: string, known: readonly string[]): void {
  const isObject = typeof options === "object" && options && !Array.isArray(options);
  if (!isObject) check(false, `What ${owner} got for options`, options, `{ ${known.join(", ")} }`);
  for (const option in options as object) {
    if (!known.includes(option)) check(false, `An option of ${owner}`, option, `only ${known.join(", ")}`);
  }
}

function check(good: unknown, what: string, value: unknown, wanted: string): void {
  if (!good) throw new ChymystError("BAD_ARGUMENT", `${what} is ${show(value)} (${typeof value}). Pass ${wanted}.`);
}

function show(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "an object";
  }
}

/** The third argument of `jobQueue`. Each limit is over all processes. */
export interface JobQueueOptions<Data> {
  /** The most jobs that run at once. Default: no limit. */
  concurrency?: number | undefined;
  /** The most jobs of one `group` that run at once. Default: no limit. */
  groupConcurrency?: number | undefined;
  /** The most attempts that start in any interval. */
  rate?: JobRate | undefined;
  /** As for a reaction, but a job holds no slot while it waits for its next attempt. Default: one attempt. */
  retry?: boolean | RetryOptions | undefined;
  /** After so many milliseconds an attempt has failed: its signal aborts, and its slot is free. */
  timeout?: number | undefined;
  /** For how many milliseconds a job that is done is counted, and its result kept. Default: a minute. */
  keepDone?: number | undefined;
  /** For how many milliseconds a failed job is kept. Default: until it is retried or cancelled. */
  keepFailed?: number | undefined;
  /** The other queues in which its jobs may have children. */
  childQueues?: readonly Pick<JobQueue<never, unknown>, "name" | "reactions">[] | undefined;
  /** Runs in one process, as a body, for each job that fails for good. */
  onFailed?: ((job: FailedJob<Data>) => unknown) | undefined;
}

/** So many starts in any `interval` milliseconds. The window slides. */
export interface JobRate {
  limit: number;
  interval: number;
}

/** The second argument of `add` and `child`. */
export interface JobOptions {
  /** What `cancel` and `result` know it by. While a job with this id has yet to end, another is dropped. */
  id?: string | number | undefined;
  /** Milliseconds before it may start. For a parent, they count from the end of its last child. */
  delay?: number | undefined;
  /** Higher goes first. Default: 0. */
  priority?: number | undefined;
  /** What `groupConcurrency` counts it under. */
  group?: string | number | undefined;
  /** They are added with it, and it waits until each is done, has failed for good or is cancelled. */
  children?: readonly ChildJob[] | undefined;
}

/** What `child` returns. It does nothing until its parent is added. */
export interface ChildJob {
  readonly queue: string;
}

/** The third argument of `repeat`. Give either `every` or `next`. */
export interface JobRepeatOptions extends Pick<JobOptions, "priority" | "group"> {
  /** Milliseconds before the first job, and from each to the next. */
  every?: number | undefined;
  /** The first time after the one that it gets, or nothing to stop. Every process that runs jobs must declare it. */
  next?: ((after: Date) => Date | number | null | undefined) | undefined;
}

/** The second argument of a handler. */
export interface JobContext {
  /** The id that the job was given, or else its `uid`. */
  readonly id: string;
  /** The same in every attempt and process, and no other job has it: an idempotency key. */
  readonly uid: string;
  /** From 1. */
  readonly attempt: number;
  /** Aborts on `timeout`, on `cancel`, and when the job may have gone to another process. */
  readonly signal: AbortSignal;
  /** How each of its children ended, in their order. */
  readonly children: readonly PromiseSettledResult<unknown>[];
}

/** What returns nothing is a plain emit, so a body may do it. What returns a promise only reads. */
export interface JobQueue<Data, Result> {
  readonly name: string;
  /** To pass to `site` or `redisSite`, with any others. */
  readonly reactions: readonly Reaction[];
  add(data: Data, options?: JobOptions): void;
  /** Describes a job of this queue, for the `children` of another. */
  child(data: Data, options?: JobOptions): ChildJob;
  /** Removes the job that has the id, waiting or failed. If it is running, its signal aborts and its outcome is dropped. */
  cancel(id: string | number): void;
  /** Runs a failed job again, with all of its attempts. */
  retry(id: string | number): void;
  /** No job starts until `resume`. Those that run go on. */
  pause(): void;
  resume(): void;
  /** Adds a job with this id again and again, unless the last has yet to end. To declare it again changes it. */
  repeat(id: string | number, data: Data, options: JobRepeatOptions): void;
  stopRepeat(id: string | number): void;
  /** The result of the latest job that was given the id. Rejects with its last error, CANCELLED or UNKNOWN_JOB. */
  result(id: string | number, options?: WaitOptions): Promise<Result>;
  /** In constant time. */
  counts(site: JobSite): Promise<JobCounts>;
  /** The jobs that have failed for good, oldest first. */
  failed(site: JobSite): Promise<FailedJob<Data>[]>;
  /** The repeats that have been declared, by any process, and not stopped. */
  repeats(site: JobSite): Promise<{ id: string; data: Data; every: number | undefined }[]>;
}

/** A local site, or a Redis site. */
export interface JobSite {
  counts(molecule: Molecule): Counts | Promise<Counts>;
  soup(molecule: Molecule): unknown[] | Promise<unknown[]>;
}

/** How many jobs are in each state. */
export interface JobCounts {
  readonly waiting: number;
  readonly running: number;
  /** By `delay`, or before a retry. */
  readonly delayed: number;
  /** Parents that wait for children. */
  readonly blocked: number;
  /** Within the last `keepDone`. */
  readonly done: number;
  readonly failed: number;
  /** Adds with an id, cancels, retries and endings that no worker has entered yet. */
  readonly pending: number;
  readonly paused: boolean;
}

/** A job whose last attempt has failed. */
export interface FailedJob<Data> {
  /** For `retry` and `cancel`. */
  readonly id: string;
  readonly data: Data;
  readonly error: unknown;
  readonly attempts: number;
  readonly failedAt: Date;
}

// What the molecules carry. Each `wait` is in milliseconds from the emit.

interface Job {
  uid: string;
  data: unknown;
  /** Only a job that has one has an entry. */
  id?: string;
  wait?: number;
  priority?: number;
  group?: string;
  attempt?: number;
  restarts?: number;
  repeated?: boolean;
  /** Until they are added; then, once they have all ended, their `outcomes`. */
  children?: { queue: string; job: Job }[];
  outcomes?: Outcome[];
}

/** It has the `uid` of the job that is open, or the `outcome` of the last. */
interface Entry {
  id: string;
  uid?: string;
  parents?: Link[];
  outcome?: Outcome;
  wait?: number;
}

/** It has no `job` once it is stopped, and no `due` while it has no tick. */
interface Schedule {
  id: string;
  job?: Job;
  every?: number | undefined;
  due?: number | undefined;
  last?: number;
}

type Outcome = PromiseSettledResult<unknown>;
type Link = { queue: string; uid: string; index: number };
type Report = { uid: string; index: number; outcome: Outcome };
type Parent = { uid: string; job: Job; left: number; outcomes: (Outcome | null)[] };
type Failure = { id: string; job: Job; error: unknown; failedAt: number; wait: number };
type Cleared = { job: Job; ticket: string };
type Ticket = { uid: string; wait: number; limit: number };
type Ending = { kind: "end"; id: string; uid: string; outcome: Outcome; job?: Job; wait?: number | undefined };
type Adding = { job: Job; parent?: Link; since?: number };
type Request = ({ kind: "add"; id: string } & Adding) | { kind: "cancel" | "retry"; id: string } | Ending;

type State = { entry: Entry; failure: Failure | undefined };
type AnyInput = Input<unknown, unknown>;
type Handler = (data: unknown, job: JobContext) => unknown;
type Run = (job: Job, match: CurrentMatch) => Promise<void>;
type NextTime = NonNullable<JobRepeatOptions["next"]>;

/** The molecules and the settings of one queue, in one process. */
interface Queue extends ReturnType<typeof declareMolecules> {
  readonly name: string;
  readonly concurrency: number;
  readonly groupConcurrency: number;
  readonly rate: JobRate | undefined;
  readonly timeout: number;
  readonly keepDone: number;
  readonly keepFailed: number;
  readonly onFailed: (job: FailedJob<unknown>) => unknown;
  /** The milliseconds before the next attempt, if there is to be one. */
  readonly backoff: (attempt: number, error: unknown) => number | undefined;
  readonly clock: ReturnType<typeof site>["clock"];
  /** Runs a task outside the body that asks. */
  readonly aside: <T>(task: () => T) => Promise<Awaited<T>>;
  readonly newUid: () => string;
  /** By name: the queues that its children may be in, and those that its parents may be in. Both have itself. */
  readonly family: Map<string, Queue>;
  readonly parents: Map<string, Queue>;
  /** By id, the `next` of each repeat that this process has declared. */
  readonly timings: Map<string, NextTime>;
}
