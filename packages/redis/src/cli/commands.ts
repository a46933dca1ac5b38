import { once } from "node:events";
import { checkLetterId, type DeadLetter } from "../dead-letters.ts";
import type { Visit } from "../visit.ts";
import { type Request, refuse } from "./arguments.ts";
import { lettersOf, valuesOf } from "./letters.ts";
import { metricsOf } from "./metrics.ts";
import { type Report, type Sites, type Totals, totalsOf } from "./sites.ts";
import { plural, showAge, showCauses, showCount, showJson, showTable, showValue, visible } from "./text.ts";
import { serve } from "./ui/serve.ts";

const LISTED = 20;
const LINE = 300;

async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, "drain");
}

const figures = ({ waiting, held, age }: Totals): string[] => [
  showCount(waiting),
  showCount(held),
  age === undefined ? "-" : showAge(age),
];

function tellFaults(reports: readonly Report[]): void {
  for (const report of reports) {
    if (report.overview) continue;
    console.error(visible(report.fault));
    process.exitCode = 1;
  }
}

async function list(sites: Sites, { json }: Request): Promise<void> {
  const reports = await sites.reports(await sites.names());
  const rows = reports.flatMap(({ name, overview }) =>
    overview
      ? { name, format: overview.format, version: overview.version, ...totalsOf(overview), dead: overview.dead }
      : [],
  );
  const cells = rows.map((row) => [row.name, String(row.version || "-"), ...figures(row), showCount(row.dead)]);
  if (json) for (const row of rows) await print(showJson(row));
  else if (reports.length === 0) await print("This database has no site.");
  else await print(showTable([["Site", "Version", "Waiting", "Held", "Oldest", "Dead"], ...cells], 1));
  tellFaults(reports);
}

async function show(sites: Sites, { words: [name], json, all }: Request): Promise<void> {
  const overview = await sites.visit(name!, (visit) => visit.overview());
  const { format, version, molecules, dead } = overview;
  const reactions = overview.reactions.map(({ name, notation, inputs }) => ({
    name,
    notation:
      notation ?? `${inputs.map((input) => input.name + (input.batch ? ` × ${input.count}` : "")).join(" + ")} → …`,
  }));
  if (json) return print(showJson({ name, format, version, dead, molecules, reactions }));
  const present = molecules.filter(({ waiting, held }) => waiting + held > 0);
  const absent = molecules.filter(({ waiting, held }) => waiting + held === 0);
  const rows = (all ? [...present, ...absent] : present).map((one) => [
    one.name,
    one.kind + (one.dormant ? ", dormant" : ""),
    ...figures(one),
  ]);
  await print(
    `${visible(name!)}: ${version ? `version ${version}, ` : ""}format ${format}, ${plural(dead, "dead letter")}\n`,
  );
  if (rows.length > 0) await print(`${showTable([["Molecule", "Kind", "Waiting", "Held", "Oldest"], ...rows], 2)}\n`);
  if (!all) {
    const empty = absent.length > 0 ? `${plural(absent.length, "molecule")} with no copies, and ` : "";
    return print(`Pass --all to see ${empty}${plural(reactions.length, "reaction")}.`);
  }
  await print(showTable([["Reaction", "Inputs"], ...reactions.map(({ name, notation }) => [name, notation])], 2));
}

async function metrics(sites: Sites, { words }: Request): Promise<void> {
  const reports = await sites.reports(words.length > 0 ? [...new Set(words)] : await sites.names());
  await print(metricsOf(reports).trimEnd());
  tellFaults(reports);
}

function showLetter(letter: DeadLetter): string {
  const { id, reaction, attempts, failedAt, error } = letter;
  const tries = attempts === undefined ? "" : `  ${plural(attempts, "attempt")}`;
  return [
    `${id}  ${failedAt.toISOString()}  ${reaction}${tries}`,
    ...valuesOf(letter).map((input) => `  input  ${showValue(input, LINE)}`),
    ...showCauses(error, LINE).map((line, index) => `  ${index ? "cause" : "error"}  ${line}`),
  ]
    .map(visible)
    .join("\n");
}

function dead(sites: Sites, { words: [name], filter, json, limit = LISTED }: Request): Promise<void> {
  return sites.visit(name!, async (visit) => {
    let count = 0;
    for await (const letter of lettersOf(visit)) {
      if (filter && !filter(letter)) continue;
      if (++count > limit) return console.error(`There are more than ${showCount(limit)}. Pass --limit, or a filter.`);
      await print(json ? showJson(letter) : `${count > 1 ? "\n" : ""}${showLetter(letter)}`);
    }
    if (count === 0) console.error(filter ? "No dead letter passes the filter." : "There are no dead letters.");
  });
}

/** All are chosen before any is replayed, so that one which fails again is not chosen again. */
async function choose(visit: Visit, { filter, limit }: Request): Promise<string[]> {
  const ids: string[] = [];
  for await (const letter of lettersOf(visit)) {
    if ((!filter || filter(letter)) && ids.push(letter.id) === limit) break;
  }
  return ids;
}

async function change(sites: Sites, request: Request, verb: "replay" | "discard"): Promise<void> {
  const { words, filter, all, limit, dryRun } = request;
  const [name, ...given] = words;
  if ([given.length > 0, filter, all].filter(Boolean).length !== 1) refuse(`${verb} needs ids, or a filter, or --all`);
  for (const id of given) checkLetterId(id);
  await sites.visit(name!, async (visit) => {
    const ids = given.length > 0 ? [...new Set(given)].slice(0, limit) : await choose(visit, request);
    if (dryRun) return print([...ids, `Would ${verb} ${plural(ids.length, "dead letter")}.`].join("\n"));
    let count = 0;
    const pass = (fault: string): void => {
      console.error(visible(fault));
      process.exitCode = 1;
    };
    try {
      for (const id of ids) {
        try {
          if (await visit[verb](id)) count++;
          else pass(`There is no dead letter ${id}.`);
        } catch (error) {
          if ((error as { code?: string }).code !== "CONFLICT") throw error;
          pass((error as Error).message);
        }
      }
    } finally {
      await print(`${verb === "replay" ? "Replayed" : "Discarded"} ${plural(count, "dead letter")}.`);
    }
  });
}

async function ui(sites: Sites, request: Request): Promise<void> {
  await sites.names();
  const page = await serve(sites, request);
  const mode = request.allowWrites ? "It can replay and discard dead letters" : "It is read-only";
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await print(`${page.url}\n${mode}. Press Ctrl+C to stop.`);
  await stopped;
  page.close();
}

export const COMMANDS: Record<Request["command"], (sites: Sites, request: Request) => Promise<void>> = {
  sites: list,
  show,
  metrics,
  dead,
  replay: (sites, request) => change(sites, request, "replay"),
  discard: (sites, request) => change(sites, request, "discard"),
  ui,
};
