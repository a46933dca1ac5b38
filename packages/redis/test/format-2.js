// The reactions of the site that format-2.json holds. Neither file may ever change.
import { after, currentMatch, go, lowestFirst, m, none, orElse, upTo } from "@chymyst/core";

export const OPTIONS = { name: "queue", version: 1 };

export function chemistry(onBody) {
  const [job, turn, paused, line] = ["job", "turn", "paused", "line"].map((name) => m(name));
  const same = (value) => value;
  const grouped = job.by(({ group }) => group);
  const due = after(grouped, ({ delay = 0 }) => delay);
  const retry = { attempts: 2, delay: 7_200_000, when: (error) => error === "retried" };
  const inputs = [lowestFirst(due, ({ rank }) => rank), orElse(turn.by(same), same), none(paused)];
  const reactions = [
    go(inputs, { name: "work", retry }, (job) => onBody(job, currentMatch().attempt)),
    go([upTo(line, 10, { min: 2 })], { name: "write" }, () => {}),
  ];
  return { job, turn, line, reactions };
}
