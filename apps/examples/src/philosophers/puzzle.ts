import { b, borrow, go, m, site } from "@chymyst/core";

export interface Dinner {
  /** From 2. */
  seats?: number;
  /** How often each philosopher eats. */
  meals?: number;
  think?: (seat: number) => unknown;
  eat?: (seat: number) => unknown;
}

/**
 * Philosophers sit round a table, with one fork between each two, and need both of theirs to eat.
 * A reaction borrows both forks or neither, so nobody can hold one and wait for the other.
 *
 *     thinking(n)          → think, hungry(n); fed if n is 0
 *     hungry(n) + 2 forks  → eat, thinking(n − 1)
 *     fed × seats + finish → reply
 */
export function diningPhilosophers({ seats = 5, meals = 3, think, eat }: Dinner = {}): Promise<void> {
  const forks = Array.from({ length: seats }, (_, seat) => m(`fork${seat}`));
  const fed = m("fed");
  const failure = m<unknown>("failure");
  const finish = b("finish");

  const philosophers = forks.map((left, seat) => {
    const right = forks[(seat + 1) % seats]!;
    const thinking = m<number>(`thinking${seat}`);
    const hungry = m<number>(`hungry${seat}`);
    const reactions = [
      go([thinking], { name: `think${seat}` }, async (n) => {
        if (n <= 0) return fed();
        await think?.(seat);
        hungry(n);
      }),
      go([hungry, borrow(left), borrow(right)], { name: `eat${seat}` }, async (n) => {
        await eat?.(seat);
        thinking(n - 1);
      }),
    ];
    return { thinking, reactions };
  });

  site(
    { name: "table", onError: ({ cause }) => failure(cause) },
    ...philosophers.flatMap(({ reactions }) => reactions),
    go([fed.times(seats), finish], (_fed, call) => call.reply()),
    go([failure, finish], (error, call) => call.fail(error)),
  );
  for (const fork of forks) fork();
  for (const { thinking } of philosophers) thinking(meals);
  return finish();
}
