import { b, go, m, site } from "@chymyst/core";

export type Ingredient = "tobacco" | "paper" | "matches";

/**
 * Three smokers each have an endless supply of one ingredient. In each round an agent puts two on the table, and the
 * smoker who has the third must take both. With semaphores, two smokers can take one each and wait for ever.
 *
 *     paper + matches → the smoker with tobacco smokes, then finished; and likewise for the other two
 *     finished + wait → reply to the agent, who begins the next round
 *
 * `rounds` names the ingredient that the agent holds back each time.
 */
export async function cigaretteSmokers(
  rounds: Iterable<Ingredient> = ["tobacco", "matches", "paper", "tobacco"],
  smoke: (smoker: Ingredient) => unknown = () => {},
): Promise<void> {
  const tobacco = m("tobacco");
  const paper = m("paper");
  const matches = m("matches");
  const finished = m("finished");
  const failure = m<unknown>("failure");
  const wait = b("wait");

  const smoker = (has: Ingredient) => async (): Promise<void> => {
    await smoke(has);
    finished();
  };
  site(
    { name: "smokers", onError: ({ cause }) => failure(cause) },
    go([paper, matches], { name: "smoker with tobacco" }, smoker("tobacco")),
    go([tobacco, matches], { name: "smoker with paper" }, smoker("paper")),
    go([tobacco, paper], { name: "smoker with matches" }, smoker("matches")),
    go([finished, wait], (_finished, agent) => agent.reply()),
    go([failure, wait], (error, agent) => agent.fail(error)),
  );

  for (const withheld of rounds) {
    if (withheld !== "tobacco") tobacco();
    if (withheld !== "paper") paper();
    if (withheld !== "matches") matches();
    await wait();
  }
}
