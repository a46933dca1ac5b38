// An invariant is meant for between steps, and many are false for a moment inside one: a caller counts itself in only
// some microtasks after its reply. But where steps overlap, there is no between. So an invariant that is false inside
// such steps is broken, provided that it never is inside steps that do not overlap.
import type { Chooser } from "../run/choice.ts";
import { execute } from "../run/execution.ts";
import type { Run, Subject } from "../run/run.ts";
import { RandomSearch } from "./random.ts";
import { byKeys } from "./shrink.ts";

/** Besides the run's own order of steps, so many random ones are tried. */
const OTHER_ORDERS = 20;

/** The subject under which the run fails for an invariant that it glimpsed, if there is one. */
export async function stricter(subject: Subject, run: Run): Promise<Subject | undefined> {
  const { lagging } = subject.findings;
  const suspect = (): number | undefined => run.glimpses.find(({ name }) => !lagging.has(name))?.index;
  const keys = run.decisions.map(
    ({ option }) => (option.kind === "rush" ? option.body : option.kind === "join" ? option.pause : option).key,
  );
  const search = new RandomSearch(0, 0);
  for (let count = 0; count <= OTHER_ORDERS && suspect() !== undefined; count++) {
    const { glimpses } = await execute(subject, apart(count === 0 ? byKeys(keys) : search.chooser()), { pries: true });
    for (const { name } of glimpses) lagging.add(name);
  }
  return suspect() === undefined ? undefined : { ...subject, freedom: { ...subject.freedom, strict: suspect() } };
}

function apart(chooser: Chooser): Chooser {
  return (options) => (options[0]!.kind === "settle" || options[0]!.kind === "alone" ? 0 : chooser(options));
}
