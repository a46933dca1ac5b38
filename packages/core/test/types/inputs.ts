// Compiled by types.test.ts, against the built declarations.
import {
  after,
  b,
  borrow,
  type Call,
  go,
  guard,
  type Input,
  lowestFirst,
  type M,
  m,
  none,
  orElse,
  type Pattern,
  upTo,
} from "@chymyst/core";
import { expectTypeOf } from "vitest";

interface Job {
  account: string;
  deadline: number;
}
const job = m<Job>();
const turn = m<string>();
const slot = m();
const paused = m();
const state = m.static(0);
const ask = b<number, string>();
const id = <T>(value: T): T => value;
const nothing = (): void => {};

go(
  [
    lowestFirst(
      job.by((j) => j.account),
      (j) => j.deadline,
    ),
    orElse(turn.by(id), id),
    none(paused),
  ],
  (...got) => {
    expectTypeOf(got).toEqualTypeOf<[Job, string, undefined]>();
  },
);
go([after(ask, (n) => n), upTo(ask, 9, { min: 0 })], (...got) => {
  expectTypeOf(got).toEqualTypeOf<[Call<number, string>, Call<number, string>[]]>();
});
go([borrow(orElse(after(slot, 5), nothing, { max: 2 })), ask], { when: (_, n) => n > 0 }, (_, { reply }) => reply(""));
go(
  [
    lowestFirst(
      after(borrow(upTo(job, 3)), (j) => j.deadline),
      (j) => j.deadline,
    ),
    slot,
  ],
  (jobs) => {
    expectTypeOf(jobs).toEqualTypeOf<Job[]>();
  },
);
go([after(m<number[]>(), (list) => list.length), after(job.times(2), (j) => j.deadline)], nothing);
go([borrow(orElse(after(slot, 5), nothing))], nothing);
go([after(state, 5)], nothing);
go([ask, none(after(job, 5)), none(state.is(1))], nothing);
orElse(
  job.by((j) => j.account),
  (account) => {
    expectTypeOf(account).toEqualTypeOf<string>();
    return { account, deadline: 0 };
  },
);
const made = orElse(turn, () => "first");
go([made, job], { when: [guard([made, job], (name, j) => name === j.account)] }, nothing);

// Inputs that differ only in how they were made stand for each other.
let pattern = job.where((j) => j.deadline > 0).by((j) => j.account);
pattern = job.by((j) => j.deadline);
pattern = job;
[pattern, job, job.is({ account: "", deadline: 0 })] satisfies Pattern<Job, Job>[];
[state] satisfies M<number>[];

export function generic<T, I extends readonly Input<unknown, unknown>[]>(
  molecule: M<T>,
  keyed: Pattern<T, T>,
  all: I,
  make: () => T,
) {
  go(all, nothing);
  go([keyed, orElse(turn.by(id), id)], (value) => value satisfies T);
  go([borrow(orElse(molecule, make)), after(molecule, (value) => Number(value satisfies T))], (value) =>
    molecule(value),
  );
}

// @ts-expect-error a call cannot be given back
borrow(ask);
// @ts-expect-error nor through a pattern
borrow(after(ask.where((n) => n > 0).by(id), 5));
// @ts-expect-error a static molecule returns by itself
borrow(state);
// @ts-expect-error nor through a pattern
borrow(state.where((n) => n > 0));
// @ts-expect-error a made copy might not pass
orElse(turn.where(Boolean), () => "");
// @ts-expect-error nor with a constant
orElse(after(turn.is("").by(id), 5), id);
// @ts-expect-error a call cannot be made
orElse(ask, () => 1);
// @ts-expect-error a wrong value
orElse(turn, () => 1);
// @ts-expect-error one copy is made
orElse(slot.times(2), () => []);
// @ts-expect-error none takes nothing
none(upTo(job, 2));
// @ts-expect-error nor gives it back
borrow(none(job));
// @ts-expect-error a made copy has not waited
after(orElse(slot, nothing), 5);
// @ts-expect-error twice
after(after(slot, 1), 2);
// @ts-expect-error two counts
upTo(job.times(2), 3);
// @ts-expect-error a rank is a number
lowestFirst(job, (j) => j.account);
// @ts-expect-error conditions go inside
after(job, 5).where(Boolean);
// @ts-expect-error it would fire for ever
go([borrow(slot), none(paused)], nothing);
// @ts-expect-error so would this
go([orElse(slot, nothing), state], nothing);
// @ts-expect-error and this
go([upTo(after(job, 5), 3, { min: 0 })], nothing);
// @ts-expect-error no copy has the key
go([slot, none(turn.by(id))], nothing);
// @ts-expect-error nor here
go([job, orElse(turn.by(id), id)], nothing);
