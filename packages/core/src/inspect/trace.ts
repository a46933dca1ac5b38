import type { Job } from "../api/reaction.ts";
import type { Site } from "../api/site.ts";
import { checkFunction } from "../base/arguments.ts";
import { show } from "../base/show.ts";
import { showSoup } from "../declare/notation.ts";
import { formsOf } from "../declare/pattern.ts";
import { checkLocal } from "./local.ts";

/** Logs a line for each body that starts, each failure and each withdrawal. Returns the way to stop. */
export function trace(site: Site, log: (line: string) => void = console.log): () => void {
  checkLocal(site);
  checkFunction(log, "The log");
  const say = (text: string): void => log(`${site.name}: ${text}`);
  return site.subscribe((event) => {
    if (event.type === "start") say(showJob(event.job));
    if (event.type === "failure")
      say(`${event.job ? showJob(event.job) : "a guard or listener"} failed: ${show(event.error)}`);
    if (event.type === "withdrawal") say(`${showSoup(event.molecule.name, [event.value])} left: ${show(event.reason)}`);
  });
}

/** The reaction's notation, with the values that it took in place of its patterns. */
function showJob({ reaction, inputs }: Job): string {
  const terms = reaction.inputs.map((input, position) => {
    const { molecule, batch } = input;
    const copies = showSoup(molecule.name, batch ? (inputs[position] as unknown[]) : [inputs[position]]);
    return formsOf(input).reduce((text, { name }) => `${name}(${text})`, copies.join(" + ") || `${molecule.name} × 0`);
  });
  return `${terms.join(" + ")} → ${String(reaction).endsWith(` → ${reaction.name}`) ? reaction.name : "…"}`;
}
